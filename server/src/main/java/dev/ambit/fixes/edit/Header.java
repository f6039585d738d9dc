package dev.ambit.fixes.edit;

import com.google.common.collect.Lists;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a member's signature as written, from which a member that forwards to it is made.
 */
public record Header(FileView view, MemberDeclaration declaration) {

  /** Null unless the member is the user's source, and plain enough for its pieces to be reused. */
  public static @Nullable Header of(Snapshot snapshot, Symbol symbol) {
    if (!(symbol instanceof SourceMember member) || member.is(Trait.DOUBTFUL)) {
      return null;
    }
    return snapshot
        .view(member.origins().getFirst().file())
        .map(view -> new Header(view, member.declaration()))
        .filter(Header::isPlain)
        .orElse(null);
  }

  /** The return, field or property type. */
  public String type() {
    return declaration.type() == null ? "void" : textOf(declaration.type());
  }

  public String name() {
    return textOf(declaration.name());
  }

  /** {@code <T, U>}, or nothing. */
  public String typeParameters() {
    List<String> names = Lists.transform(declaration.typeParameters(), each -> textOf(each.name()));
    return names.isEmpty() ? "" : "<" + String.join(", ", names) + ">";
  }

  /** The {@code where} clauses with a space before them, or nothing. */
  public String constraints() {
    String text = tail().replaceFirst("(=>|;)\\s*$", "").strip().replaceAll("\\s+", " ");
    return text.startsWith("where") ? " " + text : "";
  }

  /** With their attributes and default values. */
  public List<String> parameters() {
    return Lists.transform(declaration.parameters(), this::textOf);
  }

  /** Without them, as an explicit implementation wants them. */
  public String bareParameters() {
    return String.join(
        ", ",
        Lists.transform(
            declaration.parameters(),
            each ->
                passing(each)
                    + textOf(Objects.requireNonNull(each.type()))
                    + " "
                    + textOf(each.name())));
  }

  /** The parameters, passed on. */
  public String arguments() {
    return String.join(
        ", ",
        Lists.transform(declaration.parameters(), each -> passing(each) + textOf(each.name())));
  }

  /** The statement that gives back what a call of the member gives. */
  public String forwarding(String call) {
    return (type().equals("void") ? "" : "return ") + call + ";";
  }

  /** The signature without its modifiers. */
  public String text() {
    int start =
        view.span(declaration.type() != null ? declaration.type() : declaration.name()).start();
    int end =
        view.span(
                declaration.parameterList() != null
                    ? declaration.parameterList()
                    : declaration.name())
            .end();
    return view.text().slice(new Span(start, end)) + tail();
  }

  private String tail() {
    if (declaration.kind() != MemberDeclaration.Kind.METHOD
        || declaration.parameterList() == null) {
      return "";
    }
    int end =
        declaration.body() != null
            ? view.span(declaration.body()).start()
            : view.span(declaration).end();
    return view.text().slice(new Span(view.span(declaration.parameterList()).end(), end));
  }

  private boolean isPlain() {
    int typeStart =
        view.span(declaration.type() != null ? declaration.type() : declaration.name()).start();
    String modifiers =
        view.text()
            .slice(new Span(view.syntax().offset(declaration.modifiers().from()), typeStart));
    return Stream.of("ref", "unsafe", "fixed").noneMatch(word -> Words.occursIn(modifiers, word))
        && Stream.of("readonly", "scoped", "__arglist")
            .noneMatch(word -> Words.occursIn(text(), word))
        && !(!declaration.typeParameters().isEmpty() && Words.hasTrivia(tail()))
        && declaration.parameters().stream()
            .noneMatch(each -> each.type() == null || textOf(each).lines().count() > 1);
  }

  private static String passing(Parameter parameter) {
    return parameter.refKind() == RefKind.NONE
        ? ""
        : parameter.refKind().name().toLowerCase(Locale.ROOT) + " ";
  }

  private String textOf(Node node) {
    return view.text().slice(view.span(node));
  }
}
