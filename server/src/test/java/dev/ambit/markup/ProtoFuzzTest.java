package dev.ambit.markup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.project.MarkupSettings;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No text makes the reader of protobuf files fail, or write C# that does not parse. */
final class ProtoFuzzTest {
  private static final String SAMPLE =
      """
      syntax = "proto3";
      package sea.lanes; /* a comment */
      option csharp_namespace = "Sea.Lanes";
      option (custom) = { text: "\\"}" };
      message Ping {
        message Leg { repeated int32 miles = 1 [packed = true]; }
        enum Kind { KIND_NONE = 0; }
        oneof where { Leg last_leg = 2; Kind class = 3; } // another
        map<string, Leg> legs = 4;
      }
      service Radio { rpc Call (stream Ping) returns (stream Ping) {} }
      """;

  @Test
  void aTypeStandsAtItsName() {
    SyntaxFile file = parse(SAMPLE);
    List<TypeDeclaration> types = file.outline().root().namespaces().get(0).types();

    assertThat(types.stream().map(type -> type.name().text())).containsExactly("Ping", "Radio");
    assertThat(file.start(types.get(0).name())).isEqualTo(SAMPLE.indexOf("Ping"));
    assertThat(file.errors()).isEmpty();
  }

  @Test
  void mangledFilesAreReadAlikeAfreshAndAfterAnEdit() {
    Random random = new Random(Integer.getInteger("ambit.fuzz.seed", 1));
    for (int round = Integer.getInteger("ambit.fuzz.rounds", 500); round > 0; round--) {
      SyntaxFile edited = parse(SAMPLE);
      for (int step = random.nextInt(5); step >= 0; step--) {
        edited = edited.withText(Mangler.edit(random, edited.text()));
      }
      assertWithMessage(edited.text())
          .that(edited.outline())
          .isEqualTo(parse(edited.text()).outline());
      assertOnlyOwnErrors(edited);
    }
  }

  @Test
  void everyPrefixAndAnyDepthIsRead() {
    for (int end = 0; end < SAMPLE.length(); end++) {
      assertOnlyOwnErrors(parse(SAMPLE.substring(0, end)));
    }
    assertThat(parse("message A {".repeat(20_000)).outline().root().types().get(0).damaged())
        .isTrue();
  }

  private static void assertOnlyOwnErrors(SyntaxFile file) {
    file.errors()
        .forEach(error ->
            assertWithMessage(file.text())
                .that(error.message())
                .isEqualTo(ProtoClasses.UNFINISHED));
  }

  private static SyntaxFile parse(String text) {
    Path folder = Path.of("Wire").toAbsolutePath();
    Path file = folder.resolve("ping.proto");
    MarkupSettings settings =
        new MarkupSettings(
            "Wire",
            MarkupSettings.Windows.NONE,
            "internal",
            Map.of(file, new MarkupSettings.Proto(false, true)));
    return MarkupFile.parse(new MarkupSource(file, folder, settings, Map.of()), text, Set.of());
  }
}
