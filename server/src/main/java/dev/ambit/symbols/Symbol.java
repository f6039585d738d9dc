package dev.ambit.symbols;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that has an accessibility. Within one set of assemblies, each is one object. */
public abstract sealed class Symbol permits TypeSymbol, Member, Accessor {
  // Bits beside those of Trait, for what is asked at nearly every use.
  static final int IN_WORKSPACE = 1 << 29;
  private static final int ATTRIBUTED = 1 << 30;

  private final String name;
  private final Accessibility accessibility;
  private final int traits;
  private int fingerprint;

  Symbol(String name, Accessibility accessibility, int traits) {
    this.name = name;
    this.accessibility = accessibility;
    this.traits = traits;
  }

  public final String name() {
    return name;
  }

  /** As written, or else the default for its place. */
  public final Accessibility accessibility() {
    return accessibility;
  }

  public final boolean is(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  /** Whether its assembly is one of the workspace's projects. */
  public final boolean isInWorkspace() {
    return (traits & IN_WORKSPACE) != 0;
  }

  /** Whether an attribute is written on one of its {@link #origins}. */
  public final boolean isAttributed() {
    return (traits & ATTRIBUTED) != 0;
  }

  /** What a member or accessor adds to its traits. */
  static int placedIn(Symbol owner, List<Origin> origins) {
    return (owner.traits & IN_WORKSPACE) | attributedIn(origins);
  }

  static int attributedIn(List<Origin> origins) {
    for (int i = 0; i < origins.size(); i++) {
      if (!origins.get(i).attributes().isEmpty()) {
        return ATTRIBUTED;
      }
    }
    return 0;
  }

  /** The type that declares it; null for a type in a namespace. */
  public abstract @Nullable TypeSymbol container();

  public abstract Assembly assembly();

  /** Where it is declared: in several places if partial, in none if compiled or synthesized. */
  public List<Origin> origins() {
    return List.of();
  }

  /** Whether its DLL gives it that attribute. Ask {@link WellKnown#isOn}. */
  protected boolean bearsCompiled(WellKnown attribute) {
    return false;
  }

  /** Whether an unseen or unreadable declaration might give it another accessibility. */
  public boolean accessibilityInDoubt() {
    return is(Trait.DOUBTFUL);
  }

  /**
   * A hash that tells it from other symbols, and that stays the same across edits which leave it
   * and its overloads in their places. It holds for one run.
   */
  public final int fingerprint() {
    if (fingerprint == 0) {
      fingerprint = isInWorkspace() ? placeHash() : System.identityHashCode(this);
    }
    return fingerprint;
  }

  private int placeHash() {
    TypeSymbol container = container();
    int hash =
        (container == null ? assembly().name().hashCode() : container.fingerprint()) * 0x9E3779B9;
    hash = Integer.rotateLeft(hash ^ name.hashCode(), 15) * 0x85EBCA6B;
    if (this instanceof TypeSymbol type) {
      return hash + Objects.hash(type.namespace(), type.arity(), String.valueOf(type.localTo()));
    }
    TypeSymbol owner = Objects.requireNonNull(container);
    List<Member> rivals =
        owner.members(name).contains(this) ? owner.members(name) : owner.members();
    return hash + (rivals.size() << 16) + rivals.indexOf(this);
  }

  @Override
  public String toString() {
    TypeSymbol container = container();
    return container == null ? name : container + "." + name;
  }
}
