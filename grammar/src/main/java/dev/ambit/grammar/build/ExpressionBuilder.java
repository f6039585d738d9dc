package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.ARROW;
import static dev.ambit.grammar.generated.CSharpParser.ASYNC;
import static dev.ambit.grammar.generated.CSharpParser.BANG;
import static dev.ambit.grammar.generated.CSharpParser.BASE;
import static dev.ambit.grammar.generated.CSharpParser.CHARACTER;
import static dev.ambit.grammar.generated.CSharpParser.DESCENDING;
import static dev.ambit.grammar.generated.CSharpParser.DOT;
import static dev.ambit.grammar.generated.CSharpParser.DOT_DOT;
import static dev.ambit.grammar.generated.CSharpParser.FROM;
import static dev.ambit.grammar.generated.CSharpParser.GROUP;
import static dev.ambit.grammar.generated.CSharpParser.IF_NOT_NULL;
import static dev.ambit.grammar.generated.CSharpParser.IN;
import static dev.ambit.grammar.generated.CSharpParser.JOIN;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.MINUS_MINUS;
import static dev.ambit.grammar.generated.CSharpParser.NULL;
import static dev.ambit.grammar.generated.CSharpParser.NUMBER;
import static dev.ambit.grammar.generated.CSharpParser.ORDERBY;
import static dev.ambit.grammar.generated.CSharpParser.OUT;
import static dev.ambit.grammar.generated.CSharpParser.PLUS_PLUS;
import static dev.ambit.grammar.generated.CSharpParser.RULE_boundedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_cast;
import static dev.ambit.grammar.generated.CSharpParser.RULE_checkedExpression;
import static dev.ambit.grammar.generated.CSharpParser.RULE_collection;
import static dev.ambit.grammar.generated.CSharpParser.RULE_creation;
import static dev.ambit.grammar.generated.CSharpParser.RULE_declaration;
import static dev.ambit.grammar.generated.CSharpParser.RULE_interpolated;
import static dev.ambit.grammar.generated.CSharpParser.RULE_lambda;
import static dev.ambit.grammar.generated.CSharpParser.RULE_literal;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameters;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parenthesized;
import static dev.ambit.grammar.generated.CSharpParser.RULE_predefinedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_query;
import static dev.ambit.grammar.generated.CSharpParser.RULE_refValue;
import static dev.ambit.grammar.generated.CSharpParser.RULE_simpleName;
import static dev.ambit.grammar.generated.CSharpParser.RULE_stackAllocation;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.RULE_typeOperator;
import static dev.ambit.grammar.generated.CSharpParser.RULE_unary;
import static dev.ambit.grammar.generated.CSharpParser.SELECT;
import static dev.ambit.grammar.generated.CSharpParser.SIZEOF;
import static dev.ambit.grammar.generated.CSharpParser.STATIC;
import static dev.ambit.grammar.generated.CSharpParser.TEXT;
import static dev.ambit.grammar.generated.CSharpParser.THIS;
import static dev.ambit.grammar.generated.CSharpParser.TYPEOF;
import static dev.ambit.grammar.generated.CSharpParser.WHERE;

import dev.ambit.grammar.generated.CSharpParser.AnonymousMethodContext;
import dev.ambit.grammar.generated.CSharpParser.FromClauseContext;
import dev.ambit.grammar.generated.CSharpParser.InitializerContext;
import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.generated.CSharpParser.OperandContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Limits;
import dev.ambit.grammar.scan.Literals;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Clause;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of expressions. */
public final class ExpressionBuilder {
  private final Builders build;
  private final Marks marks;
  private final TypeBuilder types;

  ExpressionBuilder(Builders build) {
    this.build = build;
    this.marks = build.marks;
    this.types = build.types;
  }

  /** Takes an {@code expression}, a {@code constant}, an {@code operand} or a {@code value}. */
  public Expr expression(Piece piece) {
    Piece first = piece.first;
    if (first == null) {
      return missing(piece);
    }
    if (piece instanceof OperandContext) {
      return first.next == null ? primary(first) : withSuffixes(primary(first), first.next);
    }
    if (first instanceof InitializerContext) {
      return build.creations.initializer(first);
    }
    Expr operand = expression(first);
    return first.next == null ? operand : new Precedence(build, first.next).fold(operand, 0);
  }

  @Nullable Expr optional(@Nullable Piece piece) {
    return piece == null ? null : expression(piece);
  }

  /** The expressions directly within a rule. */
  List<Expr> all(@Nullable Piece owner) {
    List<Expr> all = List.of();
    for (Piece piece = owner == null ? null : owner.first; piece != null; piece = piece.next) {
      all = Lists.add(all, expression(piece));
    }
    return Lists.done(all);
  }

