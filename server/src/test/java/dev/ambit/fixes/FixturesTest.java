package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.conformance.Samples;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Samples
final class FixturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.ambit.fixes.Fixture#all")
  void exactlyTheseFixesAreOffered(Fixture fixture) throws IOException {
    Snapshot snapshot = fixture.open(folder);
    List<Fix> fixes = fixture.fixesIn(snapshot);
    for (String forbidden : fixture.valuesOf("never")) {
      fixes.forEach(fix -> assertThat(Titles.of(fix)).doesNotContain(forbidden));
    }
    assertWithMessage(fixture.name())
        .that(String.join("\n", Fixture.describe(snapshot, fixes)))
        .isEqualTo(String.join("\n", fixture.expected()));
  }
}
