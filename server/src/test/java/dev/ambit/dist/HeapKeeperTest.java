package dev.ambit.dist;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class HeapKeeperTest {
  private final List<Long> collectedAt = new ArrayList<>();
  private long used;
  private long live;
  private final HeapKeeper keeper =
      new HeapKeeper(
          () -> used << 20,
          () -> {
            collectedAt.add(used);
            used = live;
          });

  @Test
  void aWorkspaceThatLoadsIsLeftAloneUntilItIsIdle() {
    live = 180;
    see(50, 100, 150, 200);
    assertThat(collectedAt).isEmpty();
    see(200);
    assertThat(collectedAt).containsExactly(200L);
  }

  @Test
  void anIdleServerIsCollectedAgainOnlyAfterItHasGrown() {
    live = 80;
    see(100, 100, 80, 80, 80, 95, 95, 95);
    assertThat(collectedAt).containsExactly(100L);
    see(120, 120);
    assertThat(collectedAt).containsExactly(100L, 120L);
  }

  @Test
  void aServerThatIsNeverIdleIsCollectedWhenItHasDoubled() {
    live = 300;
    see(310, 330, 400, 500, 590, 610);
    assertThat(collectedAt).containsExactly(330L, 610L);
  }

  private void see(long... megabytes) {
    for (long each : megabytes) {
      used = each;
      keeper.look();
    }
  }
}
