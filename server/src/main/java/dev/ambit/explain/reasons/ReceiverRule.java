package dev.ambit.explain.reasons;

import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains why a derived class may use a protected member only on its own kind of object. */
final class ReceiverRule {
  private ReceiverRule() {}

  static void explain(
      Reason.WrongReceiver wrong, Verdict verdict, Use use, Neighbours neighbours, Page page) {
    TypeSymbol held = classOf(wrong.receiver(), wrong.owner());
    if (held == null) {
      return;
    }
    String object = Names.receiverText(use).orElse("the object");
    FamilyTree tree = new FamilyTree(wrong.owner());
    Symbol symbol = Phrases.decider(verdict.symbol());
    tree.add(
        wrong.owner(),
        "declares "
            + (symbol instanceof Accessor ? "the " + Names.kind(symbol) : Names.simple(symbol)));
    for (TypeSymbol lender : wrong.lenders()) {
      tree.add(
          lender, lender.equals(verdict.site().type()) ? "you are here" : "you are nested in this");
    }
    if (!held.sameAs(wrong.owner())) {
      tree.add(
          held,
          (wrong.receiver() instanceof TypeParameter ? "all that is known of " : "the type of ")
              + object);
    }
    TypeSymbol cousin = held;
    if (mayBeLender(wrong)) {
      cousin = cousin(held, wrong, neighbours);
      if (cousin != null) {
        tree.add(cousin, object + " could be one of these");
      } else {
        tree.addOthers(held, object + " could be one of these");
      }
    }
    page.add(tree.draw());
    String verb =
        verdict.symbol() instanceof Accessor accessor
            ? (accessor.kind() == Accessor.Kind.GET ? "read" : "change")
            : use.form() == Use.Form.CALL ? "call" : "use";
    if (cousin != null) {
      page.paragraph(
          "If this were allowed, {} could {} the {} of {} behind its back.",
          wrong.lenders().getFirst(),
          verb,
          Names.brief(symbol),
          Names.a(cousin.selfType()));
    } else {
      page.paragraph(
          "Without this rule, anyone could get at {} in every other subclass, just by deriving from {} too.",
          Names.brief(symbol),
          wrong.owner());
    }
  }

  /** Whether the receiver's type is above a lender, so that the object might be one after all. */
  static boolean mayBeLender(Reason.WrongReceiver wrong) {
    TypeSymbol held = classOf(wrong.receiver(), wrong.owner());
    for (TypeSymbol lender : wrong.lenders()) {
      if (held == null || Hierarchy.inherits(lender, held) == Truth.YES) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable TypeSymbol cousin(
      TypeSymbol held, Reason.WrongReceiver wrong, Neighbours neighbours) {
    List<TypeSymbol> cousins = neighbours.descendants(held, 4, type -> isCousin(type, wrong));
    for (TypeSymbol cousin : cousins) {
      if (!cousin.is(Trait.ABSTRACT)) {
        return cousin;
      }
    }
    return cousins.isEmpty() ? null : cousins.getFirst();
  }

  private static boolean isCousin(TypeSymbol type, Reason.WrongReceiver wrong) {
    for (TypeSymbol lender : wrong.lenders()) {
      if (Hierarchy.inherits(type, lender) != Truth.NO
          || Hierarchy.inherits(lender, type) != Truth.NO) {
        return false;
      }
    }
    // Below a constructed type, only a class built on the same arguments could be the object.
    if (wrong.receiver() instanceof NamedType receiver
        && !receiver.arguments().isEmpty()
        && type.allTypeParameters().isEmpty()) {
      return Hierarchy.constructions(type.selfType(), receiver.definition()).stream()
          .anyMatch(built -> Types.same(built, receiver) == Truth.YES);
    }
    return true;
  }

  /** The type that the receiver is known to be; for a type parameter, its constraint. */
  private static @Nullable TypeSymbol classOf(Type receiver, TypeSymbol owner) {
    for (Type type :
        receiver instanceof TypeParameter parameter
            ? parameter.allConstraints()
            : List.of(receiver)) {
      if (type instanceof NamedType named
          && Hierarchy.inherits(named.definition(), owner) == Truth.YES) {
        return named.definition();
      }
    }
    return null;
  }
}
