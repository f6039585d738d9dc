package dev.ambit.metadata;

import dev.ambit.symbols.SourceAssembly;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The DLLs of one project. Of two global ones with one assembly name, a build takes the newer. */
final class Selection {
  private static final String GLOBAL = "global";

  private final Map<String, Dll> framework = new LinkedHashMap<>();
  private final Map<String, Dll> libraries = new LinkedHashMap<>();
  private final Map<Dll, Set<String>> aliased = new LinkedHashMap<>();

  void addFramework(Dll dll) {
    keepNewer(framework, dll);
  }

  void addLibrary(Dll dll, List<String> aliases) {
    if (aliases.isEmpty() || aliases.contains(GLOBAL)) {
      keepNewer(framework.containsKey(dll.key()) ? framework : libraries, dll);
    }
    for (String alias : aliases) {
      if (!alias.equals(GLOBAL)) {
        aliased.computeIfAbsent(dll, _ -> new LinkedHashSet<>()).add(alias);
      }
    }
  }

  List<Dll> framework() {
    return new ArrayList<>(framework.values());
  }

  /** Leaves out what would declare the built-in core library's types a second time. */
  void dropCoreOfFramework() {
    framework
        .values()
        .removeIf(dll -> dll.key().equals("system") || dll.key().startsWith("system."));
  }

  List<SourceAssembly.Reference> references(Linker linker) {
    Set<Dll> global = new LinkedHashSet<>(framework.values());
    global.addAll(libraries.values());
    Set<Dll> all = new LinkedHashSet<>(global);
    all.addAll(aliased.keySet());
    List<Dll> ordered = new ArrayList<>(all);
    Map<Dll, CompiledAssembly> linked =
        linker.link(framework(), ordered.subList(framework.size(), ordered.size()));
    List<SourceAssembly.Reference> references = new ArrayList<>();
    for (Dll dll : ordered) {
      List<String> aliases = new ArrayList<>(aliased.getOrDefault(dll, Set.of()));
      if (!aliases.isEmpty() && global.contains(dll)) {
        aliases.addFirst(GLOBAL);
      }
      references.add(
          new SourceAssembly.Reference(
              Objects.requireNonNull(linked.get(dll)), List.copyOf(aliases)));
    }
    return references;
  }

  private static void keepNewer(Map<String, Dll> chosen, Dll dll) {
    Dll rival = chosen.get(dll.key());
    if (rival == null || dll.isNewerThan(rival)) {
      chosen.put(dll.key(), dll);
    }
  }
}
