package dev.ambit.fixes.api;

import com.google.common.base.Splitter;
import dev.ambit.project.Project;
import dev.ambit.project.Severities;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files in which one target of a project keeps one of the analyzer's lists. */
record Ledger(Project project, ApiList list, List<ApiFile> shipped, List<ApiFile> unshipped) {
  private static final String ANALYZER = "microsoft.codeanalysis.publicapianalyzers";
  private static final String SKIPPED = "dotnet_public_api_analyzer.skip_namespaces";

  /** Reads each file once, so that targets which share one share its edits too. */
  static final class Reader {
    private final Snapshot snapshot;
    private final Map<Path, Optional<ApiFile>> files = new HashMap<>();

    Reader(Snapshot snapshot) {
      this.snapshot = snapshot;
    }

    /** Those of its lists that have a file. */
    List<Ledger> of(Project project) {
      return Arrays.stream(ApiList.values())
          .map(list ->
              new Ledger(
                  project,
                  list,
                  read(project, list.filePrefix + ".Shipped"),
                  read(project, list.filePrefix + ".Unshipped")))
          .filter(ledger -> ledger.files().findAny().isPresent())
          .toList();
    }

    private List<ApiFile> read(Project project, String prefix) {
      return snapshot.solution().settingsOf(project).publicApiFiles().stream()
          .filter(path -> String.valueOf(path.getFileName()).startsWith(prefix))
          .flatMap(path ->
              files
                  .computeIfAbsent(
                      path, _ -> snapshot.text(path).map(text -> new ApiFile(path, text)))
                  .stream())
          .toList();
    }
  }

  Stream<ApiFile> files() {
    return Stream.concat(shipped.stream(), unshipped.stream());
  }

  boolean isAnnotated() {
    return files().anyMatch(ApiFile::isAnnotated);
  }

  LineSpeller speller(Snapshot snapshot) {
    String version = snapshot.solution().settingsOf(project).packages().getOrDefault(ANALYZER, "");
    return new LineSpeller(snapshot, AnalyzerVersion.of(version));
  }

  /** The lines of a symbol, unless the project has told the analyzer to skip its namespace. */
  List<ApiLine> linesOf(@Nullable Symbol symbol, LineSpeller speller, Snapshot snapshot) {
    if (symbol == null) {
      return List.of();
    }
    TypeSymbol type =
        symbol instanceof TypeSymbol own ? own : Objects.requireNonNull(symbol.container());
    Path file = (symbol.origins().isEmpty() ? type : symbol).origins().getFirst().file().path();
    String skipped = snapshot.severities().optionOf(project, file, SKIPPED).orElse("");
    return Splitter.on(',')
            .omitEmptyStrings()
            .splitToStream(skipped)
            .anyMatch(type.namespace()::startsWith)
        ? List.of()
        : speller.linesOf(symbol, list);
  }

  /** Whether the project has left the warning on that asks for a symbol's line. */
  boolean demands(Symbol symbol, Snapshot snapshot) {
    return WarningLevels.levelOf(snapshot, symbol, list.missingLine) != Severities.Level.NONE;
  }

  /** The shipped lines that list a declaration, less those whose removal is on record. */
  List<String> shippedAs(ApiLine line) {
    return unshipped.stream().anyMatch(file -> !file.removing(line).isEmpty())
        ? List.of()
        : shipped.stream().flatMap(file -> file.listing(line).stream()).toList();
  }
}
