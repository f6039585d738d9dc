package dev.ambit.fixes.api;

import static java.util.stream.Collectors.joining;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Spells types as the compiler displays them, for a draft of an {@link ApiLine}. It follows the
 * syntax, since resolved types do not keep their nullable annotations.
 */
record TypeSpeller(SignatureSource source) {
  private static final int LONGEST_TUPLE = 7;

  String spell(TypeSyntax syntax) {
    if (!(syntax instanceof TypeSyntax.Annotated annotated)) {
      return bare(syntax) + markOf(syntax);
    }
    Type element = source.resolve(annotated.element());
    String question = Types.isValueType(element) ? "?" : ApiLine.NULLABLE;
    if (element instanceof TypeParameter parameter) {
      question =
          switch (TypeParameters.natureOf(parameter, source)) {
            case VALUE -> "?";
            case UNKNOWN -> ApiLine.SOMETHING;
            default -> ApiLine.NULLABLE;
          };
    }
    return bare(annotated.element()) + question;
  }

  /** The name of a type as its own members are prefixed with it. */
  static String definition(TypeSymbol type) {
    return prefix(type) + type.name() + TypeNotation.arguments(type.typeParameters());
  }

  /** A type as the compiler sees it from within, where no type argument is annotated. */
  String self(TypeSymbol type) {
    StringBuilder text = new StringBuilder(definition(type));
    type.allTypeParameters().forEach(parameter -> text.append(markOf(parameter, false)));
    return text.toString();
  }

  private String bare(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Predefined predefined) {
      return predefined.keyword();
    }
    if (syntax instanceof TypeSyntax.Array array) {
      // Ranks read from the outside in, until a mark comes between them.
      StringBuilder ranks = new StringBuilder();
      TypeSyntax element = array;
      while (element instanceof TypeSyntax.Array next
          && (ranks.length() == 0 || !source.annotates(array))) {
        ranks.append('[').append(",".repeat(next.rank() - 1)).append(']');
        element = next.element();
      }
      return spell(element) + ranks;
    }
    if (syntax instanceof TypeSyntax.Pointer pointer) {
      return spell(pointer.element()) + "*";
    }
    if (syntax instanceof TypeSyntax.Tuple tuple) {
      return IntStream.range(0, tuple.elements().size())
          .mapToObj(i -> spell(tuple.elements().get(i)) + spaced(tuple.names().get(i)))
          .collect(joining(", ", "(", ")"));
    }
    return syntax instanceof TypeSyntax.Named named ? named(named) : ApiLine.SOMETHING;
  }

  private String named(TypeSyntax.Named syntax) {
    Type type = source.resolve(syntax);
    List<TypeSyntax> arguments = syntax.arguments();
    if (type instanceof TypeParameter || type == Type.Special.DYNAMIC) {
      return TypeNotation.of(type);
    }
    if (type instanceof Type.Unknown unknown) {
      return unknown.cause().startsWith(syntax.name().text())
          ? ApiLine.SOME_NAMESPACE + syntax.name().text() + list("<", arguments, ">")
          : ApiLine.SOMETHING;
    }
    if (type instanceof Type.Tuple && arguments.size() > 1 && arguments.size() <= LONGEST_TUPLE) {
      return list("(", arguments, ")");
    }
    // An alias may stand for a type with arguments, whose annotations are elsewhere.
    if (!(type instanceof NamedType named) || named.definition().arity() != arguments.size()) {
      return ApiLine.SOMETHING;
    }
    Known known = named.definition().known();
    if (known == Known.NULLABLE) {
      return spell(arguments.getFirst()) + "?";
    }
    if (known == Known.NINT || known == Known.NUINT) {
      // Before .NET 7 these are two types, told apart by how they are written.
      boolean keyword = syntax.is(known.keyword()) || source.targetsAtLeast("NET7_0");
      return keyword ? known.keyword() : definition(named.definition());
    }
    if (known != null && !known.keyword().isEmpty()) {
      return known.keyword();
    }
    return prefix(named, syntax) + named.definition().name() + list("<", arguments, ">");
  }

  private String prefix(NamedType type, TypeSyntax.Named syntax) {
    NamedType outer = type.container();
    if (outer == null || outer.arguments().isEmpty()) {
      return prefix(type.definition());
    }
    TypeSyntax.Named qualifier = syntax.qualifier();
    if (qualifier == null) {
      return (source.type().isWithin(outer.definition())
                  && outer.arguments().equals(outer.definition().allTypeParameters())
              ? self(outer.definition())
              : ApiLine.SOMETHING)
          + ".";
    }
    return (source.resolve(qualifier) instanceof NamedType written
                && written.definition().equals(outer.definition())
            ? named(qualifier)
            : ApiLine.SOMETHING)
        + ".";
  }

  private static String prefix(TypeSymbol type) {
    TypeSymbol outer = type.container();
    if (outer != null) {
      return definition(outer) + ".";
    }
    return type.namespace().isEmpty() ? "" : type.namespace() + ".";
  }

  private String markOf(TypeSyntax syntax) {
    Type type = source.resolve(syntax);
    boolean annotates = source.annotates(syntax);
    if (type instanceof TypeParameter parameter) {
      return markOf(parameter, annotates);
    }
    if (type instanceof Type.Unknown) {
      return annotates ? "" : ApiLine.SOME_MARK;
    }
    if (type == Type.Special.DYNAMIC) {
      return annotates ? ApiLine.NOT_NULL : "";
    }
    if (type instanceof Type.Array || (type instanceof NamedType && !Types.isValueType(type))) {
      return annotates ? ApiLine.NOT_NULL : ApiLine.OBLIVIOUS;
    }
    return "";
  }

  private String markOf(TypeParameter parameter, boolean annotates) {
    return switch (TypeParameters.natureOf(parameter, source)) {
      case VALUE, UNCONSTRAINED -> "";
      case REFERENCE -> annotates ? "" : ApiLine.OBLIVIOUS;
      case NON_NULL_REFERENCE -> annotates ? ApiLine.NOT_NULL : ApiLine.OBLIVIOUS;
      case UNKNOWN -> ApiLine.SOME_MARK;
    };
  }

  private String list(String open, List<TypeSyntax> types, String close) {
    return types.isEmpty()
        ? ""
        : types.stream().map(this::spell).collect(joining(", ", open, close));
  }

  private static String spaced(String name) {
    return name.isEmpty() ? "" : " " + name;
  }
}
