package dev.ambit.symbols;

import dev.ambit.project.Ingredients;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceHost.Unseen;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guesses, generously, what a build would add to a partial type beyond its known parts. */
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
          "Category",
          "SerializeField",
          "SerializeReference",
          "HideInInspector",
          "Header",
          "Tooltip",
          "Range",
          "RequireComponent",
          "CreateAssetMenu",
          "ContextMenu",
          "DefaultValue",
          "DefaultEvent",
          "DefaultProperty",
          "Toolbox",
          "Localizable",
          "Bindable",
          "HttpGet",
          "HttpPost",
          "HttpPut",
          "HttpDelete",
          "Produces",
          "ValidateAntiForgeryToken",
          "ForeignKey",
          "AddComponentMenu",
          "DisallowMultipleComponent",
          "ExecuteAlways",
          "ExecuteInEditMode",
          "FormerlySerializedAs",
          "Description",
          "Designer",
          "Display",
          "Required",
          "StringLength",
          "MaxLength",
          "MinLength",
          "NotMapped",
          "JsonProperty",
          "JsonIgnore",
          "DataMember",
          "Parameter",
          "Inject",
          "EditorRequired",
          "JSInvokable",
          "CascadingParameter",
          "SupplyParameterFrom",
          "BindProperty",
          "Authorize",
          "AllowAnonymous",
          "ApiController");

  private final Project project;
  private final Project.Gaps gaps;
  private final boolean loose;
  private final Set<Path> markup;

  /** Of the markup that is not read. */
  private final Set<String> markupStems = new HashSet<>();

  UnseenParts(Project project) {
    this.project = project;
    gaps = project.gaps();
    loose = project.kind() == Project.Kind.LOOSE;
    markup = Set.copyOf(project.markup());
    Set<Path> read = markup.isEmpty() ? Set.of() : new HashSet<>(project.sources());
    for (Path file : markup) {
      if (!read.contains(file)) {
        markupStems.add(stem(file));
      }
    }
  }

  Unseen of(List<Origin> parts) {
    if (Generators.isBareProgram(parts)) {
      return project.ingredients().program() == Ingredients.Program.EITHER
          ? Unseen.MEMBERS
          : Unseen.NOTHING;
    }
    boolean marked = false;
    boolean fromMarkup = false;
    for (Origin part : parts) {
      fromMarkup |= markup.contains(part.file().path());
    }
    for (Origin part : parts) {
      TypeDeclaration declaration = SourceType.syntax(part);
      // No generator sees what another writes, and markup is written out by one.
      if (SourceFile.isUnwritten(declaration) || markup.contains(part.file().path())) {
        continue;
      }
      if (!fromMarkup && hasUnreadMarkup(part)) {
        return Unseen.MEMBERS_AND_BASE;
      }
      marked |= invitesGenerator(part);
    }
    if (marked) {
      return Unseen.MEMBERS;
    }
    Generators.Account account = Generators.accountOf(project, parts);
    if (account != Generators.Account.NONE) {
      return account == Generators.Account.WHOLE ? Unseen.NOTHING : Unseen.NAMES;
    }
    if (loose && parts.size() == 1) {
      return Unseen.MEMBERS;
    }
    // A lone part is partial for a reason. Several parts are a reason in themselves.
    boolean incomplete = gaps.sources() || gaps.references() || gaps.generators();
    return parts.size() == 1 && !fromMarkup && incomplete ? Unseen.UNEXPLAINED : Unseen.NOTHING;
  }

  private boolean hasUnreadMarkup(Origin part) {
    Path file = part.file().path();
    return markupStems.contains(SourceType.syntax(part).name().text())
        || (!markupStems.isEmpty() && markupStems.contains(stem(file)))
        || isCodeBehind(file);
  }

  /** A generator that is not known finds its work by an attribute on the type or a member. */
  private boolean invitesGenerator(Origin part) {
    TypeDeclaration declaration = SourceType.syntax(part);
    for (Declaration member : declaration.members()) {
      if (hasUnusualAttribute(member, part.section())) {
        return true;
      }
    }
    return hasUnusualAttribute(declaration, part.section());
  }

  private boolean hasUnusualAttribute(Declaration declaration, Section section) {
    for (Attribute attribute : declaration.attributes()) {
      String name = attribute.type().name().text();
      // Where no package can hold a generator, the SDK may still have one that is not in the table.
      if ((gaps.generators() || name.startsWith("Generated"))
          && Generators.actingOn(attribute, section, project) == null
          && !isOrdinary(name)) {
        return true;
      }
    }
    return false;
  }

  static boolean isOrdinary(String attribute) {
    return ORDINARY_ATTRIBUTES.stream().anyMatch(attribute::startsWith);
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
