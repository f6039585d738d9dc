package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.Patch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class LineDiffTest {
  @Test
  void itsPatchAppliesAndIsAsShortAsTheLibrarys() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<String> before = lines(random, 0);
      List<String> after = lines(random, 3);
      Patch<String> patch = LineDiff.between(before, after);
      assertThat(patch.applyTo(before)).isEqualTo(after);
      assertThat(removedBy(patch)).isEqualTo(removedBy(DiffUtils.diff(before, after)));
    }
  }

  private static List<String> lines(Random random, int lowest) {
    return random.ints(random.nextInt(12), lowest, lowest + 6).mapToObj(Integer::toString).toList();
  }

  private static int removedBy(Patch<String> patch) {
    return patch.getDeltas().stream().mapToInt(each -> each.getSource().size()).sum();
  }
}
