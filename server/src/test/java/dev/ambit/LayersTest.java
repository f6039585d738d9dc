package dev.ambit;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Each package imports only from those before it, and knows nothing that it has no need to. */
final class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "dist",
          "syntax",
          "grammar",
          "text",
          "project",
          "markup",
          "symbols",
          "metadata",
          "access",
          "binding",
          "checks",
          "workspace",
          "semantics",
          "audit",
          "fixes",
          "explain",
          "lsp",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("/test/"))
          .importPackages("dev.ambit");

  @Test
  void everyPackageIsALayer() {
    Set<String> found = new TreeSet<>();
    for (JavaClass each : CLASSES) {
      Splitter.on('.')
          .splitToStream(each.getPackageName())
          .skip(2)
          .findFirst()
          .ifPresent(found::add);
    }
    assertThat(LAYERS).containsAtLeastElementsIn(found);
    assertThat(found).containsAtLeast("syntax", "workspace", "lsp");
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info"))
                .toList())
        .containsNoDuplicates();
  }

  @Test
  void noLayerKnowsALaterOne() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
    }
  }

  @Test
  void someLayersMustNotKnowEarlierOnes() {
    forbid("text", List.of("syntax", "grammar"));
    forbid("project", List.of("syntax", "grammar"));
    forbid("symbols", List.of("grammar"));
    forbid("access", List.of("syntax", "grammar"));

    forbid("cli", List.of("lsp"));
  }

  @Test
  void eachLibraryStaysInItsLayer() {
    Map.of("org.eclipse.lsp4j..", "lsp", "picocli..", "cli", "org.antlr..", "grammar")
        .forEach((library, layer) ->
            noClasses()
                .that()
                .resideOutsideOfPackage(pattern(layer))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES));
  }

  private static void forbid(String layer, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage(pattern(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.stream().map(LayersTest::pattern).toArray(String[]::new))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  private static String pattern(String layer) {
    return "dev.ambit." + layer + "..";
  }
}
