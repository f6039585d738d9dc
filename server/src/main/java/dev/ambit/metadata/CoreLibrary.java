package dev.ambit.metadata;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import dev.ambit.symbols.Resolver;
import dev.ambit.symbols.SourceHost;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The built-in description of the core library, which serves where no framework is installed. */
final class CoreLibrary extends DescribedLibrary {

  private final Supplier<CoreNamespace> root = Suppliers.memoize(() -> CoreNamespace.tree(this));
  private final Map<TypeSymbol, Set<String>> unlisted = new ConcurrentHashMap<>();

  CoreLibrary(Function<SourceHost, Resolver> resolver) {
    super(resolver);
  }

  @Override
  public String name() {
    return "System.Runtime";
  }

  @Override
  public CoreNamespace root() {
    return root.get();
  }

  @Override
  public boolean listsAllMembers(TypeDeclaration declaration) {
    return !declaration.modifiers().has(Modifier.PARTIAL);
  }

  @Override
  public boolean mayHaveUnlisted(TypeSymbol type, String name) {
    Set<String> names = unlisted.get(type);
    if (names == null) {
      names = readUnlisted(type);
      unlisted.put(type, names);
    }
    return names.contains(listedName(name));
  }

  private Set<String> readUnlisted(TypeSymbol type) {
    CoreNamespace namespace = root();
    for (String part : Splitter.on('.').split(type.namespace())) {
      namespace = Objects.requireNonNull(namespace.child(part));
    }
    return Set.copyOf(namespace.unlisted(type));
  }
}
