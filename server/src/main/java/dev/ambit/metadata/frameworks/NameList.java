package dev.ambit.metadata.frameworks;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The names in one framework. A namespace is indexed when something in it is asked for; {@code
 * docs/frameworks.md} gives the notation.
 */
final class NameList {
  private static final String NAMESPACE = "\nnamespace ";
  private static final String OPEN = " open";
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private final String text;
  private final Map<String, Stretch> stretches = new HashMap<>();
  private final Set<String> namespaces = new HashSet<>();
  private final Map<String, Map<String, List<Entry>>> entries = new ConcurrentHashMap<>();

  /**
   * One type.
   *
   * @param base its full name, with the arity after a backtick; empty for {@code object}
   * @param members their names, with spaces between; null where they are not known
   */
  record Entry(String kind, String name, int arity, String base, @Nullable String members) {}

  private record Stretch(int start, int end, boolean open) {}

  NameList(String text) {
    this.text = text;
    for (int at = text.indexOf(NAMESPACE), next; at >= 0; at = next) {
      next = text.indexOf(NAMESPACE, at + 1);
      int start = text.indexOf('\n', at + 1);
      String name = text.substring(at + NAMESPACE.length(), start);
      boolean open = name.endsWith(OPEN);
      name = open ? name.substring(0, name.length() - OPEN.length()) : name;
      stretches.put(name, new Stretch(start, next < 0 ? text.length() : next, open));
      while (namespaces.add(name) && name.indexOf('.') >= 0) {
        name = name.substring(0, name.lastIndexOf('.'));
      }
    }
  }

  /** Those that hold types, and those around them. */
  Set<String> namespaces() {
    return namespaces;
  }

  /** Whether every public type of the namespace is listed. */
  boolean isComplete(String namespace) {
    Stretch stretch = stretches.get(namespace);
    return stretch != null && !stretch.open;
  }

  /** The types of a namespace, by name. */
  Map<String, List<Entry>> in(String namespace) {
    return entries.computeIfAbsent(namespace, this::index);
  }

  private Map<String, List<Entry>> index(String namespace) {
    Stretch stretch = stretches.get(namespace);
    if (stretch == null) {
      return Map.of();
    }
    Map<String, List<Entry>> index = new HashMap<>();
    String lines = text.substring(stretch.start, stretch.end);
    for (String line : Splitter.on('\n').omitEmptyStrings().split(lines)) {
      int equals = line.indexOf('=');
      List<String> head = WORDS.splitToList(equals < 0 ? line : line.substring(0, equals));
      if (equals < 0) {
        for (String name : head.subList(1, head.size())) {
          add(index, head.get(0), name, "", null);
        }
      } else {
        String base = head.size() > 2 ? head.get(3) : "";
        base = base.isEmpty() || base.indexOf('.') >= 0 ? base : namespace + "." + base;
        add(index, head.get(0), head.get(1), base, line.substring(equals + 1));
      }
    }
    return Map.copyOf(index);
  }

  private static void add(
      Map<String, List<Entry>> index,
      String kind,
      String written,
      String base,
      @Nullable String members) {
    String name = withoutArity(written);
    index
        .computeIfAbsent(name, _ -> new ArrayList<>(1))
        .add(new Entry(kind, name, arityOf(written), base, members));
  }

  static String withoutArity(String written) {
    int tick = written.indexOf('`');
    return tick < 0 ? written : written.substring(0, tick);
  }

  static int arityOf(String written) {
    int tick = written.indexOf('`');
    return tick < 0 ? 0 : Integer.parseInt(written.substring(tick + 1));
  }
}
