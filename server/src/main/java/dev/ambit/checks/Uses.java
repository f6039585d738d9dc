package dev.ambit.checks;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each faulty use the code that the compiler would. */
public final class Uses implements Check.OfUnits {

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    List<Use> uses = bound.uses();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      Finding finding = use.status().isFault() ? findingOf(use) : null;
      if (finding != null) {
        findings.add(finding);
      }
    }
  }

  /** Null for a fault that another check reports. */
  private static @Nullable Finding findingOf(Use use) {
    return switch (use.status()) {
      case OUTER_INSTANCE -> new OuterInstance(use);
      case TYPE_THROUGH_INSTANCE -> new TypeThroughInstance(use);
      case EXPLICIT_IMPLEMENTATION -> new ExplicitImplementation(use);
      case REFUSED_EXTENSION -> new UnreachableExtension(use);
      case CONSTRUCTOR_CONSTRAINT -> new ConstructorConstraint(use);
      case REFUSED ->
          new Unreachable(
              use.form() == Use.Form.IMPLEMENT || use.namesAccessor()
                  ? Unreachable.Codes.CS0122
                  : codeOf(use.verdict()),
              use);
      default -> null;
    };
  }

  private static Unreachable.Codes codeOf(Verdict verdict) {
    if (verdict.symbol() instanceof Member member && member.kind() == Member.Kind.CONSTRUCTOR) {
      return Unreachable.Codes.CS0122;
    }
    if (verdict.failsOnReceiver()) {
      return Unreachable.Codes.CS1540;
    }
    if (verdict.symbol() instanceof Accessor accessor) {
      return accessor.kind() == Accessor.Kind.GET
          ? Unreachable.Codes.CS0271
          : Unreachable.Codes.CS0272;
    }
    return Unreachable.Codes.CS0122;
  }

  /** The verdict refuses: CS0122, CS1540, CS0271 or CS0272. */
  public record Unreachable(Codes code, Use use) implements Finding.OfUse {
    /** Its codes. */
    public enum Codes implements Code {
      CS0122,
      CS0271,
      CS0272,
      CS1540
    }

    @Override
    public List<Demand> demands() {
      return Demand.toReach(use);
    }
  }

  /** An instance member of an enclosing type, used with no instance. */
  public record OuterInstance(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0120");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** A nested type named through an instance. */
  public record TypeThroughInstance(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0572");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** An interface's member, used on a type that implements it explicitly. */
  public record ExplicitImplementation(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS1061");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** An extension that would apply, were it in reach. */
  public record UnreachableExtension(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS1061");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Demand> demands() {
      return Demand.toReach(use);
    }
  }

  /** A type given for {@code new()}. The use's symbol is its constructor, which is not public. */
  public record ConstructorConstraint(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0310");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Demand> demands() {
      return Demand.toBePublic(use.symbol());
    }
  }
}
