package dev.ambit.explain.reach;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.explain.reach.Reach.Mark;
import dev.ambit.explain.reach.Reach.Relation;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.edit.ModifierEdits;
import dev.ambit.semantics.Usages.Usage;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the access rule to every type of every project that sees a symbol. It draws those that use
 * the symbol or that its modifiers single out, and counts the rest.
 */
final class ReachSurvey {
  /** Only a member of {@code object} or the like has more, and nobody would read them. */
  static final int MAX_RELATIVES = 2_000;

  private final Snapshot snapshot;
  private final Symbol symbol;
  private final Accessibility level;
  private final Audience audience;
  private final TypeSymbol owner;
  private final @Nullable TypeSymbol here;
  private final Checkpoint checkpoint;
  private final Map<TypeSymbol, Integer> drawn = new LinkedHashMap<>();

  /** By the type around them, or else by their project's assembly. */
  private final ListMultimap<Object, Usage> uses = ArrayListMultimap.create();

  private int gain;
  private int lose;

  /**
   * @param level the symbol's accessibility, or one that it is supposed to have
   */
  ReachSurvey(
      Snapshot snapshot,
      Symbol symbol,
      Accessibility level,
      @Nullable TypeSymbol here,
      Checkpoint checkpoint) {
    this.snapshot = snapshot;
    this.symbol = symbol;
    this.level = level;
    this.audience = new Audience(snapshot, symbol, here);
    this.owner = audience.admit(TypeRights.home(symbol));
    this.here = here == null ? null : audience.admit(here);
    this.checkpoint = checkpoint;
  }

  /** The accessibilities that a symbol could be given. */
  static ImmutableList<Accessibility> levelsOf(Symbol symbol) {
    boolean editable = symbol.isInWorkspace() && !symbol.origins().isEmpty();
    // An accessor with no modifier of its own has its property's, and may have no wider one.
    Accessibility ceiling =
        symbol instanceof Accessor accessor ? accessor.owner().accessibility() : null;
    return Stream.of(Accessibility.values())
        .filter(each -> ceiling == null || ceiling.covers(each))
        .filter(each ->
            each == symbol.accessibility()
                || (editable && (each == ceiling || ModifierEdits.isLegal(symbol, each))))
        .collect(toImmutableList());
  }

  Reach.Picture picture(String action, String summary, List<Usage> found, boolean allUses) {
    for (Usage usage : found) {
      TypeSymbol user = usage.use().verdict().site().type();
      uses.put(
          user != null
              ? audience.admit(user)
              : audience.projectOf(usage.view().assembly()).assembly(),
          usage);
    }
    choose();
    ImmutableList<Reach.Group> groups =
        List.copyOf(audience.projects()).stream()
            .map(this::group)
            .sorted(Comparator.comparingInt(ReachSurvey::rank))
            .collect(toImmutableList());
    return new Reach.Picture(
        action,
        symbol.accessibility(),
        summary,
        groups,
        levelsOf(symbol),
        allUses,
        isSupposed() ? new Reach.Change(level, gain, lose, broken(found)) : null);
  }

  private boolean isSupposed() {
    return level != symbol.accessibility();
  }

  private static int rank(Reach.Group group) {
    if (group.relation() == Relation.HOME) {
      return 0;
    }
    if (group.types().stream().anyMatch(Reach.Entry::here)) {
      return 1;
    }
    return !group.types().isEmpty() ? 2 : group.relation() == Relation.FRIEND ? 3 : 4;
  }

  private void choose() {
    draw(owner);
    if (owner.baseType() instanceof NamedType base
        && base.definition().assembly().equals(owner.assembly())
        && owner.isInWorkspace()) {
      draw(base.definition());
    }
    List<TypeSymbol> relatives = new ArrayList<>();
    List<TypeSymbol> chosen = new ArrayList<>();
    for (Audience.Project project : audience.projects()) {
      for (TypeSymbol type : project.types().values()) {
        checkpoint.pass();
        if (type.equals(here) || uses.containsKey(type)) {
          chosen.add(type);
        } else if (holdsCode(type) && isRelative(type)) {
          relatives.add(type);
        }
      }
    }
    chosen.addAll(
        relatives.size() <= MAX_RELATIVES
            ? relatives
            : Ordering.from(Comparator.comparingInt(this::distance))
                .leastOf(relatives, MAX_RELATIVES));
    chosen.sort(Comparator.comparing(TypeSymbol::name));
    chosen.forEach(this::draw);
  }

  private static boolean holdsCode(TypeSymbol type) {
    return type.kind() != TypeSymbol.Kind.ENUM && type.kind() != TypeSymbol.Kind.DELEGATE;
  }

  /** Whether it, or a type around it, is or derives from a type whose family has special rights. */
  private boolean isRelative(TypeSymbol type) {
    Symbol seen = audience.seenFrom(type.assembly());
    List<TypeSymbol> heads = new ArrayList<>(List.of(TypeRights.home(seen)));
    for (TypeSymbol step = heads.getFirst(); step != null; step = step.container()) {
      if (step.container() != null && step.accessibility() != Accessibility.PUBLIC) {
        heads.add(Phrases.owner(step));
      }
    }
    for (TypeSymbol lender = type; lender != null; lender = lender.container()) {
      for (TypeSymbol head : heads) {
        if (Hierarchy.inherits(lender, head) == Truth.YES) {
          return true;
        }
      }
    }
    return TypeRights.isInvited(type, seen);
  }

