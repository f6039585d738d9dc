package dev.ambit.fixes.api;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.project.Project;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the files of the public API analyzer in step with the code. */
public final class ApiFiles {
  private final Snapshot before;
  private final Ledger.Reader reader;
  private final Map<Wish, Map<Ledger, Symbol>> wishes = new LinkedHashMap<>();
  private final Map<ApiFile, List<Project>> readers = new HashMap<>();
  private final Set<Objection> objections = new LinkedHashSet<>();

  /**
   * What it takes to keep the files in step.
   *
   * @param edits to the files as they were before
   */
  public record Upkeep(Edits edits, List<Objection> objections) {}

  /**
   * What is still amiss once the edits are made.
   *
   * @param code the analyzer's warning; empty for {@link Cause#SHIPPED}
   */
  public record Objection(Cause cause, String code, Project project, Symbol symbol) {}

  /** What is amiss. */
  public enum Cause {
    /**
     * A line cannot be spelled for certain, or no file is read by just the targets that need it.
     */
    OUT_OF_STEP,
    /** A shipped line is recorded as removed. */
    SHIPPED,
    /** The analyzer warns of the declaration, although it is listed. */
    WARNING
  }

  /** A line to add to any unshipped file, or to delete from one. */
  private record Wish(ApiList list, String line, @Nullable ApiFile deletedFrom) {}

  private ApiFiles(Snapshot before) {
    this.before = before;
    this.reader = new Ledger.Reader(before);
  }

  /** For edits to the code that have left the API files alone. */
  public static Upkeep keepInStep(Snapshot before, Snapshot after, Set<Path> edited) {
    return keepInStep(before, after, Recompilation.between(before, after, edited));
  }

  public static Upkeep keepInStep(Snapshot before, Snapshot after, List<Recompilation> changes) {
    ApiFiles files = new ApiFiles(before);
    for (Recompilation change : changes) {
      files.reader.of(change.project()).forEach(ledger -> files.compare(ledger, change, after));
    }
    Edits.Builder edits = Edits.builder();
    Set<ApiFile> touched = new LinkedHashSet<>();
    files.wishes.forEach((wish, wishers) -> touched.addAll(files.grant(wish, wishers)));
    touched.forEach(file -> file.addEdits(edits));
    return new Upkeep(edits.build(), List.copyOf(files.objections));
  }

  /** Whether {@code PublicAPI.Shipped.txt} lists it, or one of its accessors, or may. */
  public static boolean isShipped(Snapshot snapshot, Symbol symbol) {
    if (!(symbol.assembly() instanceof SourceAssembly assembly)) {
      return false;
    }
    Symbol declared =
        symbol instanceof Member && symbol.is(Trait.SYNTHESIZED) ? symbol.container() : symbol;
    Stream<@Nullable Symbol> pieces =
        declared instanceof Member member
            ? Stream.of(member, member.getter(), member.setter())
            : Stream.of(declared);
    Ledger ledger =
        new Ledger.Reader(snapshot)
            .of(assembly.project()).stream()
                .filter(each -> each.list() == ApiList.PUBLIC)
                .findFirst()
                .orElse(null);
    return ledger != null
        && pieces
            .flatMap(piece -> ledger.linesOf(piece, ledger.speller(snapshot), snapshot).stream())
            .anyMatch(line -> !ledger.shippedAs(line).isEmpty());
  }

  private void compare(Ledger ledger, Recompilation change, Snapshot after) {
    LineSpeller oldSpeller = ledger.speller(before);
    LineSpeller newSpeller = ledger.speller(after);
    Map<ApiLine, Symbol> old = new LinkedHashMap<>();
    Map<ApiLine, Symbol> now = new LinkedHashMap<>();
    Set<TypeSymbol> owners = new HashSet<>();
    for (Recompilation.Pair pair : change.pairs().reversed()) {
      // A type's members come first here, since an edit to one may change those that are implicit.
      if (differs(pair, ledger.list())
          || owners.contains(pair.after())
          || owners.contains(pair.before())) {
        owners.add(pair.symbol().container());
        ledger
            .linesOf(pair.before(), oldSpeller, before)
            .forEach(line -> old.put(line, pair.before()));
        ledger
            .linesOf(pair.after(), newSpeller, after)
            .forEach(line -> now.put(line, pair.after()));
      }
    }
    Maps.filterKeys(old, line -> !now.containsKey(line))
        .forEach((line, symbol) -> drop(ledger, line, symbol));
    for (Map.Entry<ApiLine, Symbol> added : now.entrySet()) {
      if (!old.containsKey(added.getKey())
          && add(ledger, added.getKey(), added.getValue(), after)) {
        for (String code : ApiWarnings.of(ledger, added.getKey(), added.getValue())) {
          object(Cause.WARNING, code, ledger, added.getValue());
        }
      }
    }
  }

