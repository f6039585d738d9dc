package dev.ambit.symbols;

import dev.ambit.project.Project;
import dev.ambit.syntax.Attribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The assemblies that a project's file and attributes grant its internals to. Names ignore case.
 */
final class Friends {
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Origin> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Grant> grants = new ArrayList<>();

  /** The known beginnings of names that go on with a constant. */
  private final List<String> beginnings = new ArrayList<>();

  Friends(SourceAssembly assembly) {
    Project project = assembly.project();
    names.addAll(project.friends());
    if (project.gaps().friends()) {
      beginnings.add("");
    }
    for (SourceFile file : assembly.files()) {
      for (Attribute attribute : file.outline().attributes()) {
        Grant grant = Grant.of(attribute, assembly, file.sections().get(0));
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
      names.add(friend.name());
      attributes.put(friend.name(), grant.origin());
    }
  }

  List<Grant> grants() {
    return Collections.unmodifiableList(grants);
  }

  Truth include(String name) {
    if (names.contains(name)) {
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
    return !names.isEmpty();
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  @Nullable Origin attribute(String name) {
    return attributes.get(name);
  }
}
