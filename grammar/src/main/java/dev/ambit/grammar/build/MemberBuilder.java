package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.ADD;
import static dev.ambit.grammar.generated.CSharpParser.BASE;
import static dev.ambit.grammar.generated.CSharpParser.CHECKED;
import static dev.ambit.grammar.generated.CSharpParser.INIT;
import static dev.ambit.grammar.generated.CSharpParser.REMOVE;
import static dev.ambit.grammar.generated.CSharpParser.RULE_accessors;
import static dev.ambit.grammar.generated.CSharpParser.RULE_arrowBody;
import static dev.ambit.grammar.generated.CSharpParser.RULE_constructor;
import static dev.ambit.grammar.generated.CSharpParser.RULE_constructorCall;
import static dev.ambit.grammar.generated.CSharpParser.RULE_conversion;
import static dev.ambit.grammar.generated.CSharpParser.RULE_enumMember;
import static dev.ambit.grammar.generated.CSharpParser.RULE_explicitInterface;
import static dev.ambit.grammar.generated.CSharpParser.RULE_expression;
import static dev.ambit.grammar.generated.CSharpParser.RULE_fields;
import static dev.ambit.grammar.generated.CSharpParser.RULE_finalizer;
import static dev.ambit.grammar.generated.CSharpParser.RULE_indexer;
import static dev.ambit.grammar.generated.CSharpParser.RULE_indexerParameters;
import static dev.ambit.grammar.generated.CSharpParser.RULE_method;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;
import static dev.ambit.grammar.generated.CSharpParser.RULE_operator;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameters;
import static dev.ambit.grammar.generated.CSharpParser.RULE_property;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.SET;
import static dev.ambit.grammar.generated.CSharpParser.THIS;

import dev.ambit.grammar.generated.CSharpParser.ArrowBodyContext;
import dev.ambit.grammar.generated.CSharpParser.BodyContext;
import dev.ambit.grammar.generated.CSharpParser.EnumMemberContext;
import dev.ambit.grammar.generated.CSharpParser.EventContext;
import dev.ambit.grammar.generated.CSharpParser.FieldContext;
import dev.ambit.grammar.generated.CSharpParser.IndexerContext;
import dev.ambit.grammar.generated.CSharpParser.SkippedContext;
import dev.ambit.grammar.generated.CSharpParser.TypedMemberContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Kinds;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of members. */
final class MemberBuilder {
  private final Builders build;
  private final Marks marks;
  private final SignatureBuilder signatures;
  private final BodyTable bodies;

  /** What the members of one declaration share. */
  private record Head(
      Piece member,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeSyntax type,
      @Nullable TypeSyntax explicitInterface,
      boolean damaged) {}

  MemberBuilder(Builders build, BodyTable bodies) {
    this.build = build;
    this.marks = build.marks;
    this.signatures = build.signatures;
    this.bodies = bodies;
  }

  /** Adds what one declaration declares: nothing, if it has no name yet. */
  void add(Piece member, boolean damaged, List<Declaration> into) {
    Piece form = member instanceof EnumMemberContext ? member : member.last;
    if (form == null) {
      return;
    }
    Piece qualifier = form.find(RULE_explicitInterface);
    Head head =
        new Head(
            member,
            signatures.attributes(member),
            signatures.modifiers(member),
            build.types.optional(form.find(RULE_type)),
            qualifier == null ? null : build.types.named(qualifier.first()),
            damaged);
    boolean event = form instanceof EventContext;
    Piece rest = event || form instanceof TypedMemberContext ? form.last() : form;
    switch (rest.getRuleIndex()) {
      case RULE_fields -> {
        for (Piece field = rest.first; field != null; field = field.next) {
          add(
              head,
              event ? MemberDeclaration.Kind.EVENT : MemberDeclaration.Kind.FIELD,
              field,
              into);
        }
      }
      case RULE_property ->
          add(
              head,
              event ? MemberDeclaration.Kind.EVENT : MemberDeclaration.Kind.PROPERTY,
              rest,
              into);
      case RULE_method -> add(head, MemberDeclaration.Kind.METHOD, rest, into);
      case RULE_constructor -> add(head, MemberDeclaration.Kind.CONSTRUCTOR, rest, into);
      case RULE_enumMember -> add(head, MemberDeclaration.Kind.ENUM_MEMBER, rest, into);
      case RULE_indexer -> add(head, MemberDeclaration.Kind.INDEXER, rest, into);
      case RULE_operator -> add(head, MemberDeclaration.Kind.OPERATOR, rest, into);
      case RULE_conversion -> add(head, MemberDeclaration.Kind.CONVERSION, rest, into);
      case RULE_finalizer -> add(head, MemberDeclaration.Kind.FINALIZER, rest, into);
      default -> {}
    }
  }

