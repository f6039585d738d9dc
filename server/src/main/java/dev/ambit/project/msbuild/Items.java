package dev.ambit.project.msbuild;

import dev.ambit.project.Project;
import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Evaluation.Placed;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MSBuild's second pass, made only for the item types that someone asks for. */
final class Items {
  private static final int MAX_ITEMS = 200_000;
  private static final int MAX_DEPTH = 20;
  private static final List<String> NOT_METADATA =
      List.of("include", "exclude", "remove", "update", "condition");

  private final Evaluation evaluation;
  private final Disk disk;
  private final Path folder;
  private final Map<String, List<Step>> stepsByType = new HashMap<>();
  private final Map<String, List<Item>> lists = new HashMap<>();
  private final CompileRules compileRules = new CompileRules();
  private int depth;

  /** An item element, its group, and its place among all the project's item elements. */
  private record Step(Xml element, Placed group, int order) {}

  Items(Evaluation evaluation) {
    this.evaluation = evaluation;
    this.disk = evaluation.disk;
    this.folder = Disk.parent(evaluation.project);
    int order = 0;
    for (Placed group : evaluation.itemGroups) {
      Xml element =
          group.element().is(DefaultItems.PLACEHOLDER.name())
              ? DefaultItems.of(evaluation.properties, evaluation.sdks)
              : group.element();
      for (Xml item : element.children()) {
        String type = Strings.lower(item.name());
        List<Step> steps = stepsByType.get(type);
        if (steps == null) {
          steps = new ArrayList<>();
          stepsByType.put(type, steps);
        }
        steps.add(new Step(item, group, order++));
      }
    }
  }

  /** The items of a type, named in lower case, with those that are only possible. */
  List<Item> of(String type) {
    return before(type, Integer.MAX_VALUE);
  }

  /** The types that the project mentions, in lower case. */
  Set<String> types() {
    return stepsByType.keySet();
  }

