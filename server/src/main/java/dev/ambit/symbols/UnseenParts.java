package dev.ambit.symbols;

import dev.ambit.project.Project;
import dev.ambit.symbols.SourceHost.Unseen;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guesses, generously, which partial types a build would add a part to. */
final class UnseenParts {
  /** How the names of attributes start that no generator acts on. */
  private static final List<String> ORDINARY_ATTRIBUTES =
      List.of(
          "Friend",
          "Obsolete",
          "Serializable",
          "NonSerialized",
          "CLSCompliant",
          "MethodImpl",
          "Conditional",
          "Flags",
          "ThreadStatic",
          "SuppressMessage",
          "UnconditionalSuppressMessage",
          "Debugger",
          "EditorBrowsable",
          "Browsable",
          "Requires",
          "DynamicallyAccessed",
          "DynamicDependency",
          "MemberNotNull",
          "NotNull",
          "DoesNotReturn",
          "MaybeNull",
          "AllowNull",
          "DisallowNull",
          "Pure",
          "StructLayout",
          "FieldOffset",
          "TypeConverter",
          "ExcludeFromCodeCoverage",
          "StackTraceHidden",
          "SkipLocalsInit",
          "Security",
          "SupportedOSPlatform",
          "UnsupportedOSPlatform",
          "Experimental",
          "DllImport",
          "ComVisible",
          "IndexerName",
          "UnscopedRef",
          "OverloadResolutionPriority",
          "PublicAPI",
          "UsedImplicitly",
          "Test",
          "Fact",
          "Theory",
          "InlineData",
          "MemberData",
          "SetUp",
          "TearDown",
          "OneTime",
          "Ignore",
          "Explicit",
          "Category");

  private final Project.Gaps gaps;
  private final boolean loose;
  private final Set<String> markupStems = new HashSet<>();

  UnseenParts(Project project) {
    gaps = project.gaps();
    loose = project.kind() == Project.Kind.LOOSE;
    for (Path file : project.markup()) {
      markupStems.add(stem(file));
    }
  }

  Unseen of(List<Origin> parts) {
    boolean marked = false;
    for (Origin part : parts) {
      TypeDeclaration declaration = SourceType.syntax(part);
      if (SourceFile.isUnwritten(declaration)) {
        // The web SDK makes Program public.
        return gaps.references() || gaps.generators() ? Unseen.MEMBERS : Unseen.NOTHING;
      }
      if (markupStems.contains(declaration.name().text())
          || (!markupStems.isEmpty() && markupStems.contains(stem(part.file().path())))
          || isCodeBehind(part.file().path())) {
        return Unseen.MEMBERS_AND_BASE;
      }
      marked |= invitesGenerator(declaration);
    }
    if (marked || (loose && parts.size() == 1)) {
      return Unseen.MEMBERS;
    }
    // A lone part is partial for a reason. Several parts are a reason in themselves.
    boolean incomplete = gaps.sources() || gaps.references() || gaps.generators();
    return parts.size() == 1 && incomplete ? Unseen.UNEXPLAINED : Unseen.NOTHING;
  }

  /**
   * Generators find their work by an attribute on the type or a member, or by a base such as a JSON
   * context.
   */
  private boolean invitesGenerator(TypeDeclaration declaration) {
    if (!gaps.generators()) {
      // The SDK's own generators fill partial members, which adds no name, and JSON contexts.
      for (Attribute attribute : declaration.attributes()) {
        String name = attribute.type().name().text();
        if (name.startsWith("JsonSerializable")
            || name.startsWith("Generated")
            || name.startsWith("OptionsValidator")) {
          return true;
        }
      }
      return false;
    }
    for (Declaration member : declaration.members()) {
      if (hasUnusualAttribute(member)) {
        return true;
      }
    }
    return hasUnusualAttribute(declaration);
  }

  private static boolean hasUnusualAttribute(Declaration declaration) {
    for (Attribute attribute : declaration.attributes()) {
      if (ORDINARY_ATTRIBUTES.stream().noneMatch(attribute.type().name().text()::startsWith)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCodeBehind(Path file) {
    String name = file.toString();
    return name.endsWith(".razor.cs")
        || name.endsWith("xaml.cs")
        || name.endsWith(".aspx.cs")
        || name.endsWith(".ascx.cs");
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
