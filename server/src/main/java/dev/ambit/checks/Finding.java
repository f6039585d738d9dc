package dev.ambit.checks;

import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something wrong in one unit: the facts that a message, a hover and a fix are made from. */
public sealed interface Finding {
  Code code();

  /** What to squiggle, in the unit's file. */
  Node at();

  default List<Related> related() {
    return List.of();
  }

  /** A fault in a use of a type or member. */
  sealed interface OfUse extends Finding {
    Use use();

    @Override
    default Node at() {
      return use().blamed();
    }

    @Override
    default List<Related> related() {
      Verdict verdict = use().verdict();
      List<Related> declaration = Related.to(Related.Role.DECLARATION, verdict.symbol());
      return verdict.isDenied() && verdict.reason() instanceof Reason.Blocked
          ? Related.both(
              Related.to(Related.Role.OBSTACLE, verdict.obstacle().symbol()), declaration)
          : declaration;
    }
  }

  /** The verdict refuses: CS0122, CS1540, CS0271 or CS0272. */
  record Unreachable(Code code, Use use) implements OfUse {}

  /** An instance member of an enclosing type, used with no instance. */
  record OuterInstance(Use use) implements OfUse {
    @Override
    public Code code() {
      return Code.CS0120;
    }
  }

  /** A nested type named through an instance. */
  record TypeThroughInstance(Use use) implements OfUse {
    @Override
    public Code code() {
      return Code.CS0572;
    }
  }

  /** An interface's member, used on a type that implements it explicitly. */
  record ExplicitImplementation(Use use) implements OfUse {
    @Override
    public Code code() {
      return Code.CS1061;
    }
  }

  /** An extension that would apply, were it in reach. */
  record UnreachableExtension(Use use) implements OfUse {
    @Override
    public Code code() {
      return Code.CS1061;
    }
  }

  /** A type given for {@code new()}. The use's symbol is its constructor, which is not public. */
  record ConstructorConstraint(Use use) implements OfUse {
    @Override
    public Code code() {
      return Code.CS0310;
    }
  }

  /** The modifier allows the use, but a {@code [Friend]} attribute does not. */
  record NotAFriend(Use use, FriendList list) implements Finding {
    @Override
    public Code code() {
      return Code.AMB001;
    }

    @Override
    public Node at() {
      return use.name().from() == use.name().to() ? use.syntax() : use.name();
    }

    @Override
    public List<Related> related() {
      return List.of(new Related(Related.Role.FRIENDS, list.symbol(), list.attribute()));
    }
  }

  /**
   * An inherited static member reads state that the type's static constructor writes, and naming it
   * through that type does not run the constructor.
   *
   * @param initializer the static constructor, or else the first static member with an initializer
   */
  record StaticConstructorSkipped(Use use, NamedType type, Member state, Member initializer)
      implements Finding {
    @Override
    public Code code() {
      return Code.AMB002;
    }

    @Override
    public Node at() {
      return use.syntax();
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.INITIALIZER, initializer);
    }
  }

  /** A member, setter or nested type whose uses would all do with a narrower accessibility. */
  record OverExposed(Symbol symbol, Origin origin, Accessibility needed, int uses)
      implements Finding {
    @Override
    public Code code() {
      return Code.AMB003;
    }

    @Override
    public Node at() {
      return origin.name();
    }
  }

  /** Where a type stands in a declaration. */
  enum Slot {
    TYPE,
    RETURN,
    PARAMETER,
    RECEIVER,
    BASE,
    CONSTRAINT
  }

  /**
   * A signature names a type that is less accessible than its owner.
   *
   * @param owner a member, a type, or a primary constructor
   * @param written the whole type in that slot
   * @param culprit the type within it, or around one of its types, whose modifier is too narrow
   */
  record LessAccessible(
      Code code, Node at, Symbol owner, Slot slot, Type written, TypeSymbol culprit)
      implements Finding {
    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, culprit);
    }
  }

  /**
   * A {@code file} type, the culprit, in a declaration that is not file-local: CS9051 or CS9053.
   */
  record FileLocalLeak(Code code, Node at, Symbol owner, Slot slot, TypeSymbol culprit)
      implements Finding {
    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, culprit);
    }
  }

  /**
   * A required member that some who create its type cannot set.
   *
   * @param narrow the member, or its setter where that is narrower
   */
  record RequiredOutOfReach(Node at, Member member, Symbol narrow) implements Finding {
    @Override
    public Code code() {
      return Code.CS9032;
    }
  }

  /**
   * An accessibility, written or implied, that cannot stand there. The code says why.
   *
   * @param symbol a type, member or accessor; for CS0274 and CS0276 the property; for an extension
   *     block, its class
   * @param origin the declaration of it that is at fault
   */
  record MisplacedModifier(Code code, Node at, Symbol symbol, Origin origin) implements Finding {}

  /** An accessibility on a local function. */
  record LocalFunctionModifier(Modifiers.Written at, Name function) implements Finding {
    @Override
    public Code code() {
      return Code.CS0106;
    }
  }

  /** An override, member or accessor, whose accessibility is not the required one. */
  record OverrideMismatch(Node at, Symbol symbol, Symbol overridden, Accessibility required)
      implements Finding {
    @Override
    public Code code() {
      return Code.CS0507;
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OVERRIDDEN, overridden);
    }
  }

  /**
   * The candidate, a member or accessor of the type or of a base class, would implement the
   * interface's if it were public: CS0737 or CS0277.
   */
  record ImplementationNotPublic(
      Code code, Node at, TypeSymbol type, Symbol promised, Symbol candidate) implements Finding {
    @Override
    public List<Related> related() {
      return Related.both(
          Related.to(Related.Role.CANDIDATE, candidate),
          Related.to(Related.Role.INTERFACE_MEMBER, promised));
    }
  }

  /**
   * The origins of a partial type, member or accessor differ in accessibility: CS0262 or CS8799.
   */
  record PartsDisagree(Code code, Node at, Symbol symbol) implements Finding {
    @Override
    public List<Related> related() {
      List<Related> parts = new ArrayList<>();
      for (Origin origin : symbol.origins()) {
        if (!SourceFile.isUnwritten(origin.declaration())) {
          parts.add(new Related(Related.Role.PART, symbol, origin));
        }
      }
      return parts;
    }
  }

  /** A member that replaces one of a record's own, with another accessibility than that one's. */
  record RecordMember(Code code, Node at, Member member, Accessibility required)
      implements Finding {}

  /** A member or nested type hides an inherited one, and does not say so: CS0108 or CS0114. */
  record Hides(Code code, Node at, Symbol symbol, Symbol hidden) implements Finding {
    @Override
    public List<Related> related() {
      return Related.to(Related.Role.HIDDEN, hidden);
    }
  }

  /**
   * {@code new} with nothing to hide.
   *
   * @param namesake an inherited symbol of that name, which is out of reach or has another
   *     signature
   */
  record NeedlessNew(Node at, Symbol symbol, @Nullable Symbol namesake) implements Finding {
    @Override
    public Code code() {
      return Code.CS0109;
    }

    @Override
    public List<Related> related() {
      return namesake == null ? List.of() : Related.to(Related.Role.DECLARATION, namesake);
    }
  }
}
