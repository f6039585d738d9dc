package dev.ambit.symbols;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's source, a DLL, or the built-in core library. */
public interface Assembly {
  String name();

  /** Its global namespace. */
  Namespace root();

  /** Whether an {@code InternalsVisibleTo} of this assembly names the other. */
  Truth befriends(Assembly other);

  /** Whether its grants name the other only with a public key that the other lacks. */
  default boolean grantsOtherKeyTo(Assembly other) {
    return false;
  }

  /** Whether it is surely signed with none of those public keys. An empty one asks for none. */
  default boolean lacksAll(Set<String> keys) {
    return false;
  }

  /** Whether it is the user's source, which fixes may edit. */
  default boolean isWorkspace() {
    return false;
  }

  /** One assembly's share of a namespace. */
  interface Namespace {
    @Nullable Namespace child(String name);

    /** Of every arity and accessibility. */
    List<TypeSymbol> types(String name);

    /** The static classes that may hold an extension method or member of this name. */
    List<TypeSymbol> extensionHosts(String name);

    /** Whether a type name that is absent from it is truly absent. */
    default boolean listsAllTypes() {
      return true;
    }

    /** Whether it is the namespace's home, and lists it whole whatever other shares leave out. */
    default boolean ownsNamespace() {
      return false;
    }

    /** Whether an extension that {@link #extensionHosts} does not give is truly absent. */
    default boolean listsAllExtensions() {
      return true;
    }
  }
}
