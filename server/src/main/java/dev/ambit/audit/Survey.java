package dev.ambit.audit;

import dev.ambit.access.Site;
import dev.ambit.project.Solution;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that the code of a snapshot asks of its symbols. It is filled on all cores, and then only
 * read.
 */
final class Survey {
  final UnseenCode unseen = new UnseenCode();
  final PossibleUses possible = new PossibleUses();
  final Evidence ofProduct = new Evidence();
  final Evidence ofTests = new Evidence();
  final GrantUses grants = new GrantUses();
  final Set<Diagnostic> failures = ConcurrentHashMap.newKeySet();
  private final Map<Symbol, Need> needs = new ConcurrentHashMap<>();
  private final Map<String, Set<Retypable>> retypable = new ConcurrentHashMap<>();

  /** A use in a file with inactive code, and the words of that code. */
  record Retypable(Member used, Site site, Predicate<String> isInactiveWord, Location where) {}

  private final Solution solution;

  private Survey(Solution solution) {
    this.solution = solution;
  }

  static Survey of(Snapshot snapshot, Checkpoint checkpoint) {
    List<Path> files = new ArrayList<>(Semantics.of(snapshot).sources());
    files.removeIf(file -> snapshot.views(file).isEmpty());
    Survey survey = new Survey(snapshot.solution());
    Workers.forEach(
        files.size() + 1,
        i -> {
          if (i == 0) {
            Surroundings.read(snapshot, Set.copyOf(files), survey, checkpoint);
            return;
          }
          Path file = files.get(i - 1);
          if (snapshot.text(file).isEmpty() && Files.exists(file)) {
            survey.unseen.addUnreadable(file);
          }
          List<FileView> views = snapshot.views(file);
          views.forEach(view -> new FileSurvey(survey, view, views).run(checkpoint));
        });
    return survey;
  }

  boolean isTest(Assembly assembly) {
    return solution.settingsOf(((SourceAssembly) assembly).project()).test();
  }

  /** Whether tests use a declaration that is not among them, and nothing else does. */
  boolean isOnlyForTests(List<Symbol> twins) {
    return twins.stream()
            .allMatch(twin ->
                !isTest(twin.assembly()) && needOf(twin).uses() == needOf(twin).usesByTests())
        && twins.stream().anyMatch(twin -> needOf(twin).uses() > 0);
  }

  Need needOf(Symbol symbol) {
    Need known = needs.get(symbol);
    return known != null ? known : needs.computeIfAbsent(symbol, _ -> new Need());
  }

  void add(Retypable use) {
    retypable.computeIfAbsent(use.used().name(), _ -> ConcurrentHashMap.newKeySet()).add(use);
  }

  Evidence evidenceOf(Assembly assembly) {
    return isTest(assembly) ? ofTests : ofProduct;
  }

  /** A use from outside its type that would mean this member, were an inactive branch taken. */
  @Nullable Location retypedUseOf(Member member) {
    return retypable.getOrDefault(member.name(), Set.of()).stream()
        .filter(use ->
            !use.used().equals(member)
                && !Objects.equals(use.site().type(), member.container())
                && use.isInactiveWord().test(member.container().name())
                && Semantics.sees(use.site().assembly(), member.assembly()))
        .map(Retypable::where)
        .reduce(Ground::first)
        .orElse(null);
  }
}
