package dev.ambit.fixes.hazards;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiler warns of a field that is never written or read, once no other assembly can. */
final class IdleFields {
  private IdleFields() {}

  /** The warning that a field would get now, and did not get with its old accessibility. */
  static @Nullable String warningOn(Snapshot snapshot, Symbol old, Symbol now) {
    if (!(now instanceof SourceMember field)
        || field.kind() != Member.Kind.FIELD
        || field.is(Trait.CONST)
        || field.declaration().modifiers().has(Modifier.FIXED)
        || field.container().expectsUnseenPart()) {
      return null;
    }
    boolean writesCount = isWatched(field) && !isWatched(old) && !isLaidOut(field.container());
    boolean readsCount = isPrivate(field) && !isPrivate(old);
    if (!writesCount && !readsCount) {
      return null;
    }
    FileView home =
        WarningLevels.viewOf(snapshot, field.origins().getFirst().file(), field.assembly());
    Body initializer = field.declaration().body();
    boolean written = initializer != null;
    boolean read = initializer != null && !isConstant(home.syntax().parse(initializer).root());
    for (Bound bound : Occurrences.unitsNaming(snapshot, home.assembly(), field.name()).values()) {
      if (bound.unresolved().stream().anyMatch(each -> each.name().text().equals(field.name()))) {
        return null;
      }
      for (Use use : bound.uses()) {
        if (use.symbol() == field) {
          written |=
              use.form() == Use.Form.WRITE
                  || use.form() == Use.Form.READ_WRITE
                  || isMutable(field)
                  || Occurrences.nodesOf(bound).anyMatch(node -> refersTo(node, use));
          read |= use.form() != Use.Form.WRITE || !storesConstant(bound, use);
        }
      }
    }
    if (written) {
      return !read && readsCount ? "CS0414" : null;
    }
    if (!read && isPrivate(field)) {
      return isLaidOut(field.container()) ? null : "CS0169";
    }
    return writesCount ? "CS0649" : null;
  }

  private static boolean isPrivate(Symbol field) {
    return field.accessibility() == Accessibility.PRIVATE;
  }

  /** Whether the compiler takes it that all writes are in sight. */
  private static boolean isWatched(Symbol field) {
    boolean internal = false;
    for (Symbol step = field; step != null; step = step.container()) {
      if (isPrivate(step)) {
        return true;
      }
      internal |= step.accessibility() == Accessibility.INTERNAL;
    }
    return internal && ((SourceAssembly) field.assembly()).friendNames().isEmpty();
  }

  private static boolean isLaidOut(TypeSymbol type) {
    return WrittenAttribute.find(type, "System.Runtime.InteropServices", "StructLayout") != null
        || WrittenAttribute.find(type, "System.Runtime.CompilerServices", "InlineArray") != null;
  }

  /** A use of a struct's member may write to the field that holds the struct. */
  private static boolean isMutable(Member field) {
    Type type = field.signature().type();
    return type instanceof Type.Unknown
        || type instanceof Type.Tuple
        || (type instanceof NamedType named
            && named.definition().kind() == TypeSymbol.Kind.STRUCT
            && named.definition().known() == null);
  }

  /** Storing anything else counts as a use of the field, since it keeps the value alive. */
  private static boolean storesConstant(Bound bound, Use use) {
    return Occurrences.nodesOf(bound)
        .anyMatch(node ->
            node instanceof Expr.Assign assignment
                && assignment.target().to() == use.name().to()
                && (isConstant(assignment.value()) || isConstantName(assignment.value(), bound)));
  }

  /** Whether a node takes the field's address, through which it may be written. */
  private static boolean refersTo(Node node, Use use) {
    if (node instanceof Expr.Unary unary) {
      return unary.to() == use.name().to()
          && (unary.operator() == Expr.UnaryOperator.REF
              || unary.operator() == Expr.UnaryOperator.ADDRESS);
    }
    List<Argument> arguments =
        node instanceof Expr.Call call
            ? call.arguments()
            : node instanceof Expr.New creation ? creation.arguments() : List.of();
    return arguments.stream()
        .anyMatch(each -> each.refKind() != RefKind.NONE && each.value().to() == use.name().to());
  }

  private static boolean isConstantName(Expr value, Bound bound) {
    return (value instanceof Expr.Identifier || value instanceof Expr.Member)
        && bound.uses().stream()
            .anyMatch(use -> use.name().to() == value.to() && use.symbol().is(Trait.CONST));
  }

  private static boolean isConstant(Node value) {
    if (value instanceof Expr.Unary unary) {
      return isConstant(unary.operand());
    }
    if (value instanceof Expr.Binary binary) {
      return isConstant(binary.left()) && isConstant(binary.right());
    }
    return value instanceof Expr.Literal
        || (value instanceof Expr.TypeOperator typed && typed.keyword() == Expr.TypeKeyword.DEFAULT)
        || (value instanceof Expr.Parenthesized inner && isConstant(inner.inner()));
  }
}
