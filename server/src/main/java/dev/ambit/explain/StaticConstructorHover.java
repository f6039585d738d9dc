package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import java.util.List;
import java.util.Objects;

/** Why naming an inherited static member leaves a static constructor unrun. */
final class StaticConstructorHover {
  private StaticConstructorHover() {}

  static Line message(Finding.StaticConstructorSkipped finding) {
    Line start =
        Line.of(
            "{} belongs to {}, so this does not run the static {} of {}, which {} ",
            Names.brief(finding.use().symbol()),
            owner(finding),
            isWritten(finding) ? "constructor" : "initializers",
            finding.type(),
            isWritten(finding) ? "writes" : "write");
    return finding.state() == finding.use().symbol()
        ? start.then("it")
        : start.then("the {} that it reads", Names.brief(finding.state()));
  }

  static void explain(Finding.StaticConstructorSkipped finding, Page page) {
    Symbol member = finding.use().symbol();
    NamedType type = finding.type();
    page.headline("⚠ This does not run the static constructor of {}", type);
    page.bullet(
        "{} really belongs to {}. {} only inherits the name, so this means {}.",
        Names.brief(member),
        owner(finding),
        type,
        Line.code(Names.of(owner(finding)) + "." + member.name()));
    page.bullet(
        isWritten(finding)
            ? "The static constructor of {}{} writes {}."
            : "The static initializers of {}{}, which make up its static constructor, write {}.",
        type,
        new Line.Where(finding.initializer()),
        finding.state());
    page.check(
        Truth.NO,
        "{}, perhaps before that has happened.",
        member == finding.state()
            ? Line.of("this reads it")
            : Line.of("{} reads it", Names.brief(member)));
    page.paragraph(
        "A static constructor runs only when an instance of its own type is made, or a static member that the type itself declares is used. So the result here hangs on what ran before.");
    page.waysOut(
        List.of(
            Line.of(
                "first call {}",
                Line.code(
                    "RuntimeHelpers.RunClassConstructor(typeof("
                        + Names.of(type)
                        + ").TypeHandle)")),
            Line.of(
                "declare {} in {} too, and call the inherited one from it",
                Line.code(member.name()),
                type)));
  }

  private static Type owner(Finding.StaticConstructorSkipped finding) {
    return Objects.requireNonNull(finding.use().owner());
  }

  private static boolean isWritten(Finding.StaticConstructorSkipped finding) {
    return finding.initializer().kind() == Member.Kind.CONSTRUCTOR;
  }
}
