package dev.ambit.workspace;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.text.TextEdit;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However much targets share, and after any edits, checking them together gives what checking each
 * alone does. {@code -Dambit.seeds} runs more.
 */
final class TargetEquivalenceTest {
  private static final int STEPS = 12;
  private static final List<String> TARGETS = List.of("net10.0", "net9.0", "net8.0");
  private static final List<String> CONDITIONS =
      List.of("NET10_0", "NET9_0", "NET8_0", "!NET10_0", "NET9_0_OR_GREATER");

  @TempDir Path root;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ambit.seeds", 15));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void togetherEqualsEachAlone(int seed) {
    Random random = new Random(seed * 104729L);
    Folder folder = new Folder(root);
    Town.build(folder);
    folder.write(
        "Directory.Build.props",
        "<Project>"
            + Folder.property("TargetFrameworks", String.join(";", TARGETS))
            + Folder.property("LangVersion", "12")
            + "</Project>");
    for (String name : List.of("Core", "Middle", "App")) {
      String file = name + "/" + name + ".csproj";
      folder.write(file, folder.read(file).replace("net10.0", ""));
    }
    Snapshot edited = folder.load();
    for (int step = 0; step < STEPS; step++) {
      String name = Town.pick(random, Town.FILES.keySet().asList());
      edited =
          edited.afterDiskChanges(List.of(folder.write(name, branch(random, folder.read(name)))));
      Snapshot fresh = folder.load();
      List<Snapshot> alone =
          TARGETS.stream()
              .map(target ->
                  fresh.reconfigured(List.of(root), fresh.options().withFramework(target)))
              .toList();
      for (Path file : fresh.reportedFiles()) {
        FileReport together = fresh.reportOnce(file, bound -> {});
        List<FileReport> each =
            alone.stream().map(snapshot -> snapshot.reportOnce(file, bound -> {})).toList();
        String context =
            "seed "
                + seed
                + ", step "
                + step
                + ", "
                + file
                + " after "
                + name
                + ":\n"
                + folder.read(name);
        assertWithMessage(context).that(edited.report(file)).isEqualTo(together);
        assertWithMessage(context).that(marks(List.of(together))).isEqualTo(marks(each));
        assertWithMessage(context)
            .that(together.accesses())
            .isEqualTo(each.stream().mapToInt(FileReport::accesses).max().orElseThrow());
        for (Diagnostic diagnostic : together.diagnostics()) {
          List<String> having =
              IntStream.range(0, TARGETS.size())
                  .filter(i -> marks(List.of(each.get(i))).contains(mark(diagnostic)))
                  .mapToObj(TARGETS::get)
                  .toList();
          if (!diagnostic.targets().isEmpty() && !NoticeKind.isNotice(diagnostic.code())) {
            assertWithMessage(context).that(diagnostic.targets()).isEqualTo(having);
          }
        }
      }
    }
  }

  /** Makes an edit that only some targets see. */
  private static String branch(Random random, String text) {
    TextEdit edit = Town.edit(random, text);
    int start = text.lastIndexOf('\n', edit.span().start() - 1) + 1;
    int end = text.indexOf('\n', Math.max(start, edit.span().end() - 1)) + 1;
    if (end <= start || end < edit.span().end() || text.substring(start, end).contains("#")) {
      return text;
    }
    String changed =
        text.substring(start, edit.span().start())
            + edit.replacement()
            + text.substring(edit.span().end(), end);
    return text.substring(0, start)
        + "#if "
        + Town.pick(random, CONDITIONS)
        + "\n"
        + changed
        + "\n#else\n"
        + text.substring(start, end)
        + "#endif\n"
        + text.substring(end);
  }

  /** Of syntax errors only the first is kept, which need not be each target's first. */
  private static Set<String> marks(List<FileReport> reports) {
    Set<String> marks = new TreeSet<>();
    reports.forEach(report -> report.diagnostics().forEach(each -> marks.add(mark(each))));
    return marks;
  }

  private static String mark(Diagnostic diagnostic) {
    return diagnostic.code().equals(NoticeKind.SYNTAX_ERROR.code())
        ? diagnostic.code()
        : diagnostic.location().span() + diagnostic.code();
  }
}
