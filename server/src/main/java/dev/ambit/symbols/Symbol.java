package dev.ambit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that has an accessibility. Within one set of assemblies, each is one object. */
public abstract sealed class Symbol permits TypeSymbol, Member, Accessor {
  private final String name;
  private final Accessibility accessibility;
  private final int traits;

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

  @Override
  public String toString() {
    TypeSymbol container = container();
    return container == null ? name : container + "." + name;
  }
}