  List<Argument> arguments(@Nullable Piece list) {
    List<Argument> arguments = List.of();
    for (Piece piece = list == null ? null : list.first; piece != null; piece = piece.next) {
      arguments = Lists.add(arguments, argument(piece));
    }
    return Lists.done(arguments);
  }

  Expr missing(Piece piece) {
    return new Expr.Missing(marks.to(piece), marks.to(piece));
  }

  private Argument argument(Piece argument) {
    Piece expression = argument.last();
    Name name = argument.first instanceof NameContext ? marks.name(argument) : null;
    Expr value = expression(expression);
    if (value instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.REF) {
      return new Argument(name, RefKind.REF, unary.operand());
    }
    int before = expression.from > argument.from ? marks.tokens.kind(expression.from - 1) : 0;
    return new Argument(
        name, before == OUT ? RefKind.OUT : before == IN ? RefKind.IN : RefKind.NONE, value);
  }

  private Expr primary(Piece piece) {
    int from = marks.from(piece);
    int to = marks.to(piece);
    return switch (piece.getRuleIndex()) {
      case RULE_simpleName -> simpleName(piece, from, to);
      case RULE_literal -> literal(piece.from, from, to);
      case RULE_predefinedType -> new Expr.TypeName(types.predefined(piece), from, to);
      case RULE_parenthesized -> parenthesized(piece, from, to);
      case RULE_creation -> build.creations.creation(piece);
      case RULE_stackAllocation -> build.creations.stackAllocation(piece);
      case RULE_collection -> build.creations.collection(piece);
      case RULE_interpolated -> InterpolationBuilder.interpolated(build, piece);
      case RULE_typeOperator -> typeOperator(piece, from, to);
      case RULE_checkedExpression -> new Expr.Parenthesized(expression(piece.first()), from, to);
      case RULE_refValue ->
          new Expr.Cast(types.type(piece.last()), expression(piece.first()), from, to);
      case RULE_cast ->
          new Expr.Cast(types.type(piece.first()), expression(piece.last()), from, to);
      case RULE_unary -> unary(piece, from, to);
      case RULE_lambda -> lambda(piece, from, to);
      case RULE_query -> new Expr.Query(clauses(piece), from, to);
      case RULE_declaration ->
          new Expr.Declaration(
              types.type(piece.the(RULE_type)), build.patterns.designation(piece.last()), from, to);
      default -> missing(piece);
    };
  }

  private Expr withSuffixes(Expr primary, Piece suffixes) {
    Expr target = primary;
    int from = primary.from();
    int length = 0;
    for (Piece suffix = suffixes; suffix != null; suffix = suffix.next) {
      Limits.checkChain(++length);
      int to = marks.to(suffix);
      int kind = marks.kind(suffix);
      target =
          switch (kind) {
            case LPAREN -> new Expr.Call(target, arguments(suffix), from, to);
            case LBRACKET -> new Expr.Index(target, Expr.Link.DOT, arguments(suffix), from, to);
            case IF_NOT_NULL ->
                new Expr.Index(target, Expr.Link.CONDITIONAL, arguments(suffix), from, to);
            case BANG -> new Expr.Unary(Expr.UnaryOperator.FORGIVE, target, from, to);
            case PLUS_PLUS, MINUS_MINUS ->
                new Expr.Unary(OperatorTokens.prefix(kind), target, from, to);
            default ->
                new Expr.Member(
                    target,
                    link(kind),
                    marks.name(suffix, 1),
                    types.arguments(suffix.first),
                    from,
                    to);
          };
    }
    return target;
  }

  private static Expr.Link link(int kind) {
    return kind == DOT ? Expr.Link.DOT : kind == ARROW ? Expr.Link.ARROW : Expr.Link.CONDITIONAL;
  }

  private Expr simpleName(Piece piece, int from, int to) {
    Name name = marks.word(piece.from);
    if (piece.first instanceof NameContext) {
      return new Expr.TypeName(
          new TypeSyntax.Named(
              null,
              name.text(),
              marks.name(piece.first),
              types.arguments(piece.first.next),
              from,
              to),
          from,
          to);
    }
    return new Expr.Identifier(name, types.arguments(piece.first), from, to);
  }

