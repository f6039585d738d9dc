package dev.ambit.grammar;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Mutates valid code. {@code -Dambit.fuzz.rounds} and {@code -Dambit.fuzz.seed} make a longer run.
 */
final class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ambit.fuzz.rounds", 2_000);
  private static final List<String> FRAGMENTS =
      Splitter.on(' ')
          .splitToList(
              "{ } ( ) [ ] < > ; , . : :: ? => = \" ' @\" $\" $$\"\"\" \"\"\" /* */ // \n \r \\ \\u00 @ $ # \n#if\tA\n \n#else\n \n#endif\n \n#pragma\twarning\tdisable\n \0 \u2028 \uD83D class enum namespace public new ref static delegate operator this from select is switch case using async var union closed safe with unsafe 1e 0x");

  private final Random random = new Random(Long.getLong("ambit.fuzz.seed", 1));

  @Test
  void anyTextParsesWithinItsBoundsAndAnEditEqualsAFreshParse() {
    List<String> seeds = seeds();
    for (int round = 0; round < ROUNDS; round++) {
      String text = seeds.get(random.nextInt(4) == 0 ? 0 : random.nextInt(seeds.size()));
      Function<String, SyntaxFile> parser =
          round % 8 == 0 ? code -> CSharp.parseScript(code, Set.of()) : Trees::parse;
      SyntaxFile file = parser.apply(text);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        text = mutate(text);
        try {
          file = file.withText(text);
          assertThat(describe(file)).isEqualTo(describe(parser.apply(text)));
          assertThat(FileHead.of(text).shebang()).isEqualTo(text.startsWith("#!"));
        } catch (RuntimeException | AssertionError failure) {
          throw new AssertionError("On this text:\n" + text, failure);
        }
      }
    }
  }

  @Test
  void aNameThatStartsWithADotHasASoundSpan() {
    SyntaxFile file = Trees.parse("class C { [field: .E<int>] int F; }");
    assertThat(describe(file)).containsAtLeastElementsIn(file.errors());
    assertThat(file.errors()).isNotEmpty();
  }

  private static List<String> seeds() {
    List<String> seeds = new ArrayList<>(List.of(Trees.resource("Shop.cs")));
    Map<String, String> frames =
        new TreeMap<>(
            Map.of(
                "expressions", "class C\n{\n  object F = %s;\n}",
                "ambiguities", "class C\n{\n  C() : this(%s) {}\n}",
                "statements", "class C\n{\n  void M()\n  {\n    %s\n  }\n}",
                "members", "class C\n{\n  %s\n}",
                "files", "%s"));
    frames.forEach((name, frame) ->
        Trees.resource("trees/" + name + ".txt")
            .lines()
            .filter(line -> !line.startsWith(" "))
            .forEach(line -> seeds.add(frame.replace("%s", line))));
    return seeds;
  }

  private String mutate(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(12));
    return switch (random.nextInt(5)) {
      case 0 -> text.substring(0, from) + text.substring(to);
      case 1 -> text.substring(0, to) + text.substring(from);
      case 2 -> text.substring(0, from) + text.substring(random.nextInt(text.length() + 1));
      default ->
          text.substring(0, from)
              + FRAGMENTS.get(random.nextInt(FRAGMENTS.size()))
              + text.substring(from);
    };
  }

  private static List<Object> describe(SyntaxFile file) {
    List<Object> facts =
        new ArrayList<>(
            List.of(
                file.outline(),
                file.pragmas(),
                file.directives(),
                file.inactiveRegions(),
                file.inactiveWords(),
                file.testedSymbols()));
    for (SyntaxError error : Trees.allErrors(file)) {
      assertThat(List.of(0, error.start(), error.end(), file.text().length())).isInOrder();
      facts.add(error);
    }
    Trees.topNodes(file).forEach(node -> addSpans(file, node, facts));
    return facts;
  }

  private static void addSpans(SyntaxFile file, Node node, List<Object> facts) {
    int start = file.start(node);
    int end = file.end(node);
    if (start < 0 || start > end || end > file.text().length()) {
      throw new AssertionError("Bad span of " + node);
    }
    facts.add(List.of(start, end));
    if (node instanceof MemberDeclaration member && member.constant() != null) {
      addSpans(file, member.constant().expression(), facts);
    }
    if (node instanceof Body body) {
      ParsedBody parsed = file.parse(body);
      assertThat(parsed.damage().isEmpty()).isEqualTo(parsed.errors().isEmpty());
      addSpans(file, parsed.root(), facts);
    }
    Nodes.forEachChild(node, child -> addSpans(file, child, facts));
  }
}
