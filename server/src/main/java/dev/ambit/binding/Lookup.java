package dev.ambit.binding;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Member lookup, section 12.5 of the C# standard. Access is part of it: a member that is out of
 * reach is no candidate and hides nothing, and is only set aside in case nothing else is found.
 */
final class Lookup {
  private final Request request;
  private final @Nullable Type through;
  private final List<Hit> viable = new ArrayList<>(0);
  private List<Hit> refused = List.of();
  private @Nullable Type gap;
  private boolean unseenPart;
  private boolean generatedPart;
  private boolean refusalInDoubt;
  private boolean metUninvocable;
  private int searched;

  /** Of what is viable so far, while the members of one more type are added. */
  private @Nullable OverrideIndex overrideIndex;

  /** What the name must be. */
  enum Want {
    ANY,
    INVOCABLE,
    TYPE
  }

  record Request(String name, int arity, Want want, Site site) {}

  Lookup(Request request, @Nullable Type through) {
    this.request = request;
    this.through = through;
  }

  /**
   * @param through the type that the receiver rule judges; null for {@code base} and for a simple
   *     name
   */
  static Lookup in(Type type, Request request, @Nullable Type through, Environment environment) {
    Lookup lookup = new Lookup(request, through);
    if (type instanceof NamedType named && named.definition().kind() != TypeSymbol.Kind.INTERFACE) {
      lookup.searchClass(named);
    } else {
      lookup.searchOther(type, environment);
    }
    return lookup;
  }

  String name() {
    return request.name;
  }

  /** The types on whose members of that name the outcome hangs, as {@link Consulted} has them. */
  int searched() {
    return refused.isEmpty() ? searched : Consulted.ANY_TYPE;
  }

  private void noteSearch(TypeSymbol type) {
    searched |= type.isInWorkspace() ? Consulted.bitOf(type.name()) : 0;
  }

  /** Takes over the refusals of a lookup in a nearer type. */
  Lookup after(Lookup nearer) {
    List<Hit> all = new ArrayList<>(nearer.refused);
    all.addAll(refused);
    refused = all;
    return this;
  }

  /** What it would have found if that refused member were in reach, and hid the rest. */
  Lookup only(Hit widened) {
    Lookup lookup = new Lookup(request, through);
    lookup.viable.add(widened);
    return lookup;
  }

  boolean succeeded() {
    return !viable.isEmpty();
  }

  /**
   * Overloads, or one other member; several others only where interfaces make the name ambiguous.
   */
  List<Hit> viable() {
    return viable;
  }

  /** From the most derived type up. The compiler speaks of the first. */
  List<Hit> refused() {
    return refused;
  }

  /** The refused overload to speak of: the one that fits, unless the first has another code. */
  Hit shown(Resolution wanted) {
    Hit first = refused.getFirst();
    Hit meant = wanted.failed() ? first : wanted.candidates().getFirst().hit();
    return meant.verdict().failsOnReceiver() == first.verdict().failsOnReceiver() ? meant : first;
  }

  /** The unresolved or partly described type that might hold more of the name. */
  @Nullable Type gap() {
    return gap;
  }

  /** Whether a name that was not found is truly absent. */
  boolean isWhole() {
    return gap == null && !unseenPart;
  }

  /** Whether it is certain that nothing reachable has the name. */
  boolean refusalIsSure() {
    return gap == null && !refusalInDoubt;
  }

  /** Why a reachable namesake may exist all the same; null if none can. */
  Withheld.@Nullable Cause doubtOfRefusal() {
    return refusalIsSure() ? null : doubt();
  }

  /** The same where overloads are in reach, and none of them fits. */
  Withheld.@Nullable Cause doubtOfOverloads() {
    return generatedPart && gap == null ? Withheld.Cause.UNSEEN_PART : doubtOfRefusal();
  }

  /** Why more of the name may exist than was found; null if no more can. */
  Withheld.@Nullable Cause doubt() {
    if (gap != null) {
      return gap instanceof NamedType named
          ? named.definition().is(Trait.DOUBTFUL)
              ? Withheld.Cause.DOUBTFUL_DECLARATION
              : Withheld.Cause.LIBRARY_NAMESAKE
          : Withheld.Cause.UNRESOLVED_BASE;
    }
    return unseenPart
        ? Withheld.Cause.UNSEEN_PART
        : refusalInDoubt ? Withheld.Cause.DOUBTFUL_MEANING : null;
  }

  /**
   * Whether a call met a namesake that cannot be called, which the compiler would rather complain
   * of.
   */
  boolean metUninvocable() {
    return metUninvocable;
  }

