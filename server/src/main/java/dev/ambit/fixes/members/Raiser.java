package dev.ambit.fixes.members;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Header;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the type that declares an event a method that raises it, and calls that. */
public final class Raiser {
  /** C# 6, which has {@code ?.}, times ten. */
  private static final int CONDITIONAL_SINCE = 60;

  private Raiser() {}

  public static void propose(Use use, Proposals proposals) {
    Problem problem = proposals.problem();
    Member event = (Member) use.symbol();
    TypeSymbol owner = event.container();
    Header header = Header.of(problem.snapshot(), event);
    Expr.Call call = raising(problem, use);
    String name = nameFor(event);
    Accessibility accessibility = leastFor(use);
    if (header == null
        || call == null
        || header.view().project().languageVersion() < CONDITIONAL_SINCE
        || accessibility == null
        || !owner.members(name).isEmpty()
        || !(event.signature().type() instanceof NamedType handler)
        || handler.definition().members("Invoke").size() != 1) {
      return;
    }
    Signature invoke = handler.definition().members("Invoke").getFirst().signature();
    Span callee =
        new Span(problem.view().span(use.name()).start(), problem.view().span(call.target()).end());
    if (invoke.type() != Type.Special.VOID
        || invoke.parameters().stream().anyMatch(each -> each.refKind() != RefKind.NONE)
        || call.arguments().stream().anyMatch(each -> each.name() != null)
        || mayPassNull(header, call)
        || Words.hasTrivia(problem.view().text().slice(callee))) {
      return;
    }
    List<Proposal> fixes = new ArrayList<>();
    for (boolean qualified : new boolean[] {false, true}) {
      List<String> lines =
          method(
              accessibility.keywords()
                  + (event.is(Trait.STATIC) ? " static void " : " void ")
                  + name,
              header,
              invoke,
              type ->
                  qualified
                      ? TypeSpellings.qualified(handler.apply(type))
                      : TypeNotation.of(handler.apply(type)));
      Edits edits =
          Edits.builder()
              .mustResolve()
              .replace(problem.view(), callee, name)
              .add(
                  header.view().path(),
                  Indentation.after(header.view(), header.declaration(), lines))
              .build();
      fixes.add(new Proposal(new Remedy.Raiser(event, name, owner, accessibility), edits));
    }
    proposals.addFirstOf(
        accessibility == Accessibility.PROTECTED ? Rank.ADDITION : Rank.MANUAL, fixes);
  }

  /** The name that custom gives the method which raises an event. */
  public static String nameFor(Symbol event) {
    return "On" + Ascii.toUpperCase(event.name().charAt(0)) + event.name().substring(1);
  }

  /** Subclasses raise events by custom. Letting other code do so is for a person to choose. */
  private static @Nullable Accessibility leastFor(Use use) {
    Verdict verdict = use.verdict();
    return Stream.of(Accessibility.PROTECTED, Accessibility.INTERNAL)
        .filter(each -> ModifierEdits.isLegal(use.symbol(), each))
        .filter(each ->
            AccessRule.supposing(each, use.symbol(), verdict.site(), verdict.receiver()).holds()
                == Truth.YES)
        .findFirst()
        .orElse(null);
  }

  /** The new parameters are spelt with no {@code ?}, so a null for one would be a warning. */
  private static boolean mayPassNull(Header event, Expr.Call call) {
    return CharMatcher.is('?').trimTrailingFrom(event.type()).contains("?")
        || call.arguments().stream().anyMatch(each -> Trees.isNull(each.value()));
  }

  /** {@code E(...)}, {@code E.Invoke(...)} or {@code E?.Invoke(...)}; null for any other use. */
  private static Expr.@Nullable Call raising(Problem problem, Use use) {
    Span callee = problem.view().span(use.syntax());
    for (Node around : Trees.around(problem.view(), problem.unit(), use.syntax())) {
      if (around instanceof Expr.Call call && problem.view().span(call.target()).equals(callee)) {
        return call;
      }
      if (!(around instanceof Expr.Member access && access.name().text().equals("Invoke"))) {
        return null;
      }
      callee = problem.view().span(access);
    }
    return null;
  }

  private static List<String> method(
      String start, Header header, Signature invoke, Function<Type, String> spelling) {
    List<String> names = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (Signature.Param parameter : invoke.parameters()) {
      names.add(parameter.name());
      parameters.add(spelling.apply(parameter.type()) + " " + Iterables.getLast(names));
    }
    return List.of(
        start + "(" + String.join(", ", parameters) + ")",
        "{",
        "\t" + header.name() + "?.Invoke(" + String.join(", ", names) + ");",
        "}");
  }
}
