package dev.ambit.fixes.hazards;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableMap;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Use;
import dev.ambit.fixes.api.Recompilation;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiler warns of a field that is never written or read, once no other assembly can. */
final class IdleFields {
  private static final String NEVER_USED = "CS0169";
  private static final String NEVER_READ = "CS0414";
  private static final String NEVER_WRITTEN = "CS0649";

  private IdleFields() {}

  /** A field that the compiler starts to watch, and what the code does with it. */
  private static final class Watch {
    final SourceMember field;
    final boolean writesCount;
    final boolean readsCount;
    boolean written;
    boolean read;

    Watch(Symbol old, SourceMember field) {
      this.field = field;
      writesCount = isWatched(field) && !isWatched(old) && !isLaidOut(field.container());
      readsCount = isPrivate(field) && !isPrivate(old);
    }

    @Nullable String warning() {
      if (written) {
        return !read && readsCount ? NEVER_READ : null;
      }
      if (!read && isPrivate(field)) {
        return isLaidOut(field.container()) ? null : NEVER_USED;
      }
      return writesCount ? NEVER_WRITTEN : null;
    }
  }

  /**
   * The warnings that fields would get now, and did not get with their old accessibility. It passes
   * over a field on which none would be an error. One search serves them all.
   */
  static Map<Symbol, String> warningsIn(Snapshot snapshot, Recompilation change) {
    Map<Symbol, Watch> watches = new HashMap<>();
    for (Recompilation.Pair pair : change.pairs()) {
      Watch watch = pair.isAffected() ? watch(snapshot, pair.before(), pair.after()) : null;
      if (watch != null) {
        watches.put(watch.field, watch);
      }
    }
    if (watches.isEmpty()) {
      return ImmutableMap.of();
    }
    Set<String> names = watches.keySet().stream().map(Symbol::name).collect(toImmutableSet());
    Set<String> unsure = new HashSet<>();
    for (Bound bound : Occurrences.unitsNaming(snapshot, change.after(), names).values()) {
      bound.unresolved().stream()
          .map(each -> each.name().text())
          .filter(bound.names()::contains)
          .forEach(unsure::add);
      noteUses(bound, watches);
    }
    ImmutableMap.Builder<Symbol, String> warnings = ImmutableMap.builder();
    for (Watch watch : watches.values()) {
      String code = unsure.contains(watch.field.name()) ? null : watch.warning();
      if (code != null) {
        warnings.put(watch.field, code);
      }
    }
    return warnings.buildOrThrow();
  }

  private static @Nullable Watch watch(
      Snapshot snapshot, @Nullable Symbol old, @Nullable Symbol now) {
    if (old == null
        || !(now instanceof SourceMember field)
        || field.kind() != Member.Kind.FIELD
        || field.is(Trait.CONST)
        || field.declaration().modifiers().has(Modifier.FIXED)
        || field.container().expectsUnseenPart()) {
      return null;
    }
    Watch watch = new Watch(old, field);
    if (!(watch.writesCount || watch.readsCount)
        || Stream.of(NEVER_USED, NEVER_READ, NEVER_WRITTEN)
            .noneMatch(code -> WarningLevels.isFatal(snapshot, field, code))) {
      return null;
    }
    Body initializer = field.declaration().body();
    if (initializer != null) {
      FileView home =
          WarningLevels.viewOf(snapshot, field.origins().getFirst().file(), field.assembly());
      watch.written = true;
      watch.read = !isConstant(home.syntax().parse(initializer).root());
    }
    return watch;
  }

  /** A use is known by the place where its name ends. */
  private static void noteUses(Bound bound, Map<Symbol, Watch> watches) {
    Set<Integer> constants =
        bound.uses().stream()
            .filter(use -> use.symbol().is(Trait.CONST))
            .map(use -> use.name().to())
            .collect(toImmutableSet());
    Set<Integer> addressed = new HashSet<>();
    Set<Integer> setToConstant = new HashSet<>();
    for (Node node : Occurrences.nodesOf(bound).toList()) {
      addressedBy(node).forEach(operand -> addressed.add(operand.to()));
      // Storing anything else counts as a use of the field, since it keeps the value alive.
      if (node instanceof Expr.Assign assignment
          && (isConstant(assignment.value()) || isName(assignment.value(), constants))) {
        setToConstant.add(assignment.target().to());
      }
    }
    for (Use use : bound.uses()) {
      Watch watch = watches.get(use.symbol());
      if (watch != null) {
        watch.written |=
            use.form() == Use.Form.WRITE
                || use.form() == Use.Form.READ_WRITE
                || isMutable(watch.field)
                || addressed.contains(use.name().to());
        watch.read |= use.form() != Use.Form.WRITE || !setToConstant.contains(use.name().to());
      }
    }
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

  /** What a node takes the address of, through which it may be written. */
  private static Stream<Expr> addressedBy(Node node) {
    return switch (node) {
      case Expr.Unary unary
          when unary.operator() == Expr.UnaryOperator.REF
              || unary.operator() == Expr.UnaryOperator.ADDRESS ->
          Stream.of(unary.operand());
      case Expr.Call call -> byReference(call.arguments());
      case Expr.New creation -> byReference(creation.arguments());
      default -> Stream.empty();
    };
  }

  private static Stream<Expr> byReference(List<Argument> arguments) {
    return arguments.stream().filter(each -> each.refKind() != RefKind.NONE).map(Argument::value);
  }

  private static boolean isName(Expr value, Set<Integer> ends) {
    return (value instanceof Expr.Identifier || value instanceof Expr.Member)
        && ends.contains(value.to());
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
