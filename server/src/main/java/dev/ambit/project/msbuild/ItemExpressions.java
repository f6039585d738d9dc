package dev.ambit.project.msbuild;

import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Glob;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.ItemScope;
import dev.ambit.project.msbuild.expression.Likelihood;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Item lists, transforms, item functions and metadata, as they stand at one step of a project. */
final class ItemExpressions implements ItemScope {
  private static final int MAX_LENGTH = 1 << 20;

  private final Items items;
  private final Evaluation evaluation;
  private final int order;
  private final String batchType;
  private final @Nullable Item batch;

  /**
   * @param order only the elements before this one have had their effect
   * @param batch the item, of that type, that {@code %(Name)} is about
   */
  ItemExpressions(
      Items items, Evaluation evaluation, int order, String batchType, @Nullable Item batch) {
    this.items = items;
    this.evaluation = evaluation;
    this.order = order;
    this.batchType = batchType;
    this.batch = batch;
  }

  ItemExpressions about(String type, Item item) {
    return new ItemExpressions(items, evaluation, order, type, item);
  }

  /** The entries of a list, which is not cut within an expression. */
  static List<String> split(String text) {
    if (text.indexOf('(') < 0) {
      return Strings.split(text, ";");
    }
    List<String> parts = new ArrayList<>();
    int start = 0;
    int i = 0;
    while (i <= text.length()) {
      if (i == text.length() || text.charAt(i) == ';') {
        if (!text.substring(start, i).isBlank()) {
          parts.add(text.substring(start, i).trim());
        }
        start = i + 1;
      }
      i =
          text.startsWith("@(", i) || text.startsWith("$(", i)
              ? Math.max(i, Expander.closing(text, i + 1)) + 1
              : i + 1;
    }
    return parts;
  }

  /** The insides of each {@code %(...)} that is in no transform. */
  static List<String> metadataIn(String text) {
    List<String> found = new ArrayList<>();
    for (int at = nextMetadata(text, 0); at >= 0; at = nextMetadata(text, at + 1)) {
      found.add(Strings.lower(text.substring(at + 2, text.indexOf(')', at)).trim()));
    }
    return found;
  }

  private static int nextMetadata(String text, int from) {
    int i = text.indexOf("%(", from) < 0 ? text.length() : from;
    while (i < text.length() && !text.startsWith("%(", i)) {
      i = text.startsWith("@(", i) ? Math.max(i, Expander.closing(text, i + 1)) + 1 : i + 1;
    }
    return i < text.length() && text.indexOf(')', i) > 0 ? i : -1;
  }

