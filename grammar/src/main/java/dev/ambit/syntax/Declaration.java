package dev.ambit.syntax;

import java.util.List;

/** A type or member in an outline. It spans its attributes and its body. */
public sealed interface Declaration extends Node permits TypeDeclaration, MemberDeclaration {
  List<Attribute> attributes();

  Modifiers modifiers();

  /** The token that the compiler blames for a fault in the declaration. */
  Name name();

  List<TypeParameterSyntax> typeParameters();
}
