package dev.ambit.fixes.property;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.ambit.project.Project;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Builds the projects of a snapshot with {@code mcs}. */
final class Mono {
  private static final Pattern NARROW_VIRTUAL =
      Pattern.compile("private protected (sealed )?(virtual|abstract|override)");

  private final Path output;
  private final List<String> flags;
  private final Map<HashCode, Optional<String>> verdicts = new HashMap<>();
  private int retried;
  private int undecided;

  Mono(Path output, List<String> flags) {
    this.output = output;
    this.flags = flags;
  }

  /** What the compiler says against it; empty if every project builds. */
  Optional<String> errorsIn(Snapshot snapshot) throws IOException, InterruptedException {
    Map<Project, List<String>> texts = new LinkedHashMap<>();
    Hasher hasher = Hashing.sha256().newHasher();
    for (Project project : snapshot.solution().projects()) {
      texts.put(project, textsOf(snapshot, project));
      texts.get(project).forEach(hasher::putUnencodedChars);
    }
    HashCode key = hasher.hash();
    if (!verdicts.containsKey(key)) {
      String errors = build(snapshot, texts);
      if (!errors.isEmpty() && meetsOwnLimit(texts)) {
        retried++;
        String again =
            build(
                snapshot,
                Maps.transformValues(
                    texts,
                    all ->
                        Lists.transform(
                            all, text -> text.replace("private protected", "internal"))));
        undecided += again.isEmpty() ? 0 : 1;
        errors = "";
      }
      verdicts.put(key, Optional.of(errors).filter(said -> !said.isEmpty()));
    }
    return verdicts.get(key);
  }

  /** How many different states of the code it was given, and how many of them met its own limit. */
  String summary() {
    return "%d builds, %d retried without 'private protected', %d of those undecided"
        .formatted(verdicts.size(), retried, undecided);
  }

  /**
   * Unlike Roslyn, it takes {@code private protected} for private on a virtual member, and in a
   * friend. Such code is built again with {@code internal}. If that fails too, the cause may be the
   * substitute.
   */
  private static boolean meetsOwnLimit(Map<Project, List<String>> texts) {
    return texts.values().stream()
        .map(all -> String.join("\n", all))
        .anyMatch(all ->
            NARROW_VIRTUAL.matcher(all).find()
                || (all.contains("private protected") && all.contains("InternalsVisibleTo")));
  }

  private String build(Snapshot snapshot, Map<Project, List<String>> texts)
      throws IOException, InterruptedException {
    for (Map.Entry<Project, List<String>> each : texts.entrySet()) {
      String errors = compile(snapshot, each.getKey(), each.getValue());
      if (!errors.isEmpty()) {
        return errors;
      }
    }
    return "";
  }

  private static List<String> textsOf(Snapshot snapshot, Project project) {
    List<String> texts = new ArrayList<>();
    project.sources().forEach(file -> texts.add(snapshot.text(file).orElseThrow().content()));
    for (String friend : project.friends()) {
      texts.add(
          "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"" + friend + "\")]");
    }
    return texts;
  }

  private String compile(Snapshot snapshot, Project project, List<String> texts)
      throws IOException, InterruptedException {
    List<String> command =
        Lists.newArrayList(
            "mcs", "-langversion:7.2", "-t:library", "-warn:0", "-out:" + dllOf(project));
    command.addAll(flags);
    project.defines().forEach(symbol -> command.add("-d:" + symbol));
    for (Project.Reference reference : project.projectReferences()) {
      command.add("-r:" + dllOf(snapshot.solution().project(reference.path()).orElseThrow()));
    }
    for (int i = 0; i < texts.size(); i++) {
      String name =
          i
              + "-"
              + (i < project.sources().size()
                  ? project.sources().get(i).getFileName()
                  : "Friend.cs");
      command.add(Files.writeString(output.resolve(name), texts.get(i)).getFileName().toString());
    }
    Process mcs =
        new ProcessBuilder(command).directory(output.toFile()).redirectErrorStream(true).start();
    String said = new String(mcs.getInputStream().readAllBytes(), UTF_8);
    return mcs.waitFor() == 0 ? "" : "mcs: " + said.lines().limit(3).collect(joining("\n  "));
  }

  private Path dllOf(Project project) {
    return output.resolve(project.assemblyName() + ".dll");
  }
}
