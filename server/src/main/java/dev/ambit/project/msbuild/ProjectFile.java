package dev.ambit.project.msbuild;

import dev.ambit.project.LoadOptions;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Guess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One {@code .csproj}, with the targets that it offers and its evaluation for each. */
public final class ProjectFile {
  private final Disk disk;
  private final Path file;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Map<String, Guess> globals = new HashMap<>();
  private final Evaluation outer;
  private final List<TargetFramework> targets = new ArrayList<>();
  private final Map<String, Draft> drafts = new HashMap<>();

  public ProjectFile(Disk disk, Path file, LoadOptions options, Map<String, String> environment) {
    this.disk = disk;
    this.file = file;
    this.options = options;
    this.environment = environment;
    globals.put("configuration", Guess.of(Strings.escape(options.configuration())));
    outer = withPlatform(Evaluation.of(disk, file, environment, globals));
    if (outer.properties.text("TargetFramework").isEmpty()) {
      for (String moniker : Strings.split(outer.properties.text("TargetFrameworks"), ";")) {
        targets.add(TargetFramework.parse(moniker));
      }
    }
  }

  /**
   * An old-style project has its settings, its output path among them, under one condition for each
   * platform. Where its default names none of them, the solution would have chosen.
   */
  private Evaluation withPlatform(Evaluation first) {
    if (first.sdks.isSdkStyle() || !first.properties.text("OutputPath").isEmpty()) {
      return first;
    }
    for (String platform : List.of("AnyCPU", "x64", "x86", "ARM64", "iPhoneSimulator")) {
      globals.put("platform", Guess.of(platform));
      Evaluation tried = Evaluation.of(disk, file, environment, globals);
      if (!tried.properties.text("OutputPath").isEmpty()) {
        return tried;
      }
    }
    if (!first.properties.text("Platform").isEmpty()) {
      return first;
    }
    globals.put("platform", Guess.of("AnyCPU"));
    return Evaluation.of(disk, file, environment, globals);
  }

  /** As it is checked: for the target that was asked for, or the nearest to it, or its newest. */
  public Draft draft() {
    return draftFor(TargetFramework.parse(options.framework()));
  }

  /** As a project with that target sees it. */
  public Draft draftFor(TargetFramework consumer) {
    if (targets.isEmpty()) {
      return evaluate("");
    }
    TargetFramework nearest = consumer.nearest(targets);
    return evaluate((nearest != null ? nearest : TargetFramework.newest(targets)).moniker());
  }

  private Draft evaluate(String moniker) {
    Draft draft = drafts.get(moniker);
    if (draft == null) {
      draft = new DraftReader(moniker.isEmpty() ? outer : inner(moniker), options).read();
      drafts.put(moniker, draft);
    }
    return draft;
  }

  private Evaluation inner(String moniker) {
    boolean guessed = outer.properties.setting("TargetFrameworks").doubts().contains(moniker);
    Map<String, Guess> all = new HashMap<>(globals);
    all.put("targetframework", new Guess(moniker, guessed ? Set.of(moniker) : Set.of()));
    return Evaluation.of(disk, file, environment, all);
  }
}
