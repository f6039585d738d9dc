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
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the uses of one symbol ask of it. Safe across threads. */
final class Need {
  private static final Accessibility[] ALL = Accessibility.values();

  private final Set<Accessibility> allowed = EnumSet.allOf(Accessibility.class);
  private int uses;
  private boolean read;
  private boolean written;

  /** A use that may mean another overload still asks for access, but is no sign of life. */
  synchronized void add(Symbol symbol, Use use, Use.Form form) {
    if (use.status() == Use.Status.BOUND) {
      uses++;
      // A counter that is only ever increased is there for somebody to read.
      read |= form != Use.Form.WRITE && form != Use.Form.READ_WRITE;
      written |= form == Use.Form.WRITE || form == Use.Form.READ_WRITE;
    }
    addReach(symbol, use.verdict().site(), use.verdict().receiver());
  }

  synchronized void addReach(Symbol symbol, Site site, @Nullable Type receiver) {
    if (site.type() != null && site.type().isWithin(Objects.requireNonNull(symbol.container()))) {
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
    allowed.removeIf(each -> Domains.admitsAll(each, type, owner) != Truth.YES);
  }

  synchronized boolean allows(Accessibility accessibility) {
    return allowed.contains(accessibility);
  }

  synchronized int uses() {
    return uses;
  }

  synchronized boolean isRead() {
    return read;
  }

  synchronized boolean isWritten() {
    return written;
  }
}
