package dev.ambit.explain.rules;

import dev.ambit.checks.StaticConstructors;
import dev.ambit.checks.StaticConstructors.StaticConstructorSkipped;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.uses.ForceStaticConstructor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import java.util.List;
import java.util.Objects;

/** Naming an inherited static member leaves a static constructor unrun. */
public final class StaticConstructorRule extends Rule<StaticConstructorSkipped> {
  public StaticConstructorRule() {
    super(
        StaticConstructorSkipped.class,
        StaticConstructorSkipped.CODE,
        "static-constructors",
        new StaticConstructors());
  }

  @Override
  Line message(StaticConstructorSkipped finding) {
    Line start =
        Line.of(
            "{} belongs to {}, so this does not run the static {} of {}, which {} ",
            Names.brief(finding.use().symbol()),
            owner(finding),
            isWritten(finding) ? "constructor" : "initializers",
            finding.type(),
            isWritten(finding) ? "writes" : "write");
    return finding.state().equals(finding.use().symbol())
        ? start.then("it")
        : start.then("the {} that it reads", Names.brief(finding.state()));
  }

  @Override
  void explain(StaticConstructorSkipped finding, Page page, Neighbours neighbours) {
    Symbol member = finding.use().symbol();
    NamedType type = finding.type();
    page.lead(
        Line.of("⚠ This does not run the static constructor of {}", type),
        member.equals(finding.state())
            ? "{}, which writes {}. {} really belongs to {}, so this may read it too early."
            : "{}, which writes {}. {} really belongs to {}, and may read that too early.",
        new Line.Where(finding.initializer()),
        finding.state(),
        Names.brief(member),
        owner(finding));
    page.paragraph(
        "A static constructor, and the static initializers that are part of it, run only when an instance of that very type is made, or a static member that it declares itself is used. So the result here hangs on what ran before, unless {} comes first.",
        Line.code("RuntimeHelpers.RunClassConstructor(typeof(" + Names.of(type) + ").TypeHandle)"));
  }

  @Override
  List<Line> byHand(StaticConstructorSkipped finding) {
    return List.of(
        Line.of(
            "declare {} in {} too, and call the inherited one from it",
            Line.code(finding.use().symbol().name()),
            finding.type()));
  }

  @Override
  void propose(StaticConstructorSkipped finding, Proposals proposals) {
    ForceStaticConstructor.propose(finding, proposals);
  }

  private static Type owner(StaticConstructorSkipped finding) {
    return Objects.requireNonNull(finding.use().owner());
  }

  private static boolean isWritten(StaticConstructorSkipped finding) {
    return finding.initializer().kind() == Member.Kind.CONSTRUCTOR;
  }
}
