package dev.ambit.symbols;

import java.util.List;
import java.util.Locale;

/** A getter or setter. It has its property's accessibility unless it states its own. */
public final class Accessor extends Symbol {
  private final Member owner;
  private final Kind kind;
  private final List<Origin> origins;

  /** Its keyword. */
  public enum Kind {
    GET,
    SET,
    INIT
  }

  public Accessor(Member owner, Kind kind, Accessibility accessibility, List<Origin> origins) {
    super(
        owner.name(),
        accessibility,
        (owner.is(Trait.STATIC) ? Trait.STATIC.bit() : 0)
            | (owner.is(Trait.DOUBTFUL) ? Trait.DOUBTFUL.bit() : 0)
            | placedIn(owner, origins));
    this.owner = owner;
    this.kind = kind;
    this.origins = origins;
  }

  public Member owner() {
    return owner;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public TypeSymbol container() {
    return owner.container();
  }

  @Override
  public Assembly assembly() {
    return owner.assembly();
  }

  @Override
  public List<Origin> origins() {
    return origins;
  }

  @Override
  public String toString() {
    return owner + "." + kind.name().toLowerCase(Locale.ROOT);
  }
}
