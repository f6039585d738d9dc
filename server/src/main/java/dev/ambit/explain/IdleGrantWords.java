package dev.ambit.explain;

import dev.ambit.explain.words.Line;
import dev.ambit.fixes.IdleGrant;
import dev.ambit.project.Project;

/** Why an {@code InternalsVisibleTo} that is there does not let an assembly in. */
final class IdleGrantWords {
  private IdleGrantWords() {}

  static Line of(IdleGrant grant, Project user) {
    Line detail = Line.code(grant.detail());
    Line assembly = Line.code(user.assemblyName());
    Line why =
        switch (grant.cause()) {
          case CONDITION -> Line.of("its condition, {}, is false in this build", detail);
          case SWITCHED_OFF -> Line.of("the item does nothing while {} is `false`", detail);
          case OLD_STYLE_PROJECT -> Line.of("only an SDK-style project acts on that item");
          case REMOVED -> Line.of("a later line of the build removes it");
          case TOO_LATE -> Line.of("a target adds it after the assembly's attributes are written");
          case NOT_AN_ITEM -> Line.of("it is written as a property, and works only as an item");
          case INACTIVE ->
              grant.detail().isEmpty()
                  ? Line.of("it is in an `#if` branch that this build leaves out")
                  : Line.of(
                      "it hangs on {}, and this build leaves that branch out",
                      Line.code("#if " + grant.detail()));
          case NOT_COMPILED -> Line.of("its project does not compile that file");
          case OTHER_KEY ->
              Line.of("it asks for a public key that {} is not signed with", assembly);
          case PROJECT_NAME ->
              Line.of("that is the project's name, and its `AssemblyName` is {}", assembly);
          case MISSPELT -> Line.of("this assembly is spelled {}", assembly);
        };
    return Line.strong("There is a grant for {}", Line.code(grant.name()))
        .then(
            "{}, but {}.{}",
            new Line.In(grant.place()),
            why,
            grant.takesDecision() ? " Only you can say how that should be mended." : "");
  }
}
