package dev.ambit.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.ambit.checks.Code;
import dev.ambit.explain.rules.Rule;
import dev.ambit.workspace.NoticeKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;

/** The manual's page for each family of codes, which the jar carries. */
public final class RulePages {
  private RulePages() {}

  /** The page in Markdown, for a rule's or notice's code in any letter case. */
  public static Optional<String> find(String code) {
    return nameOf(code).map(RulePages::read);
  }

  /** Its file name under {@code docs/rules}. */
  public static Optional<String> nameOf(String code) {
    // An editor's hint at a declaration, which no rule gives.
    if (code.equalsIgnoreCase("AMB008")) {
      return Optional.of("shut-out.md");
    }
    for (Rule<?> rule : Rules.ALL) {
      for (Code each : rule.codes()) {
        if (each.id().equalsIgnoreCase(code)) {
          return Optional.of(rule.pageOf(each) + ".md");
        }
      }
    }
    return Arrays.stream(NoticeKind.values())
        .filter(kind -> kind.code().equalsIgnoreCase(code))
        .findFirst()
        .map(kind -> "notices.md");
  }

  public static String nameOf(Code code) {
    return nameOf(code.id()).orElseThrow();
  }

  public static String of(Code code) {
    return read(nameOf(code));
  }

  private static String read(String name) {
    try {
      return Resources.toString(
          Resources.getResource(RulePages.class, "/dev/ambit/rules/" + name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
