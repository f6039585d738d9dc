package dev.ambit.audit;

import dev.ambit.binding.Unit;
import dev.ambit.checks.Related;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One declaration of a reported file, and what the audit makes of it. */
final class Subject {
  /** Its symbols, one for each target of each project that compiles it. */
  final List<Symbol> twins = new ArrayList<>(1);

  /** The surface's declarations that show this type, and so must leave the surface with it. */
  final Set<Symbol> exposers = new HashSet<>(0);

  @Nullable Ground ground;
  boolean onlyForTests;

  /** Null if it stays as it is. */
  @Nullable Accessibility needed;

  Symbol symbol() {
    return twins.getFirst();
  }

  Origin origin() {
    return Objects.requireNonNull(Related.decidingOrigin(symbol()));
  }

  /** Those of a file, in order. A setter follows its property. */
  static Collection<Subject> in(List<FileView> views) {
    Map<Integer, Subject> byPlace = new TreeMap<>();
    for (FileView view : views) {
      for (Unit unit : view.units()) {
        if (unit instanceof Unit.TypeHeader header) {
          if (!SourceFile.isUnwritten(header.declaration())
              && header.declaration().kind() != TypeDeclaration.Kind.EXTENSION) {
            add(view, header.type(), header.declaration(), byPlace);
          }
        } else if (unit instanceof Unit.MemberHeader header
            && header.member().container().kind() != TypeSymbol.Kind.ENUM) {
          add(view, header.member(), header.declaration(), byPlace);
          Accessor setter = header.member().setter();
          if (setter != null && header.member().origins().size() == 1) {
            add(view, setter, setter.origins().getFirst().declaration(), byPlace);
          }
        }
      }
    }
    return byPlace.values();
  }

  /** A target that is only referred to has no views, but other projects use its symbols. */
  static void addUncheckedTwins(Snapshot snapshot, List<Subject> all) {
    List<SourceAssembly> unchecked =
        snapshot.assemblies().stream().filter(each -> !each.project().checked()).toList();
    if (unchecked.isEmpty()) {
      return;
    }
    Map<Location, Subject> byPlace = new HashMap<>();
    all.forEach(candidate ->
        snapshot.locate(candidate.origin()).ifPresent(place -> byPlace.put(place, candidate)));
    for (SourceAssembly assembly : unchecked) {
      for (TypeSymbol type : assembly.allTypes()) {
        List<Symbol> symbols = new ArrayList<>(List.of(type));
        for (Member member : type.members()) {
          symbols.add(member);
          symbols.addAll(OverrideChains.accessorsOf(member));
        }
        for (Symbol symbol : symbols) {
          for (Origin origin : symbol.origins()) {
            snapshot
                .locate(origin)
                .map(byPlace::get)
                .filter(candidate -> candidate.symbol().getClass() == symbol.getClass())
                .ifPresent(candidate -> candidate.twins.add(symbol));
          }
        }
      }
    }
  }

  /** Whether any accessibility is narrower than its own. */
  boolean canNarrow() {
    Symbol symbol = symbol();
    return symbol.container() == null
        ? symbol.accessibility() == Accessibility.PUBLIC
        : symbol.accessibility() != Accessibility.PRIVATE;
  }

  @SuppressWarnings("ReferenceEquality") // That very piece of syntax is meant.
  private static void add(
      FileView view, Symbol symbol, Node declaration, Map<Integer, Subject> byPlace) {
    Origin origin = Related.decidingOrigin(symbol);
    if (origin != null && origin.declaration() == declaration) {
      byPlace
          .computeIfAbsent(view.syntax().start(origin.name()), _ -> new Subject())
          .twins
          .add(symbol);
    }
  }
}
