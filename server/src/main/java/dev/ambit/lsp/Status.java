package dev.ambit.lsp;

import com.google.gson.JsonObject;
import dev.ambit.explain.summary.Coverage;
import dev.ambit.project.Project;
import dev.ambit.project.Solution;
import dev.ambit.workspace.Silence;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the editor what is loaded: the log of each solution, and {@code ambit/status}. */
final class Status {
  private final Client client;
  private final boolean wanted;
  private final Set<String> logged = new HashSet<>();
  private @Nullable Solution solution;
  private @Nullable JsonObject sent;
  private String framework = "";
  private boolean loading;
  private long projects;
  private int files;
  private long accesses;
  private long unresolved;
  private Silence silence = new Silence(List.of(), List.of(), null);

  Status(Client client, boolean wanted) {
    this.client = client;
    this.wanted = wanted;
  }

  /** Says whether the snapshot's projects have yet to be checked for the first time. */
  synchronized boolean begin(Snapshot snapshot) {
    if (snapshot.solution() != solution) {
      solution = snapshot.solution();
      framework = frameworkOf(snapshot.solution());
      loading = true;
      for (String line : snapshot.solution().log()) {
        if (logged.add(line)) {
          client.log(line);
        }
      }
      count(snapshot);
      send("loading", null);
    }
    return loading;
  }

  synchronized void end(Sweep sweep) {
    loading = false;
    accesses = sweep.accesses();
    unresolved = sweep.unresolved();
    silence = sweep.silence();
    count(sweep.state().snapshot());
    send(sweep.problem() == null ? "ready" : "failed", sweep.problem());
  }

  synchronized void fail(String problem) {
    send("failed", problem);
  }

  private void count(Snapshot snapshot) {
    projects = snapshot.solution().projects().stream().map(Project::file).distinct().count();
    files = snapshot.reportedFiles().size();
  }

  private void send(String state, @Nullable String problem) {
    JsonObject status =
        Json.object(
            "state",
            state,
            "framework",
            framework,
            "projects",
            projects,
            "files",
            files,
            "accesses",
            accesses,
            "unresolved",
            unresolved,
            "withheld",
            silence.withheld().size(),
            "uncheckedFiles",
            silence.unchecked().size(),
            "gaps",
            Coverage.gaps(unresolved, silence),
            "advice",
            Coverage.step(silence));
    if (problem != null) {
      status.addProperty("problem", problem);
    }
    if (wanted && !status.equals(sent)) {
      client.notify("ambit/status", status);
      sent = status;
    }
  }

  private static String frameworkOf(Solution solution) {
    Set<String> frameworks = new LinkedHashSet<>();
    for (Project project : solution.projects()) {
      Optional<Path> folder = solution.frameworkOf(project);
      frameworks.add(
          folder.isEmpty()
              ? "built-in core library"
              : project.targetFramework() + " (" + folder.get() + ")");
    }
    return frameworks.isEmpty() ? "built-in core library" : String.join(", ", frameworks);
  }
}
