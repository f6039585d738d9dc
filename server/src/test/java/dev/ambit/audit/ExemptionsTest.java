package dev.ambit.audit;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.ambit.conformance.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each case of {@code exemptions.txt} marks its ground for an exemption with {@code «…»}. With the
 * ground there is no finding, and without it there is one, so no case passes by accident.
 */
final class ExemptionsTest {
  @TempDir Path folder;

  static Stream<Named<String>> cases() throws IOException {
    String text =
        Resources.toString(Resources.getResource("audit/exemptions.txt"), StandardCharsets.UTF_8);
    return Splitter.on("//= ")
        .omitEmptyStrings()
        .splitToStream(text)
        .map(each -> Named.of(each.substring(0, each.indexOf('\n')), each));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGroundAndOnlyThatExempts(String text) {
    String name = text.substring(0, text.indexOf('\n'));
    String source = text.substring(text.indexOf('\n') + 1);
    assertWithMessage(name).that(findingsIn("with", source.replaceAll("[«»]", ""))).isEmpty();
    assertWithMessage(name)
        .that(findingsIn("without", source.replaceAll("«[^»]*»", "")))
        .isNotEmpty();
  }

  private List<String> findingsIn(String subfolder, String source) {
    return AuditTest.findings(
        Case.of(source).open(folder.resolve(subfolder)), Audit.Surface.EXEMPT);
  }
}
