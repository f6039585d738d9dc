package dev.ambit.audit;

import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.workspace.Location;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where types go: into code that may reflect on them, or into a type parameter or a method of the
 * workspace, from which they go wherever that one hands them. Safe across threads.
 */
final class Escapes {
  private final Map<Object, Escape> direct = new ConcurrentHashMap<>();

  /** For each conduit, the types and other conduits that lead into it. */
  private final Map<Object, Set<Object>> sources = new ConcurrentHashMap<>();

  private volatile @Nullable Location scanOfPublicTypes;

  /** How much of a type is in reach of reflection, the least first. */
  enum Level {
    /** An instance may be found within another: its public fields, properties and constructors. */
    HELD,
    /** A library gets an instance: the same, and the type must stay public. */
    VALUE,
    /** The type itself is handed over: all that is public. */
    TYPE,
    /** A framework knows the type, and so also what its methods take and return. */
    SERVED;

    boolean showsMethods() {
      return this == TYPE || this == SERVED;
    }
  }

  /** Where a value is handed. */
  sealed interface Sink {}

  record Escape(Level level, @Nullable Location where) implements Sink {
    static Escape wider(Escape a, Escape b) {
      if (a.level != b.level) {
        return a.level.compareTo(b.level) > 0 ? a : b;
      }
      return b.where == null || (a.where != null && Ground.first(a.where, b.where).equals(a.where))
          ? a
          : b;
    }
  }

  /**
   * A type parameter; a method, for its parameters that forget a type; or the name of a generic
   * method, for whichever override or implementation runs.
   */
  record Conduit(Object key) implements Sink {}

  /** Conduits that lead somewhere only if some code of the workspace opens them. */
  enum Latent {
    /**
     * Types are tested against this one, which matters once all types of an assembly are listed.
     */
    TYPE_TEST,
    /** The type is kept as an {@code object}, which matters once one is cast to {@code Type}. */
    KEY,
    /** An instance is kept as an {@code object}, which matters once any such is handed over. */
    UNTYPED
  }

  /** The key of the parameters and locals of type {@code Type} in the methods of one name. */
  record TypesOf(String method) {}

  void add(Type type, Sink sink) {
    if (type instanceof NamedType named && named.definition().isInWorkspace()) {
      link(named.definition(), sink);
    } else if (type instanceof TypeParameter parameter) {
      link(parameter, sink);
      for (Type constraint : parameter.allConstraints()) {
        if (constraint instanceof NamedType named && named.definition().isInWorkspace()) {
          link(named.definition(), sink);
        }
      }
    }
    Types.parts(type).forEach(part -> add(part, sink));
  }

  /** Takes a type's symbol, or the key of a conduit. */
  void link(Object source, Sink sink) {
    if (sink instanceof Escape escape) {
      direct.merge(source, escape, Escape::wider);
    } else {
      sources
          .computeIfAbsent(((Conduit) sink).key(), _ -> ConcurrentHashMap.newKeySet())
          .add(source);
    }
  }

  void addAll(Escapes other) {
    other.direct.forEach(this::link);
    other.sources.forEach(
        (conduit, all) -> all.forEach(source -> link(source, new Conduit(conduit))));
    Location scan = other.scanOfPublicTypes;
    if (scan != null) {
      addScanOfPublicTypes(scan);
    }
  }

  synchronized void addScanOfPublicTypes(Location where) {
    Location known = scanOfPublicTypes;
    scanOfPublicTypes = known == null ? where : Ground.first(known, where);
  }

  /** Where some code lists the public types of an assembly. */
  @Nullable Location scanOfPublicTypes() {
    return scanOfPublicTypes;
  }

  /** Each type that escapes, at once or through conduits. */
  Map<TypeSymbol, Escape> resolve() {
    Map<Object, Escape> reached = new HashMap<>(direct);
    for (Deque<Object> pending = new ArrayDeque<>(reached.keySet()); !pending.isEmpty(); ) {
      Object conduit = pending.remove();
      Escape escape = Objects.requireNonNull(reached.get(conduit));
      if (conduit == Latent.UNTYPED) {
        escape = new Escape(Level.HELD, escape.where());
      }
      for (Object source : sources.getOrDefault(conduit, Set.of())) {
        if (!Objects.equals(reached.get(source), reached.merge(source, escape, Escape::wider))) {
          pending.add(source);
        }
      }
    }
    Map<TypeSymbol, Escape> types = new HashMap<>();
    reached.forEach((key, escape) -> {
      if (key instanceof TypeSymbol type) {
        types.put(type, escape);
      }
    });
    return types;
  }
}
