package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.RefKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * AMB002: a static member, named through a derived type, reads what that type's static constructor
 * would have written.
 */
public final class StaticConstructors implements Check.AcrossBodies {

  /**
   * The types that a body names static members through. Whether it is suspect hangs on their
   * members alone.
   */
  @Override
  public List<TypeSymbol> watched(Bound bound) {
    List<TypeSymbol> all = List.of();
    List<Use> uses = bound.uses();
    for (int i = 0; i < uses.size(); i++) {
      List<NamedType> types = bypassed(uses.get(i));
      for (int j = 0; j < types.size(); j++) {
        all = all.isEmpty() ? new ArrayList<>() : all;
        all.add(types.get(j).definition());
      }
    }
    return all;
  }

  /**
   * For an inherited static member, the type that it is named through and the bases of that, short
   * of the declaring one.
   */
  private static List<NamedType> bypassed(Use use) {
    Receiver receiver = use.receiver();
    if (receiver == null
        || !receiver.isType()
        || !(receiver.type() instanceof NamedType derived)
        || !(use.symbol() instanceof Member member)
        || derived.definition().equals(member.container())) {
      return List.of();
    }
    if (use.status() != Use.Status.BOUND
        || !member.is(Trait.STATIC)
        || member.is(Trait.CONST)
        || member.is(Trait.EXTENSION_MEMBER)
        || !member.isInWorkspace()
        || use.form() == Use.Form.NAMEOF) {
      return List.of();
    }
    List<NamedType> types = new ArrayList<>();
    for (Type step = derived; step instanceof NamedType named; step = named.baseType()) {
      if (named.definition().equals(member.container())) {
        return List.copyOf(types);
      }
      types.add(named);
    }
    return List.of();
  }

  /** Whether it has a static constructor, or field initializers that become one. */
  @Override
  public boolean isCalledFor(TypeSymbol watched) {
    return !Effects.initializers(watched).isEmpty();
  }

  @Override
  public void across(Unit unit, Bound bound, Sources sources, List<Finding> findings) {
    ParsedBody body = bound.syntax();
    for (Use use : body != null && body.errors().isEmpty() ? bound.uses() : List.<Use>of()) {
      for (NamedType type : bypassed(use)) {
        Member state = staleState(use, type, sources);
        if (state != null && !mayHaveRun(type.definition(), use, unit, bound, sources)) {
          findings.add(
              new StaticConstructorSkipped(
                  use, type, state, Effects.initializers(type.definition()).getFirst()));
          break;
        }
      }
    }
  }

  /** Static state of a base class that the type's initialization writes, and the use reads. */
  private static @Nullable Member staleState(Use use, NamedType type, Sources sources) {
    if (Effects.initializers(type.definition()).isEmpty()) {
      return null;
    }
    Effects constructor = new Effects(sources);
    constructor.initialize(type);
    Effects member = new Effects(sources);
    member.run(use);
    for (Effects.Touch write : constructor.touches()) {
      if (write.writes()
          && belongsToBase(write.state(), type.definition())
          && member.dependsOn(write)) {
        return write.state();
      }
    }
    return null;
  }

  private static boolean belongsToBase(Member state, TypeSymbol derived) {
    for (Type base = derived.baseType(); base instanceof NamedType named; base = named.baseType()) {
      if (state.container().isWithin(named.definition())) {
        return true;
      }
    }
    return false;
  }

  /** Whether anything in sight runs the type's static constructor before the member reads. */
  private static boolean mayHaveRun(
      TypeSymbol type, Use use, Unit unit, Bound bound, Sources sources) {
    Effects before = new Effects(sources);
    for (TypeSymbol around = use.verdict().site().type();
        around != null;
        around = around.container()) {
      if (Hierarchy.inherits(around, type) == Truth.YES) {
        return true;
      }
      before.start(around.selfType());
    }
    Unit.MemberHeader header = unit instanceof Unit.Code code ? code.header() : null;
    NamedType owner = Objects.requireNonNull(use.owner());
    if (takesInstance((Member) use.symbol(), owner, type)
        || (header != null
            && takesInstance(header.member(), header.member().container().selfType(), type))) {
      return true;
    }
    before.runUpTo(use, bound);
    return before.mayStart(type);
  }

  /** Whoever made the instance has run the static constructor. */
  private static boolean takesInstance(Member member, NamedType owner, TypeSymbol type) {
    for (Signature.Param parameter : member.signature().parameters()) {
      if (parameter.refKind() != RefKind.OUT
          && Hierarchy.inherits(owner.apply(parameter.type()), type) == Truth.YES) {
        return true;
      }
    }
    return false;
  }

  /**
   * An inherited static member reads state that the type's static constructor writes, and naming it
   * through that type does not run the constructor.
   *
   * @param initializer the static constructor, or else the first static member with an initializer
   */
  public record StaticConstructorSkipped(Use use, NamedType type, Member state, Member initializer)
      implements Finding {
    public static final Code CODE = Code.warning("AMB002");

    @Override
    public Code code() {
      return CODE;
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
}
