package dev.ambit.syntax;

/**
 * The initializer of a constant or an enum member. Other files depend on its value, so unlike a
 * {@link Body} it is part of the outline: two are equal if their texts are.
 */
public interface ConstantSyntax {
  /** As written, less any preprocessor lines and what they leave out. */
  String text();

  /** Parsed on each call, with its strings decoded. Every node spans the whole initializer. */
  Expr expression();
}
