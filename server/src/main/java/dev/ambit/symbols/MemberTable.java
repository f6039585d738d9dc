package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One type's members, by name. */
final class MemberTable {
  private final List<Member> all;
  private final Map<String, List<Member>> named;
  private final Map<String, List<Member>> extensions;

  MemberTable(List<Member> members) {
    List<Member> ordinary = new ArrayList<>();
    List<Member> extending = new ArrayList<>();
    for (Member member : members) {
      if (member.is(Trait.EXTENSION_METHOD) || member.is(Trait.EXTENSION_MEMBER)) {
        extending.add(member);
      }
      if (!member.is(Trait.EXPLICIT) && !member.is(Trait.EXTENSION_MEMBER)) {
        ordinary.add(member);
      }
    }
    all = List.copyOf(members);
    named = Map.copyOf(byName(ordinary));
    extensions = byName(extending);
  }

  /** Most names have one symbol, so those lists are kept small. */
  static <S extends Symbol> Map<String, List<S>> byName(List<S> symbols) {
    if (symbols.isEmpty()) {
      return Map.of();
    }
    Map<String, List<S>> map = new LinkedHashMap<>();
    for (S symbol : symbols) {
      List<S> earlier = map.putIfAbsent(symbol.name(), List.of(symbol));
      if (earlier != null) {
        List<S> grown = earlier.size() == 1 ? new ArrayList<>(earlier) : earlier;
        grown.add(symbol);
        map.put(symbol.name(), grown);
      }
    }
    return Collections.unmodifiableMap(map);
  }

  List<Member> all() {
    return all;
  }

  List<Member> named(String name) {
    return named.getOrDefault(name, List.of());
  }

  List<Member> extensions(String name) {
    return extensions.getOrDefault(name, List.of());
  }
}
