package dev.ambit.binding;

import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smallest piece of a file that is bound and checked by itself. */
public sealed interface Unit {
  SourceAssembly assembly();

  Section section();

  /** The using directives of a section, and for the file's own section its assembly attributes. */
  record Directives(SourceAssembly assembly, Section section) implements Unit {}

  /**
   * One part of a type, without its members: attributes, bases, constraints, primary constructor.
   */
  record TypeHeader(
      SourceAssembly assembly, Section section, SourceType type, TypeDeclaration declaration)
      implements Unit {}

  /** One declaration of a member, without its bodies. */
  record MemberHeader(
      SourceAssembly assembly, Section section, SourceMember member, MemberDeclaration declaration)
      implements Unit {}

  /**
   * One body. That of a constructor takes in its {@code base(...)} or {@code this(...)}.
   *
   * @param header null for top-level statements
   */
  record Code(
      SourceAssembly assembly,
      Section section,
      SourceType type,
      @Nullable MemberHeader header,
      @Nullable AccessorDeclaration accessor,
      Body body)
      implements Unit {}

  /** The units of a file. Equal outlines give them in the same order. */
  static List<Unit> of(SourceAssembly assembly, SourceFile file) {
    return new UnitWalk(assembly).of(file);
  }
}
