package dev.ambit.project.msbuild;

import dev.ambit.project.Project;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.GlobSet;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Items.Step;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of one type. Each element is applied once, when the list is first needed beyond it. */
final class ItemList {
  private static final int MAX_ITEMS = 200_000;
  private static final List<String> NOT_METADATA =
      List.of(
          "include",
          "exclude",
          "remove",
          "update",
          "condition",
          "keepduplicates",
          "keepmetadata",
          "removemetadata");

  final List<Step> steps = new ArrayList<>();
  final CompileRules rules = new CompileRules();

  private final Items items;
  private final Evaluation evaluation;
  private final Disk disk;
  private final String type;

  /** The list after each step. Additions share one list with the steps before them. */
  private final List<State> states = new ArrayList<>();

  private List<Item> current = new ArrayList<>();
  private @Nullable Map<String, Guess> defaults;
  private boolean applying;

  private record State(List<Item> items, int size) {}

  ItemList(Items items, Evaluation evaluation, String type) {
    this.items = items;
    this.evaluation = evaluation;
    this.disk = evaluation.disk;
    this.type = type;
  }

  List<Item> before(int order) {
    Properties.Moment outer = evaluation.properties.now();
    while (!applying && states.size() < steps.size() && steps.get(states.size()).order() < order) {
      applying = true;
      apply(steps.get(states.size()));
      states.add(new State(current, current.size()));
      applying = false;
    }
    evaluation.properties.goTo(outer);
    int last = states.size() - 1;
    while (last >= 0 && steps.get(last).order() >= order) {
      last--;
    }
    return last < 0
        ? List.of()
        : List.copyOf(states.get(last).items().subList(0, states.get(last).size()));
  }

  List<Item> wouldAdd(Step step) {
    Properties.Moment outer = evaluation.properties.now();
    evaluation.properties.goTo(step.group().moment());
    List<Item> added = included(step, Likelihood.UNLIKELY, items.at(step.order()));
    evaluation.properties.goTo(outer);
    return added;
  }

  private void apply(Step step) {
    Xml element = step.element();
    evaluation.properties.goTo(step.group().moment());
    ItemExpressions whole = items.at(step.order());
    Likelihood outer = step.group().applies();
    outer = outer == Likelihood.NO ? outer : outer.and(items.test(step.group().element(), whole));
    if (outer == Likelihood.NO) {
      return;
    }
    boolean adds = !element.attribute("include").isEmpty();
    boolean removes = !element.attribute("remove").isEmpty();
    String batched = step.group().target() == null ? "" : batchedType(element);
    if (!adds && !removes) {
      update(step, outer, whole);
      return;
    }
    Selection removed = new Selection();
    if (batched.isEmpty()) {
      change(step, outer, whole, removed);
    } else {
      for (Item item : items.before(batched, step.order())) {
        change(step, outer.and(item.applies()), whole.about(batched, item), removed);
      }
    }
    if (!adds) {
      remove(step, removed);
    }
  }

  /** Within a target, an element that names metadata is applied once for each item of a list. */
  private String batchedType(Xml element) {
    String texts = textOf(element);
    List<String> named = ItemExpressions.metadataIn(texts);
    for (String name : named) {
      if (name.indexOf('.') > 0) {
        return Strings.before(name, '.');
      }
    }
    List<String> lists = ItemExpressions.typesIn(texts);
    return named.isEmpty() ? "" : lists.isEmpty() ? type : lists.getFirst();
  }

  /** All that an element says, in its attributes and its metadata. */
  static String textOf(Xml element) {
    StringBuilder text = new StringBuilder(String.join(";", element.attributes().values()));
    for (Xml child : element.children()) {
      text.append(';').append(child.text()).append(';').append(child.attribute("condition"));
    }
    return text.toString();
  }

  private void change(Step step, Likelihood outer, ItemExpressions scope, Selection removed) {
    Likelihood applies = outer.and(items.test(step.element(), scope));
    if (applies == Likelihood.NO) {
      return;
    }
    if (step.element().attribute("include").isEmpty()) {
      select(step.element().attribute("remove"), scope, applies, removed);
      return;
    }
    List<Item> added = included(step, applies, scope);
    current.addAll(
        current.size() + added.size() > MAX_ITEMS ? List.of(unknown(step, applies)) : added);
  }

