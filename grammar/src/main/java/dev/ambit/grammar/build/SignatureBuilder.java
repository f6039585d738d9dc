package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.ALLOWS;
import static dev.ambit.grammar.generated.CSharpParser.CLASS;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.IN;
import static dev.ambit.grammar.generated.CSharpParser.NEW;
import static dev.ambit.grammar.generated.CSharpParser.OUT;
import static dev.ambit.grammar.generated.CSharpParser.PARAMS;
import static dev.ambit.grammar.generated.CSharpParser.READONLY;
import static dev.ambit.grammar.generated.CSharpParser.REF;
import static dev.ambit.grammar.generated.CSharpParser.RULE_attribute;
import static dev.ambit.grammar.generated.CSharpParser.RULE_constraints;
import static dev.ambit.grammar.generated.CSharpParser.RULE_expression;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameterModifier;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.RULE_typeParameters;
import static dev.ambit.grammar.generated.CSharpParser.SCOPED;
import static dev.ambit.grammar.generated.CSharpParser.STRUCT;
import static dev.ambit.grammar.generated.CSharpParser.THIS;

import dev.ambit.grammar.generated.CSharpParser.AttributeListContext;
import dev.ambit.grammar.generated.CSharpParser.DelegateDeclarationContext;
import dev.ambit.grammar.generated.CSharpParser.ModifierContext;
import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.generated.CSharpParser.TypeDeclarationContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.Word;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Variance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of attributes, modifiers, parameters and type parameters. */
final class SignatureBuilder {
  private static final Modifier[] MODIFIERS = modifiersByKind();

  private final Builders build;
  private final Marks marks;

  SignatureBuilder(Builders build) {
    this.build = build;
    this.marks = build.marks;
  }

  /** The attributes that a rule starts with. */
  List<Attribute> attributes(Piece owner) {
    List<Attribute> attributes = List.of();
    for (Piece list = owner.first; list instanceof AttributeListContext; list = list.next) {
      attributes = withAttributes(attributes, list);
    }
    return Lists.done(attributes);
  }

  List<Attribute> withAttributes(List<Attribute> earlier, Piece list) {
    List<Attribute> attributes = earlier;
    String target = list.first instanceof NameContext ? marks.name(list.first).text() : "";
    for (Piece piece = list.find(RULE_attribute); piece != null; piece = piece.next) {
      attributes = Lists.add(attributes, attribute(target, piece));
    }
    return attributes;
  }

  private Attribute attribute(String target, Piece attribute) {
    List<Argument> arguments = List.of();
    List<Argument> assignments = List.of();
    for (Argument argument : build.expressions.arguments(attribute.first().next)) {
      Argument assignment = CreationBuilder.named(argument.value());
      if (assignment.name() == null) {
        arguments = Lists.add(arguments, argument);
      } else {
        assignments = Lists.add(assignments, assignment);
      }
    }
    return new Attribute(
        target,
        build.types.named(attribute.first()),
        Lists.done(arguments),
        Lists.done(assignments),
        marks.from(attribute),
        marks.to(attribute));
  }

  /** The {@code readonly} of {@code ref readonly int} belongs to the type, and is left out. */
  Modifiers modifiers(Piece owner) {
    int first = owner.from;
    Piece piece = owner.first;
    for (; piece instanceof AttributeListContext; piece = piece.next) {
      first = piece.to;
    }
    List<Modifiers.Written> written = List.of();
    for (int previous = 0; piece instanceof ModifierContext; piece = piece.next) {
      int kind = marks.kind(piece);
      boolean ofType =
          kind == READONLY && previous == REF && !(owner.last instanceof TypeDeclarationContext);
      if (kind != SCOPED && !ofType) {
        written =
            Lists.add(
                written,
                new Modifiers.Written(MODIFIERS[kind], marks.from(piece), marks.to(piece)));
      }
      previous = kind;
    }
    Piece last = owner.last;
    RefKind refKind =
        last instanceof TypeDeclarationContext
            ? RefKind.NONE
            : refKind(last instanceof DelegateDeclarationContext ? last : owner);
    return new Modifiers(Lists.done(written), marks.start(first), refKind);
  }

  /** What the modifiers directly within a rule say of the type after them. */
  RefKind refKind(Piece owner) {
    for (Piece piece = owner.first; piece != null; piece = piece.next) {
      if (piece instanceof ModifierContext && marks.kind(piece) == REF) {
        return marks.tokens.kind(piece.to) == READONLY ? RefKind.IN : RefKind.REF;
      }
    }
    return RefKind.NONE;
  }

