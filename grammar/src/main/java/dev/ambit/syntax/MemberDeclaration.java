package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member. {@code int a, b;} gives two, with equal attributes, modifiers, type and span.
 *
 * @param type the return, field, property or event type; null for a constructor, finalizer or enum
 *     member
 * @param name for an indexer {@code this}; for an operator its symbol, such as {@code +}, {@code
 *     >>>=} or {@code true}; for a conversion the text {@code implicit} or {@code explicit}, placed
 *     on the target type
 * @param parameterList from the opening to the closing bracket
 * @param accessors an expression-bodied property has one {@code GET}, whose keyword is its {@code
 *     =>}
 * @param bufferSize of a {@code fixed} field
 * @param body a block, an expression body, or an initializer
 * @param constant the same initializer, for a constant or an enum member
 * @param damaged a syntax error lies in or just before its signature
 */
public record MemberDeclaration(
    Kind kind,
    List<Attribute> attributes,
    Modifiers modifiers,
    @Nullable TypeSyntax type,
    @Nullable TypeSyntax explicitInterface,
    Name name,
    List<TypeParameterSyntax> typeParameters,
    List<Parameter> parameters,
    @Nullable Stretch parameterList,
    List<AccessorDeclaration> accessors,
    @Nullable ConstructorCall initializer,
    @Nullable Expr bufferSize,
    @Nullable Body body,
    @Nullable ConstantSyntax constant,
    boolean damaged,
    int from,
    int to)
    implements Declaration {
  /** The form of the declaration. A constant is a {@code FIELD}. */
  public enum Kind {
    FIELD,
    ENUM_MEMBER,
    PROPERTY,
    INDEXER,
    EVENT,
    METHOD,
    CONSTRUCTOR,
    FINALIZER,
    OPERATOR,
    CONVERSION
  }
}
