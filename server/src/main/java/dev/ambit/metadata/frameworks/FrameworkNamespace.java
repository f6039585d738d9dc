package dev.ambit.metadata.frameworks;

import dev.ambit.metadata.ListedType;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A namespace of a described framework. A type is made when it is first asked for. */
final class FrameworkNamespace implements Assembly.Namespace {
  /**
   * Resolves to nothing, and so stands for the interfaces and type arguments that are not known.
   */
  private static final String UNLISTED = "Unlisted";

  private final FrameworkLibrary library;
  private final FrameworkFiles files;
  private final String name;

  /** False for a namespace that only leads to the framework's own, such as {@code System}. */
  private final boolean own;

  private final Map<String, FrameworkNamespace> children = new ConcurrentHashMap<>();
  private final Map<String, List<TypeSymbol>> types = new ConcurrentHashMap<>();

  FrameworkNamespace(FrameworkLibrary library, String name) {
    this.library = library;
    this.files = library.files();
    this.name = name;
    boolean within = false;
    for (String root : files.framework().roots()) {
      within |= isWithin(name, root);
    }
    this.own = within;
  }

  private static boolean isWithin(String inner, String outer) {
    return inner.startsWith(outer)
        && (inner.length() == outer.length() || inner.charAt(outer.length()) == '.');
  }

  @Override
  public @Nullable FrameworkNamespace child(String childName) {
    String full = name.isEmpty() ? childName : name + "." + childName;
    return exists(full)
        ? children.computeIfAbsent(full, _ -> new FrameworkNamespace(library, full))
        : null;
  }

  private boolean exists(String namespace) {
    for (String root : files.framework().roots()) {
      if (isWithin(root, namespace)) {
        return true;
      }
    }
    return own && files.names().namespaces().contains(namespace);
  }

  @Override
  public List<TypeSymbol> types(String typeName) {
    if (!own || files.entries(name, typeName).isEmpty()) {
      return List.of();
    }
    List<TypeSymbol> found = types.get(typeName);
    if (found != null) {
      return found;
    }
    found = library.isSupplied(name, typeName) ? List.of() : read(typeName);
    return Objects.requireNonNullElse(types.putIfAbsent(typeName, found), found);
  }

  @Override
  public List<TypeSymbol> extensionHosts(String memberName) {
    List<TypeSymbol> hosts = new ArrayList<>();
    for (Origin part : own ? files.typedParts(name) : List.<Origin>of()) {
      if (SourceType.syntax(part).modifiers().has(Modifier.STATIC)) {
        hosts.addAll(types(SourceType.syntax(part).name().text()));
      }
    }
    return hosts;
  }

  @Override
  public boolean listsAllTypes() {
    return !own || files.names().in(name).isEmpty() || files.names().isComplete(name);
  }

  @Override
  public boolean ownsNamespace() {
    return own && files.names().isComplete(name);
  }

  @Override
  public boolean listsAllExtensions() {
    return !own;
  }

  private List<TypeSymbol> read(String typeName) {
    List<TypeSymbol> all = new ArrayList<>();
    for (NameList.Entry entry : files.entries(name, typeName)) {
      List<Origin> parts = new ArrayList<>();
      for (Origin part : files.typedParts(name)) {
        TypeDeclaration typed = SourceType.syntax(part);
        if (typed.name().text().equals(typeName)
            && typed.typeParameters().size() == entry.arity()) {
          parts.add(part);
        }
      }
      if (parts.isEmpty() && entry.members() == null) {
        all.add(ListedType.of(library, name, entry.kind(), typeName, entry.arity()));
      } else {
        if (parts.isEmpty() || SourceType.syntax(parts.getFirst()).bases().isEmpty()) {
          parts.addAll(files.parse(header(entry)).values());
        }
        all.addAll(SourceType.join(library, name, null, parts));
      }
    }
    return List.copyOf(all);
  }

  /** A part of the type that gives its base class, and says that it may have any interface. */
  private String header(NameList.Entry entry) {
    String kind = entry.kind();
    boolean isClass = !kind.equals("struct") && !kind.equals("interface");
    StringJoiner parameters = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (int i = 1; i <= entry.arity(); i++) {
      parameters.add(entry.arity() == 1 ? "T" : "T" + i);
    }
    String keywords =
        isClass ? (kind.equals("class") ? "" : kind) + " partial class " : "partial " + kind + " ";
    String bases = isClass ? baseOf(entry) + ", " + UNLISTED : UNLISTED;
    return "namespace "
        + name
        + "; public "
        + keywords
        + entry.name()
        + parameters
        + (kind.equals("static") ? "" : " : " + bases)
        + " { }";
  }

  private static String baseOf(NameList.Entry entry) {
    String base = entry.base();
    if (base.isEmpty()) {
      return "object";
    }
    int arity = NameList.arityOf(base);
    return "global::"
        + NameList.withoutArity(base)
        + (arity == 0 ? "" : "<" + String.join(", ", Collections.nCopies(arity, UNLISTED)) + ">");
  }
}