  private static boolean differs(Recompilation.Pair pair, ApiList list) {
    return pair.before() == null
        || pair.after() == null
        || list.takes(pair.before()) != list.takes(pair.after());
  }

  /** Says whether the line is new to the files. */
  private boolean add(Ledger ledger, ApiLine line, Symbol symbol, Snapshot after) {
    for (ApiFile file : ledger.unshipped()) {
      file.removing(line).forEach(removal -> wish(ledger, symbol, removal, file));
    }
    if (ledger.unshipped().isEmpty()
        || !ledger.demands(symbol, after)
        || ledger.files().anyMatch(file -> !file.listing(line).isEmpty())) {
      return false;
    }
    String text = line.text(ledger.isAnnotated());
    if (text == null) {
      object(Cause.OUT_OF_STEP, ledger.list().missingLine, ledger, symbol);
    } else {
      wish(ledger, symbol, text, null);
    }
    return true;
  }

  private void drop(Ledger ledger, ApiLine line, Symbol symbol) {
    List<String> shipped = ledger.shippedAs(line);
    if (!shipped.isEmpty() && ledger.list() == ApiList.PUBLIC) {
      object(Cause.SHIPPED, "", ledger, symbol);
    }
    long found =
        shipped.size()
            + ledger.unshipped().stream().mapToLong(file -> file.listing(line).size()).sum();
    if (found > 1) {
      object(Cause.OUT_OF_STEP, ledger.list().staleLine, ledger, symbol);
      return;
    }
    shipped.forEach(text -> wish(ledger, symbol, ApiFile.REMOVED + text, null));
    for (ApiFile file : ledger.unshipped()) {
      file.listing(line).forEach(text -> wish(ledger, symbol, text, file));
    }
  }

  private void wish(Ledger ledger, Symbol symbol, String line, @Nullable ApiFile deletedFrom) {
    wishes
        .computeIfAbsent(new Wish(ledger.list(), line, deletedFrom), _ -> new LinkedHashMap<>())
        .put(ledger, symbol);
  }

  /**
   * Edits files that only the wishers read, from the most widely read: a line that a target does
   * not declare is a warning there, and so is one that it gets twice.
   */
  private List<ApiFile> grant(Wish wish, Map<Ledger, Symbol> wishers) {
    Set<Project> waiting = Sets.newIdentityHashSet();
    wishers.keySet().forEach(ledger -> waiting.add(ledger.project()));
    List<ApiFile> chosen = new ArrayList<>();
    wishers.keySet().stream()
        .flatMap(ledger -> ledger.unshipped().stream())
        .filter(file -> wish.deletedFrom == null || file == wish.deletedFrom)
        .distinct()
        .sorted(Comparator.comparingInt(file -> -readersOf(file).size()))
        .forEachOrdered(file -> {
          if (waiting.containsAll(readersOf(file))) {
            readersOf(file).forEach(waiting::remove);
            chosen.add(file);
          }
        });
    chosen.forEach(
        wish.deletedFrom == null ? file -> file.insert(wish.line) : file -> file.delete(wish.line));
    boolean lists = wish.line.startsWith(ApiFile.REMOVED) == (wish.deletedFrom != null);
    wishers.forEach((ledger, symbol) -> {
      if (waiting.contains(ledger.project())) {
        object(
            Cause.OUT_OF_STEP, lists ? wish.list.missingLine : wish.list.staleLine, ledger, symbol);
      }
    });
    return chosen;
  }

  private List<Project> readersOf(ApiFile file) {
    return readers.computeIfAbsent(
        file,
        _ ->
            before.solution().projects().stream()
                .filter(project ->
                    before.solution().settingsOf(project).publicApiFiles().contains(file.path()))
                .toList());
  }

  private void object(Cause cause, String code, Ledger ledger, Symbol symbol) {
    objections.add(new Objection(cause, code, ledger.project(), symbol));
  }
}
