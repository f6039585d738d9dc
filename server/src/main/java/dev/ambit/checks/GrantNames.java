package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.FriendName;
import dev.ambit.symbols.Grant;
import dev.ambit.syntax.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code InternalsVisibleTo} names its friend by name and key alone. */
public final class GrantNames implements Check.OfUnits {
  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (!(unit instanceof Unit.Directives)
        || unit.section().parent() != null
        || unit.section().file().outline().attributes().isEmpty()) {
      return;
    }
    for (Grant grant : unit.assembly().grants()) {
      MalformedGrant.Codes code = grant.origin().section() == unit.section() ? codeOf(grant) : null;
      if (code != null) {
        findings.add(new MalformedGrant(code, grant.attribute(), grant.friend()));
      }
    }
  }

  private static MalformedGrant.@Nullable Codes codeOf(Grant grant) {
    if (grant.spelt() != Grant.Spelt.WHOLE) {
      return grant.spelt() == Grant.Spelt.NULL ? MalformedGrant.Codes.CS7030 : null;
    }
    return switch (grant.friend().defect()) {
      case NONE -> null;
      case UNREADABLE -> MalformedGrant.Codes.CS1700;
      case VERSIONED -> MalformedGrant.Codes.CS1725;
    };
  }

  /** A grant that grants nothing. */
  public record MalformedGrant(Codes code, Attribute at, FriendName friend) implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS1700,
      CS1725,
      CS7030;

      @Override
      public Severity severity() {
        return this == CS1700 ? Severity.WARNING : Severity.ERROR;
      }
    }
  }
}
