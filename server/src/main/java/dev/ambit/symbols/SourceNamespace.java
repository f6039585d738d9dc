package dev.ambit.symbols;

import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A project's share of a namespace. It is filled once, before any other thread sees it. */
final class SourceNamespace implements Assembly.Namespace {
  private final SourceHost host;
  private final String name;
  private final Map<String, SourceNamespace> children = new LinkedHashMap<>();
  private final Map<String, List<Origin>> declarations = new LinkedHashMap<>();
  private final Map<String, List<TypeSymbol>> types = new ConcurrentHashMap<>();

  /** By the name of an extension, those of the static classes that declare one. */
  private final Map<String, Set<String>> extensionHosts = new HashMap<>();

  SourceNamespace(SourceHost host, String name) {
    this.host = host;
    this.name = name;
  }

  void declare(Section section) {
    SourceNamespace home = of(section);
    for (TypeDeclaration type : section.types()) {
      home.declarations
          .computeIfAbsent(type.name().text(), _ -> new ArrayList<>(1))
          .add(new Origin(section, type));
      // Another part may be the one that says 'static'.
      if (type.modifiers().has(Modifier.STATIC) || type.modifiers().has(Modifier.PARTIAL)) {
        home.noteExtensions(type.name().text(), type);
      }
    }
  }

  private void noteExtensions(String typeName, TypeDeclaration holder) {
    boolean block = holder.kind() == TypeDeclaration.Kind.EXTENSION;
    List<Declaration> members = holder.members();
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i) instanceof MemberDeclaration member) {
        if (block || (!member.parameters().isEmpty() && member.parameters().getFirst().isThis())) {
          extensionHosts
              .computeIfAbsent(SourceMember.nameOf(member), _ -> new LinkedHashSet<>())
              .add(typeName);
        }
      } else if (members.get(i) instanceof TypeDeclaration inner
          && inner.kind() == TypeDeclaration.Kind.EXTENSION) {
        noteExtensions(typeName, inner);
      }
    }
  }

  /** The namespace of a section, below this global one. */
  SourceNamespace of(Section section) {
    Section parent = section.parent();
    SourceNamespace current = parent == null ? this : of(parent);
    for (String part : section.declaration().name()) {
      SourceNamespace next = current.children.get(part);
      if (next == null) {
        next = new SourceNamespace(host, current.name.isEmpty() ? part : current.name + "." + part);
        current.children.put(part, next);
      }
      current = next;
    }
    return current;
  }

  void collect(List<TypeSymbol> all) {
    for (String typeName : declarations.keySet()) {
      all.addAll(types(typeName));
    }
    for (SourceNamespace child : children.values()) {
      child.collect(all);
    }
  }

  @Override
  public Assembly.@Nullable Namespace child(String childName) {
    return children.get(childName);
  }

  @Override
  public List<TypeSymbol> types(String typeName) {
    List<Origin> parts = declarations.get(typeName);
    if (parts == null) {
      return List.of();
    }
    List<TypeSymbol> found = types.get(typeName);
    if (found != null) {
      return found;
    }
    found = List.copyOf(SourceType.join(host, name, null, parts));
    return Objects.requireNonNullElse(types.putIfAbsent(typeName, found), found);
  }

  @Override
  public List<TypeSymbol> extensionHosts(String memberName) {
    List<TypeSymbol> hosts = new ArrayList<>();
    for (String typeName : extensionHosts.getOrDefault(memberName, Set.of())) {
      hosts.addAll(types(typeName));
    }
    return hosts;
  }
}
