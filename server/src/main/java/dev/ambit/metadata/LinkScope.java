package dev.ambit.metadata;

import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The assemblies among which a DLL's type references are resolved. The linker fills it, once. */
final class LinkScope {
  private final Map<String, CompiledAssembly> named = new HashMap<>();
  private final List<Assembly> framework = new ArrayList<>();
  private final Map<String, Optional<TypeSymbol>> byFullName = new ConcurrentHashMap<>();
  private final @Nullable LinkScope base;

  /**
   * @param base the framework's scope; null for that one itself
   */
  LinkScope(@Nullable LinkScope base) {
    this.base = base;
  }

  void add(CompiledAssembly assembly) {
    named.putIfAbsent(assembly.dll().key(), assembly);
  }

  void addToFramework(Assembly assembly) {
    framework.add(assembly);
  }

  @Nullable CompiledAssembly assembly(String key) {
    CompiledAssembly found = named.get(key);
    return found != null || base == null ? found : base.assembly(key);
  }

  /** The public type of that full name in the framework or the built-in core library. */
  @Nullable TypeSymbol frameworkType(String namespace, String name, int arity) {
    if (base != null) {
      return base.frameworkType(namespace, name, arity);
    }
    String key = namespace + '.' + name + '`' + arity;
    Optional<TypeSymbol> found = byFullName.get(key);
    if (found == null) {
      found = search(namespace, name, arity);
      byFullName.put(key, found);
    }
    return found.orElse(null);
  }

  Type core(Known known) {
    TypeSymbol type = frameworkType(known.namespace(), known.typeName(), 0);
    return type == null ? new Type.Unknown(known.typeName()) : type.selfType();
  }

  private Optional<TypeSymbol> search(String namespace, String name, int arity) {
    List<Assembly.Namespace> roots = new ArrayList<>();
    for (Assembly assembly : framework) {
      roots.add(assembly.root());
    }
    MergedNamespace home = new MergedNamespace("", roots).descend(namespace);
    for (TypeSymbol type : home == null ? List.<TypeSymbol>of() : home.types(name)) {
      if (type.arity() == arity && type.isPublicEverywhere()) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }
}
