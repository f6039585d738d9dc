package dev.ambit.metadata;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import dev.ambit.grammar.CSharp;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A namespace of the built-in core library. Its file is read, and a type parsed, on demand. */
final class CoreNamespace implements Assembly.Namespace {
  private final CoreLibrary library;
  private final String name;
  private final Map<String, CoreNamespace> children = new LinkedHashMap<>();
  private final Map<String, List<TypeSymbol>> types = new ConcurrentHashMap<>();
  private final Supplier<Description> description;
  private final Supplier<Description> outlines;
  private final Map<String, List<TypeSymbol>> slices = new ConcurrentHashMap<>();

  private CoreNamespace(CoreLibrary library, String name) {
    this.library = library;
    this.name = name;
    this.description = Suppliers.memoize(() -> Description.of(name));
    this.outlines = Suppliers.memoize(() -> Description.outlinesOf(name));
  }

  /** The global namespace, with all the others below it. */
  static CoreNamespace tree(CoreLibrary library) {
    CoreNamespace global = new CoreNamespace(library, "");
    Map<String, CoreNamespace> all = new HashMap<>();
    for (String name : Description.namespaces()) {
      int dot = name.lastIndexOf('.');
      CoreNamespace parent =
          dot < 0 ? global : Objects.requireNonNull(all.get(name.substring(0, dot)), name);
      CoreNamespace child = new CoreNamespace(library, name);
      parent.children.put(name.substring(dot + 1), child);
      all.put(name, child);
    }
    return global;
  }

  @Override
  public @Nullable CoreNamespace child(String childName) {
    return children.get(childName);
  }

  @Override
  public List<TypeSymbol> types(String typeName) {
    List<TypeSymbol> found = types.get(typeName);
    if (found != null) {
      return found;
    }
    if (!description.get().has(typeName)) {
      return List.of();
    }
    found = read(typeName);
    return Objects.requireNonNullElse(types.putIfAbsent(typeName, found), found);
  }

  @Override
  public List<TypeSymbol> extensionHosts(String memberName) {
    List<TypeSymbol> hosts = new ArrayList<>();
    for (String host : description.get().extensionHosts(memberName)) {
      hosts.addAll(description.get().isSplit(host) ? slice(host, memberName) : types(host));
    }
    return hosts;
  }

  @Override
  public boolean listsAllTypes() {
    return description.get().listsAllTypes();
  }

  /** The members that a partial type leaves out. */
  List<String> unlisted(TypeSymbol type) {
    return outlines.get().unlisted(path(type));
  }

  private static String path(TypeSymbol type) {
    TypeSymbol container = type.container();
    String own = type.arity() == 0 ? type.name() : type.name() + "`" + type.arity();
    return container == null ? own : path(container) + "." + own;
  }

  private List<TypeSymbol> slice(String host, String memberName) {
    String key = host + "." + memberName;
    List<TypeSymbol> found = slices.get(key);
    if (found != null) {
      return found;
    }
    found = parse(description.get().source(host, memberName));
    return Objects.requireNonNullElse(slices.putIfAbsent(key, found), found);
  }

  private List<TypeSymbol> read(String typeName) {
    List<TypeSymbol> all = new ArrayList<>(parse(description.get().source(typeName)));
    List<TypeSymbol> outlined = null;
    for (Description.Listed listed : description.get().listed(typeName)) {
      if (outlined == null && listed.kind() != TypeSymbol.Kind.ENUM) {
        outlined = parse(outlines.get().source(typeName));
        all.addAll(outlined);
      }
      if (!hasArity(all, listed.arity())) {
        all.add(new ListedType(library, name, typeName, listed));
      }
    }
    return List.copyOf(all);
  }

  private static boolean hasArity(List<TypeSymbol> types, int arity) {
    for (TypeSymbol type : types) {
      if (type.arity() == arity) {
        return true;
      }
    }
    return false;
  }

  private List<TypeSymbol> parse(String source) {
    return source.isEmpty()
        ? List.of()
        : SourceType.join(library, name, null, declarations(source));
  }

  private List<Origin> declarations(String source) {
    Outline outline = CSharp.parse(source, ImmutableSet.of()).outline();
    List<Origin> origins = new ArrayList<>();
    for (Section section : new SourceFile(Path.of(name), outline, false).sections()) {
      for (TypeDeclaration declaration : section.types()) {
        origins.add(new Origin(section, declaration));
      }
    }
    return origins;
  }
}
