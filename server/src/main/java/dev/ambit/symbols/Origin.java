package dev.ambit.symbols;

import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declaration in an outline.
 *
 * @param declaration of a type, member or accessor; for a record's property, its parameter; for a
 *     primary constructor, the type's
 */
public record Origin(Section section, Node declaration) {
  public SourceFile file() {
    return section.file();
  }

  /** The name or keyword that stands for the declaration. */
  public Node name() {
    if (declaration instanceof Declaration named) {
      return named.name();
    }
    if (declaration instanceof AccessorDeclaration accessor) {
      return accessor.keyword();
    }
    return declaration instanceof Parameter parameter ? parameter.name() : declaration;
  }

  public List<Attribute> attributes() {
    if (declaration instanceof Declaration named) {
      return named.attributes();
    }
    if (declaration instanceof AccessorDeclaration accessor) {
      return accessor.attributes();
    }
    return declaration instanceof Parameter parameter ? parameter.attributes() : List.of();
  }

  /** Null for a record's property. */
  public @Nullable Modifiers modifiers() {
    if (declaration instanceof Declaration named) {
      return named.modifiers();
    }
    return declaration instanceof AccessorDeclaration accessor ? accessor.modifiers() : null;
  }
}
