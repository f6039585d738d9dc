package dev.ambit.metadata;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For a long run, set the system property {@code ambit.fuzz.rounds}. */
class DllFuzzTest {
  private static final int ROUNDS = Integer.getInteger("ambit.fuzz.rounds", 500);

  @Test
  void aMutatedDllIsRefusedOrRead(@TempDir Path folder) throws IOException {
    Libraries libraries = Fixtures.libraries();
    byte[] original = Fixtures.widgets();
    int refused = 0;
    int doubted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Path dll = Files.write(folder.resolve(seed + ".dll"), mutate(original, new Random(seed)));
      try {
        Libraries.Loaded loaded = libraries.load(Fixtures.project(List.of(), dll));
        assertThat(loaded.references().size() + loaded.problems().size()).isEqualTo(2);
        refused += loaded.problems().size();
        doubted +=
            Fixtures.last(loaded) instanceof CompiledAssembly assembly && showsDamage(assembly)
                ? 1
                : 0;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
      Files.delete(dll);
      assertThat(libraries.load(Fixtures.project(List.of(), dll)).problems()).hasSize(1);
    }
    assertThat(refused).isGreaterThan(0);
    assertThat(doubted).isGreaterThan(0);
  }

  /** Reads all of it. */
  private static boolean showsDamage(CompiledAssembly assembly) {
    boolean damage = assembly.befriends(assembly) != Truth.NO;
    for (TypeSymbol type : Fixtures.allTypes(assembly)) {
      damage |= !type.listsAllMembers();
      damage |= Fixtures.unknownsIn(type).contains("");
      for (Member member : type.members()) {
        damage |= member.is(Trait.OVERRIDE) && Overrides.overridden(member) == null;
      }
    }
    return damage;
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int left = 1 + random.nextInt(40); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] = (byte) random.nextInt();
        case 1 -> bytes[at] = (byte) (bytes[at] + random.nextInt(9) - 4);
        case 2 -> bytes[at] = bytes[random.nextInt(bytes.length)];
        default ->
            Arrays.fill(
                bytes,
                at,
                Math.min(bytes.length, at + random.nextInt(5)),
                (byte) -random.nextInt(2));
      }
    }
    return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
