package dev.ambit.symbols.generators;

import com.google.common.base.Splitter;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes declarations that have no text. Each has its name on what it was made from, and carries the
 * attribute that asked for it.
 */
record Unwritten(Node source, Attribute attribute) {
  MemberDeclaration property(
      String name, TypeSyntax type, List<Modifier> modifiers, AccessorDeclaration.Kind... kinds) {
    return member(MemberDeclaration.Kind.PROPERTY, name, type, modifiers, List.of(), kinds);
  }

  MemberDeclaration member(
      MemberDeclaration.Kind kind,
      String name,
      @Nullable TypeSyntax type,
      List<Modifier> modifiers,
      List<Parameter> parameters,
      AccessorDeclaration.Kind... kinds) {
    int at = source.from();
    List<AccessorDeclaration> accessors = new ArrayList<>();
    for (AccessorDeclaration.Kind each : kinds) {
      accessors.add(
          new AccessorDeclaration(
              each, List.of(), modifiers(List.of(), at), new Stretch(at, at), null, at, at));
    }
    return new MemberDeclaration(
        kind,
        List.of(attribute),
        modifiers(modifiers, at),
        type,
        null,
        new Name(name, at, source.to()),
        List.of(),
        parameters,
        null,
        accessors,
        null,
        null,
        null,
        null,
        false,
        at,
        at);
  }

  /** A library's type, by its full name. */
  TypeSyntax type(String fullName, TypeSyntax... arguments) {
    int at = source.from();
    List<String> parts = Splitter.on('.').splitToList(fullName);
    TypeSyntax.Named type = null;
    for (int i = 0; i < parts.size(); i++) {
      type =
          new TypeSyntax.Named(
              type,
              i == 0 ? "global" : null,
              new Name(parts.get(i), at, at),
              i == parts.size() - 1 ? List.of(arguments) : List.of(),
              at,
              at);
    }
    return Objects.requireNonNull(type);
  }

  /** A further part of that type. */
  static TypeDeclaration part(
      TypeDeclaration type, List<Modifier> modifiers, List<Declaration> members) {
    int at = type.name().from();
    return new TypeDeclaration(
        type.kind(),
        List.of(),
        modifiers(modifiers, at),
        type.name(),
        type.typeParameters(),
        null,
        null,
        List.of(),
        null,
        members,
        new Stretch(at, at),
        false,
        at,
        at);
  }

  private static Modifiers modifiers(List<Modifier> modifiers, int at) {
    List<Modifiers.Written> written = new ArrayList<>();
    for (Modifier modifier : modifiers) {
      written.add(new Modifiers.Written(modifier, at, at));
    }
    return new Modifiers(written, at);
  }
}
