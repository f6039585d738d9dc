package dev.ambit.project.msbuild;

import dev.ambit.project.Cause.Gap;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Placed.Stage;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Follows what a project's targets do to its properties and items. No task is run: what one gives
 * out is unknown, and what a target does is unlikely where it is not known to run before the
 * compiler.
 */
public final class Targets {
  private static final List<String> REFERENCES =
      List.of(
          "reference",
          "referencepath",
          "referencepathwithrefassemblies",
          "projectreference",
          "packagereference");

  private final Evaluation evaluation;
  private final Properties properties;
  private final Items items;

  private Targets(Evaluation evaluation, Items items) {
    this.evaluation = evaluation;
    this.properties = evaluation.properties;
    this.items = items;
  }

  /** Afterwards the properties and items are as the compiler would get them. */
  public static void follow(Evaluation evaluation, Items items) {
    Targets targets = new Targets(evaluation, items);
    for (Map.Entry<String, Stage> entry : Schedule.of(evaluation).entrySet()) {
      if (entry.getValue() != Stage.NEVER) {
        targets.follow(
            Objects.requireNonNull(evaluation.targets.get(entry.getKey())), entry.getValue());
      }
    }
    evaluation.properties.nowReading(evaluation.project);
  }

  /** The projects that the {@code MSBuild} tasks of a project's targets would build. */
  public static List<Item> projectsBuilt(Evaluation evaluation, Items items) {
    String type = "projects to build";
    for (Placed target : evaluation.targets.values()) {
      for (Xml task : target.element().children()) {
        if (task.is("MSBuild")) {
          Map<String, String> attributes =
              Map.of(
                  "include", task.attribute("projects"), "condition", task.attribute("condition"));
          Xml item = new Xml(type, attributes, List.of(), "", task.line(), task.span());
          items.add(target.child(Xml.implied("ItemGroup", Map.of(), List.of(item))), item);
        } else if (task.is("ItemGroup")) {
          for (Xml item : task.children()) {
            items.add(target.child(task), item);
          }
        }
      }
    }
    return items.of(type);
  }

  /** Whether a name or text has to do with the attribute that makes friends. */
  public static boolean mentionsFriends(String text) {
    return Strings.lower(text).contains("internalsvisibleto");
  }

  private void follow(Placed target, Stage stage) {
    properties.nowReading(target.file());
    Xml element = target.element();
    Likelihood runs = target.applies().and(items.test(element));
    if (runs == Likelihood.NO) {
      return;
    }
    // One that is run once for each batch sees only a part of a list.
    boolean batched = !ItemExpressions.metadataIn(element.attribute("outputs")).isEmpty();
    runs = stage == Stage.UNKNOWN || batched ? runs.and(Likelihood.UNLIKELY) : runs;
    Placed.Within within = new Placed.Within(element.attribute("name"), stage);
    for (Xml child : element.children()) {
      Placed placed = new Placed(child, properties.now(), runs, null, target.inPackage(), within);
      if (child.is("PropertyGroup")) {
        assign(child, runs.and(items.test(child)));
      } else if (child.is("ItemGroup")) {
        itemGroup(placed);
      } else if (items.test(child) != Likelihood.NO) {
        task(placed);
      }
    }
  }

  private void assign(Xml group, Likelihood outer) {
    for (Xml property : outer == Likelihood.NO ? List.<Xml>of() : group.children()) {
      properties.nowAssigning(property.name());
      Likelihood applies = outer.and(items.test(property));
      if (applies != Likelihood.NO) {
        properties.assignLate(property.name(), items.expand(property.text()), applies);
      }
    }
    properties.nowAssigning("");
  }

  private void itemGroup(Placed group) {
    for (Xml item : group.element().children()) {
      if (!REFERENCES.contains(Strings.lower(item.name()))) {
        items.add(group, item);
      } else if (items.test(group.element()) != Likelihood.NO
          && items.test(item) != Likelihood.NO) {
        changesReferences(group, item.name(), item.attribute("include").isEmpty());
      }
    }
  }

  /**
   * By then the references are partly resolved, and what a change does depends on just when it
   * comes.
   */
  private void changesReferences(Placed step, String type, boolean onlyChanges) {
    // Packages often prune or mark what is there, which brings no new types.
    if (!(step.inPackage() && onlyChanges)) {
      doubt(step, "changes the " + type + " items", Gap.REFERENCES);
    }
  }

  private void task(Placed task) {
    Xml element = task.element();
    // It may write the attribute to a file.
    String given =
        String.join(";", element.attributes().values())
            + (element.is("WriteLinesToFile")
                ? items.expand(element.attribute("lines")).text()
                : "");
    if (mentionsFriends(given)
        && !element.is("Message")
        && !element.is("Warning")
        && !element.is("Error")) {
      doubt(task, "may name friends", Gap.FRIENDS);
    }
    if (element.is("WriteCodeFragment")) {
      // The file that it adds holds assembly attributes, and no types.
      if (items.mentionFriends(element.attribute("assemblyattributes"))) {
        doubt(task, "may name friends", Gap.FRIENDS);
      }
      return;
    }
    for (Xml output : element.children()) {
      String type = output.attribute("itemname");
      if (REFERENCES.contains(Strings.lower(type))) {
        changesReferences(task, type, false);
      } else if (!type.isEmpty()) {
        items.addUnknown(task, type);
      } else if (!output.attribute("propertyname").isEmpty()) {
        boolean literal = element.is("CreateProperty");
        properties.assignLate(
            output.attribute("propertyname"),
            literal ? items.expand(element.attribute("value")) : Guess.UNKNOWN,
            task.applies().and(literal ? items.test(element) : Likelihood.UNLIKELY));
      }
    }
  }

  private void doubt(Placed step, String deed, Gap gap) {
    String name = Objects.requireNonNull(step.target()).name();
    evaluation.remarks.log(
        step.file(), step.element().line(), "the target " + name + " " + deed + ", and is not run");
    evaluation.doubts.unevaluated(step.file(), gap);
  }
}
