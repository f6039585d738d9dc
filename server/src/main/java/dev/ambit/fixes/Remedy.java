package dev.ambit.fixes;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a fix does: the facts that its title is made from. Each string is a piece of code. */
public sealed interface Remedy {
  /** A declaration's new accessibility, and those of its overrides that change with it. */
  record Step(Symbol symbol, Accessibility accessibility, List<Symbol> overrides) {
    /** The first declaration that changes. */
    public Symbol first() {
      return accessibility == symbol.accessibility() && !overrides.isEmpty()
          ? overrides.getFirst()
          : symbol;
    }
  }

  /**
   * Gives declarations other accessibilities.
   *
   * @param hiders the members that come to hide one of them, and get {@code new}
   * @param movesCalls some calls will choose another overload
   */
  record Restate(List<Step> steps, List<Symbol> hiders, boolean movesCalls) implements Remedy {
    public Restate(Step step) {
      this(List.of(step), List.of(), false);
    }

    public Restate(Symbol symbol, Accessibility accessibility) {
      this(new Step(symbol, accessibility, List.of()));
    }
  }

  /** Gives an override the accessibility that its base requires. */
  record MatchBase(Symbol override, Accessibility accessibility, Symbol base) implements Remedy {}

  /** Keeps one of two accessibilities that are written together. */
  record KeepOnly(Symbol symbol, Accessibility accessibility) implements Remedy {}

  /** Gives all the parts of a partial declaration one accessibility. */
  record UniteParts(Symbol symbol, Accessibility accessibility) implements Remedy {}

  /** Moves an accessor's accessibility to its property. */
  record MoveToProperty(Accessor accessor) implements Remedy {}

  record MakePublicStatic(Symbol symbol) implements Remedy {}

  record MakeFileLocal(Symbol type) implements Remedy {}

  /**
   * Takes keywords off a declaration.
   *
   * @param then the accessibility that it gets in their place, if any
   */
  record RemoveKeywords(String keywords, Symbol symbol, @Nullable Accessibility then)
      implements Remedy {
    public RemoveKeywords(String keywords, Symbol symbol) {
      this(keywords, symbol, null);
    }
  }

  /**
   * The same for what is no symbol.
   *
   * @param name null for an extension block
   */
  record RemoveStrayKeywords(String keywords, @Nullable String name) implements Remedy {}

  /** Adds {@code new}. */
  record Hide(Symbol symbol, @Nullable Symbol hidden) implements Remedy {}

  /** Adds {@code override}, with the accessibility that an override must have. */
  record AddOverride(Member member, Accessibility accessibility) implements Remedy {}

  /** Declares a parameter or local as another type. */
  record Retype(String variable, String type) implements Remedy {}

  /** Casts a receiver. */
  record Cast(String receiver, String type, Risk risk) implements Remedy {
    /** How the cast may surprise. */
    public enum Risk {
      NONE,
      THROWS,
      COPIES
    }
  }

  /**
   * Names a nested type through its type.
   *
   * @param dropped the receiver that goes, where it is more than a name
   */
  record NameThroughType(Symbol nested, String type, @Nullable String dropped) implements Remedy {}

  /** Uses the property that a generator makes of a field. */
  record UseGenerated(Member field, Member property) implements Remedy {}

  /** Uses a member of the outer type through a field, property or parameter. */
  record UseThrough(Symbol member, String holder) implements Remedy {}

  /** Hands the outer instance to the constructor of a nested class. */
  record PassOwner(TypeSymbol outer, TypeSymbol nested, int creations) implements Remedy {}

  /** Calls a static method of the base class that uses the member, and adds it unless it exists. */
  record Bridge(String name, TypeSymbol base, Accessibility accessibility, boolean exists)
      implements Remedy {}

  /**
   * Calls an overload through an internal method of another name, and adds that unless it exists.
   */
  record Relay(String name, Member overload, boolean exists) implements Remedy {}

  /** Creates a nested type through a private interface, and adds that unless it exists. */
  record Factory(TypeSymbol outer, TypeSymbol nested, String contract, boolean exists)
      implements Remedy {}

  /**
   * Adds explicit implementations that forward to members which stay narrow.
   *
   * @param published the other members, which become public instead
   */
  record Forward(List<Member> promised, List<Symbol> published) implements Remedy {}

  /**
   * Adds an {@code InternalsVisibleTo} to a file, or corrects one.
   *
   * @param code the grant as it will be written there
   * @param mended the grant that it corrects, if any
   * @param widening what must be widened within the assembly as well, if anything
   */
  record Grant(
      Assembly friend,
      Path file,
      String code,
      @Nullable IdleGrant mended,
      @Nullable Restate widening)
      implements Remedy {}

  /** Has {@code Activator} look for a constructor that is not public. */
  record AskForNonPublic(TypeSymbol type) implements Remedy {}

  /** Adds a type to a {@code [Friend]} attribute. */
  record AddFriend(Symbol symbol, TypeSymbol guest) implements Remedy {}

  /** Makes a symbol internal, with a {@code [Friend]} attribute that names one type. */
  record OpenToOne(Symbol symbol, TypeSymbol guest) implements Remedy {}

  /** Declares {@code FriendAttribute} in that file, or else in a new one. */
  record DeclareFriendAttribute(@Nullable Path file) implements Remedy {}

  /** Drops a keyword that is written twice. */
  record RemoveRepeat(String keyword) implements Remedy {}

  /** Leaves only the assembly's name, and its key, in an {@code InternalsVisibleTo}. */
  record MendFriendName(String name) implements Remedy {}

  /** Adds a method that raises an event, and calls that. */
  record Raiser(Member event, String method, TypeSymbol owner, Accessibility accessibility)
      implements Remedy {}

  record RunStaticConstructor(NamedType type) implements Remedy {}
}
