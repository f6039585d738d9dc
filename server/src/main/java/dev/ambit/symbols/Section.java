package dev.ambit.symbols;

import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or a namespace declaration in it: the stretch that one list of usings governs. */
public final class Section {
  private final SourceFile file;
  private final @Nullable Section parent;
  private final NamespaceDeclaration declaration;
  private final List<TypeDeclaration> types;

  Section(
      SourceFile file,
      @Nullable Section parent,
      NamespaceDeclaration declaration,
      List<TypeDeclaration> types) {
    this.file = file;
    this.parent = parent;
    this.declaration = declaration;
    this.types = types;
  }

  public SourceFile file() {
    return file;
  }

  public @Nullable Section parent() {
    return parent;
  }

  public NamespaceDeclaration declaration() {
    return declaration;
  }

  public List<TypeDeclaration> types() {
    return types;
  }
}
