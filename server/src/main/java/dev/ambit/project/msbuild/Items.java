package dev.ambit.project.msbuild;

import dev.ambit.project.draft.SourceRules;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.BuildCondition;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.ItemScope;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MSBuild's second pass, made only for the item types that someone asks for. */
public final class Items {
  private static final int MAX_DEPTH = 20;

  /** Lists that the toolset fills, out of sight, before a project's targets can look at them. */
  private static final List<String> TOOLSETS =
      List.of(
          "_",
          "reference",
          "resolved",
          "analyzer",
          "intermediate",
          "none",
          "content",
          "embeddedresource",
          "sourceroot");

  private final Evaluation evaluation;
  private final Map<String, ItemList> lists = new HashMap<>();
  private int count;
  private int firstInTarget = Integer.MAX_VALUE;
  private int depth;

  /** An item element, its group, and its place among all the project's item elements. */
  public record Step(Xml element, Placed group, int order) {}

  public Items(Evaluation evaluation) {
    this.evaluation = evaluation;
    for (Placed written : evaluation.itemGroups) {
      Placed group =
          written.element().is(DefaultItems.PLACEHOLDER.name())
              ? written.child(DefaultItems.of(evaluation.properties, evaluation.sdks))
              : written;
      for (Xml item : group.element().children()) {
        add(group, item);
      }
    }
  }

  void add(Placed group, Xml item) {
    firstInTarget = group.target() == null ? firstInTarget : Math.min(firstInTarget, count);
    String type = Strings.lower(item.name());
    ItemList list = lists.get(type);
    if (list == null) {
      list = new ItemList(this, evaluation, type);
      lists.put(type, list);
    }
    list.steps.add(new Step(item, group, count++));
  }

  /** Stands for what a task gives out. */
  void addUnknown(Placed task, String type) {
    Xml item =
        new Xml(
            type,
            Map.of("include", "@(_Unknown)"),
            List.of(),
            "",
            task.element().line(),
            task.element().span());
    add(task.child(Xml.implied("ItemGroup", Map.of(), List.of(item))), item);
  }

  /** The items of a type, named in lower case, with those that are only possible. */
  public List<Item> of(String type) {
    ItemList list = lists.get(type);
    return list == null ? List.of() : list.before(count);
  }

  /** The elements of a type, whether or not they apply. */
  public List<Step> steps(String type) {
    ItemList list = lists.get(type);
    return list == null ? List.of() : list.steps;
  }

  /** The types that the project mentions, in lower case. */
  public Set<String> types() {
    return lists.keySet();
  }

  /** What an element would add, were no condition in its way. */
  public List<Item> wouldAdd(Step step) {
    return Objects.requireNonNull(lists.get(Strings.lower(step.element().name()))).wouldAdd(step);
  }

  /** The element around this one, or this one, whose condition is false. */
  public @Nullable Xml guardOf(Step step) {
    Properties.Moment outer = evaluation.properties.now();
    evaluation.properties.goTo(step.group().moment());
    Xml group = step.group().element();
    ItemExpressions scope = at(step.order());
    Xml guard =
        step.group().applies() == Likelihood.NO
            ? step.group().guard()
            : test(group, scope) == Likelihood.NO
                ? group
                : test(step.element(), scope) == Likelihood.NO ? step.element() : null;
    evaluation.properties.goTo(outer);
    return guard;
  }

  /** Whether any element of a type sets some metadata, found without expanding its wildcards. */
  public boolean mentions(String type, String key) {
    for (Step step : steps(type)) {
      boolean found = step.element().attributes().containsKey(key);
      for (Xml child : step.element().children()) {
        found |= child.is(key);
      }
      if (found) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of the lists that a text names has the attribute that makes friends. */
  boolean mentionFriends(String text) {
    for (String type : ItemExpressions.typesIn(text)) {
      if (Targets.mentionsFriends(type)) {
        return true;
      }
      for (Item item : of(type)) {
        if (Targets.mentionsFriends(item.name().text())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an element of one of those types takes its items from this list. */
  public boolean isListedIn(String list, List<String> types) {
    for (String type : types) {
      for (Step step : steps(type)) {
        String text = Strings.lower(ItemList.textOf(step.element()));
        if (text.contains("@(" + list) || text.contains("%(" + list + ".")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Complete once the {@code Compile} items have been asked for. */
  public SourceRules compileRules() {
    ItemList list = lists.get("compile");
    return list == null ? new CompileRules() : list.rules;
  }

  /** A text with its properties and lists expanded, as they are by now. */
  public Guess expand(String text) {
    return evaluation.expander.expandAll(text, at(count));
  }

  /** A property as a task would get it, with any lists in it expanded. */
  public Guess setting(String name) {
    return at(count).withLists(evaluation.properties.setting(name));
  }

  Likelihood test(Xml element) {
    return test(element, at(count));
  }

  Likelihood test(Xml element, ItemScope scope) {
    String condition = element.attribute("condition");
    return condition.isEmpty()
        ? Likelihood.YES
        : BuildCondition.evaluate(
            condition,
            evaluation.expander,
            scope,
            evaluation.disk,
            evaluation.properties.projectFolder());
  }

  ItemExpressions at(int order) {
    return new ItemExpressions(this, evaluation, order, "", null);
  }

  /** A list as it is before the element of that place. */
  List<Item> before(String type, int order) {
    if (depth > MAX_DEPTH) {
      return List.of(unknown());
    }
    ItemList list = lists.get(type);
    depth++;
    List<Item> items = list == null ? List.of() : list.before(order);
    depth--;
    boolean inTarget = order >= Math.min(firstInTarget, count);
    if (inTarget
        && Strings.startsWithAny(type, TOOLSETS)
        && (list == null || !type.startsWith("_"))) {
      items = new ArrayList<>(items);
      items.add(unknown());
    }
    return items;
  }

  /** Stands for items that cannot be worked out. */
  Item unknown() {
    return new Item(
        Guess.UNKNOWN,
        evaluation.properties.projectFolder(),
        Map.of(),
        Likelihood.UNLIKELY,
        evaluation.place(DefaultItems.PLACEHOLDER, Likelihood.YES, null));
  }
}
