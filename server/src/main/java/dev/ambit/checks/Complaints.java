package dev.ambit.checks;

import dev.ambit.access.Verdict;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Complaint;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.Node;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The uses that accessibility spoils, though the compiler's message speaks of something else. */
public final class Complaints implements Check.OfUnits {
  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    List<Use> uses = bound.uses();
    int start = findings.size();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      Complaint complaint = use.complaint();
      if (complaint != null) {
        findings.add(findingOf(use, complaint));
      }
    }
    if (findings.size() > start + 1) {
      // An error is explained before the warning that comes with it.
      findings
          .subList(start, findings.size())
          .sort(Comparator.comparing(each -> each.code().severity() != Severity.ERROR));
    }
  }

  private static Finding findingOf(Use use, Complaint complaint) {
    if (use.status() == Use.Status.MISBLAMED) {
      return new Misblamed(use, complaint);
    }
    return switch (complaint) {
      case EVENT_AS_FIELD -> new EventAsField(use);
      case ATTRIBUTE_ARGUMENT -> new AttributeArgument(use);
      case OTHER_FILES_TYPE -> new OtherFilesType(use);
      case WRONG_KEY -> new WrongKey(use);
      case AMBIGUOUS_TWINS -> new Twins(Twins.Codes.CS0433, use);
      case OWN_TWIN -> new Twins(Twins.Codes.CS0436, use);
      default -> new PatternMember(PatternMember.Codes.valueOf(complaint.code()), use);
    };
  }

  /** The member that fits is out of reach, and the compiler blames another, or the arguments. */
  public record Misblamed(Use use, Complaint complaint) implements Finding.OfUse {
    public static final Code CODE = Code.error("AMB004");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public Node at() {
      return use.name().from() == use.name().to() ? use.blamed() : use.name();
    }

    @Override
    public List<Demand> demands() {
      return Demand.toReach(use);
    }
  }

  /** An event is raised, read or assigned outside the type that declares it. */
  public record EventAsField(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0070");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** An attribute's named argument. The verdict is on the member or accessor that is not public. */
  public record AttributeArgument(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0617");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Demand> demands() {
      return Demand.toBePublic(use.verdict().symbol());
    }
  }

  /** A member that a statement or expression calls unseen, and that is not open enough for it. */
  public record PatternMember(PatternMember.Codes code, Use use) implements Finding.OfUse {
    /** Its codes. */
    public enum Codes implements Code {
      CS0202,
      CS0279,
      CS1579,
      CS1674,
      CS1936,
      CS8129,
      CS8385,
      CS8410,
      CS8411,
      CS8412,
      CS8985,
      CS9187,
      CS9212;

      @Override
      public Severity severity() {
        return this == CS0279 ? Severity.WARNING : Severity.ERROR;
      }
    }

    /** Iteration takes only public members, but an extension need only be in reach. */
    public boolean mustBePublic() {
      return switch (code) {
        case CS0202, CS0279, CS1579, CS8411, CS8412, CS9212 ->
            !use.symbol().is(Trait.EXTENSION_METHOD) && !use.symbol().is(Trait.EXTENSION_MEMBER);
        default -> false;
      };
    }

    @Override
    public List<Demand> demands() {
      return mustBePublic() ? Demand.toBePublic(use.verdict().symbol()) : Demand.toReach(use);
    }
  }

  /** The name is that of a {@code file} type of another file. */
  public record OtherFilesType(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0246");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** Something internal, of an assembly whose grant names this one with a key that it lacks. */
  public record WrongKey(Use use) implements Finding.OfUse {
    public static final Code CODE = Code.error("CS0281");

    @Override
    public Code code() {
      return CODE;
    }
  }

  /** A grant brings a second type of one name into sight. The use passed over the others. */
  public record Twins(Twins.Codes code, Use use) implements Finding.OfUse {
    /** Its codes. */
    public enum Codes implements Code {
      CS0433,
      CS0436;

      @Override
      public Severity severity() {
        return this == CS0436 ? Severity.WARNING : Severity.ERROR;
      }
    }

    /** The one that the use names, and then the others. */
    public List<Symbol> types() {
      return Stream.concat(Stream.of(use.symbol()), use.passedOver().stream().map(Verdict::symbol))
          .distinct()
          .toList();
    }

    @Override
    public List<Related> related() {
      return types().stream()
          .flatMap(type -> Related.to(Related.Role.DECLARATION, type).stream())
          .toList();
    }
  }
}
