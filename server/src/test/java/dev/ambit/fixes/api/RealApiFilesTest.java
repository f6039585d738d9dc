package dev.ambit.fixes.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.CharMatcher;
import dev.ambit.project.LoadOptions;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Spells every line of the API files in a folder, which the real analyzer has accepted. */
@EnabledIfSystemProperty(named = "ambit.apiFiles", matches = ".+")
final class RealApiFilesTest {
  private final Set<String> exact = new TreeSet<>();
  private final Set<String> declined = new TreeSet<>();
  private final Set<String> wrong = new TreeSet<>();
  private final Set<String> overlooked = new TreeSet<>();

  @Test
  void noLineIsSpelledWrongly() {
    Snapshot snapshot =
        Snapshot.open(
            List.of(Path.of(System.getProperty("ambit.apiFiles"))),
            LoadOptions.defaults().withFramework(System.getProperty("fw", "")),
            Folder.WORDING);
    Ledger.Reader reader = new Ledger.Reader(snapshot);
    for (SourceAssembly assembly : snapshot.assemblies()) {
      reader.of(assembly.project()).forEach(ledger -> check(snapshot, assembly, ledger));
    }
    declined.forEach(line -> System.out.println("declined: " + line));
    overlooked.forEach(line -> System.out.println("overlooked: " + line));
    wrong.forEach(line -> System.out.println("wrong: " + line));
    System.out.printf(
        "%d lines exact, %d declined, %d wrong; %d listed lines overlooked%n",
        exact.size(), declined.size(), wrong.size(), overlooked.size());
    assertThat(exact).isNotEmpty();
    assertWithMessage("wrong lines").that(wrong.size()).isEqualTo(0);
  }

  private void check(Snapshot snapshot, SourceAssembly assembly, Ledger ledger) {
    Set<String> unmet = new HashSet<>();
    ledger
        .files()
        .forEach(
            file -> snapshot.text(file.path()).orElseThrow().content().lines().forEach(unmet::add));
    unmet.removeIf(line -> line.isBlank() || line.startsWith("#"));
    for (String line : List.copyOf(unmet)) {
      if (line.startsWith(ApiFile.REMOVED)) {
        unmet.remove(line);
        unmet.remove(line.substring(ApiFile.REMOVED.length()));
      }
    }
    Set<String> listed = new HashSet<>(unmet);
    LineSpeller speller = ledger.speller(snapshot);
    for (TypeSymbol type : listed.isEmpty() ? List.<TypeSymbol>of() : assembly.allTypes()) {
      for (Symbol symbol :
          type.container() == null ? Recompilation.contentsOf(type) : List.<Symbol>of()) {
        for (ApiLine line : ledger.linesOf(symbol, speller, snapshot)) {
          String text = line.text(ledger.isAnnotated());
          String label =
              assembly.name()
                  + " "
                  + (text != null
                      ? text
                      : CharMatcher.inRange('\0', '\5').replaceFrom(line.draft(), '_'));
          if (listed.contains(text) || ledger.demands(symbol, snapshot)) {
            (text == null ? declined : listed.contains(text) ? exact : wrong).add(label);
          }
          ledger.files().forEach(file -> file.listing(line).forEach(unmet::remove));
        }
      }
    }
    unmet.forEach(line -> overlooked.add(assembly.name() + " " + line));
  }
}
