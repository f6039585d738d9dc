package dev.ambit.metadata.frameworks;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import dev.ambit.metadata.DescribedLibrary;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.TypeDeclaration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** One described framework, as an assembly that builds on a project's other libraries. */
final class FrameworkLibrary extends DescribedLibrary {
  private final FrameworkFiles files;
  private final List<SourceAssembly.Reference> references;
  private final MergedNamespace others;

  private final Supplier<FrameworkNamespace> root;
  private final Map<TypeSymbol, Set<String>> memberNames = new ConcurrentHashMap<>();

  /**
   * @param others the global namespace of the references
   */
  FrameworkLibrary(
      FrameworkFiles files,
      List<SourceAssembly.Reference> references,
      MergedNamespace others,
      Function<SourceHost, Resolver> resolver) {
    super(resolver);
    this.files = files;
    this.references = references;
    this.others = others;

    this.root = Suppliers.memoize(() -> new FrameworkNamespace(this, ""));
  }

  FrameworkFiles files() {
    return files;
  }

  /** Whether a real library has the type, which the description must then not declare again. */
  boolean isSupplied(String namespace, String name) {
    return hasPublicType(others, namespace, name);
  }

  static boolean hasPublicType(MergedNamespace global, String namespace, String name) {
    MergedNamespace home = global.descend(namespace);
    for (TypeSymbol type : home == null ? List.<TypeSymbol>of() : home.types(name)) {
      if (type.isPublicEverywhere()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String name() {
    return files.framework().assemblyName;
  }

  @Override
  public Namespace root() {
    return root.get();
  }

  @Override
  public List<SourceAssembly.Reference> references() {
    return references;
  }

  @Override
  public boolean listsAllMembers(TypeDeclaration declaration) {
    return false;
  }

  @Override
  public boolean mayHaveUnlisted(TypeSymbol type, String name) {
    if (!type.members(name).isEmpty()) {
      return false;
    }
    Set<String> names = memberNames.computeIfAbsent(type, this::readMemberNames);
    return names.isEmpty() || names.contains(listedName(name));
  }

  /** Empty where they are not known. Any class may have constructors. */
  private Set<String> readMemberNames(TypeSymbol type) {
    Set<String> names = new HashSet<>();
    for (NameList.Entry entry : files.entries(type.namespace(), type.name())) {
      String members = entry.members();
      if (entry.arity() == type.arity() && members != null) {
        names.add(Member.CONSTRUCTOR);
        for (String member : Splitter.on(' ').omitEmptyStrings().split(members)) {
          names.add(NameList.withoutArity(member));
        }
      }
    }
    if (names.contains("Item")) {
      names.add(Member.INDEXER);
    }
    return names;
  }
}