  /** Whether any element of a type sets some metadata, found without expanding its wildcards. */
  boolean mentions(String type, String key) {
    for (Step step : stepsByType.getOrDefault(type, List.of())) {
      if (metadata(step.element()).containsKey(key)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any element of a type names the attribute that makes friends. */
  boolean includesFriendAttribute(String type) {
    for (Step step : stepsByType.getOrDefault(type, List.of())) {
      if (BuildSteps.grantsFriends(step.element().attribute("include"))) {
        return true;
      }
    }
    return false;
  }

  /** Complete once the {@code Compile} items have been asked for. */
  SourceRules compileRules() {
    return compileRules;
  }

  private List<Item> before(String type, int limit) {
    List<Step> steps = stepsByType.get(type);
    if (steps == null) {
      return List.of();
    }
    String key = type + "/" + limit;
    List<Item> items = lists.get(key);
    if (items == null) {
      items = new ArrayList<>();
      Path outer = evaluation.properties.thisFile();
      CompileRules rules =
          type.equals("compile") && limit == Integer.MAX_VALUE ? compileRules : new CompileRules();
      Map<String, Guess> defaults = definitions(type);
      for (Step step : steps) {
        if (step.order() < limit) {
          apply(step, defaults, items, rules);
        }
      }
      evaluation.properties.nowReading(outer);
      lists.put(key, items);
    }
    return items;
  }

  private void apply(Step step, Map<String, Guess> defaults, List<Item> items, CompileRules rules) {
    Xml element = step.element();
    evaluation.properties.nowReading(step.group().file());
    Likelihood applies =
        step.group().applies().and(test(step.group().element())).and(test(element));
    if (applies == Likelihood.NO) {
      return;
    }
    if (!element.attribute("include").isEmpty()) {
      include(step, applies, defaults, items, rules);
    } else if (!element.attribute("remove").isEmpty()) {
      remove(step, applies, items, rules);
    } else if (applies.holds() && !element.is("Compile")) {
      List<Glob> globs = globs(evaluation.expander.expand(element.attribute("update")), step);
      Map<String, Guess> metadata = metadata(element);
      for (int i = 0; i < items.size(); i++) {
        if (Glob.anyMatches(globs, items.get(i).path())) {
          items.set(i, items.get(i).with(metadata));
        }
      }
    }
  }

  private void include(
      Step step,
      Likelihood applies,
      Map<String, Guess> defaults,
      List<Item> items,
      CompileRules rules) {
    Xml element = step.element();
    Guess written = evaluation.expander.expand(element.attribute("include"));
    Guess excluded = evaluation.expander.expand(element.attribute("exclude"));
    List<Glob> exceptions = globs(excluded, step);
    Map<String, Guess> metadata = metadata(element);
    Map<String, Guess> all = new HashMap<>(defaults);
    all.putAll(metadata);
    Likelihood truth = applies.given(excluded);
    List<Item> added = new ArrayList<>();
    for (String part : Strings.split(written.text(), ";")) {
      List<Item> listed = listed(part, step);
      if (listed != null) {
        for (Item item : listed) {
          added.add(item.with(metadata).when(truth));
        }
        continue;
      }
      Glob glob = Glob.parse(disk, folder, part);
      if (part.contains("@(") || part.contains("%(") || glob.spansTheDisk()) {
        added.add(unknown(step, truth));
        continue;
      }
      if (truth.holds()) {
        rules.include(glob, exceptions);
      }
      Guess name = Guess.of(part).given(written);
      if (!glob.isLiteral() && disk.list(glob.root()).isEmpty()) {
        // Most often a submodule that is not checked out.
        added.add(unknown(step, truth));
      }
      for (Path path : glob.expand(disk)) {
        added.add(new Item(name, path, all, truth, step.group().file(), element.line()));
      }
    }
    if ((added.isEmpty() && !written.isSure()) || items.size() + added.size() > MAX_ITEMS) {
      items.add(unknown(step, truth));
      return;
    }
    for (Item item : added) {
      if (!Glob.anyMatches(exceptions, item.path())) {
        items.add(item);
      }
    }
  }

  /** Stands for whatever an element adds, where that cannot be worked out. */
  private Item unknown(Step step, Likelihood applies) {
    return new Item(
        Guess.UNKNOWN,
        folder,
        Map.of(),
        applies.and(Likelihood.UNLIKELY),
        step.group().file(),
        step.element().line());
  }

  private void remove(Step step, Likelihood applies, List<Item> items, CompileRules rules) {
    Guess written = evaluation.expander.expand(step.element().attribute("remove"));
    List<Glob> globs = globs(written, step);
    Likelihood stays = applies.given(written).not();
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      if (!Glob.anyMatches(globs, item.path())) {
        kept.add(item);
      } else if (stays != Likelihood.NO) {
        kept.add(item.when(stays));
      }
    }
    if (written.doubts().contains(Project.Gaps.ANY_SYMBOL) || written.text().contains("->")) {
      kept.add(unknown(step, applies));
    }
    items.clear();
    items.addAll(kept);
    for (Glob glob : applies.holds() ? globs : List.<Glob>of()) {
      rules.remove(glob);
    }
  }

  private List<Glob> globs(Guess patterns, Step step) {
    List<Glob> globs = new ArrayList<>();
    for (String part : Strings.split(patterns.text(), ";")) {
      List<Item> listed = listed(part, step);
      if (listed == null) {
        globs.add(Glob.parse(disk, folder, part));
        continue;
      }
      for (Item item : listed) {
        if (item.applies().holds()) {
          globs.add(Glob.parse(disk, folder, Strings.escape(Disk.text(item.path()))));
        }
      }
    }
    return globs;
  }

  /** What a plain {@code @(Type)} stands for at this step; null for any other text. */
  private @Nullable List<Item> listed(String part, Step step) {
    if (!part.startsWith("@(") || !part.endsWith(")") || part.contains("->") || depth > MAX_DEPTH) {
      return null;
    }
    depth++;
    List<Item> items =
        before(Strings.lower(part.substring(2, part.length() - 1).trim()), step.order());
    depth--;
    return items;
  }

  private Map<String, Guess> definitions(String type) {
    Map<String, Guess> defaults = new HashMap<>();
    for (Placed group : evaluation.itemDefinitions) {
      evaluation.properties.nowReading(group.file());
      for (Xml definition : group.element().children()) {
        if (definition.is(type)
            && group.applies().and(test(group.element())).and(test(definition)).holds()) {
          defaults.putAll(metadata(definition));
        }
      }
    }
    return defaults;
  }

  private Map<String, Guess> metadata(Xml element) {
    Map<String, Guess> metadata = new HashMap<>();
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      if (!NOT_METADATA.contains(attribute.getKey())) {
        metadata.put(attribute.getKey(), metadataValue(attribute.getValue()));
      }
    }
    for (Xml child : element.children()) {
      if (test(child).holds()) {
        metadata.put(Strings.lower(child.name()), metadataValue(child.text()));
      }
    }
    return metadata;
  }

  private Guess metadataValue(String text) {
    Guess value = evaluation.expander.expand(text);
    return value.text().contains("%(") || value.text().contains("@(") ? Guess.UNKNOWN : value;
  }

  private Likelihood test(Xml element) {
    return evaluation.test(element, evaluation.project);
  }
}
