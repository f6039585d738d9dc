package dev.ambit.symbols;

import com.google.common.base.Suppliers;
import dev.ambit.project.Project;
import dev.ambit.project.StrongName;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.TypeDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One project's symbols. Making one costs nothing: everything is worked out when first asked for.
 */
public final class SourceAssembly implements SourceHost {
  private final Project project;
  private final List<SourceFile> files;
  private final List<Reference> references;
  private final Resolver resolver;
  private final Supplier<SourceNamespace> root = Suppliers.memoize(this::index);
  private final Supplier<Boolean> maySignInSource = Suppliers.memoize(this::findSigning);
  private final Supplier<Friends> friends;
  private final Supplier<UnseenParts> unseen;

  /** A referenced assembly, with its {@code extern alias} names. None means {@code global}. */
  public record Reference(Assembly assembly, List<String> aliases) {}

  /**
   * @param references every assembly that it sees, the core library among them
   */
  public SourceAssembly(
      Project project,
      List<SourceFile> files,
      List<Reference> references,
      Function<SourceAssembly, Resolver> resolver) {
    this.project = project;
    this.files = files;
    this.references = references;
    this.friends = Suppliers.memoize(() -> new Friends(this));
    this.unseen = Suppliers.memoize(() -> new UnseenParts(project));
    this.resolver = resolver.apply(this);
  }

  public Project project() {
    return project;
  }

  public List<SourceFile> files() {
    return files;
  }

  @Override
  public List<Reference> references() {
    return references;
  }

  @Override
  public String name() {
    return project.assemblyName();
  }

  @Override
  public Namespace root() {
    return root.get();
  }

  @Override
  public Truth befriends(Assembly other) {
    Truth named = friends.get().include(other);
    boolean nameInDoubt =
        other instanceof SourceAssembly source
            && source.project.gaps().friends()
            && friends.get().any();
    return nameInDoubt ? named.or(Truth.MAYBE) : named;
  }

  @Override
  public boolean grantsOtherKeyTo(Assembly other) {
    return other != this && friends.get().grantOtherKeyTo(other);
  }

  @Override
  public boolean lacksAll(Set<String> keys) {
    StrongName own = project.strongName();
    if (keys.contains("") || own.signed() == StrongName.Signed.MAYBE) {
      return false;
    }
    return own.signed() == StrongName.Signed.YES
        ? !own.publicKey().isEmpty() && !keys.contains(own.publicKey())
        : !maySignInSource.get();
  }

  /** Loose files belong to some project that is not seen, and that may sign them. */
  private boolean findSigning() {
    return project.kind() == Project.Kind.LOOSE
        || project.gaps().sources()
        || files.stream()
            .anyMatch(file ->
                file.isDoubtful()
                    || file.outline().attributes().stream()
                        .anyMatch(each -> each.type().name().text().startsWith("AssemblyKey")));
  }

  /**
   * Where the source grants its internals to that assembly; null if it is the project file that
   * does.
   */
  public @Nullable Origin friendAttribute(String assemblyName) {
    return friends.get().attribute(assemblyName);
  }

  /** The grants that are written in its source, well formed or not. */
  public List<Grant> grants() {
    return friends.get().grants();
  }

  /** The names of its friends, as far as they are known. */
  public Set<String> friendNames() {
    return friends.get().names();
  }

  @Override
  public boolean isWorkspace() {
    return true;
  }

  @Override
  public Resolver resolver() {
    return resolver;
  }

  @Override
  public List<Origin> withGeneratedParts(List<Origin> parts) {
    return Generators.withGeneratedParts(project, parts);
  }

  @Override
  public Unseen unseenPart(List<Origin> parts) {
    return unseen.get().of(parts);
  }

  /** Whether an attribute of that name, on a member, could have a generator add to its type. */
  public static boolean mayInviteGenerator(String attribute) {
    return !UnseenParts.isOrdinary(attribute);
  }

  /** The symbol of a type that a section declares directly. */
  public SourceType typeOf(Section section, TypeDeclaration declaration) {
    return among(root.get().of(section).types(declaration.name().text()), section, declaration);
  }

  /** The one of these types that has that declaration for a part. */
  @SuppressWarnings("ReferenceEquality") // Two parts may be equal, and still be two.
  public static SourceType among(
      List<TypeSymbol> types, Section section, TypeDeclaration declaration) {
    if (types.size() == 1) {
      return (SourceType) types.getFirst();
    }
    for (TypeSymbol type : types) {
      for (Origin part : type.origins()) {
        if (part.declaration() == declaration && part.section() == section) {
          return (SourceType) type;
        }
      }
    }
    throw new IllegalArgumentException(declaration.name().text() + " is not of this assembly");
  }

  /** Every type that it declares, nested ones too. */
  public List<TypeSymbol> allTypes() {
    List<TypeSymbol> all = new ArrayList<>();
    root.get().collect(all);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).nestedTypes());
    }
    return all;
  }

  private SourceNamespace index() {
    SourceNamespace global = new SourceNamespace(this, "");
    for (SourceFile file : files) {
      for (Section section : file.sections()) {
        global.declare(section);
      }
    }
    return global;
  }

  @Override
  public String toString() {
    return name();
  }
}
