package dev.ambit.metadata;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The resource that describes one namespace of the core library, indexed by type name. Each entry
 * starts in the first column; {@code docs/libraries.md} gives the notation.
 */
final class Description {
  private static final String KEYWORDS =
      " abstract class delegate enum interface partial readonly ref sealed static struct unsafe ";

  private final String namespace;
  private final String text;
  private final Map<String, List<Entry>> described = new HashMap<>();
  private final Map<String, List<Listed>> listed = new HashMap<>();
  private final Map<String, Entry> groups = new HashMap<>();
  private final List<Entry> staticClasses = new ArrayList<>();
  private final Map<String, Entry> unlisted = new HashMap<>();
  private final Supplier<Map<String, List<Entry>>> extensions =
      Suppliers.memoize(this::indexExtensions);
  private List<String> split = List.of();
  private String usings = "";
  private boolean listsAllTypes;

  /** A type that is only named. */
  record Listed(TypeSymbol.Kind kind, int arity, int traits) {}

  private record Entry(String name, int start, int end) {}

  private Description(String namespace, String text) {
    this.namespace = namespace;
    this.text = text;
    this.listsAllTypes = namespace.isEmpty();
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfEntry(start);
      index(start, end);
    }
  }

  static Description of(String namespace) {
    return new Description(namespace, namespace.isEmpty() ? "" : resource(namespace + ".api"));
  }

  /** The outlines of the types that {@link #of} only names, and the names of unlisted members. */
  static Description outlinesOf(String namespace) {
    return new Description(namespace, Objects.requireNonNullElse(find(namespace + ".outline"), ""));
  }

  /** Every namespace that has a description, each after its parent. */
  static List<String> namespaces() {
    return words(resource("namespaces.txt"));
  }

  boolean listsAllTypes() {
    return listsAllTypes;
  }

  boolean has(String name) {
    return described.containsKey(name) || listed.containsKey(name);
  }

  Set<String> names() {
    return Sets.union(described.keySet(), listed.keySet());
  }

  List<Listed> listed(String name) {
    return listed.getOrDefault(name, List.of());
  }

  /** A C# file that declares the described types of this name; empty if there are none. */
  String source(String name) {
    List<Entry> entries = described.get(name);
    if (entries == null) {
      return "";
    }
    StringBuilder source = preamble();
    for (Entry entry : entries) {
      Shorthand.expand(withGroups(text.substring(entry.start, entry.end), name), source);
    }
    return source.toString();
  }

  /** The members that a partial type leaves out. */
  List<String> unlisted(String path) {
    Entry entry = Objects.requireNonNull(unlisted.get(path), path);
    return words(text.substring(entry.start, entry.end));
  }

  /** Whether a class is too large to parse whole for the sake of one extension method. */
  boolean isSplit(String host) {
    return split.contains(host);
  }

  /** A C# file that declares a static class with only its extension methods of one name. */
  String source(String host, String member) {
    StringBuilder slice = new StringBuilder("static partial class ").append(host).append(" {");
    for (Entry method : extensions.get().getOrDefault(member, List.of())) {
      if (method.name.equals(host)) {
        slice.append(text, method.start, method.end);
      }
    }
    StringBuilder source = preamble();
    Shorthand.expand(slice.append('}').toString(), source);
    return source.toString();
  }

  private StringBuilder preamble() {
    return new StringBuilder(usings).append("namespace ").append(namespace).append(";\n");
  }

  /** The names of the classes that have an extension method of this name. */
  List<String> extensionHosts(String member) {
    List<String> hosts = new ArrayList<>();
    for (Entry method : extensions.get().getOrDefault(member, List.of())) {
      if (!hosts.contains(method.name)) {
        hosts.add(method.name);
      }
    }
    return hosts;
  }

  /** By method name. Each entry has the name of its class, and the span of the one declaration. */
  private Map<String, List<Entry>> indexExtensions() {
    Map<String, List<Entry>> index = new HashMap<>();
    for (Entry host : staticClasses) {
      String body = text.substring(host.start, host.end);
      for (int at = body.indexOf("(this "); at >= 0; at = body.indexOf("(this ", at + 1)) {
        int nameEnd = body.charAt(at - 1) == '>' ? body.lastIndexOf('<', at) : at;
        int start = nameEnd;
        while (";{}".indexOf(body.charAt(start - 1)) < 0) {
          start--;
        }
        index
            .computeIfAbsent(
                body.substring(body.lastIndexOf(' ', nameEnd) + 1, nameEnd), _ -> new ArrayList<>())
            .add(new Entry(host.name, host.start + start, host.start + body.indexOf(';', at) + 1));
      }
    }
    return index;
  }

  private String withGroups(String declaration, String name) {
    String result = declaration;
    for (int at = result.indexOf('#'); at >= 0; at = result.indexOf('#', at)) {
      int end = result.indexOf(';', at);
      Entry group = Objects.requireNonNull(groups.get(result.substring(at + 1, end)), declaration);
      String members =
          text.substring(text.indexOf('{', group.start) + 1, text.lastIndexOf('}', group.end - 1));
      result = result.substring(0, at) + members.replace("$", name) + result.substring(end + 1);
    }
    return result;
  }

  private int endOfEntry(int start) {
    for (int at = text.indexOf('\n', start);
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('\n', at + 1)) {
      char next = text.charAt(at + 1);
      if (next > ' ' && next != '}') {
        return at + 1;
      }
    }
    return text.length();
  }

  private void index(int start, int end) {
    if (text.startsWith("//", start)) {
      return;
    }
    if (text.startsWith("using ", start)) {
      usings += text.substring(start, end);
    } else if (text.startsWith("complete", start)) {
      listsAllTypes = true;
    } else if (text.startsWith("names ", start)) {
      list(words(text.substring(start, end)));
    } else if (text.startsWith("split ", start)) {
      split = words(text.substring(start + "split ".length(), end));
    } else if (text.startsWith("unlisted ", start)) {
      int from = start + "unlisted ".length();
      int to = from;
      while (text.charAt(to) > ' ') {
        to++;
      }
      String path = text.substring(from, to);
      unlisted.put(path, new Entry(path, to, end));
    } else if (text.startsWith("group ", start)) {
      String name = wordAt(start + "group ".length());
      groups.put(name, new Entry(name, start, end));
    } else {
      describe(new Entry(declaredName(start), start, end));
    }
  }

  private void describe(Entry entry) {
    if (described.putIfAbsent(entry.name, new ArrayList<>(List.of(entry))) != null) {
      Objects.requireNonNull(described.get(entry.name)).add(entry);
    }
    if (text.startsWith("static ", entry.start)) {
      staticClasses.add(entry);
    }
  }

  private String declaredName(int start) {
    if (text.startsWith("delegate ", start)) {
      int end = text.indexOf('(', start);
      end = text.charAt(end - 1) == '>' ? text.lastIndexOf('<', end) : end;
      return text.substring(text.lastIndexOf(' ', end) + 1, end);
    }
    int at = start;
    String word = wordAt(at);
    while (Character.isLowerCase(word.charAt(0)) && KEYWORDS.contains(word)) {
      at += word.length() + 1;
      word = wordAt(at);
    }
    return word;
  }

  private String wordAt(int start) {
    int end = start;
    while (Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  private void list(List<String> words) {
    boolean isStatic = words.get(1).equals("static");
    TypeSymbol.Kind kind =
        isStatic
            ? TypeSymbol.Kind.CLASS
            : TypeSymbol.Kind.valueOf(words.get(1).toUpperCase(Locale.ROOT));
    int traits =
        switch (kind) {
          case CLASS -> isStatic ? Trait.STATIC.bit() : 0;
          case INTERFACE -> 0;
          case STRUCT, ENUM, DELEGATE -> Trait.SEALED.bit();
        };
    for (String word : words.subList(2, words.size())) {
      int tick = word.indexOf('`');
      String name = tick < 0 ? word : word.substring(0, tick);
      List<Listed> all = new ArrayList<>(listed(name));
      all.add(new Listed(kind, tick < 0 ? 0 : Integer.parseInt(word.substring(tick + 1)), traits));
      listed.put(name, all);
    }
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  private static String resource(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  private static @Nullable String find(String name) {
    // Asked through its class, Java would first search every module of its own.
    String path = Description.class.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = Description.class.getModule().getResourceAsStream(path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
