package dev.ambit.fixes.api;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import dev.ambit.access.Domains;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One target of one project, before and after some edits changed its declarations.
 *
 * @param pairs every type, member and accessor of the types that the edited files have a part of,
 *     each type before what is in it
 */
public record Recompilation(SourceAssembly before, SourceAssembly after, List<Pair> pairs) {
  /** One declaration on both sides. It has no symbol on a side where it is absent. */
  public record Pair(String key, @Nullable Symbol before, @Nullable Symbol after) {
    /** Whether the edits added it, removed it or gave it another accessibility. */
    public boolean isEdited() {
      return before == null || after == null || before.accessibility() != after.accessibility();
    }

    /** Whether that holds, or a type around it took it out of some code's reach or into it. */
    public boolean isAffected() {
      return before == null
          || after == null
          || isEdited()
          || Domains.effective(before) != Domains.effective(after);
    }

    /** The newer of its symbols. */
    public Symbol symbol() {
      return Objects.requireNonNull(after != null ? after : before);
    }
  }

  /** Empty, and with nothing resolved, if the edits leave every outline as it was. */
  public static List<Recompilation> between(Snapshot before, Snapshot after, Set<Path> edited) {
    Map<SourceAssembly, Set<TypeName>> touched = new LinkedHashMap<>();
    for (Path file : edited) {
      for (FileView view : after.views(file)) {
        FileView old =
            before.views(file).stream()
                .filter(each -> each.project().id().equals(view.project().id()))
                .findFirst()
                .orElse(null);
        if (old == null || !old.source().outline().equals(view.source().outline())) {
          Set<TypeName> names =
              touched.computeIfAbsent(view.assembly(), _ -> new LinkedHashSet<>());
          addTypes(view, names);
          addTypes(old, names);
        }
      }
    }
    List<Recompilation> found = new ArrayList<>();
    touched.forEach((now, names) -> {
      SourceAssembly old = twinOf(now, before);
      if (old != null) {
        found.add(new Recompilation(old, now, pair(old, now, names)));
      }
    });
    return found;
  }

  /** The same target of the same project in another snapshot. */
  public static @Nullable SourceAssembly twinOf(SourceAssembly assembly, Snapshot other) {
    return other.assemblies().stream()
        .filter(each -> each.project().id().equals(assembly.project().id()))
        .findFirst()
        .orElse(null);
  }

  /** An assembly's types of the same full name and arity. */
  public static List<TypeSymbol> namesakesOf(TypeSymbol type, Assembly assembly) {
    TypeSymbol outer = type.container();
    Stream<TypeSymbol> named =
        outer == null
            ? new TypeName(type.namespace(), type.name()).in(assembly).stream()
            : namesakesOf(outer, assembly).stream()
                .flatMap(each -> each.nestedTypes(type.name()).stream());
    return named.filter(each -> each.arity() == type.arity()).toList();
  }

  /** A type, its members with their accessors, and so on for the types in it. */
  static List<Symbol> contentsOf(TypeSymbol type) {
    List<Symbol> all = new ArrayList<>(List.of(type));
    for (Member member : type.members()) {
      Stream.of(member, member.getter(), member.setter())
          .filter(Objects::nonNull)
          .forEach(all::add);
    }
    type.nestedTypes().forEach(nested -> all.addAll(contentsOf(nested)));
    return all;
  }

  public Project project() {
    return after.project();
  }

  private record TypeName(String namespace, String name) {
    List<TypeSymbol> in(Assembly assembly) {
      Assembly.Namespace found = assembly.root();
      for (String step : Splitter.on('.').omitEmptyStrings().split(namespace)) {
        found = found == null ? null : found.child(step);
      }
      return found == null ? List.of() : found.types(name);
    }
  }

  private static void addTypes(@Nullable FileView view, Set<TypeName> names) {
    for (Section section : view == null ? List.<Section>of() : view.source().sections()) {
      List<String> steps = new ArrayList<>();
      for (Section each = section; each != null; each = each.parent()) {
        steps.addAll(0, each.declaration().name());
      }
      String namespace = String.join(".", steps);
      section.types().forEach(type -> names.add(new TypeName(namespace, type.name().text())));
    }
  }

  private static List<Pair> pair(SourceAssembly before, SourceAssembly after, Set<TypeName> names) {
    Map<String, Symbol> old = byKey(before, names);
    Map<String, Symbol> now = byKey(after, names);
    return Sets.union(now.keySet(), old.keySet()).stream()
        .map(key -> new Pair(key, old.get(key), now.get(key)))
        .toList();
  }

  private static Map<String, Symbol> byKey(SourceAssembly assembly, Set<TypeName> names) {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    // Types of `file` scope, and members of different extension blocks, may share a key.
    Multiset<String> seen = HashMultiset.create();
    for (TypeName name : names) {
      for (TypeSymbol type : name.in(assembly)) {
        for (Symbol symbol : contentsOf(type)) {
          String key = SymbolKeys.of(symbol);
          symbols.put(key + "#" + seen.add(key, 1), symbol);
        }
      }
    }
    return symbols;
  }
}
