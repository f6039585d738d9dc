package dev.ambit.workspace;

import dev.ambit.checks.FriendList;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the names of types, namespaces and constants that a piece of an outline spells. */
final class Mentions {
  private final Keys keys = new Keys();

  /** All that a file's outline declares or spells, apart from what is in its bodies. */
  static int[] inFile(SourceFile file) {
    Mentions mentions = new Mentions();
    mentions.addGlobalAttributes(file);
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

  /** The constants that a grant's name may be joined from. */
  static int[] inGlobalAttributes(SourceFile file) {
    Mentions mentions = new Mentions();
    mentions.addGlobalAttributes(file);
    return mentions.keys.toArray();
  }

  static int[] in(Using using) {
    Mentions mentions = new Mentions();
    mentions.add(using.target());
    return mentions.keys.toArray();
  }

  private void addGlobalAttributes(SourceFile file) {
    for (Attribute attribute : file.outline().attributes()) {
      for (Argument argument : attribute.arguments()) {
        addNames(argument.value());
      }
    }
  }

  private void addNames(Node node) {
    if (node instanceof Expr.Identifier identifier) {
      keys.add(Keys.type(identifier.name().text()));
    } else if (node instanceof Expr.Member member) {
      keys.add(Keys.type(member.name().text()));
    }
    Nodes.forEachChild(node, this::addNames);
  }

  /** Any word will do, which spares parsing every constant of a project. */
  private void addWords(String text) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isJavaIdentifierPart(text.charAt(i))) {
        if (i > start && !Character.isDigit(text.charAt(start))) {
          keys.add(Keys.type(text.substring(start, i)));
        }
        start = i + 1;
      }
    }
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
      addWords(member.constant() == null ? "" : member.constant().text());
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

  /** Some attributes change what a declaration means, and one names the types that are let in. */
  private void addAttributes(List<Attribute> attributes) {
    for (int i = 0; i < attributes.size(); i++) {
      add(attributes.get(i).type());
      keys.add(Keys.type(attributes.get(i).type().name().text() + "Attribute"));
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
    switch (type) {
      case TypeSyntax.Named named -> {
        keys.add(Keys.type(named.name().text()));
        add(named.qualifier());
        addAll(named.arguments());
      }
      case TypeSyntax.Array array -> add(array.element());
      case TypeSyntax.Annotated annotated -> add(annotated.element());
      case TypeSyntax.Pointer pointer -> add(pointer.element());
      case TypeSyntax.Tuple tuple -> addAll(tuple.elements());
      case TypeSyntax.FunctionPointer function -> addAll(function.types());
      case TypeSyntax.Predefined _, TypeSyntax.Omitted _ -> {}
      case null -> {}
    }
  }
}
