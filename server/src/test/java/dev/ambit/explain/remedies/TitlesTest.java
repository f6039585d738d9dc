package dev.ambit.explain.remedies;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.fixes.Remedy;
import org.junit.jupiter.api.Test;

final class TitlesTest {
  @Test
  void everyKindOfRemedyHasATitle() {
    assertThat(Titles.kinds()).containsExactlyElementsIn(Remedy.class.getPermittedSubclasses());
  }
}
