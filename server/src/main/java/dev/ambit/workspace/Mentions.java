package dev.ambit.workspace;

import dev.ambit.checks.FriendList;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the type and namespace names that a piece of an outline spells. */
final class Mentions {
  private final Keys keys = new Keys();

  /** All that a file's outline declares or spells, apart from what is in its expressions. */
  static int[] inFile(SourceFile file) {
    Mentions mentions = new Mentions();
    for (Section section : file.sections()) {
      for (Using using : section.declaration().usings()) {
        mentions.add(using.target());
      }
      for (TypeDeclaration type : section.types()) {
        mentions.addWithMembers(type);
      }
    }
    return mentions.keys.toArray();
  }

  /** Those of a member's signature, or of a type's header. */
  static int[] inHeader(Declaration declaration) {
    Mentions mentions = new Mentions();
    mentions.addHeader(declaration);
    return mentions.keys.toArray();
  }

  static int[] in(Using using) {
    Mentions mentions = new Mentions();
    mentions.add(using.target());
    return mentions.keys.toArray();
  }

  private void addWithMembers(Declaration declaration) {
    addHeader(declaration);
    if (declaration instanceof TypeDeclaration type) {
      keys.add(Keys.type(type.name().text()));
      for (Declaration member : type.members()) {
        addWithMembers(member);
      }
    }
  }

  private void addHeader(Declaration declaration) {
    addAttributes(declaration.attributes());
    for (TypeParameterSyntax parameter : declaration.typeParameters()) {
      addAll(parameter.constraints());
    }
    if (declaration instanceof MemberDeclaration member) {
      add(member.type());
      add(member.explicitInterface());
      addParameters(member.parameters());
      for (AccessorDeclaration accessor : member.accessors()) {
        addAttributes(accessor.attributes());
      }
    } else if (declaration instanceof TypeDeclaration type) {
      add(type.returnType());
      addAll(type.bases());
      addParameters(Objects.requireNonNullElse(type.parameters(), List.of()));
    }
  }

  /** An attribute may name the types that are let in. */
  private void addAttributes(List<Attribute> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      if (FriendList.isFriendAttribute(attributes.get(i))) {
        addAll(FriendList.typesIn(attributes.get(i)));
      }
    }
  }

  private void addParameters(List<Parameter> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      add(parameters.get(i).type());
      addAttributes(parameters.get(i).attributes());
    }
  }

  private void addAll(List<TypeSyntax> types) {
    for (int i = 0; i < types.size(); i++) {
      add(types.get(i));
    }
  }

  private void add(@Nullable TypeSyntax type) {
    if (type instanceof TypeSyntax.Named named) {
      keys.add(Keys.type(named.name().text()));
      add(named.qualifier());
      addAll(named.arguments());
    } else if (type instanceof TypeSyntax.Array array) {
      add(array.element());
    } else if (type instanceof TypeSyntax.Annotated annotated) {
      add(annotated.element());
    } else if (type instanceof TypeSyntax.Pointer pointer) {
      add(pointer.element());
    } else if (type instanceof TypeSyntax.Tuple tuple) {
      addAll(tuple.elements());
    } else if (type instanceof TypeSyntax.FunctionPointer function) {
      addAll(function.types());
    }
  }
}
