package dev.ambit.explain;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.ambit.checks.Check;
import dev.ambit.checks.Finding;
import dev.ambit.explain.rules.Rule;
import dev.ambit.workspace.NoticeKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A rule that lacks one of its parts fails here. Its fixture is asked for by ConformanceTest. */
class RulesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.ambit.checks", "dev.ambit.explain.rules");

  @Test
  void everyRuleIsInTheRegistry() {
    assertThat(Lists.transform(Rules.ALL, Object::getClass))
        .containsExactlyElementsIn(kindsOf(Rule.class));
  }

  @Test
  void everyFindingHasOneRule() {
    assertThat(Lists.transform(Rules.ALL, Rule::kind))
        .containsExactlyElementsIn(kindsOf(Finding.class));
  }

  @Test
  void everyCheckIsRun() {
    assertThat(Lists.transform(Rules.checks(), Object::getClass))
        .containsExactlyElementsIn(kindsOf(Check.class));
  }

  @Test
  void everyNoticeHasAPage() {
    for (NoticeKind kind : NoticeKind.values()) {
      assertThat(RulePages.find(Ascii.toLowerCase(kind.code())).orElseThrow())
          .contains("| " + kind.code());
    }
    assertThat(RulePages.find("AMB008").orElseThrow()).contains("AMB008");
    assertThat(RulePages.find("CS0029")).isEmpty();
  }

  private static List<Class<?>> kindsOf(Class<?> kind) {
    return CLASSES.stream()
        .filter(
            each -> each.isAssignableTo(kind) && !each.isInterface() && !each.isEquivalentTo(kind))
        .<Class<?>>map(JavaClass::reflect)
        .toList();
  }
}
