package dev.ambit.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes symbols of DLLs. What a DLL's types mean depends on the framework and on the DLLs that it
 * reaches, so projects share an assembly exactly where those are the same. Not thread-safe.
 */
final class Linker {
  private final CoreLibrary core;
  private final Map<List<List<Dll>>, Platform> platforms = new HashMap<>();

  /** A framework with the DLLs that it reaches, and the libraries that were linked against it. */
  private static final class Platform {
    final LinkScope scope = new LinkScope(null);
    final Map<Dll, CompiledAssembly> own = new HashMap<>();
    final Map<List<Dll>, CompiledAssembly> libraries = new HashMap<>();
  }

  Linker(CoreLibrary core) {
    this.core = core;
  }

  /** Whether the DLLs can stand in for the built-in core library. */
  static boolean definesObject(List<Dll> framework) {
    for (Dll dll : framework) {
      if (dll.types().rows("System", "Object").length > 0) {
        return true;
      }
    }
    return false;
  }

  /** An assembly for each of the DLLs. Of two with one name, references go to the first. */
  Map<Dll, CompiledAssembly> link(List<Dll> framework, List<Dll> libraries) {
    Map<String, Dll> unlinked = new HashMap<>();
    for (Dll dll : libraries) {
      unlinked.putIfAbsent(dll.key(), dll);
    }
    for (Dll dll : framework) {
      unlinked.remove(dll.key());
    }
    Platform platform = platform(framework, reach(framework, unlinked));
    unlinked.values().removeAll(platform.own.keySet());
    Map<Dll, CompiledAssembly> linked = new HashMap<>(platform.own);
    Map<LinkScope, List<Dll>> fresh = new HashMap<>();
    for (Dll dll : libraries) {
      if (linked.containsKey(dll)) {
        continue;
      }
      List<Dll> reached = reach(List.of(dll), unlinked);
      CompiledAssembly assembly = platform.libraries.get(reached);
      if (assembly == null) {
        assembly = new CompiledAssembly(dll, new LinkScope(platform.scope));
        platform.libraries.put(reached, assembly);
        fresh.put(assembly.scope(), reached);
      }
      linked.put(dll, assembly);
    }
    for (Map.Entry<LinkScope, List<Dll>> entry : fresh.entrySet()) {
      for (Dll dll : entry.getValue()) {
        entry.getKey().add(Objects.requireNonNull(linked.get(dll)));
      }
    }
    return linked;
  }

  /** Lets go of everything that was made from a version of a DLL that is gone. */
  void forget(Dll stale) {
    platforms.values().removeIf(platform -> platform.own.containsKey(stale));
    for (Platform platform : platforms.values()) {
      platform.libraries.keySet().removeIf(reached -> reached.contains(stale));
    }
  }

  private Platform platform(List<Dll> framework, List<Dll> reached) {
    List<List<Dll>> key = List.of(List.copyOf(framework), reached);
    Platform platform = platforms.get(key);
    if (platform != null) {
      return platform;
    }
    platform = new Platform();
    if (!definesObject(framework)) {
      platform.scope.addToFramework(core);
    }
    for (int i = 0; i < reached.size(); i++) {
      CompiledAssembly assembly = new CompiledAssembly(reached.get(i), platform.scope);
      platform.own.put(reached.get(i), assembly);
      platform.scope.add(assembly);
      if (i < framework.size()) {
        platform.scope.addToFramework(assembly);
      }
    }
    platforms.put(key, platform);
    return platform;
  }

  /** The roots, then those of the available DLLs that they refer to, at any remove. */
  private static List<Dll> reach(List<Dll> roots, Map<String, Dll> available) {
    List<Dll> reached = new ArrayList<>(roots);
    Set<Dll> seen = new HashSet<>(roots);
    for (int i = 0; i < reached.size(); i++) {
      for (String reference : reached.get(i).references()) {
        Dll next = available.get(reference);
        if (next != null && seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return reached;
  }
}
