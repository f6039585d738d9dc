package dev.ambit.fixes.members;

import com.google.common.base.CharMatcher;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Header;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.Words;
import dev.ambit.fixes.widen.Widen;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reaches an overload through a method of another name, where widening the overload itself would
 * hand it calls that go to another.
 */
public final class Relay {
  private Relay() {}

  public static void propose(Use use, Proposals proposals) {
    if (use.symbol() instanceof Member method
        && method.kind() == Member.Kind.METHOD
        && use.call() != null
        && use.fit() == Truth.YES
        && use.verdict().obstacle().symbol().equals(method)
        && method.assembly() == proposals.problem().view().assembly()
        && method.container().kind() != TypeSymbol.Kind.INTERFACE
        && !method.is(Trait.EXTENSION_MEMBER)
        && method.container().members(method.name()).size() > 1) {
      proposals.addLater(
          Rank.ADDITION,
          () ->
              Widen.search(proposals.problem(), proposals.verifier()).isEmpty()
                  ? design(use, method, proposals.problem())
                  : List.of());
    }
  }

  private static List<Proposal> design(Use use, Member method, Problem problem) {
    Header header = Header.of(problem.snapshot(), method);
    // A call of a conditional method, or one that is told its caller, would mean something else.
    if (header == null
        || !header.declaration().attributes().isEmpty()
        || header.declaration().parameters().stream().anyMatch(each -> !each.attributes().isEmpty())
        || header.declaration().modifiers().has(Modifier.READONLY)
        || method.signature().parameters().stream()
            .anyMatch(each -> each.type() == Type.Special.DYNAMIC)
        || (use.receiver() != null && use.receiver().syntax() instanceof Expr.Base)) {
      return List.of();
    }
    String name = method.name() + suffixOf(method);
    List<String> lines =
        List.of(
            "internal "
                + (method.is(Trait.STATIC) ? "static " : "")
                + header.type()
                + " "
                + name
                + header.typeParameters()
                + "("
                + String.join(", ", header.parameters())
                + ")"
                + header.constraints(),
            "{",
            "\t"
                + header.forwarding(
                    header.name() + header.typeParameters() + "(" + header.arguments() + ")"),
            "}");
    boolean exists = Indentation.holds(header.view(), method.container(), lines);
    if (!exists
        && Stream.of(header.view(), problem.view())
            .anyMatch(view -> Words.occursIn(view.text().content(), name))) {
      return List.of();
    }
    Edits.Builder edits =
        Edits.builder()
            .mustResolve()
            .replace(problem.view(), problem.view().span(use.name()), name);
    if (!exists) {
      edits.add(
          header.view().path(), Indentation.after(header.view(), header.declaration(), lines));
    }
    return List.of(new Proposal(new Remedy.Relay(name, method, exists), edits.build()));
  }

  /** {@code Decimal}, for {@code Get(decimal)}. */
  private static String suffixOf(Member method) {
    StringBuilder suffix = new StringBuilder();
    for (Signature.Param parameter : method.signature().parameters()) {
      String type =
          CharMatcher.forPredicate(Character::isLetterOrDigit)
              .retainFrom(TypeNotation.of(parameter.type()));
      suffix.append(
          type.isEmpty() ? "" : Character.toUpperCase(type.charAt(0)) + type.substring(1));
    }
    return suffix.isEmpty() ? "Core" : suffix.toString();
  }
}