  /** How a parameter is passed, once one more of its modifiers is read. */
  static RefKind passing(RefKind sofar, int modifier) {
    return switch (modifier) {
      case REF -> RefKind.REF;
      case OUT -> RefKind.OUT;
      case IN, READONLY -> RefKind.IN;
      default -> sofar;
    };
  }

  boolean hasModifier(Piece owner, int kind) {
    for (Piece piece = owner.first; piece != null; piece = piece.next) {
      if (piece instanceof ModifierContext && marks.kind(piece) == kind) {
        return true;
      }
    }
    return false;
  }

  List<Parameter> parameters(@Nullable Piece list) {
    List<Parameter> parameters = List.of();
    for (Piece piece = list == null ? null : list.first; piece != null; piece = piece.next) {
      parameters = Lists.add(parameters, parameter(piece));
    }
    return Lists.done(parameters);
  }

  private Parameter parameter(Piece parameter) {
    RefKind refKind = RefKind.NONE;
    boolean refReadonly = false;
    boolean scoped = false;
    boolean isParams = false;
    boolean isThis = false;
    TypeSyntax type = null;
    Name name = null;
    Expr defaultValue = null;
    for (Piece piece = parameter.first; piece != null; piece = piece.next) {
      switch (piece.getRuleIndex()) {
        case RULE_type -> type = build.types.type(piece);
        case RULE_name -> name = marks.name(piece);
        case RULE_expression -> defaultValue = build.expressions.expression(piece);
        case RULE_parameterModifier -> {
          int kind = marks.kind(piece);
          isParams |= kind == PARAMS;
          isThis |= kind == THIS;
          refReadonly |= kind == READONLY;
          scoped |= kind == SCOPED;
          refKind = passing(refKind, kind);
        }
        default -> {}
      }
    }
    int to = marks.to(parameter);
    return new Parameter(
        attributes(parameter),
        refKind,
        refReadonly,
        scoped,
        isParams,
        isThis,
        type,
        name == null ? new Name("", to, to) : name,
        defaultValue,
        marks.from(parameter),
        to);
  }

  /** The type parameters of a declaration, each with its constraints. */
  List<TypeParameterSyntax> typeParameters(Piece owner) {
    Piece list = owner.find(RULE_typeParameters);
    List<TypeParameterSyntax> parameters = List.of();
    for (Piece piece = list == null ? null : list.first; piece != null; piece = piece.next) {
      parameters = Lists.add(parameters, typeParameter(piece, owner.find(RULE_constraints)));
    }
    return Lists.done(parameters);
  }

  private TypeParameterSyntax typeParameter(Piece parameter, @Nullable Piece clauses) {
    Name name = marks.name(parameter.last());
    Piece clause = clauses == null ? null : clauses.first;
    while (clause != null && !marks.name(clause.first()).text().equals(name.text())) {
      clause = clause.next;
    }
    List<TypeSyntax> types = List.of();
    boolean referenceType = false;
    boolean valueType = false;
    boolean constructor = false;
    boolean unmanaged = false;
    boolean notNull = false;
    boolean allowsRefStruct = false;
    for (Piece piece = clause == null ? null : clause.first().next;
        piece != null;
        piece = piece.next) {
      TypeSyntax type = build.types.optional(piece.first);
      unmanaged |= isWord(type, "unmanaged");
      notNull |= isWord(type, "notnull");
      allowsRefStruct |= marks.kind(piece) == ALLOWS;
      referenceType |= marks.kind(piece) == CLASS;
      valueType |= marks.kind(piece) == STRUCT || unmanaged;
      constructor |= marks.kind(piece) == NEW;
      if (type != null && !isWord(type, "unmanaged") && !isWord(type, "notnull")) {
        types = Lists.add(types, type);
      }
    }
    int before = marks.tokens.kind(parameter.last().from - 1);
    Variance variance = before == IN ? Variance.IN : before == OUT ? Variance.OUT : Variance.NONE;
    return new TypeParameterSyntax(
        attributes(parameter),
        variance,
        name,
        Lists.done(types),
        referenceType,
        valueType,
        constructor,
        unmanaged,
        notNull,
        allowsRefStruct);
  }

  private static boolean isWord(@Nullable TypeSyntax type, String word) {
    return type instanceof TypeSyntax.Named named && named.is(word);
  }

  private static Modifier[] modifiersByKind() {
    Modifier[] modifiers = new Modifier[SCOPED];
    for (Modifier modifier : Modifier.values()) {
      Word word = Word.keyword(modifier.keyword());
      modifiers[word.kind == ID ? word.contextual : word.kind] = modifier;
    }
    return modifiers;
  }
}
