package dev.ambit.checks;

import com.google.common.collect.Iterables;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What it takes to implement an interface's member that is not public. */
public final class NarrowContracts implements Check.OfTypes, Check.OfMembers {
  /** C# 10, times ten. */
  private static final int IMPLICIT_SINCE = 100;

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    for (Promise promise : promisesOf(type, TypeSymbol::members)) {
      Node listed = Implementations.place(unit, promise.mapping().contract());
      Symbol implementation = promise.implementation();
      if (listed == null) {
        continue;
      }
      if (implementation == null) {
        if (promise.verdict().isDenied() && promise.isMissing() && !isReported(promise, findings)) {
          findings.add(
              new NarrowContract(NarrowContract.Codes.CS0535, listed, type, promise.refusal()));
        }
      } else if (implementation.container() != type) {
        if (!promise.isKeptByBase()) {
          promise.judge(listed, implementation, findings);
        }
      } else if (memberOf(implementation).is(Trait.SYNTHESIZED)) {
        // A record's property has no unit of its own, and is blamed on its parameter.
        List<Origin> origins = memberOf(implementation).origins();
        boolean here = !origins.isEmpty() && origins.getFirst().file() == unit.section().file();
        promise.judge(here ? origins.getFirst().name() : listed, implementation, findings);
      }
    }
  }

  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    TypeSymbol type = member.container();
    if (member.accessibility() != Accessibility.PUBLIC
        || type.interfaces().isEmpty()
        || !Parts.isFirst(unit)) {
      return;
    }
    for (Promise promise : promisesOf(type, contract -> contract.members(member.name()))) {
      Symbol implementation = promise.implementation();
      if (implementation != null && memberOf(implementation) == member && promise.isListed()) {
        for (Node at : placesOf(implementation, unit)) {
          promise.judge(at, implementation, findings);
        }
      }
    }
  }

  /** To the compiler a property or event is its accessors. */
  private static List<Node> placesOf(Symbol implementation, Unit.MemberHeader unit) {
    List<Node> places = new ArrayList<>();
    for (AccessorDeclaration accessor : unit.declaration().accessors()) {
      if (implementation instanceof Member
          || Parts.accessor(unit.member(), accessor) == implementation) {
        places.add(Parts.blamed(accessor, unit.declaration()));
      }
    }
    return places.isEmpty() ? List.of(unit.declaration().name()) : places;
  }

  /** Those of some members of each interface of the type. Nearly always there are none. */
  private static List<Promise> promisesOf(
      TypeSymbol type, Function<TypeSymbol, List<Member>> some) {
    if (type.kind() == TypeSymbol.Kind.INTERFACE
        || type.interfaces().isEmpty()
        || type.expectsUnseenPart()) {
      return List.of();
    }
    List<Promise> promises = new ArrayList<>(0);
    for (Type each : type.allInterfaces()) {
      if (each instanceof NamedType contract) {
        List<Member> members = some.apply(contract.definition());
        for (int i = 0; i < members.size(); i++) {
          Member promised = members.get(i);
          boolean whole = promised.getter() == null && promised.setter() == null;
          add(type, contract, whole ? promised : promised.getter(), promises);
          add(type, contract, promised.setter(), promises);
        }
      }
    }
    return List.copyOf(promises);
  }

  private static void add(
      TypeSymbol type, NamedType contract, @Nullable Symbol piece, List<Promise> promises) {
    if (piece == null || piece.accessibility() == Accessibility.PUBLIC) {
      return;
    }
    Member promised = memberOf(piece);
    if (Inherited.isVirtual(promised)
        && !promised.is(Trait.EXPLICIT)
        && !piece.accessibilityInDoubt()
        && piece.accessibility() != Accessibility.PRIVATE) {
      Verdict verdict = AccessRule.check(piece, Site.in(type), null);
      if (!(verdict.reason() instanceof Reason.Blocked)) {
        promises.add(new Promise(new InterfaceMapping(type, contract, promised), verdict));
      }
    }
  }

  /** A property that is out of reach as a whole is one fault. */
  private static boolean isReported(Promise promise, List<Finding> findings) {
    return !findings.isEmpty()
        && Iterables.getLast(findings) instanceof NarrowContract last
        && last.code() == NarrowContract.Codes.CS0535
        && last.verdict().symbol().equals(promise.refusal().symbol());
  }

  private static Member memberOf(Symbol piece) {
    return piece instanceof Accessor accessor ? accessor.owner() : (Member) piece;
  }

  /** A method, event or accessor of an interface that is not public, and the verdict on it. */
  private record Promise(InterfaceMapping mapping, Verdict verdict) {
    @Nullable Symbol implementation() {
      return mapping.implicitImplementation(verdict.symbol());
    }

    boolean isMissing() {
      return !mapping.type().mayHaveUnseenPart() && mapping.surelyLacks(verdict.symbol());
    }

    /** Whether the type itself lists the interface, or one that derives from it. */
    boolean isListed() {
      return mapping.type().interfaces().stream().anyMatch(this::brings);
    }

    /** Then the base has the error, if there is one. */
    boolean isKeptByBase() {
      return brings(mapping.type().baseType());
    }

    /** The verdict on the whole property, if that is what refuses. */
    Verdict refusal() {
      Verdict whole = AccessRule.check(mapping.promised(), verdict.site(), null);
      return whole.isDenied() ? whole : verdict;
    }

    void judge(Node at, Symbol implementation, List<Finding> findings) {
      if (verdict.isDenied()) {
        findings.add(
            new NarrowContract(NarrowContract.Codes.CS9044, at, implementation, refusal()));
      } else if (verdict.reachable() == Truth.YES
          && !implementation.is(Trait.STATIC)
          && mapping.type().assembly() instanceof SourceAssembly source
          && source.project().languageVersion() < IMPLICIT_SINCE) {
        findings.add(new NarrowContract(NarrowContract.Codes.CS8704, at, implementation, verdict));
      }
    }

    private boolean brings(@Nullable Type supertype) {
      return supertype instanceof NamedType named
          && InterfaceMapping.implementsExactly(named, mapping.contract());
    }
  }

  /**
   * The verdict is on an interface's member or accessor. It refuses, but for CS8704.
   *
   * @param symbol the public member or accessor that matches it; for CS0535, the type that has none
   */
  public record NarrowContract(Codes code, Node at, Symbol symbol, Verdict verdict)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0535,
      CS8704,
      CS9044
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.DECLARATION, verdict.symbol());
    }

    @Override
    public List<Demand> demands() {
      return switch (code) {
        case CS0535 -> List.of();
        case CS8704 -> Demand.toBePublic(verdict.symbol());
        case CS9044 -> Demand.toReach(verdict);
      };
    }
  }
}
