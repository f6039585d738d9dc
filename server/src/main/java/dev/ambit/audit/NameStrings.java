package dev.ambit.audit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.workspace.Location;
import java.util.List;
import java.util.Set;

/** Sorts the strings and {@code nameof}s of one unit by where they go, for {@link Handovers}. */
final class NameStrings {
  /** Their strings are a test's input or label, or are for people and editors. */
  private static final Set<String> NAMING_NOTHING =
      Set.of(
          "Category",
          "Collection",
          "Trait",
          "StringSyntax",
          "Obsolete",
          "Conditional",
          "SuppressMessage",
          "UnconditionalSuppressMessage",
          "InlineData",
          "TestCase",
          "DataRow",
          "Arguments",
          "Values",
          "Params");

  private final NamesInText names;
  private final BoundUnit typed;
  private final Set<Node> glancedAt;
  private final Set<Node> lookedUp = Sets.newIdentityHashSet();
  private final Set<Node> inAttribute = Sets.newIdentityHashSet();

  NameStrings(NamesInText names, BoundUnit typed, Set<Node> glancedAt) {
    this.names = names;
    this.typed = typed;
    this.glancedAt = glancedAt;
  }

  void enter(Attribute attribute) {
    String name = WrittenAttribute.nameOf(attribute);
    if (NAMING_NOTHING.contains(name)) {
      return;
    }
    for (Argument argument : Iterables.concat(attribute.arguments(), attribute.assignments())) {
      inAttribute.add(argument.value());
      if (!name.startsWith("Debugger")) {
        markLookedUp(argument.value());
      }
    }
  }

  void markLookedUp(Expr value) {
    lookedUp.add(value);
  }

  void keepLoose(Expr value) {
    lookedUp.remove(value);
  }

  /** What goes into an exception, or is written out, is only for people to read. */
  void markPlain(Expr value, Member callee) {
    if (callee.container().name().endsWith("Exception") || callee.name().startsWith("Write")) {
      glancedAt.add(value);
    }
  }

  void add(Expr.Literal literal) {
    if (literal.kind() != Expr.LiteralKind.STRING || glancedAt.contains(literal)) {
      return;
    }
    String spelling = typed.view().text().slice(typed.view().span(literal));
    if (!NamesInText.isName(spelling) && !inAttribute.contains(literal)) {
      return;
    }
    Location where = typed.view().location(literal);
    TypeSymbol type = UnboundNames.typeAround(typed.unit());
    if (type != null) {
      names.addOwn(type, spelling, where);
    }
    if (lookedUp.contains(literal)) {
      names.addLookedUp(spelling, where);
    } else {
      names.addLoose(spelling, where);
    }
  }

  void addNameof(Expr.Call call) {
    Name name =
        call.arguments().isEmpty() ? null : PlainCode.nameOf(call.arguments().getFirst().value());
    for (Use use : name == null || glancedAt.contains(call) ? List.<Use>of() : typed.usesAt(name)) {
      if (use.symbol() instanceof Member) {
        names.addExact(use.symbol(), typed.view().location(call));
      }
    }
  }
}
