package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.AND;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.RULE_boundedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_designation;
import static dev.ambit.grammar.generated.CSharpParser.RULE_guard;
import static dev.ambit.grammar.generated.CSharpParser.RULE_positional;
import static dev.ambit.grammar.generated.CSharpParser.RULE_properties;
import static dev.ambit.grammar.generated.CSharpParser.RULE_sequence;
import static dev.ambit.grammar.generated.CSharpParser.RULE_shape;
import static dev.ambit.grammar.generated.CSharpParser.RULE_simplePattern;
import static dev.ambit.grammar.generated.CSharpParser.SPREAD;

import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Limits;
import dev.ambit.syntax.Designation;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Pattern;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of patterns and designations. */
final class PatternBuilder {
  private final Builders build;
  private final Marks marks;

  PatternBuilder(Builders build) {
    this.build = build;
    this.marks = build.marks;
  }

  Pattern pattern(Piece piece) {
    Pattern alternatives = null;
    Pattern all = simple(piece.first());
    int length = 0;
    for (Piece next = piece.first().next; next != null; next = next.next) {
      Limits.checkChain(++length);
      Pattern right = simple(next);
      if (marks.tokens.kind(next.from - 1) == AND) {
        all = new Pattern.And(all, right, all.from(), right.to());
      } else {
        alternatives = or(alternatives, all);
        all = right;
      }
    }
    return or(alternatives, all);
  }

  List<Expr.Arm> arms(Piece owner) {
    List<Expr.Arm> arms = List.of();
    for (Piece arm = owner.first; arm != null; arm = arm.next) {
      arms =
          Lists.add(
              arms,
              new Expr.Arm(
                  pattern(arm.first()), guard(arm), build.expressions.expression(arm.last())));
    }
    return Lists.done(arms);
  }

  @Nullable Expr guard(Piece owner) {
    return build.expressions.optional(owner.find(RULE_guard));
  }

  Designation designation(Piece piece) {
    if (marks.kind(piece) != LPAREN) {
      return new Designation.Single(marks.name(piece), marks.from(piece), marks.to(piece));
    }
    List<Designation> parts = List.of();
    for (Piece part = piece.first; part != null; part = part.next) {
      parts = Lists.add(parts, designation(part));
    }
    return new Designation.Group(Lists.done(parts), marks.from(piece), marks.to(piece));
  }

  private static Pattern or(@Nullable Pattern left, Pattern right) {
    return left == null ? right : new Pattern.Or(left, right, left.from(), right.to());
  }

  private Pattern simple(Piece piece) {
    int from = marks.from(piece);
    int to = marks.to(piece);
    Piece first = piece.first;
    if (marks.kind(piece) == SPREAD) {
      return new Pattern.Slice(first == null ? null : pattern(first), from, to);
    }
    if (first == null) {
      return new Pattern.Constant(build.expressions.missing(piece), from, to);
    }
    Designation variable = first.next == null ? null : designation(first.next);
    return switch (first.getRuleIndex()) {
      case RULE_simplePattern -> new Pattern.Not(simple(first), from, to);
      case RULE_designation -> new Pattern.Var(designation(first), from, to);
      case RULE_shape -> shape(first, variable, from, to);
      case RULE_sequence -> new Pattern.Sequence(elements(first), variable, from, to);
      default -> constant(build.expressions.expression(first), from, to);
    };
  }

  private static Pattern constant(Expr value, int from, int to) {
    if (value instanceof Expr.Identifier identifier && identifier.name().text().equals("_")) {
      return new Pattern.Var(new Designation.Single(identifier.name(), from, to), from, to);
    }
    return new Pattern.Constant(value, from, to);
  }

  private Pattern shape(Piece shape, @Nullable Designation variable, int from, int to) {
    Piece positional = shape.find(RULE_positional);
    Piece properties = shape.find(RULE_properties);
    TypeSyntax type = build.types.optional(shape.find(RULE_boundedType));
    List<Pattern.Sub> places = positional == null ? null : subpatterns(positional);
    if (places != null
        && places.size() == 1
        && places.getFirst().path().isEmpty()
        && type == null
        && properties == null
        && variable == null) {
      return places.getFirst().pattern();
    }
    return new Pattern.Shape(
        type, places, properties == null ? List.of() : subpatterns(properties), variable, from, to);
  }

  private List<Pattern.Sub> subpatterns(Piece list) {
    List<Pattern.Sub> subpatterns = List.of();
    for (Piece sub = list.first; sub != null; sub = sub.next) {
      List<Name> path = List.of();
      for (Piece name = sub.first; name instanceof NameContext; name = name.next) {
        path = Lists.add(path, marks.name(name));
      }
      subpatterns = Lists.add(subpatterns, new Pattern.Sub(Lists.done(path), pattern(sub.last())));
    }
    return Lists.done(subpatterns);
  }

  private List<Pattern> elements(Piece sequence) {
    List<Pattern> elements = List.of();
    for (Piece element = sequence.first; element != null; element = element.next) {
      elements = Lists.add(elements, pattern(element));
    }
    return Lists.done(elements);
  }
}