  List<Verdict> passedOver() {
    if (refused.isEmpty()) {
      return List.of();
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (Hit hit : refused) {
      verdicts.add(hit.verdict());
    }
    return List.copyOf(verdicts);
  }

  /**
   * Adds what {@code using static} brings from one type: no inherited members, and no extension
   * methods.
   */
  void addStatics(NamedType host) {
    noteSearch(host.definition());
    for (Member member : host.definition().members(request.name)) {
      if (member.is(Trait.STATIC)
          && !member.is(Trait.EXTENSION_METHOD)
          && matches(member, host)
          && !isViable(member)) {
        add(Hit.of(member, host, request.site, null));
      }
    }
  }

  private boolean isViable(Member member) {
    for (Hit hit : viable) {
      if (hit.symbol().equals(member)) {
        return true;
      }
    }
    return false;
  }

  /** For any type but a class, a struct, an enum or a delegate. */
  private void searchOther(Type type, Environment environment) {
    switch (type) {
      case NamedType named -> {
        searchInterfaces(List.of(named));
        if (request.want != Want.TYPE) {
          searchClass(environment.core(Known.OBJECT));
        }
      }
      case TypeParameter parameter -> searchConstraints(parameter, environment);
      case Type.Array _ -> searchClass(environment.core(Known.ARRAY));
      case Type.Tuple _, Type.Anonymous _ -> searchClass(environment.core(Known.OBJECT));
      case Type.Unknown _ -> gap = type;
      case Type.Pointer _, Type.FunctionPointer _, Type.Special _ -> gap = Type.UNKNOWN;
    }
  }

  private void searchClass(Type start) {
    Type type = start;
    while (type instanceof NamedType named && !isFinished()) {
      search(named);
      type = isFinished() ? null : named.baseType();
    }
    if (type instanceof Type.Unknown && !isFinished() && gap == null) {
      gap = type;
    }
  }

  private boolean isFinished() {
    return !viable.isEmpty() && !isOverloadable(viable.get(0).symbol());
  }

  private static boolean isOverloadable(Symbol symbol) {
    return symbol instanceof Member member
        && (member.kind() == Member.Kind.METHOD
            || member.kind() == Member.Kind.INDEXER
            || member.kind() == Member.Kind.OPERATOR);
  }

  private void searchInterfaces(List<NamedType> roots) {
    List<NamedType> seen = new ArrayList<>();
    for (NamedType root : roots) {
      searchInterface(root, seen);
      if (roots.size() == 1 && isFinished()) {
        return;
      }
      for (Type inherited : root.definition().allInterfaces()) {
        if (!(inherited instanceof NamedType named)) {
          gap = inherited;
        } else if (mayHold(named.definition())) {
          searchInterface((NamedType) root.apply(named), seen);
        }
      }
    }
  }

  private boolean mayHold(TypeSymbol type) {
    noteSearch(type);
    return mayHaveUnlisted(type)
        || type.hasNestedType(request.name)
        || (request.want != Want.TYPE && type.hasMember(request.name));
  }

  private boolean mayHaveUnlisted(TypeSymbol type) {
    return request.want == Want.TYPE
        ? !type.listsAllNestedTypes()
        : type.mayHaveUnlisted(request.name);
  }

  private void searchInterface(NamedType type, List<NamedType> seen) {
    for (NamedType earlier : seen) {
      if (Types.sameAsWritten(earlier, type) == Truth.YES) {
        return;
      }
    }
    seen.add(type);
    search(type);
  }

  private void searchConstraints(TypeParameter parameter, Environment environment) {
    Type base = environment.core(Known.OBJECT);
    List<NamedType> interfaces = new ArrayList<>();
    for (Type constraint : parameter.allConstraints()) {
      if (constraint instanceof NamedType named
          && named.definition().kind() == TypeSymbol.Kind.INTERFACE) {
        interfaces.add(named);
      } else if (constraint instanceof NamedType named) {
        base =
            base instanceof NamedType other
                    && Hierarchy.inherits(other.definition(), named.definition()) == Truth.YES
                ? base
                : named;
      } else if (!(constraint instanceof TypeParameter)) {
        gap = constraint instanceof Type.Unknown ? constraint : Type.UNKNOWN;
      }
    }
    searchClass(base);
    if (!isFinished() && !interfaces.isEmpty()) {
      searchInterfaces(interfaces);
    }
  }

  private void search(NamedType type) {
    TypeSymbol definition = type.definition();
    noteSearch(definition);
    if (definition.hasNestedType(request.name)) {
      addNestedTypes(type);
    }
    boolean declared = request.want != Want.TYPE && definition.hasMember(request.name);
    if (declared) {
      addMembers(type);
    }
    if (definition.is(Trait.STATIC) && request.want != Want.TYPE && definition.isInWorkspace()) {
      addBlockMethods(type);
    }
    // A described library type lists all the overloads of a name, or none.
    if ((!declared || definition.is(Trait.DOUBTFUL)) && mayHaveUnlisted(definition)) {
      gap = type;
    }
    if (definition.mayHaveUnseenPart()) {
      unseenPart = true;
      generatedPart |= definition.expectsUnseenPart();
    }
  }

  private void addNestedTypes(NamedType owner) {
    for (TypeSymbol nested : owner.definition().nestedTypes(request.name)) {
      if (nested.arity() != request.arity) {
        continue;
      }
      if (request.want == Want.INVOCABLE) {
        metUninvocable = true;
      } else {
        add(
            new Hit(
                nested, owner, AccessRule.check(nested, owner.arguments(), request.site, null)));
      }
    }
  }

  private void addMembers(NamedType owner) {
    List<Member> members = owner.definition().members(request.name);
    int count = members.size();
    overrideIndex = count > Overrides.FEW_OVERLOADS ? OverrideIndex.of(viable) : null;
    for (int i = 0; i < count; i++) {
      Member member = members.get(i);
      if (member.is(Trait.OVERRIDE) || member.is(Trait.SYNTHESIZED)) {
        // It takes after a member further up, where the search may not get.
        searched = Consulted.ANY_TYPE;
      }
      if (matches(member, owner) && !Overrides.isInheritedPositional(member)) {
        add(Hit.of(member, owner, request.site, through));
      }
    }
    overrideIndex = null;
  }

  /** The methods of an {@code extension} block are also static methods of its class. */
  private void addBlockMethods(NamedType host) {
    List<Member> extensions = host.definition().extensions(request.name);
    for (int i = 0; i < extensions.size(); i++) {
      Member member = extensions.get(i);
      if (member.is(Trait.EXTENSION_MEMBER)
          && member.kind() == Member.Kind.METHOD
          && matches(member, host)) {
        add(Hit.of(member, host, request.site, null));
      }
    }
    for (AccessorMethod method : AccessorMethod.named(request.name, host.definition())) {
      add(new Hit(method, host, AccessRule.check(method.judged(), request.site, null)));
    }
  }

  private boolean matches(Member member, NamedType owner) {
    if (request.arity != 0 && member.typeParameters().size() != request.arity) {
      return false;
    }
    if (request.want != Want.INVOCABLE || member.kind() == Member.Kind.METHOD) {
      return true;
    }
    Type type = owner.apply(member.signature().type());
    // An unresolved type may be a delegate or not, so another namesake may be the one that is
    // meant.
    refusalInDoubt |= type instanceof Type.Unknown;
    boolean invocable = mayBeInvocable(type);
    metUninvocable |= !invocable;
    return invocable;
  }

  static boolean mayBeInvocable(Type type) {
    return Types.is(type, TypeSymbol.Kind.DELEGATE)
        || type instanceof Type.Unknown
        || type instanceof Type.FunctionPointer
        || type == Type.Special.DYNAMIC;
  }

  /** A generator can overload a method of its own type, but add no second field or property. */
  private static boolean mayGainOverload(Hit hit) {
    TypeSymbol owner = hit.symbol().container();
    return isOverloadable(hit.symbol())
        && owner != null
        && owner.expectsUnseenPart()
        && !owner.is(Trait.DOUBTFUL);
  }

  private void add(Hit hit) {
    if (hit.verdict().isDenied()) {
      refusalInDoubt |= (generatedPart || mayGainOverload(hit)) && refused.isEmpty();
      refused = refused.isEmpty() ? new ArrayList<>() : refused;
      boolean outranks =
          !refused.isEmpty()
              && refused.getFirst().isUnknownToCompiler()
              && !hit.isUnknownToCompiler();
      refused.add(outranks ? 0 : refused.size(), hit);
      return;
    }
    if (overrideIndex != null && hit.isMethod()) {
      for (int i : overrideIndex.candidatesFor(hit)) {
        if (takesOver(i, hit)) {
          return;
        }
      }
      viable.add(hit);
      return;
    }
    overrideIndex = null;
    // The overloads of one type need no comparing with each other, and there may be thousands.
    boolean firstType = viable.isEmpty() || viable.getFirst().owner() == hit.owner();
    for (int i = firstType ? -1 : viable.size() - 1; i >= 0; i--) {
      Hit earlier = viable.get(i);
      if (earlier.owner() == hit.owner()) {
        continue;
      }
      if (isOverloadable(earlier.symbol()) && isOverloadable(hit.symbol())) {
        if (takesOver(i, hit)) {
          return;
        }
      } else if (earlier.outranks(hit)) {
        return;
      } else if (hit.outranks(earlier)) {
        viable.remove(i);
      }
    }
    viable.add(hit);
  }

  /** Whether an earlier hit overrides this one. It is then ranked where this one is declared. */
  private boolean takesOver(int place, Hit base) {
    Hit earlier = viable.get(place);
    boolean overrides = earlier.overrides(base);
    if (overrides) {
      viable.set(place, new Hit(earlier.symbol(), earlier.owner(), earlier.verdict(), base.root()));
    }
    return overrides;
  }
}