  private void add(Head head, MemberDeclaration.Kind kind, Piece rest, List<Declaration> into) {
    Name name = name(rest);
    if (name.text().isEmpty()) {
      return;
    }
    Piece parameters =
        rest.find(rest instanceof IndexerContext ? RULE_indexerParameters : RULE_parameters);
    boolean constant =
        kind == MemberDeclaration.Kind.ENUM_MEMBER || head.modifiers().has(Modifier.CONST);
    into.add(
        new MemberDeclaration(
            kind,
            head.attributes(),
            head.modifiers(),
            head.type(),
            head.explicitInterface(),
            name,
            signatures.typeParameters(rest),
            signatures.parameters(parameters),
            parameters == null ? null : marks.stretch(parameters),
            accessors(rest),
            constructorCall(rest.find(RULE_constructorCall)),
            rest instanceof FieldContext
                ? build.expressions.optional(rest.find(RULE_expression))
                : null,
            rest.last instanceof ArrowBodyContext ? null : body(rest.last),
            constant && rest.last instanceof SkippedContext
                ? ConstantText.of(marks, rest.last)
                : null,
            head.damaged(),
            marks.from(head.member()),
            marks.to(head.member())));
  }

  private Name name(Piece rest) {
    return switch (rest.getRuleIndex()) {
      case RULE_indexer -> marks.word(rest.from);
      case RULE_conversion -> {
        Piece target = rest.the(RULE_type);
        yield new Name(marks.tokens.word(rest.from), marks.from(target), marks.to(target));
      }
      case RULE_operator -> {
        Piece symbol = rest.first();
        int first = marks.kind(rest, 1) == CHECKED ? rest.from + 2 : rest.from + 1;
        yield symbol.to == symbol.from
            ? marks.name(symbol)
            : new Name(
                Kinds.spelling(marks.tokens.kind(symbol.to - 1)),
                marks.start(first),
                marks.to(symbol));
      }
      default -> marks.name(rest.the(RULE_name));
    };
  }

  private @Nullable Body body(@Nullable Piece last) {
    Piece piece = last;
    while (piece instanceof BodyContext || piece instanceof ArrowBodyContext) {
      piece = piece.first;
    }
    return piece instanceof SkippedContext ? bodies.add(piece) : null;
  }

  private List<AccessorDeclaration> accessors(Piece rest) {
    Piece arrow = rest.find(RULE_arrowBody);
    if (arrow != null) {
      int from = marks.from(arrow);
      return List.of(
          new AccessorDeclaration(
              AccessorDeclaration.Kind.GET,
              List.of(),
              new Modifiers(List.of(), from),
              marks.stretch(arrow.from),
              body(arrow),
              from,
              marks.to(arrow)));
    }
    Piece list = rest.find(RULE_accessors);
    List<AccessorDeclaration> accessors = List.of();
    for (Piece piece = list == null ? null : list.first; piece != null; piece = piece.next) {
      int keyword = piece.last().from - 1;
      accessors =
          Lists.add(
              accessors,
              new AccessorDeclaration(
                  accessorKind(keyword),
                  signatures.attributes(piece),
                  signatures.modifiers(piece),
                  marks.stretch(keyword),
                  body(piece.last),
                  marks.from(piece),
                  marks.to(piece)));
    }
    return Lists.done(accessors);
  }

  private AccessorDeclaration.Kind accessorKind(int keyword) {
    return switch (marks.tokens.kind(keyword)) {
      case SET -> AccessorDeclaration.Kind.SET;
      case INIT -> AccessorDeclaration.Kind.INIT;
      case ADD -> AccessorDeclaration.Kind.ADD;
      case REMOVE -> AccessorDeclaration.Kind.REMOVE;
      default -> AccessorDeclaration.Kind.GET;
    };
  }

  private @Nullable ConstructorCall constructorCall(@Nullable Piece call) {
    if (call == null || (marks.kind(call) != BASE && marks.kind(call) != THIS)) {
      return null;
    }
    return new ConstructorCall(
        marks.kind(call) == BASE,
        build.expressions.arguments(call.first),
        marks.stretch(call.from),
        marks.from(call),
        marks.to(call));
  }
}
