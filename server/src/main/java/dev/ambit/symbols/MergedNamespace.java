package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A namespace as one project sees it: its own share, then that of each reference. */
public final class MergedNamespace {
  private final String name;
  private final List<Assembly.Namespace> shares;
  private final Map<String, Optional<MergedNamespace>> children = new ConcurrentHashMap<>();
  private final Map<String, List<TypeSymbol>> types = new ConcurrentHashMap<>();
  private final Map<String, ExtensionSet> extensions = new ConcurrentHashMap<>();

  public MergedNamespace(String name, List<Assembly.Namespace> shares) {
    this.name = name;
    this.shares = shares;
  }

  /** Dotted, and empty for the global one. */
  public String name() {
    return name;
  }

  public @Nullable MergedNamespace child(String childName) {
    Optional<MergedNamespace> child = children.get(childName);
    if (child == null) {
      List<Assembly.Namespace> found = new ArrayList<>();
      for (Assembly.Namespace share : shares) {
        Assembly.Namespace next = share.child(childName);
        if (next != null) {
          found.add(next);
        }
      }
      child =
          found.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new MergedNamespace(name.isEmpty() ? childName : name + "." + childName, found));
      child = Objects.requireNonNullElse(children.putIfAbsent(childName, child), child);
    }
    return child.orElse(null);
  }

  /** The namespace at a dotted path below this one. */
  public @Nullable MergedNamespace descend(String path) {
    if (path.isEmpty()) {
      return this;
    }
    int dot = path.indexOf('.');
    MergedNamespace next = child(dot < 0 ? path : path.substring(0, dot));
    return next == null || dot < 0 ? next : next.descend(path.substring(dot + 1));
  }

  public List<TypeSymbol> types(String typeName) {
    if (shares.size() == 1) {
      return shares.getFirst().types(typeName);
    }
    List<TypeSymbol> found = types.get(typeName);
    if (found == null) {
      List<TypeSymbol> all = new ArrayList<>();
      for (Assembly.Namespace share : shares) {
        all.addAll(share.types(typeName));
      }
      found = List.copyOf(all);
      types.put(typeName, found);
    }
    return found;
  }

  /** The extension methods and members of that name, reachable or not. */
  public ExtensionSet extensions(String memberName) {
    ExtensionSet found = extensions.get(memberName);
    if (found == null) {
      List<Member> all = new ArrayList<>();
      for (Assembly.Namespace share : shares) {
        for (TypeSymbol host : share.extensionHosts(memberName)) {
          all.addAll(host.extensions(memberName));
        }
      }
      found = ExtensionSet.of(all);
      if (!all.isEmpty() || shares.size() > 1) {
        extensions.put(memberName, found);
      }
    }
    return found;
  }

  public boolean listsAllTypes() {
    boolean all = true;
    for (Assembly.Namespace share : shares) {
      if (share.ownsNamespace()) {
        return true;
      }
      all &= share.listsAllTypes();
    }
    return all;
  }

  public boolean listsAllExtensions() {
    for (Assembly.Namespace share : shares) {
      if (!share.listsAllExtensions()) {
        return false;
      }
    }
    return true;
  }
}
