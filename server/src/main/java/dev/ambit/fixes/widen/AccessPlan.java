package dev.ambit.fixes.widen;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Site;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The narrowest accessibilities that meet every demand so far. A chain of overrides is planned as
 * one, under its root.
 */
public final class AccessPlan {
  private static final List<Accessibility> ASSEMBLY_FIRST =
      List.of(
          Accessibility.PRIVATE,
          Accessibility.INTERNAL,
          Accessibility.PROTECTED,
          Accessibility.PROTECTED_INTERNAL,
          Accessibility.PUBLIC);

  private final Snapshot snapshot;
  private final BiPredicate<Assembly, Assembly> befriends;
  private final Map<Symbol, Need> needs = new LinkedHashMap<>();
  private final Set<Symbol> hiders = new LinkedHashSet<>();

  /** The result covers the floor, so that whatever reaches the symbol now still does. */
  private record Need(
      Accessibility floor,
      Set<Accessibility> allowed,
      Set<Accessibility> legal,
      List<Symbol> overrides) {}

  public record Solution(Edits edits, List<Remedy.Step> steps, List<Symbol> hiders) {}

  /** A plan for a snapshot in which more assemblies are to be friends: the owner first. */
  AccessPlan(Snapshot snapshot, BiPredicate<Assembly, Assembly> befriends) {
    this.snapshot = snapshot;
    this.befriends = befriends;
  }

  boolean isEmpty() {
    return needs.isEmpty() && hiders.isEmpty();
  }

  void require(Symbol symbol, Set<Accessibility> allowed) {
    needOf(rootOf(symbol)).allowed().retainAll(allowed);
  }

  /** Starts a chain from that accessibility, even if its root is wider now. */
  void startFrom(Symbol symbol, Accessibility floor) {
    Symbol root = rootOf(symbol);
    Need need = needOf(root);
    needs.put(root, new Need(floor, need.allowed(), need.legal(), need.overrides()));
  }

  /** The symbol hides one that comes into its reach, and must say {@code new}. */
  void markAsHiding(Symbol symbol) {
    hiders.add(symbol);
  }

  Optional<Solution> solve() {
    ModifierEdits edits = new ModifierEdits(snapshot);
    List<Remedy.Step> steps = new ArrayList<>();
    Set<Symbol> roots = new LinkedHashSet<>();
    needs
        .keySet()
        .forEach(
            symbol -> roots.add(symbol instanceof Accessor accessor ? accessor.owner() : symbol));
    for (Symbol root : roots) {
      if (!solve(root, edits, steps)) {
        return Optional.empty();
      }
    }
    hiders.forEach(hider -> hider.origins().forEach(origin -> edits.add(origin, Modifier.NEW)));
    return edits.build().map(made -> new Solution(made, steps, List.copyOf(hiders)));
  }

  private boolean solve(Symbol root, ModifierEdits edits, List<Remedy.Step> steps) {
    Need need = needOf(root);
    Accessibility own = narrowest(root, need, Accessibility.PUBLIC);
    if (own == null) {
      return false;
    }
    apply(root, own, need, steps, edits::set);
    for (Accessor accessor : OverrideChains.accessorsOf(root)) {
      Need ofAccessor = needOf(accessor);
      boolean follows =
          !ModifierEdits.isWritten(accessor) && ofAccessor.floor().covers(accessor.accessibility());
      Accessibility chosen = follows ? own : narrowest(accessor, ofAccessor, own);
      if (chosen == null) {
        return false;
      }
      boolean implied =
          follows
              && (own != root.accessibility()
                  || need.overrides().stream().anyMatch(each -> each.accessibility() != own));
      apply(
          accessor,
          chosen,
          ofAccessor,
          implied ? new ArrayList<>() : steps,
          (each, accessibility) ->
              edits.setAccessor((Accessor) each, accessibility, inOverride(own, root, each)));
    }
    return true;
  }

