package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.Resources;
import dev.ambit.grammar.generated.CSharpParser;
import java.io.IOException;
import org.junit.jupiter.api.Test;

final class PredictionTest {
  @Test
  void everyDecisionIsASwitch() throws IOException {
    String constants =
        Resources.toString(
            Resources.getResource(CSharpParser.class, "CSharpParser.class"), ISO_8859_1);
    assertThat(constants.contains("recoverInline")).isTrue();
    assertThat(constants.contains("adaptivePredict")).isFalse();
  }
}
