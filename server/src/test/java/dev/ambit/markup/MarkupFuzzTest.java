package dev.ambit.markup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.project.MarkupSettings;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.syntax.SyntaxError;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.syntax.TypeDeclaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * No text makes a reader fail, and every name has its own place. {@code -Dambit.fuzz.rounds} and
 * {@code -Dambit.fuzz.seed} make other runs.
 */
final class MarkupFuzzTest {
  @Test
  void theSamplesAreReadWhole() {
    Mangler.FILES.forEach(
        (name, text) -> assertWithMessage(name).that(inspect(parse(name, text))).isEmpty());
  }

  @Test
  void everyPrefixIsRead() {
    Mangler.FILES.forEach((name, text) -> {
      for (int end = 0; end < text.length(); end++) {
        inspect(parse(name, text.substring(0, end)));
      }
    });
  }

  @Test
  void mangledMarkupIsReadAlikeAfreshAndAfterAnEdit() {
    Random random = new Random(Integer.getInteger("ambit.fuzz.seed", 1));
    for (int round = Integer.getInteger("ambit.fuzz.rounds", 1_000); round > 0; round--) {
      String name = Mangler.pick(random, Mangler.FILES.keySet().asList());
      SyntaxFile edited = parse(name, Mangler.FILES.getOrDefault(name, ""));
      for (int step = random.nextInt(5); step >= 0; step--) {
        edited = edited.withText(Mangler.edit(random, edited.text()));
      }
      SyntaxFile fresh = parse(name, edited.text());
      assertWithMessage(edited.text()).that(edited.outline()).isEqualTo(fresh.outline());
      assertWithMessage(edited.text()).that(inspect(edited)).isEqualTo(inspect(fresh));
    }
  }

  @Test
  void longRunsOfWhatIsNeverClosedAreRead() {
    for (String unit : List.of("<a>", "<A>", "</b>", "<!--", "@* ", "<a b=\"", "@x.", "@using ")) {
      for (String name : List.of("A.razor", "A.cshtml", "A.xaml")) {
        assertThat(parse(name, unit.repeat(20_000)).errors().size()).isLessThan(20_001);
      }
    }
  }

  private static SyntaxFile parse(String name, String text) {
    Path folder = Path.of("Shop").toAbsolutePath();
    MarkupSettings settings =
        new MarkupSettings("Shop", MarkupSettings.Windows.WPF, "internal", Map.of());
    return MarkupFile.parse(
        new MarkupSource(folder.resolve(name), folder, settings, Map.of()), text, Set.of());
  }

  /** Checks every place, and gives every error. */
  @CanIgnoreReturnValue
  private static List<SyntaxError> inspect(SyntaxFile file) {
    List<SyntaxError> errors = new ArrayList<>(file.errors());
    inspect(file, file.outline().root(), errors);
    for (SyntaxError error : errors) {
      assertWithMessage(file.text()).that(error.start()).isIn(Range.closed(0, error.end()));
      assertWithMessage(file.text()).that(error.end()).isAtMost(file.text().length());
    }
    return errors;
  }

  private static void inspect(
      SyntaxFile file, NamespaceDeclaration root, List<SyntaxError> errors) {
    root.namespaces().forEach(inner -> inspect(file, inner, errors));
    root.types().forEach(type -> inspect(file, type, errors));
  }

  private static void inspect(SyntaxFile file, Declaration declaration, List<SyntaxError> errors) {
    assertInText(file, declaration);
    if (declaration instanceof TypeDeclaration type) {
      type.members().forEach(member -> inspect(file, member, errors));
      return;
    }
    Body body = ((MemberDeclaration) declaration).body();
    if (body != null) {
      ParsedBody parsed = file.parse(body);
      errors.addAll(parsed.errors());
      inspect(file, parsed.root());
    }
  }

  private static void inspect(SyntaxFile file, Node node) {
    assertInText(file, node);
    if (node instanceof Expr.Member access && !MarkupFile.isImplied(file, access.name())) {
      String written = file.text().substring(file.start(access.name()), file.end(access.name()));
      assertWithMessage(file.text()).that(written.replace("@", "")).isEqualTo(access.name().text());
    }
    Nodes.forEachChild(node, child -> inspect(file, child));
  }

  private static void assertInText(SyntaxFile file, Node node) {
    Range<Integer> text = Range.closed(0, file.text().length());
    assertWithMessage(file.text()).that(file.start(node)).isIn(text);
    assertWithMessage(file.text()).that(file.end(node)).isIn(text);
  }
}
