package dev.ambit.symbols;

import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member's parameters as text, to compare declarations before any type can be resolved. */
final class Spelling {
  private final List<TypeParameterSyntax> generics;
  private final StringBuilder text = new StringBuilder();

  private Spelling(List<TypeParameterSyntax> generics) {
    this.generics = generics;
  }

  /** Qualifiers are left out, and a type parameter stands as its position. */
  static String ofParameters(MemberDeclaration declaration) {
    Spelling spelling = new Spelling(declaration.typeParameters());
    for (Parameter parameter : declaration.parameters()) {
      spelling.text.append(parameter.refKind() == RefKind.NONE ? ";" : ";&");
      spelling.add(parameter.type());
    }
    return spelling.text.toString();
  }

  private void add(@Nullable TypeSyntax type) {
    switch (type) {
      case TypeSyntax.Named named -> {
        text.append(nameOf(named));
        if (!named.arguments().isEmpty()) {
          addAll(named.arguments());
        }
      }
      case TypeSyntax.Predefined predefined -> {
        Known known = Known.ofKeyword(predefined.keyword());
        text.append(known == null ? predefined.keyword() : known.typeName());
      }
      case TypeSyntax.Array array -> {
        add(array.element());
        text.append('[').append(array.rank());
      }
      case TypeSyntax.Annotated annotated -> {
        add(annotated.element());
        text.append('?');
      }
      case TypeSyntax.Pointer pointer -> {
        add(pointer.element());
        text.append('*');
      }
      case TypeSyntax.Tuple tuple -> addAll(tuple.elements());
      case TypeSyntax.FunctionPointer pointer -> {
        text.append('*');
        addAll(pointer.types());
      }
      case TypeSyntax.Omitted _ -> {}
      case null -> {}
    }
  }

  private void addAll(List<TypeSyntax> types) {
    for (TypeSyntax type : types) {
      text.append('<');
      add(type);
    }
    text.append('>');
  }

  private String nameOf(TypeSyntax.Named named) {
    for (int i = 0; i < generics.size(); i++) {
      if (named.is(generics.get(i).name().text())) {
        return Integer.toString(i);
      }
    }
    return named.name().text();
  }
}