  /** The types of the lists that a text names, in lower case. */
  static List<String> typesIn(String text) {
    List<String> types = new ArrayList<>();
    for (int at = text.indexOf("@("); at >= 0; at = text.indexOf("@(", at + 1)) {
      types.add(Strings.lower(text.substring(at + 2, nameEnd(text, at + 2)).trim()));
    }
    return types;
  }

  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && ",)(".indexOf(text.charAt(end)) < 0
        && !text.startsWith("->", end)) {
      end++;
    }
    return end;
  }

  @Override
  public Guess withMetadata(String text) {
    StringBuilder out = new StringBuilder();
    Guess doubts = Guess.EMPTY;
    int copied = 0;
    for (int at = nextMetadata(text, 0);
        at >= 0 && out.length() < MAX_LENGTH;
        at = nextMetadata(text, copied)) {
      int end = text.indexOf(')', at);
      String name = Strings.lower(text.substring(at + 2, end).trim());
      int dot = name.indexOf('.');
      Guess value =
          batch == null || (dot >= 0 && !name.substring(0, dot).equals(batchType))
              ? Guess.UNKNOWN
              : metadata(batch, name.substring(dot + 1));
      out.append(text, copied, at).append(value.text());
      doubts = doubts.given(value);
      copied = end + 1;
    }
    if (copied == 0) {
      return Guess.of(text);
    }
    return out.length() < MAX_LENGTH
        ? Guess.of(out + text.substring(copied)).given(doubts)
        : Guess.UNKNOWN;
  }

  @Override
  public Guess withLists(Guess written) {
    String text = written.text();
    StringBuilder out = new StringBuilder();
    Guess doubts = written;
    int copied = 0;
    for (int at = text.indexOf("@("); at >= 0; at = text.indexOf("@(", copied)) {
      int end = Expander.closing(text, at + 1);
      if (end < 0 || out.length() > MAX_LENGTH) {
        return Guess.UNKNOWN;
      }
      Guess joined = join(evaluate(text.substring(at + 2, end)));
      out.append(text, copied, at).append(joined.text());
      doubts = doubts.given(joined);
      copied = end + 1;
    }
    return copied == 0 ? written : Guess.of(out + text.substring(copied)).given(doubts);
  }

  /** The items that an entry stands for, if it is one list and nothing else. */
  @Nullable List<Item> list(String entry) {
    if (!entry.startsWith("@(") || Expander.closing(entry, 1) != entry.length() - 1) {
      return null;
    }
    Listed listed = evaluate(entry.substring(2, entry.length() - 1));
    return listed.separator().equals(";") ? listed.items() : null;
  }

  private record Listed(List<Item> items, String separator) {}

  private Guess join(Listed listed) {
    List<String> names = new ArrayList<>();
    Set<String> doubts = new HashSet<>();
    for (Item item : listed.items()) {
      Guess name = identity(item);
      doubts.addAll(name.doubts());
      if (!item.applies().isSure()) {
        doubts.add(name.plain());
      }
      if (item.applies().holds()) {
        names.add(name.text());
      }
    }
    return new Guess(String.join(listed.separator(), names), doubts);
  }

  /** Reads {@code Type->'transform'->Function(arguments), 'separator'}. */
  private Listed evaluate(String expression) {
    int at = nameEnd(expression, 0);
    String type = Strings.lower(expression.substring(0, at).trim());
    List<Item> current =
        batch != null && type.equals(batchType) ? List.of(batch) : items.before(type, order);
    String rest = expression.substring(at).trim();
    while (rest.startsWith("->")) {
      rest = rest.substring(2).trim();
      int open = rest.indexOf('(');
      int end =
          rest.startsWith("'")
              ? rest.indexOf('\'', 1)
              : open < 0 ? -1 : Expander.closing(rest, open);
      if (end < 0) {
        return new Listed(List.of(items.unknown()), ";");
      }
      current =
          rest.startsWith("'")
              ? transform(type, current, rest.substring(1, end))
              : call(current, rest.substring(0, end + 1));
      rest = rest.substring(end + 1).trim();
    }
    List<String> separator =
        rest.startsWith(",") ? Expander.arguments(rest.substring(1)) : List.of();
    return new Listed(current, separator.isEmpty() ? ";" : separator.getFirst());
  }

  private List<Item> transform(String type, List<Item> source, String template) {
    List<Item> made = new ArrayList<>();
    for (Item item : source) {
      rename(item, about(type, item).withMetadata(template), made);
    }
    return made;
  }

  private void rename(Item item, Guess name, List<Item> into) {
    if (item.name().text().isEmpty() || (name.text().isBlank() && !name.isSure())) {
      into.add(items.unknown().when(item.applies()));
    } else if (!name.text().isBlank()) {
      Path path = evaluation.disk.locate(evaluation.properties.projectFolder(), name.plain());
      into.add(new Item(name, path, item.metadata(), item.applies(), item.origin()));
    }
  }

  private List<Item> call(List<Item> source, String call) {
    String name = Strings.lower(Strings.before(call, '('));
    List<String> arguments =
        Expander.arguments(call.substring(call.indexOf('(') + 1, call.length() - 1));
    String key = arguments.isEmpty() ? "" : Strings.lower(arguments.get(0));
    String wanted = arguments.size() > 1 ? arguments.get(1) : "";
    List<Item> made = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Item item : source) {
      Guess value = key.isEmpty() ? Guess.EMPTY : metadata(item, key);
      switch (name) {
        case "distinct" ->
            keep(item, Likelihood.of(seen.add(Strings.lower(identity(item).text()))), made);
        case "distinctwithcase" -> keep(item, Likelihood.of(seen.add(identity(item).text())), made);
        case "count", "reverse" -> made.add(item);
        case "clearmetadata" ->
            made.add(new Item(item.name(), item.path(), Map.of(), item.applies(), item.origin()));
        case "exists" ->
            keep(item, Likelihood.of(evaluation.disk.probe(item.path())).given(item.name()), made);
        case "hasmetadata" -> keep(item, Likelihood.of(!value.text().isEmpty()).given(value), made);
        case "withmetadatavalue", "anyhavemetadatavalue" ->
            keep(item, Likelihood.of(value.plain().equalsIgnoreCase(wanted)).given(value), made);
        case "withoutmetadatavalue" ->
            keep(item, Likelihood.of(!value.plain().equalsIgnoreCase(wanted)).given(value), made);
        case "metadata" -> {
          for (String part :
              value.isSure() ? Strings.split(value.text(), ";") : List.of(value.text())) {
            rename(item, Guess.of(part).given(value), made);
          }
        }
        case "fullpath", "filename", "extension", "identity", "relativedir" ->
            rename(item, metadata(item, name), made);
        default -> rename(item, evaluation.expander.call(identity(item), "." + call), made);
      }
    }
    if (name.equals("reverse")) {
      Collections.reverse(made);
    }
    return name.equals("count") || name.equals("anyhavemetadatavalue")
        ? List.of(summary(made, name))
        : made;
  }

  private Item summary(List<Item> counted, String function) {
    int count = 0;
    boolean sure = true;
    for (Item item : counted) {
      count += item.applies().holds() ? 1 : 0;
      sure &= item.applies().isSure();
    }
    Guess value =
        function.equals("count") ? Guess.of(Integer.toString(count)) : Guess.of(count > 0);
    Item blank = items.unknown();
    return new Item(
        sure ? value : value.given(Guess.PROBABLY_EMPTY),
        blank.path(),
        Map.of(),
        Likelihood.YES,
        blank.origin());
  }

  private static void keep(Item item, Likelihood kept, List<Item> into) {
    if (kept != Likelihood.NO) {
      into.add(item.when(kept));
    }
  }

  private Guess metadata(Item item, String key) {
    if (item.name().text().isEmpty()) {
      return Guess.UNKNOWN;
    }
    String file = Disk.name(item.path());
    String text =
        switch (key) {
          case "identity" -> identity(item).plain();
          case "fullpath" -> Disk.text(item.path());
          case "filename" -> Disk.stem(item.path());
          case "extension" -> file.substring(Disk.stem(item.path()).length());
          case "rootdir" -> Disk.text(Objects.requireNonNull(item.path().getRoot()));
          case "directory" ->
              folderOf(
                  Disk.text(item.path())
                      .substring(
                          Disk.text(Objects.requireNonNull(item.path().getRoot())).length()));
          case "relativedir" -> folderOf(identity(item).plain());
          case "recursivedir" ->
              item.name().text().contains("**") ? folderOf(belowWildcard(item)) : "";
          case "definingprojectdirectory" -> Disk.text(Disk.parent(item.file())) + "/";
          case "definingprojectfullpath" -> Disk.text(item.file());
          case "definingprojectname" -> Disk.stem(item.file());
          default -> null;
        };
    return text == null
        ? item.metadata().getOrDefault(key, Guess.EMPTY)
        : Guess.of(Strings.escape(text)).given(item.name());
  }

  /** For a file that a wildcard found, the pattern's fixed start and then the rest of its path. */
  private Guess identity(Item item) {
    if (!item.isFromWildcard()) {
      return item.name();
    }
    String pattern = item.name().text();
    return Guess.of(
            folderOf(Strings.before(Strings.before(pattern, '*'), '?'))
                + Strings.escape(belowWildcard(item)))
        .given(item.name());
  }

  private String belowWildcard(Item item) {
    Path root =
        Glob.parse(evaluation.disk, evaluation.properties.projectFolder(), item.name().text())
            .root();
    return item.path().startsWith(root) ? Disk.text(root.relativize(item.path())) : "";
  }

  private static String folderOf(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
