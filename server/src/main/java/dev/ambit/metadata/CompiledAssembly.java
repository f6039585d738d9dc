package dev.ambit.metadata;

import com.google.common.base.Suppliers;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.FriendName;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The symbols of a DLL, within one {@link LinkScope}. */
final class CompiledAssembly implements Assembly {
  private static final int MAX_STEPS = 64;

  private final Dll dll;
  private final LinkScope scope;
  private final Namespace root = new Share("");
  private final Map<Integer, Optional<TypeSymbol>> definitions = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<TypeSymbol>> references = new ConcurrentHashMap<>();
  private final Supplier<Map<String, Set<String>>> friends = Suppliers.memoize(this::readFriends);
  private volatile boolean damaged;

  CompiledAssembly(Dll dll, LinkScope scope) {
    this.dll = dll;
    this.scope = scope;
  }

  @Override
  public String name() {
    return dll.name();
  }

  @Override
  public Namespace root() {
    return root;
  }

  @Override
  public Truth befriends(Assembly other) {
    try {
      Set<String> names = friends.get().keySet();
      if (names.contains(other.name()) && !grantsOtherKeyTo(other)) {
        return Truth.YES;
      }
      boolean nameInDoubt =
          other instanceof SourceAssembly source && source.project().gaps().friends();
      return nameInDoubt && !names.isEmpty() ? Truth.MAYBE : Truth.NO;
    } catch (MalformedException _) {
      return Truth.MAYBE;
    }
  }

  @Override
  public boolean grantsOtherKeyTo(Assembly other) {
    try {
      Set<String> keys = friends.get().get(other.name());
      return keys != null && other.lacksAll(keys);
    } catch (MalformedException _) {
      return false;
    }
  }

  Dll dll() {
    return dll;
  }

  LinkScope scope() {
    return scope;
  }

  /** The type of a row; null if source cannot name it, or it is damaged. */
  @Nullable TypeSymbol definition(int row) {
    return definition(row, 0);
  }

  /** The type that a row of references stands for; null if it is not found. */
  @Nullable TypeSymbol reference(int row) {
    Optional<TypeSymbol> found = references.get(row);
    if (found == null) {
      found = Optional.ofNullable(resolve(row, 0));
      references.put(row, found);
    }
    return found.orElse(null);
  }

  private @Nullable TypeSymbol definition(int row, int depth) {
    Optional<TypeSymbol> found = definitions.get(row);
    if (found == null) {
      try {
        found = Optional.ofNullable(read(row, depth));
      } catch (MalformedException _) {
        damaged = true;
        found = Optional.empty();
      }
      found = Objects.requireNonNullElse(definitions.putIfAbsent(row, found), found);
    }
    return found.orElse(null);
  }

  private @Nullable TypeSymbol read(int row, int depth) {
    Metadata metadata = dll.metadata();
    if (!CompiledNames.isSpeakable(metadata.string(Column.TYPE_NAME, row))) {
      return null;
    }
    if (!CompiledType.isNested(metadata, row)) {
      return CompiledType.read(this, null, row);
    }
    int[] nesting = metadata.find(Column.NESTED_INNER, row);
    if (nesting.length == 0 || depth > MAX_STEPS) {
      throw MalformedException.damaged();
    }
    TypeSymbol container = definition(metadata.get(Column.NESTED_OUTER, nesting[0]), depth + 1);
    return container == null ? null : CompiledType.read(this, container, row);
  }

  private @Nullable TypeSymbol resolve(int row, int depth) {
    Metadata metadata = dll.metadata();
    String name = metadata.string(Column.REF_NAME, row);
    int origin = metadata.get(Column.REF_SCOPE, row);
    Table table = Coded.SCOPE.table(origin);
    if (table == Table.TYPE_REF) {
      TypeSymbol outer = depth > MAX_STEPS ? null : resolve(Coded.SCOPE.row(origin), depth + 1);
      return outer == null
          ? null
          : withArity(outer.nestedTypes(CompiledNames.withoutArity(name)), name);
    }
    String namespace = metadata.string(Column.REF_NAMESPACE, row);
    CompiledAssembly home =
        table == Table.ASSEMBLY_REF ? referenced(Coded.SCOPE.row(origin)) : this;
    for (int steps = 0; home != null && steps < MAX_STEPS; steps++) {
      TypeSymbol found =
          withArity(home.declared(namespace, CompiledNames.withoutArity(name)), name);
      if (found != null) {
        return found;
      }
      home = home.forwardedTo(namespace, name);
    }
    return scope.frameworkType(
        namespace, CompiledNames.withoutArity(name), CompiledNames.arity(name));
  }

  private static @Nullable TypeSymbol withArity(List<TypeSymbol> types, String name) {
    for (TypeSymbol type : types) {
      if (type.arity() == CompiledNames.arity(name)) {
        return type;
      }
    }
    return null;
  }

  private @Nullable CompiledAssembly referenced(int row) {
    return row < 1 || row > dll.references().size()
        ? null
        : scope.assembly(dll.references().get(row - 1));
  }

  private @Nullable CompiledAssembly forwardedTo(String namespace, String name) {
    try {
      for (int row : dll.forwarders().rows(namespace, name)) {
        Metadata metadata = dll.metadata();
        if (metadata.string(Column.EXPORT_NAME, row).equals(name)
            && metadata.string(Column.EXPORT_NAMESPACE, row).equals(namespace)) {
          return referenced(Coded.IMPLEMENTATION.row(metadata.get(Column.EXPORT_TARGET, row)));
        }
      }
      return null;
    } catch (MalformedException _) {
      return null;
    }
  }

  private List<TypeSymbol> declared(String namespace, String name) {
    List<TypeSymbol> types = among(dll.types().rows(namespace, name), namespace);
    if (!types.isEmpty()) {
      types.removeIf(type -> !type.name().equals(name));
    }
    return types;
  }

  private List<TypeSymbol> among(int[] rows, String namespace) {
    List<TypeSymbol> types = new ArrayList<>(rows.length);
    for (int row : rows) {
      if (definition(row) instanceof CompiledType type
          && type.namespace().equals(namespace)
          && !type.isEmbedded()) {
        types.add(type);
      }
    }
    return types;
  }

  /** The public keys of each friend, with an empty one for a grant that has none. */
  private Map<String, Set<String>> readFriends() {
    Map<String, Set<String>> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String text :
        new CustomAttributes(dll.metadata(), Table.ASSEMBLY, 1)
            .strings("InternalsVisibleToAttribute")) {
      FriendName friend = FriendName.parse(text);
      keys.computeIfAbsent(friend.name(), _ -> new HashSet<>()).add(friend.key());
    }
    return keys;
  }

  @Override
  public String toString() {
    return name();
  }

  private final class Share implements Namespace {
    private final String namespace;

    Share(String namespace) {
      this.namespace = namespace;
    }

    @Override
    public @Nullable Namespace child(String name) {
      String full = namespace.isEmpty() ? name : namespace.concat(".").concat(name);
      return dll.hasNamespace(full) ? new Share(full) : null;
    }

    @Override
    public List<TypeSymbol> types(String name) {
      return declared(namespace, name);
    }

    @Override
    public List<TypeSymbol> extensionHosts(String name) {
      return among(dll.extensionHosts().rows(namespace, name), namespace);
    }

    @Override
    public boolean listsAllTypes() {
      return !damaged && !dll.isLost();
    }
  }
}