  private void apply(
      Symbol root,
      Accessibility chosen,
      Need need,
      List<Remedy.Step> steps,
      BiConsumer<Symbol, Accessibility> edit) {
    // An accessor's modifier may have to come or go because its property changes.
    boolean always = root instanceof Accessor && root.isInWorkspace();
    if (always || chosen != root.accessibility()) {
      edit.accept(root, chosen);
    }
    List<Symbol> changed = new ArrayList<>();
    for (Symbol override : need.overrides()) {
      Accessibility required = inOverride(chosen, root, override);
      if (required != override.accessibility()) {
        changed.add(override);
      }
      if (override instanceof Accessor || required != override.accessibility()) {
        edit.accept(override, required);
      }
    }
    if (!changed.isEmpty() || chosen != root.accessibility()) {
      steps.add(new Remedy.Step(root, chosen, changed));
    }
  }

  /**
   * Where {@code protected} and {@code internal} would both do, every use is in a subclass, so the
   * order of the constants decides rightly, unless {@code protected} would add to a library's API.
   */
  private static @Nullable Accessibility narrowest(
      Symbol symbol, Need need, Accessibility ceiling) {
    Accessibility floor = Domains.meet(need.floor(), ceiling);
    boolean inApi =
        symbol.container() != null
            && Domains.effective(symbol.container()).covers(Accessibility.PROTECTED)
            && !need.legal().contains(Accessibility.PRIVATE_PROTECTED)
            && !OverrideChains.isVirtual(symbol);
    for (Accessibility each : inApi ? ASSEMBLY_FIRST : List.of(Accessibility.values())) {
      boolean unstated = symbol instanceof Accessor && each == ceiling;
      if (each.covers(floor)
          && ceiling.covers(each)
          && need.allowed().contains(each)
          && (unstated || need.legal().contains(each))) {
        return each;
      }
    }
    return null;
  }

  /** Of the symbols that one declaration gives its projects and targets, always the same. */
  private Symbol rootOf(Symbol symbol) {
    return Semantics.of(snapshot).canonical(OverrideChains.rootOf(symbol));
  }

  private Accessibility inOverride(Accessibility accessibility, Symbol root, Symbol override) {
    return befriends.test(root.assembly(), override.assembly())
        ? accessibility
        : OverrideChains.inOverride(accessibility, root, override);
  }

  private Need needOf(Symbol root) {
    return needs.computeIfAbsent(root, this::initialNeed);
  }

  private Need initialNeed(Symbol root) {
    List<Symbol> overrides = Semantics.of(snapshot).overridesOf(root);
    Set<Accessibility> allowed = EnumSet.allOf(Accessibility.class);
    for (Symbol override : overrides) {
      Site site = new Site(override.assembly(), override.container());
      Symbol base = OverrideChains.rootOf(override);
      if (!befriends.test(root.assembly(), override.assembly())) {
        allowed.removeIf(each -> AccessRule.supposing(each, base, site, null).holds() == Truth.NO);
      }
    }
    Accessibility floor = root.accessibility();
    TypeSymbol owner = root.container();
    if (floor.involvesProtected()
        && owner != null
        && !root.is(Trait.OVERRIDE)
        && (!(root instanceof Accessor) || ModifierEdits.isWritten(root))
        && (owner.is(Trait.SEALED) || owner.is(Trait.STATIC))) {
      // With no subclasses, the protected half admits nobody.
      floor =
          floor == Accessibility.PROTECTED_INTERNAL
              ? Accessibility.INTERNAL
              : Accessibility.PRIVATE;
    }
    Accessibility consensus =
        overrides.isEmpty() ? floor : OverrideChains.consensus(snapshot, root);
    if (consensus == Accessibility.PRIVATE && !ModifierEdits.isLegal(root, consensus)) {
      // What is virtual is meant for subclasses, and Mono takes `private protected` here for
      // private.
      allowed.remove(Accessibility.PRIVATE_PROTECTED);
    }
    return new Need(
        consensus.covers(floor) ? consensus : floor,
        allowed,
        ModifierEdits.legalFor(snapshot, root),
        overrides);
  }
}
