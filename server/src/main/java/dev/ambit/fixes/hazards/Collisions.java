package dev.ambit.fixes.hazards;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.binding.Use;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.fixes.api.SymbolKeys;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.project.Severities;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the projects that would see two types of one name, and that use the name. */
final class Collisions {
  private static final String OWN_WINS = "CS0436";
  private static final String AMBIGUOUS = "CS0433";

  private Collisions() {}

  static List<Hazard> between(
      Snapshot before, Snapshot after, List<Recompilation> changes, Set<Path> edited) {
    SetMultimap<SourceAssembly, TypeSymbol> suspects = LinkedHashMultimap.create();
    for (Recompilation change : changes) {
      for (Recompilation.Pair pair : change.pairs()) {
        if (pair.after() instanceof TypeSymbol type
            && type.container() == null
            && pair.isEdited()) {
          suspects.put(change.after(), type);
        }
      }
    }
    boolean buildEdited = edited.stream().anyMatch(file -> after.views(file).isEmpty());
    for (SourceAssembly granter :
        buildEdited ? after.assemblies() : Lists.transform(changes, Recompilation::after)) {
      SourceAssembly old = Recompilation.twinOf(granter, before);
      if (old != null && hasNewFriend(old, granter, before, after)) {
        granter.allTypes().stream()
            .filter(
                type -> type.container() == null && type.accessibility() != Accessibility.PUBLIC)
            .forEach(type -> suspects.put(granter, type));
      }
    }
    List<Hazard> found = new ArrayList<>();
    for (SourceAssembly user :
        suspects.isEmpty() ? List.<SourceAssembly>of() : after.assemblies()) {
      for (SourceAssembly home : suspects.keySet()) {
        if (Semantics.sees(user, home)) {
          suspects.get(home).forEach(type -> check(type, user, before, after, found));
        }
      }
    }
    return found;
  }

  private static boolean hasNewFriend(
      SourceAssembly old, SourceAssembly now, Snapshot before, Snapshot after) {
    for (SourceAssembly user :
        now.friendNames().isEmpty() ? List.<SourceAssembly>of() : after.assemblies()) {
      SourceAssembly oldUser =
          now.befriends(user) == Truth.YES ? Recompilation.twinOf(user, before) : null;
      if (oldUser != null && old.befriends(oldUser) != Truth.YES) {
        return true;
      }
    }
    return false;
  }

  private static void check(
      TypeSymbol type, SourceAssembly user, Snapshot before, Snapshot after, List<Hazard> found) {
    List<TypeSymbol> seen = seenBy(user, type);
    SourceAssembly old = seen.size() > 1 ? Recompilation.twinOf(user, before) : null;
    if (old == null || seenBy(old, type).size() > 1) {
      return;
    }
    String code = seen.getFirst().assembly() == user ? OWN_WINS : AMBIGUOUS;
    // A name that is ambiguous binds to nothing, so its uses are those from before.
    Snapshot snapshot = code.equals(OWN_WINS) ? after : before;

    String key = SymbolKeys.of(type);
    Occurrences.unitsNaming(snapshot, snapshot == after ? user : old, Set.of(type.name()))
        .forEach((view, bound) -> {
          for (Use use : bound.uses()) {
            if (use.symbol() instanceof TypeSymbol used && SymbolKeys.of(used).equals(key)) {
              Severities.Level level =
                  code.equals(AMBIGUOUS)
                      ? Severities.Level.ERROR
                      : WarningLevels.levelAt(snapshot, view, use.name(), code);
              if (level != Severities.Level.NONE) {
                found.add(
                    new Hazard.Collision(
                        type, user.project(), code, level == Severities.Level.ERROR));
              }
            }
          }
        });
  }

  /** The types of that name that a project can reach without an alias, its own first. */
  private static List<TypeSymbol> seenBy(SourceAssembly user, TypeSymbol type) {
    List<TypeSymbol> seen = new ArrayList<>(Recompilation.namesakesOf(type, user));
    Site site = new Site(user, null);
    for (SourceAssembly.Reference reference : user.references()) {
      if (reference.aliases().isEmpty() || reference.aliases().contains("global")) {
        Recompilation.namesakesOf(type, reference.assembly()).stream()
            .filter(each -> AccessRule.check(each, site, null).reachable() == Truth.YES)
            .filter(each -> seen.stream().noneMatch(each::sameAs))
            .forEachOrdered(seen::add);
      }
    }
    seen.removeIf(each -> each.localTo() != null);
    return seen;
  }
}
