package dev.ambit.project.msbuild;

import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.Guess;
import java.util.ArrayList;
import java.util.List;

/** Finds what a {@code <Target>} would change about the compilation, were it run. */
final class BuildSteps {
  private BuildSteps() {}

  static Doubts changesOf(Xml target) {
    Doubts doubts = new Doubts();
    inspect(target, doubts);
    for (Xml task : target.children()) {
      if (task.is("WriteCodeFragment")) {
        // The file that it adds holds assembly attributes, and no types.
        doubts.remove(Gap.SOURCES);
      }
    }
    return doubts;
  }

  private static void inspect(Xml step, Doubts doubts) {
    for (Xml child : step.children()) {
      String changed =
          child.is("Output")
              ? child.attribute("itemname") + child.attribute("propertyname")
              : child.name();
      switch (Strings.lower(changed)) {
        case "compile" -> doubts.add(Gap.SOURCES);
        case "reference",
            "referencepath",
            "referencepathwithrefassemblies",
            "projectreference",
            "packagereference",
            "using" ->
            doubts.add(Gap.REFERENCES);
        case "analyzer" -> {
          if (child.attribute("remove").isEmpty()) {
            doubts.add(Gap.GENERATORS);
          }
        }
        case "defineconstants" ->
            doubts.addDefines(child.is("Output") ? Guess.UNKNOWN.doubts() : symbols(child.text()));
        default -> {}
      }
      if (grantsFriends(changed)
          || grantsFriends(child.attribute("include"))
          || grantsFriends(child.attribute("lines"))) {
        doubts.add(Gap.FRIENDS);
      }
      inspect(child, doubts);
    }
  }

  static boolean grantsFriends(String name) {
    return Strings.lower(name).contains("internalsvisibleto");
  }

  private static List<String> symbols(String text) {
    List<String> symbols = new ArrayList<>();
    for (String word : Strings.words(text)) {
      if (!word.equalsIgnoreCase("$(DefineConstants)")) {
        symbols.add(word.indexOf('(') < 0 ? word : Project.Gaps.ANY_SYMBOL);
      }
    }
    return symbols;
  }
}