  private List<Item> included(Step step, Likelihood applies, ItemExpressions scope) {
    Xml element = step.element();
    Placed origin = step.group().child(element);
    Guess written = expand(element.attribute("include"), scope);
    Selection excluded = select(element.attribute("exclude"), scope);
    List<Item> added = new ArrayList<>();
    for (String entry : entries(written, scope)) {
      List<Item> listed = scope.list(entry);
      if (listed != null) {
        for (Item item : listed) {
          if (!excluded.likely.matches(item.path())) {
            Map<String, Guess> inherited = new HashMap<>(defaults());
            inherited.putAll(item.metadata());
            added.add(
                new Item(item.name(), item.path(), inherited, item.applies().and(applies), origin));
          }
        }
        continue;
      }
      Glob glob = Glob.parse(disk, evaluation.properties.projectFolder(), entry);
      // An empty folder that a file names is most often a submodule that is not checked out.
      if (Expander.mentionsItems(entry)
          || glob.spansTheDisk()
          || (!glob.isLiteral()
              && element.span().length() > 0
              && disk.list(glob.root()).isEmpty())) {
        added.add(unknown(step, applies));
      }
      if (Expander.mentionsItems(entry) || glob.spansTheDisk()) {
        continue;
      }
      if (applies.holds()) {
        rules.include(glob, excluded.likely);
      }
      Guess name =
          Guess.of(entry)
              .given(written)
              .given(excluded.isSure() ? Guess.EMPTY : Guess.PROBABLY_EMPTY);
      for (Path path :
          glob.isLiteral() ? glob.expand(disk) : disk.matching(glob, excluded.likely)) {
        if (!glob.isLiteral() || !excluded.likely.matches(path)) {
          added.add(new Item(name, path, defaults(), applies, origin));
        }
      }
    }
    if (added.isEmpty() && !written.isSure()) {
      added.add(unknown(step, applies));
    }
    return describe(added, step, scope);
  }

  /** A list that is joined by something else than semicolons, or to other text, is plain text. */
  private static List<String> entries(Guess written, ItemExpressions scope) {
    List<String> entries = new ArrayList<>();
    for (String entry : ItemExpressions.split(written.text())) {
      Guess flat =
          !entry.contains("@(") || scope.list(entry) != null
              ? null
              : scope.withLists(Guess.of(entry));
      entries.addAll(
          flat == null || !flat.isSure() ? List.of(entry) : Strings.split(flat.text(), ";"));
    }
    return entries;
  }

  /** Gives items an element's metadata, which outside a target may be about each item itself. */
  private List<Item> describe(List<Item> described, Step step, ItemExpressions scope) {
    Xml element = step.element();
    // Source files come by the thousand, and their links say nothing to the compiler.
    boolean personal =
        step.group().target() == null && !type.equals("compile") && textOf(element).contains("%(");
    Map<String, Guess> shared = personal ? Map.of() : metadata(element, scope);
    for (int i = 0; i < described.size() && (personal || !shared.isEmpty()); i++) {
      Item item = described.get(i);
      described.set(i, item.with(personal ? metadata(element, scope.about(type, item)) : shared));
    }
    return described;
  }

  private Item unknown(Step step, Likelihood applies) {
    return new Item(
        Guess.UNKNOWN,
        evaluation.properties.projectFolder(),
        Map.of(),
        applies.and(Likelihood.UNLIKELY),
        step.group().child(step.element()));
  }

  private void remove(Step step, Selection removed) {
    if (removed.isEmpty()) {
      return;
    }
    List<Item> kept = new ArrayList<>();
    for (Item item : current) {
      Likelihood stays = removed.takes(item.path()).not();
      if (stays != Likelihood.NO) {
        kept.add(stays == Likelihood.YES ? item : item.when(stays));
      }
    }
    // What a task takes out is mostly what it is about to write anew.
    if (removed.open && step.group().target() == null) {
      kept.add(unknown(step, Likelihood.YES));
    }
    current = kept;
    rules.remove(removed.likely);
  }

