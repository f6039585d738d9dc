package dev.ambit.fixes.members;

import dev.ambit.binding.Use;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Header;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.fixes.edit.Words;
import dev.ambit.semantics.Trees;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.util.List;

/**
 * Lets an outer type, and nothing else, call a private constructor of its nested type: the nested
 * type gets a factory that only an interface private to the outer type can work.
 */
public final class Factory {
  private static final int MAX_FACTORIES = 20;

  private Factory() {}

  public static void propose(Use use, Proposals proposals) {
    Problem problem = proposals.problem();
    if (!(use.syntax() instanceof Expr.New creation)) {
      return;
    }
    Header constructor = Header.of(problem.snapshot(), use.symbol());
    TypeSymbol nested = use.symbol().container();
    TypeSymbol outer = nested == null ? null : nested.container();
    TypeSymbol here = use.verdict().site().type();
    if (constructor == null
        || nested == null
        || outer == null
        || here == null
        || !here.isWithin(outer)
        || use.form() != Use.Form.CREATE
        || creation.initializer() != null
        || !isSimple(use, nested, outer)) {
      return;
    }
    FileView view = problem.view();
    int start = view.span(creation).start();
    int open =
        Trees.parenthesisAfter(
            view,
            creation.type() != null ? view.span(creation.type()).end() : start + "new".length());
    if (open < 0 || Words.hasTrivia(view.text().slice(new Span(start, open)))) {
      return;
    }
    for (int i = 1; i <= MAX_FACTORIES; i++) {
      String factory = "Factory" + (i == 1 ? "" : i);
      String contract = "I" + nested.name() + factory;
      List<String> lines = factoryLines(factory, contract, nested.name(), constructor);
      boolean exists = Indentation.holds(constructor.view(), nested, lines);
      if (!exists
          && (Words.occursIn(constructor.view().text().content(), contract)
              || declares(outer, contract)
              || declares(nested, factory))) {
        continue;
      }
      Edits.Builder edits = Edits.builder().mustResolve();
      edits.replace(
          view,
          new Span(start, open),
          "((" + contract + ")new " + nested.name() + "." + factory + "()).Create");
      if (!exists) {
        String create =
            "\t" + nested.name() + " Create(" + String.join(", ", constructor.parameters()) + ");";
        edits.add(
            constructor.view().path(),
            Indentation.after(constructor.view(), constructor.declaration(), lines));
        edits.add(
            constructor.view().path(),
            Indentation.after(
                constructor.view(),
                SourceType.syntax(nested.origins().getFirst()),
                List.of("private interface " + contract, "{", create, "}")));
      }

      proposals.add(
          exists ? Rank.USE : Rank.ADDITION,
          new Remedy.Factory(outer, nested, contract, exists),
          edits.build());
      return;
    }
  }

  private static List<String> factoryLines(
      String factory, String contract, String made, Header constructor) {
    return List.of(
        "internal sealed class " + factory + " : " + contract,
        "{",
        "\t" + made + " " + contract + ".Create(" + constructor.bareParameters() + ")",
        "\t{",
        "\t\treturn new " + made + "(" + constructor.arguments() + ");",
        "\t}",
        "}");
  }

  /**
   * The factory can create one with a plain {@code new}, and its signature means the same outside.
   */
  private static boolean isSimple(Use use, TypeSymbol nested, TypeSymbol outer) {
    return nested.arity() == 0
        && nested.origins().size() == 1
        && !nested.is(Trait.ABSTRACT)
        && outer.kind() != TypeSymbol.Kind.INTERFACE
        && use.owner() != null
        && Types.same(use.owner(), nested.selfType()) == Truth.YES
        && nested.members().stream()
            .flatMap(each -> each.origins().stream())
            .noneMatch(each -> ModifierEdits.has(each, Modifier.REQUIRED))
        && nested.nestedTypes().stream()
            .noneMatch(inner ->
                ((Member) use.symbol())
                    .signature().parameters().stream()
                        .anyMatch(each -> Types.mentions(each.type(), inner.selfType())));
  }

  private static boolean declares(TypeSymbol type, String name) {
    return type.name().equals(name)
        || !type.members(name).isEmpty()
        || !type.nestedTypes(name).isEmpty();
  }
}
