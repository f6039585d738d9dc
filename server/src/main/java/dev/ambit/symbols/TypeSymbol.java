package dev.ambit.symbols;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definition of a class, struct, interface, enum or delegate. */
public abstract non-sealed class TypeSymbol extends Symbol {
  private static final Bases UNRESOLVED = new Bases(Type.UNKNOWN, List.of(Type.UNKNOWN));

  private final Assembly assembly;
  private final String namespace;
  private final @Nullable TypeSymbol container;
  private final Kind kind;
  private final int arity;
  private final @Nullable Known known;
  private final boolean publicEverywhere;
  private final Recursive<Bases> declared = new Recursive<>(this::readBases, UNRESOLVED);
  private final Recursive<Bases> acyclic = new Recursive<>(this::withoutCycle, UNRESOLVED);
  private final Recursive<List<Type>> allInterfaces =
      new Recursive<>(() -> Hierarchy.collectInterfaces(this), UNRESOLVED.interfaces());

  /** Two bits for each {@link WellKnown}: asked, and borne. A lost update is only asked again. */
  private volatile int attributes;

  private volatile @Nullable Generics generics;
  private volatile @Nullable MemberTable members;
  private volatile @Nullable NameTable<TypeSymbol> nested;

  /** A record is a {@code CLASS} or {@code STRUCT} with {@link Trait#RECORD}. */
  public enum Kind {
    CLASS,
    STRUCT,
    INTERFACE,
    ENUM,
    DELEGATE
  }

  /** The direct supertypes. The base is null for {@code object} and for an interface. */
  public record Bases(@Nullable Type base, List<Type> interfaces) {}

  private record Generics(List<TypeParameter> own, List<TypeParameter> all, NamedType self) {}

  protected TypeSymbol(
      Assembly assembly,
      String namespace,
      @Nullable TypeSymbol container,
      Kind kind,
      String name,
      int arity,
      Accessibility accessibility,
      int traits) {
    super(name, accessibility, traits | (assembly.isWorkspace() ? IN_WORKSPACE : 0));
    this.assembly = assembly;
    this.namespace = namespace;
    this.container = container;
    this.kind = kind;
    this.arity = arity;
    this.known = container == null ? Known.of(namespace, name, arity) : null;
    this.publicEverywhere =
        accessibility == Accessibility.PUBLIC && (container == null || container.publicEverywhere);
  }

  protected abstract Bases readBases();

  /** Its own {@link #arity} type parameters. Runs once under a lock, so it must resolve no type. */
  protected abstract List<TypeParameter> readTypeParameters();

  /** Runs once under a lock, so it must resolve no type. */
  protected abstract List<Member> readMembers();

  /** Runs once under a lock, so it must resolve no type. */
  protected abstract List<TypeSymbol> readNestedTypes();

  /** Whether a name that is absent from it is truly absent. */
  public boolean listsAllMembers() {
    return true;
  }

  /** Whether it may declare a member of this name that {@link #members} does not give. */
  public boolean mayHaveUnlisted(String name) {
    return !listsAllMembers();
  }

  /** Whether a nested type that is absent from it is truly absent. */
  public boolean listsAllNestedTypes() {
    return listsAllMembers();
  }

  /** Whether a generator, a missing file or a syntax error may hide a part of it. */
  public boolean mayHaveUnseenPart() {
    return false;
  }

  /** Whether something points to such a part: markup, a generator's attribute, a syntax error. */
  public boolean expectsUnseenPart() {
    return false;
  }

  /** The file of a {@code file} type. */
  public @Nullable SourceFile localTo() {
    return null;
  }

  @Override
  public final Assembly assembly() {
    return assembly;
  }

  /** Dotted, and empty for the global one. A nested type has its container's. */
  public final String namespace() {
    return namespace;
  }

  @Override
  public final @Nullable TypeSymbol container() {
    return container;
  }

  public final Kind kind() {
    return kind;
  }

  public final int arity() {
    return arity;
  }

  public final @Nullable Known known() {
    return known;
  }

  /** Whether it and every type around it are public. */
  public final boolean isPublicEverywhere() {
    return publicEverywhere;
  }

  /**
   * Projects on different frameworks each have their own copy of a library type; those are one
   * type.
   */
  public final boolean sameAs(TypeSymbol other) {
    if (equals(other)) {
      return true;
    }
    if (known != null || other.known != null) {
      return known == other.known;
    }
    if (arity != other.arity
        || isInWorkspace()
        || other.isInWorkspace()
        || !name().equals(other.name())
        || !namespace.equals(other.namespace)) {
      return false;
    }
    return (container == null || other.container == null)
        ? Objects.equals(container, other.container)
        : container.sameAs(other.container);
  }

  /** Whether this is {@code outer} or is nested in it, at any depth. */
  public final boolean isWithin(TypeSymbol outer) {
    return equals(outer) || (container != null && container.isWithin(outer));
  }

  public final List<TypeParameter> typeParameters() {
    return generics().own;
  }

  /** Those of the enclosing types, outermost first, and then its own. */
  public final List<TypeParameter> allTypeParameters() {
    return generics().all;
  }

  /** The type as its own code sees it. */
  public final NamedType selfType() {
    return generics().self;
  }

  /** Takes one argument for each of {@link #allTypeParameters}. */
  public final NamedType with(List<Type> arguments) {
    return arguments.isEmpty() ? selfType() : new NamedType(this, arguments);
  }

  /** Unknown where it is unresolved or cyclic, so a walk up the bases always ends. */
  public final @Nullable Type baseType() {
    return acyclic.get().base;
  }

  public final List<Type> interfaces() {
    return acyclic.get().interfaces;
  }

  /** Direct and inherited. It holds an unknown type if any supertype is unresolved. */
  public final List<Type> allInterfaces() {
    return allInterfaces.get();
  }

  /** All that it declares, explicit implementations and extension members included. */
  public final List<Member> members() {
    return table().all();
  }

  /** What member lookup finds in this type alone. */
  public final List<Member> members(String name) {
    return table().ordinary().get(name);
  }

  /** Whether {@link #members(String)} has any. */
  public final boolean hasMember(String name) {
    return table().ordinary().has(name);
  }

  /** Its extension methods and the members of its {@code extension} blocks. */
  public final List<Member> extensions(String name) {
    return table().extensions().get(name);
  }

  public final List<TypeSymbol> nestedTypes(String name) {
    return nested().get(name);
  }

  public final boolean hasNestedType(String name) {
    return nested().has(name);
  }

  public final List<TypeSymbol> nestedTypes() {
    return nested().all();
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  final boolean bears(WellKnown attribute) {
    int asked = 1 << (2 * attribute.ordinal());
    int bits = attributes;
    if ((bits & asked) == 0) {
      bits |= attribute.find(this) ? 3 * asked : asked;
      attributes = bits;
    }
    return (bits & (asked << 1)) != 0;
  }

  final boolean basesSettled() {
    return acyclic.settled();
  }

  private Bases withoutCycle() {
    Set<TypeSymbol> seen = new HashSet<>();
    Deque<TypeSymbol> pending = new ArrayDeque<>();
    pending.add(this);
    while (!pending.isEmpty()) {
      Bases bases = pending.remove().declared.get();
      for (int i = -1; i < bases.interfaces.size(); i++) {
        if ((i < 0 ? bases.base : bases.interfaces.get(i)) instanceof NamedType next
            && seen.add(next.definition())
            && !next.definition().acyclicForCertain()) {
          pending.add(next.definition());
        }
      }
    }
    return seen.contains(this) ? UNRESOLVED : declared.get();
  }

  @SuppressWarnings("ReferenceEquality") // The stand-in is told apart by identity.
  private boolean acyclicForCertain() {
    return acyclic.settled() && acyclic.get() != UNRESOLVED;
  }

  private Generics generics() {
    Generics result = generics;
    return result != null
        ? result
        : readGenerics(container == null ? List.of() : container.allTypeParameters());
  }

  private synchronized Generics readGenerics(List<TypeParameter> outer) {
    Generics result = generics;
    if (result == null) {
      List<TypeParameter> own = arity == 0 ? List.of() : readTypeParameters();
      List<TypeParameter> all = new ArrayList<>(outer);
      all.addAll(own);
      result = new Generics(own, List.copyOf(all), new NamedType(this, List.<Type>copyOf(all)));
      generics = result;
    }
    return result;
  }

  private MemberTable table() {
    MemberTable result = members;
    return result != null ? result : readTable();
  }

  private synchronized MemberTable readTable() {
    MemberTable result = members;
    if (result == null) {
      result = MemberTable.of(readMembers());
      members = result;
    }
    return result;
  }

  private NameTable<TypeSymbol> nested() {
    NameTable<TypeSymbol> result = nested;
    return result != null ? result : readNested();
  }

  private synchronized NameTable<TypeSymbol> readNested() {
    NameTable<TypeSymbol> result = nested;
    if (result == null) {
      result = NameTable.of(readNestedTypes());
      nested = result;
    }
    return result;
  }
}
