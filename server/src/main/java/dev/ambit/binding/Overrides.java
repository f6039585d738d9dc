package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which inherited member an override overrides, and when two signatures agree. */
public final class Overrides {
  /** Up to this many of one name, going through them all is the quickest. */
  static final int FEW_OVERLOADS = 12;

  private Overrides() {}

  /**
   * The member of the nearest base class that {@code member} overrides; null if there is none, or
   * it is not certain.
   */
  public static @Nullable Found overridden(Member member) {
    if (!member.is(Trait.OVERRIDE)) {
      return null;
    }
    if (member.container().members(member.name()).size() <= FEW_OVERLOADS
        || !(member.assembly() instanceof SourceAssembly home)) {
      return search(member);
    }
    // Each call of one asks this of them all. Only a find is final while signatures are being
    // resolved.
    Map<Member, Found> known = Environment.of(home).overridden;
    Found base = known.get(member);
    if (base == null) {
      base = search(member);
      if (base != null) {
        known.put(member, base);
      }
    }
    return base;
  }

  private static @Nullable Found search(Member member) {
    NamedType self = member.container().selfType();
    Site site = Site.in(member.container());
    for (Type base = self.baseType(); base instanceof NamedType named; base = named.baseType()) {
      Truth doubt = Truth.NO;
      for (Member candidate : named.definition().members(member.name())) {

        Truth match =
            candidate.kind() == member.kind()
                ? sameSignature(member, self, candidate, named)
                : Truth.NO;
        if (match == Truth.NO || AccessRule.check(candidate, site, null).isDenied()) {
          continue;
        }
        if (match == Truth.YES) {
          return new Found(candidate, named);
        }
        doubt = doubt.or(match);
      }
      if (doubt != Truth.NO || named.definition().mayHaveUnlisted(member.name())) {
        return null;
      }
    }
    return null;
  }

  /** A record's parameter declares no property where the record inherits a member of that name. */
  public static boolean isInheritedPositional(Member member) {
    if (!member.is(Trait.SYNTHESIZED)
        || member.kind() != Member.Kind.PROPERTY
        || member.origins().isEmpty()) {
      return false;
    }
    Site site = Site.in(member.container());
    for (Type base = member.container().baseType();
        base instanceof NamedType named;
        base = named.baseType()) {
      for (Member inherited : named.definition().members(member.name())) {
        if (AccessRule.check(inherited, site, null).reachable() == Truth.YES) {
          return true;
        }
      }
    }
    return false;
  }

  /** The interface member that an explicit implementation names; null if it is not certain. */
  static @Nullable Found implemented(Member member) {
    if (member.signature().explicitInterface() instanceof NamedType contract) {
      for (Member candidate : contract.definition().members(member.name())) {
        if (sameSignature(member, member.container().selfType(), candidate, contract)
            == Truth.YES) {
          return new Found(candidate, contract);
        }
      }
    }
    return null;
  }

  /** The getter that a property declares or, as an override, inherits. */
  public static @Nullable Accessor getter(Member property) {
    Accessor own = property.getter();
    Found base = own == null ? overridden(property) : null;
    return base == null ? own : getter(base.member());
  }

  /** The setter that a property declares or, as an override, inherits. */
  public static @Nullable Accessor setter(Member property) {
    Accessor own = property.setter();
    Found base = own == null ? overridden(property) : null;
    return base == null ? own : setter(base.member());
  }

  /**
   * Whether two members, each as seen in a constructed type, have the same type parameter count and
   * parameters.
   */
  public static Truth sameSignature(Member a, NamedType inA, Member b, NamedType inB) {
    if (a.typeParameters().size() != b.typeParameters().size()) {
      return Truth.NO;
    }
    List<Signature.Param> left = a.signature().parameters();
    List<Signature.Param> right = b.signature().parameters();
    Truth result = Truth.of(left.size() == right.size());
    for (int i = 0; i < left.size() && result != Truth.NO; i++) {
      if (left.get(i).refKind() != right.get(i).refKind()) {
        return Truth.NO;
      }
      result =
          result.and(
              sameType(inA.apply(left.get(i).type()), inTermsOf(a, b, inB, right.get(i).type())));
    }
    return result;
  }

  /** A type from the signature of {@code b}, with the type parameters of {@code a}. */
  public static Type inTermsOf(Member a, Member b, NamedType inB, Type type) {
    Type applied = inB.apply(type);
    return b.typeParameters().isEmpty()
        ? applied
        : Types.substitute(applied, b.typeParameters(), a.typeParameters());
  }

  /**
   * An override cannot repeat {@code where T : struct}, so its {@code T?} reads as a plain {@code
   * T}.
   */
  @SuppressWarnings("ReferenceEquality") // Such a type is one object.
  private static Truth sameType(Type a, Type b) {
    Truth same = Types.sameAsWritten(a, b);
    return same == Truth.NO && a instanceof TypeParameter && Types.withoutNullable(b) == a
        ? Truth.MAYBE
        : same;
  }
}
