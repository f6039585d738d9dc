package dev.ambit.symbols;

import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A file's outline within one project. It outlives any edit that leaves the outline equal. */
public final class SourceFile {
  private final Path path;
  private final Outline outline;
  private final boolean doubtful;
  private final List<Section> sections = new ArrayList<>();

  /**
   * @param doubtful it tests a preprocessor symbol whose value is not known
   */
  public SourceFile(Path path, Outline outline, boolean doubtful) {
    this.path = path;
    this.outline = outline;
    this.doubtful = doubtful;
    collect(new Section(this, null, outline.root(), withProgram(outline)));
  }

  private void collect(Section section) {
    sections.add(section);
    for (NamespaceDeclaration inner : section.declaration().namespaces()) {
      collect(new Section(this, section, inner, inner.types()));
    }
  }

  /**
   * Top-level statements are the body of an unwritten {@code partial class Program}, which goes
   * last.
   */
  private static List<TypeDeclaration> withProgram(Outline outline) {
    if (outline.statements().isEmpty()) {
      return outline.root().types();
    }
    int at = outline.statements().getFirst().from();
    Modifiers modifiers =
        new Modifiers(List.of(new Modifiers.Written(Modifier.PARTIAL, at, at)), at);
    List<TypeDeclaration> types = new ArrayList<>(outline.root().types());
    types.add(
        new TypeDeclaration(
            TypeDeclaration.Kind.CLASS,
            List.of(),
            modifiers,
            new Name("Program", at, at),
            List.of(),
            null,
            null,
            List.of(),
            null,
            List.of(),
            new Stretch(at, at),
            false,
            at,
            at));
    return types;
  }

  /** Whether this is the unwritten part of {@code Program}, which has no text to edit or blame. */
  public static boolean isUnwritten(Node declaration) {
    return declaration.from() == declaration.to();
  }

  public Path path() {
    return path;
  }

  public Outline outline() {
    return outline;
  }

  public boolean isDoubtful() {
    return doubtful;
  }

  /** The file itself, and then each namespace declaration in it. */
  public List<Section> sections() {
    return Collections.unmodifiableList(sections);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
