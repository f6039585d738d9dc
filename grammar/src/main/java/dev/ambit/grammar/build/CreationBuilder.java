package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.RULE_arguments;
import static dev.ambit.grammar.generated.CSharpParser.RULE_boundedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_sizes;
import static dev.ambit.grammar.generated.CSharpParser.SPREAD;
import static dev.ambit.grammar.generated.CSharpParser.WITH;

import dev.ambit.grammar.generated.CSharpParser.InitializerContext;
import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of {@code new}, {@code stackalloc}, initializers and collections. */
final class CreationBuilder {
  private final Builders build;
  private final Marks marks;

  CreationBuilder(Builders build) {
    this.build = build;
    this.marks = build.marks;
  }

  Expr creation(Piece piece) {
    int from = marks.from(piece);
    int to = marks.to(piece);
    TypeSyntax type = build.types.optional(piece.find(RULE_boundedType));
    Piece arguments = piece.find(RULE_arguments);
    Piece sizes = piece.find(RULE_sizes);
    Expr.Initializer initializer = optionalInitializer(piece);
    if (sizes != null) {
      List<Expr> lengths = build.expressions.all(sizes);
      int rank = lengths.isEmpty() ? Math.max(1, sizes.to - sizes.from - 1) : lengths.size();
      return new Expr.NewArray(
          type == null ? null : build.types.withSuffixes(type, sizes.next),
          rank,
          lengths,
          initializer,
          from,
          to);
    }
    if (type instanceof TypeSyntax.Array array) {
      return new Expr.NewArray(array.element(), array.rank(), List.of(), initializer, from, to);
    }
    if (type != null || arguments != null) {
      return new Expr.New(type, build.expressions.arguments(arguments), initializer, from, to);
    }
    return initializer == null
        ? new Expr.Missing(from, to)
        : new Expr.AnonymousObject(members(initializer), from, to);
  }

  Expr stackAllocation(Piece piece) {
    TypeSyntax type = build.types.optional(piece.find(RULE_boundedType));
    List<Expr> sizes = build.expressions.all(piece.find(RULE_sizes));
    return new Expr.StackAlloc(
        type instanceof TypeSyntax.Array array ? array.element() : type,
        sizes.isEmpty() ? null : sizes.getFirst(),
        optionalInitializer(piece),
        marks.from(piece),
        marks.to(piece));
  }

  Expr collection(Piece piece) {
    Piece element = piece.first;
    Expr.CollectionArguments with = null;
    if (element != null && marks.kind(element) == WITH) {
      with =
          new Expr.CollectionArguments(
              build.expressions.arguments(element.first), marks.from(element), marks.to(element));
      element = element.next;
    }
    List<Expr> elements = List.of();
    for (; element != null; element = element.next) {
      Expr value = build.expressions.expression(element);
      if (marks.kind(element) == SPREAD) {
        value =
            new Expr.Unary(
                Expr.UnaryOperator.SPREAD, value, marks.from(element), marks.to(element));
      }
      elements = Lists.add(elements, value);
    }
    return new Expr.CollectionLiteral(
        with, Lists.done(elements), marks.from(piece), marks.to(piece));
  }

  Expr.Initializer initializer(Piece piece) {
    List<Expr> elements = List.of();
    for (Piece element = piece.first; element != null; element = element.next) {
      elements = Lists.add(elements, element(element));
    }
    return new Expr.Initializer(Lists.done(elements), marks.from(piece), marks.to(piece));
  }

  private Expr.@Nullable Initializer optionalInitializer(Piece owner) {
    return owner.last instanceof InitializerContext ? initializer(owner.last) : null;
  }

  private Expr element(Piece element) {
    Piece left = element.first;
    if (left == null || left.next == null) {
      return build.expressions.expression(element);
    }
    int from = marks.from(left);
    Expr target =
        left instanceof NameContext
            ? new Expr.Identifier(marks.name(left), List.of(), from, marks.to(left))
            : new Expr.ImplicitIndex(build.expressions.arguments(left), from, marks.to(left));
    return new Expr.Assign(
        target, null, build.expressions.expression(left.next), from, marks.to(element));
  }

  private static List<Argument> members(Expr.Initializer initializer) {
    List<Argument> members = List.of();
    for (Expr element : initializer.elements()) {
      members = Lists.add(members, named(element));
    }
    return Lists.done(members);
  }

  /** Reads {@code Name = value} as a named argument, and anything else as an unnamed one. */
  static Argument named(Expr element) {
    if (element instanceof Expr.Assign assign
        && assign.operator() == null
        && assign.target() instanceof Expr.Identifier target) {
      return new Argument(target.name(), RefKind.NONE, assign.value());
    }
    return new Argument(null, RefKind.NONE, element);
  }
}
