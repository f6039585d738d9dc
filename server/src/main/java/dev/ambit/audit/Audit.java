package dev.ambit.audit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.ambit.binding.Unit;
import dev.ambit.checks.OverExposed;
import dev.ambit.checks.Related;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The declarations that are more visible than their uses need. Each finding holds by itself and
 * with all the others, but none has been tried on a fork yet.
 *
 * @param exempt how many declarations of the reported files were left alone, and why
 * @param failures notices of the code that Ambit failed on
 */
public record Audit(
    Surface surface,
    ImmutableList<OverExposed> findings,
    ImmutableMap<Exemption, Integer> exempt,
    ImmutableList<Diagnostic> failures) {
  /** Whether what another solution could use is audited too. */
  public enum Surface {
    EXEMPT,
    INCLUDED
  }

  /**
   * Binds every file of every project, and reads the files beside them that could name a member.
   */
  public static Audit of(Snapshot snapshot, Surface surface, Checkpoint checkpoint) {
    snapshot.prepare(checkpoint);
    Survey survey = Survey.of(snapshot, checkpoint);
    Exemptions exemptions = new Exemptions(snapshot, survey, surface);
    List<OverExposed> findings = new ArrayList<>();
    Map<Exemption, Integer> exempt = new EnumMap<>(Exemption.class);
    for (Path file : snapshot.reportedFiles()) {
      checkpoint.pass();
      Map<Symbol, Accessibility> chosen = new HashMap<>();
      List<FileView> views = snapshot.views(file);
      for (List<Symbol> twins :
          declarationsIn(views.stream().anyMatch(Audit::isGenerated) ? List.of() : views)) {
        Symbol symbol = twins.get(0);
        Exemption exemption = exemptions.of(twins);
        Accessibility needed =
            exemption == null ? Choice.narrowest(twins, survey, exemptions, chosen) : null;
        if (exemption != null) {
          exempt.merge(exemption, 1, Integer::sum);
        } else if (needed != null) {
          chosen.put(symbol, needed);
          findings.add(
              new OverExposed(
                  symbol,
                  Objects.requireNonNull(Related.decidingOrigin(symbol)),
                  needed,
                  survey.needOf(symbol).uses()));
        }
      }
    }
    Set<Symbol> narrowed = new HashSet<>(Lists.transform(findings, OverExposed::symbol));
    int all = findings.size();
    findings.removeIf(finding -> leavesOverloadBehind(finding.symbol(), narrowed));
    if (findings.size() < all) {
      exempt.merge(Exemption.ONE_OF_A_SET, all - findings.size(), Integer::sum);
    }
    return new Audit(
        surface,
        ImmutableList.copyOf(findings),
        ImmutableMap.copyOf(exempt),
        ImmutableList.copyOf(survey.failures));
  }

  /**
   * The name of the declaration whose modifiers, type or name are at an offset, unless that
   * declaration alone rules out a finding. This binds nothing.
   */
  public static Optional<Span> candidateAt(Snapshot snapshot, Path file, int offset) {
    List<FileView> views = snapshot.views(file);
    Span best = null;
    for (List<Symbol> twins : declarationsIn(views)) {
      Symbol symbol = twins.get(0);
      Origin origin = Objects.requireNonNull(Related.decidingOrigin(symbol));
      FileView view = snapshot.view(origin.file()).orElseThrow();
      Span name = view.span(origin.name());
      if (best == null
          && view.syntax().offset(Objects.requireNonNull(origin.modifiers()).from()) <= offset
          && offset <= name.end()
          && !Exemptions.isPublicSurface(symbol)
          && Declared.exemptionOf(symbol) == null) {
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The finding whose name is at an offset of the audited snapshot. */
  public Optional<OverExposed> at(Snapshot snapshot, Path file, int offset) {
    return findings.stream()
        .filter(
            each ->
                each.origin().file().path().equals(file)
                    && snapshot.locate(each.origin()).orElseThrow().span().touches(offset))
        .findFirst();
  }

  /**
   * Each declaration's symbols, one for each project that has it. A setter follows its property.
   */
  private static Collection<List<Symbol>> declarationsIn(List<FileView> views) {
    Map<Integer, List<Symbol>> byPlace = new LinkedHashMap<>();
    for (FileView view : views) {
      for (Unit unit : view.units()) {
        if (unit instanceof Unit.TypeHeader header) {
          add(view, header.type(), header.declaration(), byPlace);
        } else if (unit instanceof Unit.MemberHeader header) {
          add(view, header.member(), header.declaration(), byPlace);
          Accessor setter = header.member().setter();
          if (setter != null && header.member().origins().size() == 1) {
            add(view, setter, setter.origins().get(0).declaration(), byPlace);
          }
        }
      }
    }
    return byPlace.values();
  }

  /** Overloads are offered together, though some are so far called only by the others. */
  private static boolean leavesOverloadBehind(Symbol symbol, Set<Symbol> narrowed) {
    return symbol instanceof Member member
        && member.container().members(member.name()).stream()
            .anyMatch(
                other ->
                    !other.is(Trait.SYNTHESIZED)
                        && other.accessibility() == member.accessibility()
                        && !narrowed.contains(other));
  }

  /** The next run of a T4 template would undo the change. */
  private static boolean isGenerated(FileView view) {
    String name = String.valueOf(view.path().getFileName());
    return view.isGenerated()
        || Files.exists(
            view.path()
                .resolveSibling(name.substring(0, Math.max(0, name.lastIndexOf('.'))) + ".tt"));
  }

  private static void add(
      FileView view, Symbol symbol, Node declaration, Map<Integer, List<Symbol>> byPlace) {
    Origin origin = isWiderThanPrivate(symbol) ? Related.decidingOrigin(symbol) : null;
    if (origin != null && origin.declaration() == declaration) {
      byPlace
          .computeIfAbsent(view.syntax().start(origin.name()), unused -> new ArrayList<>(1))
          .add(symbol);
    }
  }

  private static boolean isWiderThanPrivate(Symbol symbol) {
    TypeSymbol owner = symbol.container();
    return owner != null
        && symbol.accessibility() != Accessibility.PRIVATE
        && owner.kind() != TypeSymbol.Kind.ENUM;
  }
}
