package dev.ambit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type, or one part of a partial type.
 *
 * @param name for an extension block, the keyword {@code extension}
 * @param parameters of a primary constructor, a delegate, or an extension block's receiver
 * @param returnType of a delegate
 * @param caseTypes of a union, and empty in a part of one that lists none
 * @param baseArguments those that a primary constructor gives to its base
 * @param block from the opening to the closing brace, or the {@code ;} that stands for them
 * @param damaged a syntax error in or next to it may have cost it members, bases or modifiers
 */
public record TypeDeclaration(
    Kind kind,
    List<Attribute> attributes,
    Modifiers modifiers,
    Name name,
    List<TypeParameterSyntax> typeParameters,
    @Nullable List<Parameter> parameters,
    @Nullable TypeSyntax returnType,
    @Nullable List<TypeSyntax> caseTypes,
    List<TypeSyntax> bases,
    @Nullable ConstructorCall baseArguments,
    List<Declaration> members,
    Stretch block,
    boolean damaged,
    int from,
    int to)
    implements Declaration {
  /** The keyword that declares it. A union is a {@code STRUCT}. */
  public enum Kind {
    CLASS,
    STRUCT,
    INTERFACE,
    ENUM,
    DELEGATE,
    RECORD,
    RECORD_STRUCT,
    EXTENSION
  }

  public boolean isUnion() {
    return caseTypes != null;
  }

  /** A type that is no union. */
  public TypeDeclaration(
      Kind kind,
      List<Attribute> attributes,
      Modifiers modifiers,
      Name name,
      List<TypeParameterSyntax> typeParameters,
      @Nullable List<Parameter> parameters,
      @Nullable TypeSyntax returnType,
      List<TypeSyntax> bases,
      @Nullable ConstructorCall baseArguments,
      List<Declaration> members,
      Stretch block,
      boolean damaged,
      int from,
      int to) {
    this(
        kind,
        attributes,
        modifiers,
        name,
        typeParameters,
        parameters,
        returnType,
        null,
        bases,
        baseArguments,
        members,
        block,
        damaged,
        from,
        to);
  }
}
