package dev.ambit.audit;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Site;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the uses of one symbol ask of it. Safe across threads. */
final class Need {
  private static final Accessibility[] ALL = Accessibility.values();

  private final Set<Accessibility> allowed = EnumSet.allOf(Accessibility.class);
  private final Set<Symbol> exposers = new HashSet<>(0);

  /** The {@code #if} branches in which it is read, and written. */
  private final Set<String> reads = new HashSet<>(0);

  private final Set<String> writes = new HashSet<>(0);
  private int uses;
  private int usesByTests;
  private boolean mayHaveMore;

  /** A use that may mean another overload still asks for access, but is no sign of life. */
  synchronized void count(Use use, boolean byTest) {
    if (use.status() == Use.Status.BOUND) {
      uses++;
      usesByTests += byTest ? 1 : 0;
    } else {
      mayHaveMore = true;
    }
  }

  /** A counter that is only ever increased is there for somebody to read, so that is no read. */
  synchronized void addAccess(Use.Form form, String branch) {
    if (form != Use.Form.NAMEOF) {
      (form == Use.Form.WRITE || form == Use.Form.READ_WRITE ? writes : reads).add(branch);
    }
  }

  synchronized void addReach(Symbol symbol, Site site, @Nullable Type receiver) {
    TypeSymbol owner = symbol.container();
    if (owner != null && site.type() != null && site.type().isWithin(owner)) {
      return;
    }
    for (Accessibility each : ALL) {
      if (allowed.contains(each)
          && AccessRule.supposing(each, symbol, site, receiver).holds() != Truth.YES) {
        allowed.remove(each);
      }
    }
  }

  /** The type stands in a signature, and must stay as accessible as the owner of that. */
  synchronized void addExposure(TypeSymbol type, Symbol owner) {
    for (Accessibility each : ALL) {
      if (!allowed.contains(each) || Domains.admitsAll(each, type, owner) == Truth.YES) {
        continue;
      }
      if (each == Accessibility.INTERNAL) {
        exposers.add(owner);
      } else {
        allowed.remove(each);
      }
    }
  }

  /** For {@code internal}, provided that its {@link #exposers} leave the surface too. */
  synchronized boolean allows(Accessibility accessibility) {
    return allowed.contains(accessibility);
  }

  /** The declarations on the surface that have this type in their signatures. */
  synchronized Set<Symbol> exposers() {
    return exposers;
  }

  /** Those from outside the declaration itself. For a type, those of its members count too. */
  synchronized int uses() {
    return uses;
  }

  synchronized int usesByTests() {
    return usesByTests;
  }

  synchronized boolean mayHaveMore() {
    return mayHaveMore;
  }

  synchronized Set<String> reads() {
    return reads;
  }

  synchronized Set<String> writes() {
    return writes;
  }

  /** Nothing narrower will do. */
  synchronized void keep() {
    allowed.clear();
  }
}