  /**
   * Within a target an element changes every item for which its condition holds, whatever it names.
   */
  private void update(Step step, Likelihood outer, ItemExpressions whole) {
    Xml element = step.element();
    if (type.equals("compile")) {
      return;
    }
    Selection named =
        step.group().target() == null ? select(element.attribute("update"), whole) : null;
    current = new ArrayList<>(current);
    for (int i = 0; i < current.size(); i++) {
      Item item = current.get(i);
      ItemExpressions scope = whole.about(type, item);
      if ((named == null || named.takes(item.path()).holds())
          && outer.and(items.test(element, scope)).holds()) {
        current.set(i, item.with(metadata(element, scope)));
      }
    }
  }

  /** The paths that an {@code Exclude}, {@code Remove} or {@code Update} names. */
  private static final class Selection {
    final GlobSet sure = new GlobSet();
    final GlobSet likely = new GlobSet();
    final GlobSet possible = new GlobSet();
    boolean guessed;

    /** Whether it names others too, which cannot be worked out. */
    boolean open;

    void add(Glob glob, Likelihood applies) {
      guessed |= !applies.isSure();
      (applies.holds() ? likely : possible).add(glob);
      if (applies == Likelihood.YES) {
        sure.add(glob);
      }
    }

    boolean isEmpty() {
      return !open && likely.isEmpty() && possible.isEmpty();
    }

    boolean isSure() {
      return !guessed && !open;
    }

    Likelihood takes(Path path) {
      if (likely.matches(path)) {
        return sure.matches(path) ? Likelihood.YES : Likelihood.LIKELY;
      }
      return possible.matches(path) ? Likelihood.UNLIKELY : Likelihood.NO;
    }
  }

  private Selection select(String text, ItemExpressions scope) {
    Selection selection = new Selection();
    select(text, scope, Likelihood.YES, selection);
    return selection;
  }

  /** Doubt about one entry is no doubt about the others, unless one property holds them all. */
  private void select(String text, ItemExpressions scope, Likelihood applies, Selection into) {
    for (String part : ItemExpressions.split(text)) {
      Guess written = expand(part, scope);
      into.guessed |= !written.isSure();
      into.open |= written.doubts().contains(Project.Gaps.ANY_SYMBOL);
      for (String entry : entries(written, scope)) {
        List<Item> listed = scope.list(entry);
        if (listed == null) {
          into.add(
              Glob.parse(disk, evaluation.properties.projectFolder(), entry),
              applies.given(written));
          continue;
        }
        for (Item item : listed) {
          into.open |= item.name().text().isEmpty();
          into.add(Glob.of(item.path()), applies.and(item.applies()).given(item.name()));
        }
      }
    }
  }

  /** Expands metadata and properties, and leaves the lists. */
  private Guess expand(String text, ItemExpressions scope) {
    Guess first = scope.withMetadata(text);
    return evaluation.expander.expand(first.text()).given(first);
  }

  private Map<String, Guess> defaults() {
    if (defaults != null) {
      return defaults;
    }
    defaults = new HashMap<>();
    Properties.Moment outer = evaluation.properties.now();
    ItemExpressions none = items.at(0);
    for (Placed group : evaluation.itemDefinitions) {
      evaluation.properties.goTo(group.moment());
      for (Xml definition : group.element().children()) {
        if (definition.is(type)
            && group
                .applies()
                .and(items.test(group.element(), none))
                .and(items.test(definition, none))
                .holds()) {
          defaults.putAll(metadata(definition, none));
        }
      }
    }
    evaluation.properties.goTo(outer);
    return defaults;
  }

  private Map<String, Guess> metadata(Xml element, ItemExpressions scope) {
    Map<String, Guess> metadata = new HashMap<>();
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      if (!NOT_METADATA.contains(attribute.getKey())) {
        metadata.put(
            attribute.getKey(), evaluation.expander.expandAll(attribute.getValue(), scope));
      }
    }
    for (Xml child : element.children()) {
      Likelihood applies = items.test(child, scope);
      String key = Strings.lower(child.name());
      if (applies != Likelihood.NO) {
        Guess value = evaluation.expander.expandAll(child.text(), scope);
        Guess old = metadata.getOrDefault(key, Guess.EMPTY);
        metadata.put(
            key,
            applies.isSure() ? value : applies.holds() ? value.orElse(old) : old.orElse(value));
      }
    }
    return metadata;
  }
}
