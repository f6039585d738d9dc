package dev.ambit.semantics.conventions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@code conventions.txt}.
 *
 * @param members the rows at the margin that hold for members of any type
 * @param calls the methods that hand a type to a container
 * @param inert the attributes that no framework acts on
 */
record ConventionTable(List<Row> types, List<Row> members, List<Row> calls, Set<String> inert) {
  private static final Pattern HEADER = Pattern.compile("\\[(.+)](.*)");
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  static final ConventionTable BUILT_IN = builtIn();

  /** A framework's name, and the namespaces that its types are in or under. */
  record Framework(String name, List<String> namespaces) {
    boolean owns(String namespace) {
      for (String each : namespaces) {
        if (namespace.startsWith(each)
            && (namespace.length() == each.length() || namespace.charAt(each.length()) == '.')) {
          return true;
        }
      }
      return false;
    }
  }

  /** What a row is about. */
  enum Subject {
    TYPE,
    CLASS,
    MEMBER,
    CONSTRUCTOR,
    METHOD,
    PROPERTY,
    FIELD,
    CALL
  }

  /** What a condition asks. */
  enum Question {
    PUBLIC,
    STATIC,
    READONLY,
    GENERIC,
    FOREIGN,
    IN_PUBLIC,
    IMPORTED,
    NAME,
    BASE,
    ATTRIBUTE,
    HAS,
    DECLARES,
    TAKES,
    NAMED_BY
  }

  /** A question, and the answer that the row wants. */
  record Requirement(
      Question question, boolean wanted, Set<String> names, @Nullable Pattern wildcards) {
    boolean lists(String name) {
      return names.contains(name) || (wildcards != null && wildcards.matcher(name).matches());
    }
  }

  /** One line, with the indented lines that apply to the members of a type that it matches. */
  record Row(
      Framework framework,
      Pin.Role role,
      Subject subject,
      List<Requirement> requirements,
      List<Row> members) {}

  /** Whether some row asks what an attribute or generic base of this name has for arguments. */
  boolean mayName(String namer) {
    return Stream.concat(types.stream(), members.stream())
        .flatMap(row -> row.requirements.stream())
        .anyMatch(each -> each.question == Question.NAMED_BY && each.lists(namer));
  }

  private static ConventionTable builtIn() {
    try {
      return parse(
          Resources.readLines(
              Resources.getResource(ConventionTable.class, "conventions.txt"), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ConventionTable parse(List<String> lines) {
    ConventionTable table =
        new ConventionTable(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
    Framework framework = null;
    List<Row> members = null;
    for (String line : lines) {
      Matcher header = HEADER.matcher(line);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (header.matches()) {
        framework = new Framework(header.group(1), WORDS.splitToList(header.group(2)));
        members = null;
      } else if (line.startsWith("inert attribute name=")) {
        Splitter.on(',').split(line.substring(line.indexOf('=') + 1)).forEach(table.inert::add);
      } else if (framework == null || (line.startsWith(" ") && members == null)) {
        throw new IllegalArgumentException("This convention belongs to nothing: " + line);
      } else if (members != null && line.startsWith(" ")) {
        members.add(row(framework, line, List.of()));
      } else {
        // Classes that follow one another share the members under the last of them.
        members = members == null || !members.isEmpty() ? new ArrayList<>() : members;
        Row row = row(framework, line, members);
        switch (row.subject) {
          case CALL -> table.calls.add(row);
          case TYPE, CLASS -> table.types.add(row);
          default -> table.members.add(row);
        }
      }
    }
    return table;
  }

  private static Row row(Framework framework, String line, List<Row> members) {
    List<String> words = WORDS.splitToList(line);
    try {
      return new Row(
          framework,
          Pin.Role.valueOf(constant(words.get(0))),
          Subject.valueOf(constant(words.get(1))),
          words.stream().skip(2).map(ConventionTable::requirement).toList(),
          members);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("This convention cannot be read: " + line, e);
    }
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static Requirement requirement(String word) {
    boolean wanted = !word.startsWith("!");
    List<String> sides = Splitter.on('=').splitToList(wanted ? word : word.substring(1));
    Set<String> names = new HashSet<>();
    List<String> wildcards = new ArrayList<>();
    for (String name : Splitter.on(',').split(sides.size() > 1 ? sides.get(1) : "")) {
      if (name.contains("*")) {
        wildcards.add(name.replace("*", "\\w*"));
      } else {
        // A name with a namespace also stands for itself without it.
        names.addAll(List.of(name, name.substring(name.lastIndexOf('.') + 1)));
      }
    }
    return new Requirement(
        Question.valueOf(constant(sides.getFirst())),
        wanted,
        names,
        wildcards.isEmpty() ? null : Pattern.compile(String.join("|", wildcards)));
  }
}
