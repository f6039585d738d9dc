package dev.ambit.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds patterns, and declares their variables. */
final class Patterns {
  private final Binder binder;

  Patterns(Binder binder) {
    this.binder = binder;
  }

  /** The pattern right after {@code is}, where a name is first taken for a type. */
  void test(Pattern pattern, Type input) {
    if (pattern instanceof Pattern.Constant constant) {
      constantOrType(constant.value(), input);
    } else {
      bind(pattern, input);
    }
  }

  /** Gives the type that the input is known to have once the pattern matches. */
  @CanIgnoreReturnValue
  Type bind(Pattern pattern, Type input) {
    return switch (pattern) {
      case Pattern.Constant constant ->
          isOuterValue(constant.value()) ? Type.UNKNOWN : constantOrType(constant.value(), input);
      case Pattern.Shape shape -> shape(shape, input);
      case Pattern.And both -> bind(both.right(), bind(both.left(), input));
      case Pattern.Or either ->
          either(bind(either.left(), input), bind(either.right(), input), input);
      case Pattern.Var variable -> {
        binder.assignments.declare(variable.designation(), input, null, null);
        yield input;
      }
      case Pattern.Not not -> {
        bind(not.operand(), input);
        yield input;
      }
      case Pattern.Sequence sequence -> {
        sequence(sequence, Types.withoutNullable(input));
        yield input;
      }
      // The sequence around it binds a slice.
      case Pattern.Slice _ -> input;
    };
  }

  /** The one of the two that the other converts to, else what the input was. */
  private Type either(Type left, Type right, Type input) {
    Truth toLeft = binder.conversions.byReference(right, left);
    Truth toRight = binder.conversions.byReference(left, right);
    if (left instanceof Type.Unknown
        || right instanceof Type.Unknown
        || toLeft.or(toRight) == Truth.MAYBE) {
      return Type.UNKNOWN;
    }
    return toLeft == Truth.YES ? left : toRight == Truth.YES ? right : input;
  }

  /**
   * Elsewhere a name is first taken for a value, even an enclosing type's instance member that is
   * named like a type. That error is recorded.
   */
  private boolean isOuterValue(Expr value) {
    TypeSymbol self = binder.site().type();
    if (!(value instanceof Expr.Identifier) || self == null || self.container() == null) {
      return false;
    }
    Recorder.Mark mark = binder.recorder.mark();
    binder.bind(value, null);
    Recorder.Slice tried = binder.recorder.cut(mark);
    boolean outer =
        tried.uses().stream().anyMatch(use -> use.status() == Use.Status.OUTER_INSTANCE);
    if (outer) {
      binder.recorder.paste(tried);
    }
    return outer;
  }

  /**
   * The types in a positional pattern.
   *
   * @param untyped it names no type, so that {@code ITuple} serves where no method does
   */
  List<Type> positions(Type type, int count, Node pattern, boolean untyped) {
    boolean fallback =
        untyped
            && (!(type instanceof NamedType named)
                || named.definition().allInterfaces().stream()
                    .anyMatch(each ->
                        !(each instanceof NamedType known)
                            || known.definition().name().equals("ITuple")));
    return binder.protocols.deconstruct(
        type, count, new Stretch(pattern.from(), pattern.from()), fallback ? null : pattern);
  }

  @CanIgnoreReturnValue
  private Type constantOrType(Expr value, Type input) {
    TypeSyntax.Named name = asTypeName(value);
    if (name != null
        && !(binder.environment.silent().type(name, binder.context) instanceof Type.Unknown)
        && !isConstantInScope(value)) {
      return binder.type(name);
    }
    int start = binder.recorder.position();
    Value bound = binder.bind(value);
    bound.finish(input);
    // A name that is no constant stands for some type that is not in sight.
    binder.recorder.silenceSince(
        start,
        use -> name != null && use.symbol() instanceof Member && !use.symbol().is(Trait.CONST));
    return name == null || (bound instanceof Value.Typed typed && typed.isConstant())
        ? input
        : Type.UNKNOWN;
  }

  private boolean isConstantInScope(Expr value) {
    TypeSymbol type = binder.site().type();
    if (!(value instanceof Expr.Identifier simple) || type == null) {
      return false;
    }
    List<Member> members = type.members(simple.name().text());
    return !members.isEmpty() && members.getFirst().is(Trait.CONST);
  }

  private static TypeSyntax.@Nullable Named asTypeName(Expr expression) {
    if (expression instanceof Expr.Identifier simple) {
      return new TypeSyntax.Named(
          null, null, simple.name(), simple.typeArguments(), simple.from(), simple.to());
    }
    if (expression instanceof Expr.TypeName written) {
      return written.type() instanceof TypeSyntax.Named named ? named : null;
    }
    if (expression instanceof Expr.Member member && member.link() == Expr.Link.DOT) {
      TypeSyntax.Named left = asTypeName(member.target());
      return left == null
          ? null
          : new TypeSyntax.Named(
              left, null, member.name(), member.typeArguments(), member.from(), member.to());
    }
    return null;
  }

  private Type shape(Pattern.Shape shape, Type input) {
    Type type = shape.type() == null ? Types.withoutNullable(input) : binder.type(shape.type());
    List<Pattern.Sub> positional = shape.positional();
    if (positional != null) {
      List<Type> parts = positions(type, positional.size(), shape, shape.type() == null);
      for (int i = 0; i < positional.size(); i++) {
        bind(positional.get(i).pattern(), parts.get(i));
      }
    }
    for (Pattern.Sub property : shape.properties()) {
      Type member = property.path().isEmpty() ? Type.UNKNOWN : type;
      int start = binder.recorder.position();
      for (Name name : property.path()) {
        member = binder.members.of(Types.withoutNullable(member), name, Use.Form.READ);
        member = binder.recorder.faultSince(start) ? Type.UNKNOWN : member;
      }
      bind(property.pattern(), member);
    }
    if (shape.designation() != null) {
      binder.assignments.declare(shape.designation(), type, shape.type(), null);
    }
    return type;
  }

  private void sequence(Pattern.Sequence sequence, Type type) {
    Hit uncounted = binder.indexers.count(type, sequence);
    Reference reference =
        Calls.implied(type, new Name(Member.INDEXER, sequence.from(), sequence.from()), sequence);
    if (uncounted != null) {
      Name name = new Name(uncounted.symbol().name(), sequence.from(), sequence.from());
      binder.recorder.add(
          Calls.implied(type, name, sequence)
              .use(uncounted, Use.Status.UNMET, Complaint.NOT_COUNTABLE));
    }
    int start = binder.recorder.position();
    Type element =
        uncounted != null
            ? Type.UNKNOWN
            : binder.indexers.bind(type, reference, Arg.of(List.of(binder.core(Known.INDEX))));
    reference =
        reference.doubting(
            uncounted != null || binder.recorder.faultSince(start)
                ? Withheld.Cause.EARLIER_ERROR
                : null);
    for (Pattern pattern : sequence.elements()) {
      if (!(pattern instanceof Pattern.Slice slice)) {
        bind(pattern, element);
      } else if (slice.pattern() != null) {
        bind(
            slice.pattern(),
            binder.indexers.bind(type, reference, Arg.of(List.of(binder.core(Known.RANGE)))));
      }
    }
    if (sequence.designation() != null) {
      binder.assignments.declare(sequence.designation(), type, null, null);
    }
  }
}