  /** The steps of nesting and derivation between a relative and the owner, roughly. */
  private int distance(TypeSymbol type) {
    TypeSymbol container = type.container();
    int steps = container == null ? 0 : 1 + distance(container);
    Type base = type.selfType();
    while (base instanceof NamedType named && !named.definition().sameAs(owner)) {
      base = named.definition().baseType();
      steps++;
    }
    return steps;
  }

  private void draw(TypeSymbol type) {
    TypeSymbol container = type.container();
    if (container != null) {
      draw(container);
    }
    drawn.putIfAbsent(audience.admit(type), drawn.size());
  }

  private Reach.Group group(Audience.Project project) {
    List<Reach.Entry> entries = new ArrayList<>();
    Map<Mark, Integer> others = new EnumMap<>(Mark.class);
    Map<Mark, String> reasons = new EnumMap<>(Mark.class);
    Set<Mark> mixed = new HashSet<>();
    for (TypeSymbol type : project.types().values()) {
      checkpoint.pass();
      Integer id = drawn.get(type);
      if (id == null && !holdsCode(type)) {
        continue;
      }
      Symbol seen = audience.seenFrom(type.assembly());
      TypeRights real = TypeRights.of(type, seen, seen.accessibility());
      TypeRights rights = isSupposed() ? TypeRights.of(type, seen, level) : real;
      if (rights.mark() != Mark.UNKNOWN && real.mark() != Mark.UNKNOWN) {
        gain += rights.mark().compareTo(real.mark()) < 0 ? 1 : 0;
        lose += rights.mark().compareTo(real.mark()) > 0 ? 1 : 0;
      }
      if (id != null) {
        entries.add(entry(id, rights, real.mark()));
      } else {
        others.merge(rights.mark(), 1, Integer::sum);
        if (!mixed.contains(rights.mark())) {
          String why = rights.why();
          if (!why.equals(reasons.computeIfAbsent(rights.mark(), _ -> why))) {
            mixed.add(rights.mark());
          }
        }
      }
    }
    return new Reach.Group(
        project.assembly().name(),
        relation(project.assembly()),
        ImmutableList.sortedCopyOf(Comparator.comparingInt(Reach.Entry::id), entries),
        ImmutableMap.copyOf(others),
        ImmutableMap.copyOf(Maps.filterKeys(reasons, mark -> !mixed.contains(mark))),
        places(uses.get(project.assembly())));
  }

  private Relation relation(Assembly assembly) {
    Reason reason = AccessRule.assembly(audience.seenFrom(assembly).assembly(), assembly);
    if (reason == Reason.Plain.SAME_ASSEMBLY) {
      return Relation.HOME;
    }
    return reason == Reason.Plain.FRIEND_ASSEMBLY ? Relation.FRIEND : Relation.OTHER;
  }

  private Reach.Entry entry(int id, TypeRights rights, Mark real) {
    TypeSymbol type = rights.type();
    TypeSymbol container = type.container();
    boolean written =
        !type.origins().isEmpty()
            && !SourceFile.isUnwritten(type.origins().getFirst().declaration());
    return new Reach.Entry(
        id,
        Names.simple(type),
        Names.kind(type),
        rights.mark(),
        real == rights.mark() ? null : real,
        rights.why(),
        type.equals(owner),
        type.equals(here),
        nearestBase(type),
        container == null ? null : drawn.get(audience.standIn(container)),
        written ? snapshot.locate(type.origins().getFirst()).orElse(null) : null,
        places(uses.get(type)),
        broken(uses.get(type)));
  }

  /** Each target finds the same use again. */
  private static ImmutableList<Location> places(List<Usage> found) {
    return found.stream()
        .map(usage -> usage.view().location(usage.use().name()))
        .distinct()
        .collect(toImmutableList());
  }

  private int broken(List<Usage> found) {
    return places(found.stream().filter(this::isBroken).toList()).size();
  }

  private boolean isBroken(Usage usage) {
    Verdict verdict = usage.use().verdict();
    if (!isSupposed()) {
      return verdict.isDenied() && usage.use().status().isFault();
    }
    Symbol seen = audience.seenFrom(verdict.site().assembly());
    return !verdict.isDenied()
        && TypeRights.check(seen, level, verdict.site(), verdict.receiver()).isDenied();
  }

  private @Nullable Integer nearestBase(TypeSymbol type) {
    List<Type> bases = new ArrayList<>();
    for (Type base = type.baseType();
        base instanceof NamedType named;
        base = named.definition().baseType()) {
      bases.add(base);
    }
    // An interface is worth a line only where it is what makes the type a relative.
    if (owner.kind() == TypeSymbol.Kind.INTERFACE) {
      bases.addAll(type.allInterfaces());
    }
    for (Type base : bases) {
      if (base instanceof NamedType named) {
        TypeSymbol definition = named.definition();
        Integer id = drawn.get(definition.sameAs(owner) ? owner : audience.standIn(definition));
        if (id != null) {
          return id;
        }
      }
    }
    return null;
  }
}
