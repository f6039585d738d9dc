package dev.ambit.explain.reach;

import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The projects that see a symbol, and their types. A project with several targets has a symbol for
 * each of a type, and here one stands for all.
 */
final class Audience {
  private final Symbol symbol;
  private final List<Symbol> twins;
  private final Map<Object, Project> projects = new LinkedHashMap<>();
  private final Map<Assembly, Symbol> seen = new HashMap<>();

  /** A project or library, by the first of its assemblies that was met. */
  record Project(Assembly assembly, Map<String, TypeSymbol> types) {}

  Audience(Snapshot snapshot, Symbol symbol, @Nullable TypeSymbol here) {
    this.symbol = symbol;
    this.twins = Semantics.of(snapshot).twinsOf(symbol);
    List<Assembly> assemblies = new ArrayList<>(List.of(symbol.assembly()));
    if (here != null) {
      assemblies.add(here.assembly());
    }
    snapshot.assemblies().stream().filter(this::seesIt).forEach(assemblies::add);
    for (Assembly assembly : assemblies) {
      Project project = projectOf(assembly);
      if (assembly instanceof SourceAssembly source) {
        source.allTypes().forEach(type -> project.types().putIfAbsent(keyOf(type), type));
      }
    }
  }

  Collection<Project> projects() {
    return projects.values();
  }

  Project projectOf(Assembly assembly) {
    return projects.computeIfAbsent(
        assembly instanceof SourceAssembly source ? source.project().file() : assembly.name(),
        _ -> new Project(assembly, new LinkedHashMap<>()));
  }

  /** The symbol that stands for a type. A library's type joins when it is first asked for. */
  TypeSymbol admit(TypeSymbol type) {
    return projectOf(type.assembly()).types().computeIfAbsent(keyOf(type), _ -> type);
  }

  /** The same, but a type that is not known here stands for itself. */
  TypeSymbol standIn(TypeSymbol type) {
    return type.assembly() instanceof SourceAssembly source
            && projects.get(source.project().file()) != null
        ? projectOf(source).types().getOrDefault(keyOf(type), type)
        : type;
  }

  /** The symbol as the code of an assembly meets it. */
  Symbol seenFrom(Assembly user) {
    return seen.computeIfAbsent(
        user,
        _ ->
            twins.stream()
                .filter(twin -> twin.assembly().equals(user))
                .findFirst()
                .or(() ->
                    twins.stream()
                        .filter(twin -> Semantics.sees(user, twin.assembly()))
                        .findFirst())
                .orElse(symbol));
  }

  private boolean seesIt(SourceAssembly assembly) {
    Assembly home = symbol.assembly();
    // Projects on different frameworks each have their own copy of a library.
    return home.isWorkspace()
        ? Semantics.sees(assembly, seenFrom(assembly).assembly())
        : assembly.references().stream()
            .anyMatch(reference -> reference.assembly().name().equals(home.name()));
  }

  private static String keyOf(TypeSymbol type) {
    TypeSymbol outer = type.container();
    SourceFile file = type.localTo();
    return (outer != null ? keyOf(outer) : type.namespace())
        + "."
        + type.name()
        + "`"
        + type.arity()
        + (file == null ? "" : file.path());
  }
}