  private Expr literal(int token, int from, int to) {
    return switch (marks.tokens.kind(token)) {
      case THIS -> new Expr.This(from, to);
      case BASE -> new Expr.Base(from, to);
      case NULL -> new Expr.Literal(Expr.LiteralKind.NULL, "", from, to);
      case CHARACTER ->
          new Expr.Literal(Expr.LiteralKind.CHAR, Literals.decode(marks.text(token)), from, to);
      case NUMBER -> {
        String spelling = marks.text(token);
        yield new Expr.Literal(Literals.numberKind(spelling), spelling, from, to);
      }
      case TEXT -> {
        boolean utf8 = marks.tokens.chars.array[marks.tokens.end(token) - 1] == '8';
        String value =
            marks.decodesStrings && !utf8 ? Literals.decode(marks.text(token)).intern() : "";
        yield new Expr.Literal(
            utf8 ? Expr.LiteralKind.UTF8 : Expr.LiteralKind.STRING, value, from, to);
      }
      default -> new Expr.Literal(Expr.LiteralKind.BOOL, marks.tokens.word(token), from, to);
    };
  }

  private Expr parenthesized(Piece piece, int from, int to) {
    if (piece.first().next == null) {
      return new Expr.Parenthesized(expression(piece.first().last()), from, to);
    }
    return new Expr.Tuple(arguments(piece), from, to);
  }

  private Expr typeOperator(Piece piece, int from, int to) {
    if (piece.first == null) {
      return new Expr.Literal(Expr.LiteralKind.DEFAULT, "", from, to);
    }
    int kind = marks.kind(piece);
    Expr.TypeKeyword keyword =
        kind == TYPEOF
            ? Expr.TypeKeyword.TYPEOF
            : kind == SIZEOF ? Expr.TypeKeyword.SIZEOF : Expr.TypeKeyword.DEFAULT;
    return new Expr.TypeOperator(keyword, types.type(piece.first), from, to);
  }

  private Expr unary(Piece piece, int from, int to) {
    Expr operand = optional(piece.first);
    if (marks.kind(piece) == DOT_DOT) {
      return new Expr.Range(null, operand, from, to);
    }
    return new Expr.Unary(
        OperatorTokens.prefix(marks.kind(piece)),
        operand == null ? missing(piece) : operand,
        from,
        to);
  }

  private Expr lambda(Piece lambda, int from, int to) {
    Piece function = lambda.last instanceof AnonymousMethodContext ? lambda.last : lambda;
    Piece list = function.find(RULE_parameters);
    Piece lone = function.find(RULE_name);
    List<Parameter> parameters = list == null ? null : build.signatures.parameters(list);
    if (lone != null) {
      parameters =
          List.of(
              new Parameter(
                  List.of(),
                  RefKind.NONE,
                  false,
                  false,
                  false,
                  false,
                  null,
                  marks.name(lone),
                  null,
                  marks.from(lone),
                  marks.to(lone)));
    }
    Node body = build.statements.functionBody(function);
    return new Expr.Lambda(
        build.signatures.attributes(lambda),
        build.signatures.hasModifier(lambda, ASYNC),
        marks.kind(lambda) == STATIC || build.signatures.hasModifier(lambda, STATIC),
        build.signatures.refKind(lambda),
        types.optional(lambda.find(RULE_boundedType)),
        parameters,
        body == null ? missing(lambda) : body,
        from,
        to);
  }

  private List<Clause> clauses(Piece query) {
    List<Clause> clauses = List.of();
    for (Piece piece = query.first; piece != null; piece = piece.next) {
      clauses =
          Lists.add(
              clauses, clause(piece.first instanceof FromClauseContext ? piece.first : piece));
    }
    return Lists.done(clauses);
  }

  private Clause clause(Piece clause) {
    Piece first = clause.first();
    return switch (marks.kind(clause)) {
      case FROM ->
          new Clause.From(
              types.optional(first.find(RULE_type)), variable(first), expression(clause.last()));
      case LET -> new Clause.Let(marks.name(first), expression(clause.last()));
      case WHERE -> new Clause.Where(expression(first));
      case SELECT -> new Clause.Select(expression(first));
      case GROUP -> new Clause.Group(expression(first), expression(clause.last()));
      case ORDERBY -> {
        List<Boolean> descending = List.of();
        for (Piece key = first; key != null; key = key.next) {
          descending = Lists.add(descending, marks.tokens.kind(key.to - 1) == DESCENDING);
        }
        yield new Clause.OrderBy(all(clause), Lists.done(descending));
      }
      case JOIN -> {
        Piece source = first.next();
        yield new Clause.Join(
            types.optional(first.find(RULE_type)),
            variable(first),
            expression(source),
            expression(source.next()),
            expression(source.next().next()),
            marks.optionalName(clause.find(RULE_name)));
      }
      default -> new Clause.Into(marks.name(first));
    };
  }

  private Name variable(Piece rangeVariable) {
    return marks.name(rangeVariable.last == null ? rangeVariable : rangeVariable.last);
  }
}
