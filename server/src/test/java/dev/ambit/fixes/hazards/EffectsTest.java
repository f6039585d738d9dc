package dev.ambit.fixes.hazards;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import dev.ambit.conformance.Samples;
import dev.ambit.explain.remedies.Cautions;
import dev.ambit.explain.words.Names;
import dev.ambit.fixes.api.ApiChange;
import dev.ambit.fixes.api.ApiChanges;
import dev.ambit.fixes.api.ApiFiles;
import dev.ambit.fixes.api.Recompilation;
import dev.ambit.play.Scenario;
import dev.ambit.play.Scenarios;
import dev.ambit.symbols.Accessor;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays {@code effects/*.cases}. A case is laid out like a scenario, with each edit written {@code
 * <<old|new>>}. Its lines that start with {@code >} are all that the edits must be found to do: to
 * the API, to the API files, and as hazards, with {@code !} for those that break a build.
 */
@Samples
final class EffectsTest {
  private static final Pattern EDIT = Pattern.compile("<<([^|<]*)\\|([^|]*?)>>");

  @TempDir Path root;

  record Sample(String name, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String set : List.of("api", "lines", "files", "hazards", "warnings")) {
      String text = Resources.toString(Resources.getResource("effects/" + set + ".cases"), UTF_8);
      for (String each : Iterables.skip(Splitter.onPattern("(?m)^=== ").split(text), 1)) {
        int end = each.indexOf('\n');
        samples.add(new Sample(set + "/" + each.substring(0, end), each.substring(end + 1)));
      }
    }
    return samples;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theEditsDoJustThat(Sample sample) throws Exception {
    Scenario old = Scenarios.of(EDIT.matcher(sample.text).replaceAll("$1"));
    old.layOut(root);
    Map<Path, SourceText> edited = new LinkedHashMap<>();
    Scenarios.of(EDIT.matcher(sample.text).replaceAll("$2"))
        .files()
        .forEach((name, text) -> {
          if (!text.equals(old.files().get(name))) {
            edited.put(root.resolve(name), SourceText.of(text));
          }
        });
    Snapshot before = new Folder(root).load();
    Snapshot after = before.fork(edited).snapshot();

    List<String> found = new ArrayList<>();
    for (ApiChange change :
        ApiChanges.outermost(
            ApiChanges.of(after, Recompilation.between(before, after, edited.keySet())))) {
      String piece = change.symbol() instanceof Accessor accessor ? " " + Names.kind(accessor) : "";
      found.add(
          Ascii.toLowerCase(change.direction().name()) + " " + Names.of(change.symbol()) + piece);
    }
    ApiFiles.keepInStep(before, after, edited.keySet())
        .edits()
        .applyTo(before)
        .forEach((file, text) -> {
          found.add(root.relativize(file).toString().replace('\\', '/') + ":");
          text.content().lines().forEach(line -> found.add("  " + line));
        });
    for (Hazard hazard :
        Hazards.between(
            before,
            after,
            edited.keySet(),
            Recompilation.between(before, after, edited.keySet()))) {
      found.add((hazard.breaksBuild() ? "! " : "? ") + Cautions.of(hazard));
    }

    assertThat(edited).isNotEmpty();
    assertThat(String.join("\n", found))
        .isEqualTo(
            sample
                .text
                .lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .collect(joining("\n")));
  }
}
