package dev.ambit.fixes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.project.Project;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A real compiler takes what each fix of each C# 7 fixture gives. */
@Tag("tools")
final class MonoCompilesFixesTest {
  @TempDir Path folder;
  @TempDir Path output;

  static List<Fixture> fixtures() throws IOException {
    return Fixture.all().stream()
        .filter(each -> !each.directives().contains("modern") && !each.expected().isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void theFixedCodeCompiles(Fixture fixture) throws Exception {
    Snapshot snapshot = fixture.open(folder);
    List<Fix> fixes = fixture.fixesIn(snapshot);
    assertThat(fixes).isNotEmpty();
    for (Fix fix : fixes) {
      if (Titles.of(fix).contains("private protected, and add InternalsVisibleTo")) {
        // Unlike Roslyn, Mono does not show such a member to a friend.
        continue;
      }
      // Some fixtures hold more than one fault.
      Snapshot fixed = snapshot.fork(fix.edits().applyTo(snapshot)).snapshot();
      Snapshot clean =
          FixAll.run(Rules.PLANNER, Policy.ALL, fixed, fixed.reportedFiles(), Checkpoint.NONE)
              .after();
      for (Project project : clean.solution().projects()) {
        compile(clean, project, fixture + ": " + Titles.of(fix));
      }
    }
  }

  private void compile(Snapshot snapshot, Project project, String label) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("mcs", "-langversion:7.2", "-t:library", "-warn:0", "-out:" + dllOf(project)));
    for (Project.Reference reference : project.projectReferences()) {
      command.add("-r:" + dllOf(snapshot.solution().project(reference.path()).orElseThrow()));
    }
    List<String> texts =
        new ArrayList<>(
            Lists.transform(
                project.sources(), file -> snapshot.text(file).orElseThrow().content()));
    project
        .friends()
        .forEach(name ->
            texts.add(
                "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\""
                    + name
                    + "\")]"));
    for (int i = 0; i < texts.size(); i++) {
      command.add(Files.writeString(output.resolve(i + ".cs"), texts.get(i)).toString());
    }
    Process mcs = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(mcs.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s\n%s", label, said).that(mcs.waitFor()).isEqualTo(0);
  }

  private Path dllOf(Project project) {
    return output.resolve(project.assemblyName() + ".dll");
  }
}
