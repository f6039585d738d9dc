package dev.ambit.symbols;

import com.google.common.base.Ascii;
import dev.ambit.project.Project;
import dev.ambit.syntax.Attribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The assemblies that a project's file and attributes grant its internals to. Names ignore case.
 */
final class Friends {
  private final Map<String, Origin> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * The public keys that each friend is named with. An empty one lets any assembly of the name in.
   */
  private final Map<String, Set<String>> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final List<Grant> grants = new ArrayList<>();

  /** The known beginnings of names that go on with a constant. */
  private final List<String> beginnings = new ArrayList<>();

  Friends(SourceAssembly assembly) {
    Project project = assembly.project();
    for (String name : project.friends()) {
      Set<String> given = project.friendKeys().get(Ascii.toLowerCase(name));
      keys.put(name, new HashSet<>(given.isEmpty() ? Set.of("") : given));
    }
    if (project.gaps().friends()) {
      beginnings.add("");
    }
    for (SourceFile file : assembly.files()) {
      for (Attribute attribute : file.outline().attributes()) {
        Grant grant = Grant.of(attribute, assembly, file.sections().getFirst());
        if (grant != null) {
          add(grant);
        }
      }
      if (file.isDoubtful()
          && file.outline().root().types().isEmpty()
          && file.outline().root().namespaces().isEmpty()) {
        beginnings.add("");
      }
    }
  }

  private void add(Grant grant) {
    grants.add(grant);
    FriendName friend = grant.friend();
    if (grant.spelt() == Grant.Spelt.BEGINNING && !grant.text().contains(",")) {
      beginnings.add(grant.text().strip());
    }
    if (friend.defect() == FriendName.Defect.NONE) {
      keys.computeIfAbsent(friend.name(), _ -> new HashSet<>()).add(friend.key());
      attributes.put(friend.name(), grant.origin());
    }
  }

  List<Grant> grants() {
    return Collections.unmodifiableList(grants);
  }

  boolean grantOtherKeyTo(Assembly other) {
    Set<String> granted = keys.get(other.name());
    return granted != null && other.lacksAll(granted);
  }

  Truth include(Assembly other) {
    String name = other.name();
    if (keys.containsKey(name) && !grantOtherKeyTo(other)) {
      return Truth.YES;
    }
    for (String beginning : beginnings) {
      if (name.regionMatches(true, 0, beginning, 0, beginning.length())) {
        return Truth.MAYBE;
      }
    }
    return Truth.NO;
  }

  boolean any() {
    return !keys.isEmpty();
  }

  Set<String> names() {
    return Collections.unmodifiableSet(keys.keySet());
  }

  @Nullable Origin attribute(String name) {
    return attributes.get(name);
  }
}
