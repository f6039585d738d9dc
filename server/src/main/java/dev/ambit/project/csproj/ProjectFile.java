package dev.ambit.project.csproj;

import dev.ambit.project.LoadOptions;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.Remarks;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.Sdks;
import dev.ambit.project.msbuild.Targets;
import dev.ambit.project.msbuild.expression.Guess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One project file under one set of global properties, with its evaluation for each target. */
public final class ProjectFile {
  private final Disk disk;
  private final Path file;
  private final @Nullable Xml implied;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Globals given;
  private final Map<String, Guess> globals = new HashMap<>();
  private final List<TargetFramework> targets = new ArrayList<>();
  private final Set<String> guessedTargets;
  private final Map<String, Draft> drafts = new HashMap<>();
  private final boolean traversal;
  private @Nullable Evaluation outer;

  /**
   * The properties that a project is built with.
   *
   * @param own the configuration and platform, which are chosen anew for each project
   * @param handedOn those that go on to the projects that it refers to
   * @param label those of them that a reference has set, in words
   */
  public record Globals(Map<String, String> own, Map<String, String> handedOn, String label) {}

  /**
   * Evaluates it once, to learn its targets.
   *
   * @param implied stands for the project file, where a source file's directives make it
   */
  public ProjectFile(
      Disk disk,
      Path file,
      @Nullable Xml implied,
      LoadOptions options,
      Map<String, String> environment,
      Globals given) {
    this.disk = disk;
    this.file = file;
    this.implied = implied;
    this.options = options;
    this.environment = environment;
    this.given = given;
    for (Map<String, String> part : List.of(given.own(), given.handedOn())) {
      for (Map.Entry<String, String> property : part.entrySet()) {
        globals.put(Strings.lower(property.getKey()), Guess.of(property.getValue()));
      }
    }
    Evaluation first = withPlatform(evaluate(globals));
    traversal = first.sdks.uses(Sdks.TRAVERSAL);
    guessedTargets = first.properties.setting("TargetFrameworks").doubts();
    if (first.properties.text("TargetFramework").isEmpty()) {
      Set<String> seen = new HashSet<>();
      for (String moniker : Strings.split(first.properties.text("TargetFrameworks"), ";")) {
        if (seen.add(Strings.lower(moniker))) {
          targets.add(TargetFramework.parse(moniker));
        }
      }
    }
    outer = targets.isEmpty() ? first : null;
  }

  /**
   * An old-style project has its settings, its output path among them, under one condition for each
   * platform. Where its default names none of them, the solution would have chosen.
   */
  private Evaluation withPlatform(Evaluation first) {
    if (first.sdks.isSdkStyle()
        || !first.properties.text("OutputPath").isEmpty()
        || globals.containsKey("platform")) {
      return first;
    }
    for (String platform : List.of("AnyCPU", "x64", "x86", "ARM64", "iPhoneSimulator")) {
      globals.put("platform", Guess.of(platform));
      Evaluation tried = evaluate(globals);
      if (!tried.properties.text("OutputPath").isEmpty()) {
        return tried;
      }
    }
    globals.remove("platform");
    if (!first.properties.text("Platform").isEmpty()) {
      return first;
    }
    globals.put("platform", Guess.of("AnyCPU"));
    return evaluate(globals);
  }

  /** Whether it only lists other projects to build. */
  public boolean isTraversal() {
    return traversal;
  }

  /** For every target, the newest first. */
  public List<Draft> drafts() {
    List<Draft> all = new ArrayList<>();
    for (TargetFramework target : TargetFramework.newestFirst(targets)) {
      all.add(draft(target.moniker()));
    }
    return targets.isEmpty() ? List.of(draft("")) : all;
  }

  /**
   * As a project with that target sees it; null where it can use none of several, and a build would
   * stop.
   */
  public @Nullable Draft draftFor(TargetFramework consumer) {
    if (targets.isEmpty()) {
      return draft("");
    }
    TargetFramework nearest = consumer.nearestOrFallback(targets);
    return nearest == null ? null : draft(nearest.moniker());
  }

  /** For the target that the user chose, or the nearest to it, or else the newest. */
  public Draft draftNear(TargetFramework chosen) {
    Draft draft = draftFor(chosen);
    return draft != null ? draft : draft(TargetFramework.newestFirst(targets).getFirst().moniker());
  }

  /** For a target that the build is told to use, whether or not the project lists it. */
  public Draft draftAs(String moniker) {
    for (TargetFramework target : targets) {
      if (target.moniker().equalsIgnoreCase(moniker)) {
        return draft(target.moniker());
      }
    }
    return targets.isEmpty()
            && (draft("").project().kind() == Project.Kind.LEGACY
                || draft("").target().moniker().equalsIgnoreCase(moniker))
        ? draft("")
        : draft(moniker);
  }

  private Draft draft(String moniker) {
    Draft draft = drafts.get(moniker);
    if (draft == null) {
      Evaluation evaluation = moniker.isEmpty() && outer != null ? outer : inner(moniker);
      outer = moniker.isEmpty() ? null : outer;
      String variant = given.handedOn().isEmpty() ? moniker : moniker + given.handedOn();
      Project.Kind kind =
          implied != null
              ? Project.Kind.FILE_BASED
              : evaluation.sdks.isSdkStyle() ? Project.Kind.SDK : Project.Kind.LEGACY;
      draft =
          new DraftReader(evaluation, options)
              .read(
                  Project.builder(file, kind).variant(variant).properties(given.label()),
                  given.handedOn());
      drafts.put(moniker, draft);
    }
    return draft;
  }

  private Evaluation inner(String moniker) {
    Map<String, Guess> all = new HashMap<>(globals);
    all.put(
        "targetframework",
        new Guess(moniker, guessedTargets.contains(moniker) ? Set.of(moniker) : Set.of()));
    return evaluate(all);
  }

  private Evaluation evaluate(Map<String, Guess> properties) {
    return Evaluation.of(disk, file, implied, environment, new HashMap<>(properties));
  }

  /** The projects, solutions and further traversals that it would build. */
  public List<Draft.Link> listed(Remarks remarks) {
    Evaluation evaluation = evaluate(globals);
    Items items = new Items(evaluation);
    List<Item> listed = new ArrayList<>(items.of("projectreference"));
    listed.addAll(listed.isEmpty() ? Targets.projectsBuilt(evaluation, items) : List.of());
    List<Draft.Link> links = new ArrayList<>();
    for (Item item : listed) {
      if (!item.applies().holds()) {
        remarks.log(
            item.file(), item.line(), "could not work out which of these projects are built");
      } else if (disk.probe(item.path())) {
        links.add(ReferenceReader.link(item));
      } else {
        remarks.notice(
            item.file(),
            item.line(),
            Notice.Kind.MISSING_FILE,
            "The project " + item.name().plain() + " does not exist.");
      }
    }
    remarks.addQuietly(evaluation.remarks);
    return links;
  }
}
