package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What implements an interface's member without naming the interface must be public. */
public final class Implementations implements Check.OfTypes {
  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    if (type.kind() == TypeSymbol.Kind.INTERFACE
        || type.interfaces().isEmpty()
        || type.expectsUnseenPart()) {
      return;
    }
    for (Type each : type.allInterfaces()) {
      if (!(each instanceof NamedType contract)) {
        continue;
      }
      for (Member promised : contract.definition().members()) {
        if (Inherited.isVirtual(promised)
            && !promised.is(Trait.EXPLICIT)
            && hasNarrowNamesake(type, promised)) {
          check(unit, new InterfaceMapping(type, contract, promised), findings);
        }
      }
    }
  }

  private static void check(
      Unit.TypeHeader unit, InterfaceMapping mapping, List<Finding> findings) {
    List<InterfaceMapping.NearMiss> misses = mapping.nearMisses();
    Node at = misses.isEmpty() ? null : place(unit, mapping.contract());
    if (at == null) {
      return;
    }
    for (InterfaceMapping.NearMiss miss : misses) {
      ImplementationNotPublic.Codes code =
          miss.candidate() instanceof Accessor
              ? ImplementationNotPublic.Codes.CS0277
              : ImplementationNotPublic.Codes.CS0737;
      findings.add(
          new ImplementationNotPublic(code, at, unit.type(), miss.promised(), miss.candidate()));
    }
  }

  /** The cheap test that spares nearly every member the comparison of signatures. */
  private static boolean hasNarrowNamesake(TypeSymbol type, Member promised) {
    for (Type step = type.selfType();
        step instanceof NamedType named;
        step = named.definition().baseType()) {
      List<Member> members = named.definition().members(promised.name());
      for (int i = 0; i < members.size(); i++) {
        Member member = members.get(i);
        if (isNarrow(member) || isNarrow(member.getter()) || isNarrow(member.setter())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNarrow(@Nullable Symbol symbol) {
    return symbol != null && symbol.accessibility() != Accessibility.PUBLIC;
  }

  /**
   * The entry of a base list that names the interface, or else the first that brings it in. Null if
   * that is in another part, or if the type only inherits the interface from its base class.
   */
  static @Nullable Node place(Unit.TypeHeader unit, NamedType contract) {
    Node bringer = null;
    boolean here = false;
    for (Origin part : unit.type().origins()) {
      for (TypeSyntax written : SourceType.syntax(part).bases()) {
        Type listed = unit.assembly().resolver().inHeader(written, part.section(), unit.type());
        if (Types.sameAsWritten(listed, contract) == Truth.YES) {
          return Parts.is(part, unit) ? written : null;
        }
        if (bringer == null
            && Types.is(listed, TypeSymbol.Kind.INTERFACE)
            && InterfaceMapping.implementsExactly((NamedType) listed, contract)) {
          bringer = written;
          here = Parts.is(part, unit);
        }
      }
    }
    if (bringer != null) {
      return here ? bringer : null;
    }
    boolean implied =
        unit.type().is(Trait.RECORD)
            && contract.is(Known.EQUATABLE)
            && Types.same(contract.arguments().getFirst(), unit.type().selfType()) == Truth.YES;
    return implied && Parts.isFirst(unit) ? unit.declaration().name() : null;
  }

  /**
   * The candidate, a member or accessor of the type or of a base class, would implement the
   * interface's if it were public: CS0737 or CS0277.
   */
  public record ImplementationNotPublic(
      Codes code, Node at, TypeSymbol type, Symbol promised, Symbol candidate) implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0277,
      CS0737
    }

    @Override
    public List<Related> related() {
      return Related.both(
          Related.to(Related.Role.CANDIDATE, candidate),
          Related.to(Related.Role.INTERFACE_MEMBER, promised));
    }

    @Override
    public List<Demand> demands() {
      return Demand.toBePublic(candidate);
    }
  }
}
