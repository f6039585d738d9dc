package dev.ambit.markup;

import dev.ambit.text.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The start tag of a XAML element. Unlike the reader of project files, this one keeps the place of
 * each value, takes any depth, and gives what it has read up to a fault.
 *
 * @param name with its prefix
 * @param values by the attribute's name as written, the text between the quotes
 * @param namespaces those in scope, by prefix
 * @param inTemplate it is within a template or a style, which has names of its own
 */
record XamlTag(
    @Nullable XamlTag parent,
    String name,
    Span nameSpan,
    Map<String, Span> values,
    Map<String, String> namespaces,
    boolean inTemplate) {
  private static final int MAX_PREFIXES = 500;

  /** Gives each start tag in turn, and stops at the first fault. */
  static void readAll(MarkupCursor in, Consumer<XamlTag> each) {
    XamlTag open = null;
    boolean rooted = false;
    for (in.at = in.text.indexOf('<'); in.at >= 0; in.at = in.text.indexOf('<', in.at)) {
      int start = in.at;
      if (in.sees("<!--")) {
        in.skipPast("<!--", "-->", "this comment");
      } else if (in.sees("<![CDATA[")) {
        in.skipPast("<![CDATA[", "]]>", "this section");
      } else if (in.sees("<?") || in.sees("<!")) {
        in.skipPast("<", ">", "this tag");
      } else if (in.take("</")) {
        if (open == null || !name(in).equals(open.name)) {
          in.fault(start, open == null ? "no element is open" : "</" + open.name + "> is expected");
          return;
        }
        open = open.parent;
      } else if (open == null && rooted) {
        in.fault(start, "there is more after the root element");
        return;
      } else {
        rooted = true;
        XamlTag tag = read(in, open);
        each.accept(tag);
        if (in.take(">")) {
          open = tag;
        } else if (!in.take("/>")) {
          in.fault(start, "this tag is malformed");
          return;
        }
      }
    }
    if (open != null) {
      in.unclosed(open.nameSpan.start() - 1, "<" + open.name + ">");
    }
  }

  private static XamlTag read(MarkupCursor in, @Nullable XamlTag parent) {
    int start = ++in.at;
    String name = name(in);
    Map<String, Span> values = new LinkedHashMap<>();
    Map<String, String> outer = parent == null ? Map.of() : parent.namespaces;
    Map<String, String> declared = new HashMap<>();
    for (in.skipSpace(); in.more() && !in.sees(">") && !in.sees("/>"); in.skipSpace()) {
      String key = name(in);
      in.skipSpace();
      int quote = in.afterSpace(in.at + 1);
      boolean quoted = in.peek() == '=' && (in.charAt(quote) == '"' || in.charAt(quote) == '\'');
      int end = quoted ? in.text.indexOf(in.charAt(quote), quote + 1) : -1;
      if (end < 0) {
        // What is left makes the tag malformed, even if it is the closing bracket.
        in.at = start;
        break;
      }
      values.put(key, new Span(quote + 1, end));
      if ((key.equals("xmlns") || key.startsWith("xmlns:")) && outer.size() < MAX_PREFIXES) {
        declared.put(key.substring(Math.min(6, key.length())), in.text.substring(quote + 1, end));
      }
      in.at = end + 1;
    }
    if (!declared.isEmpty()) {
      outer.forEach(declared::putIfAbsent);
    }
    return new XamlTag(
        parent,
        name,
        new Span(start, start + name.length()),
        values,
        declared.isEmpty() ? outer : declared,
        parent != null && (parent.inTemplate || parent.isTemplate()));
  }

  private static String name(MarkupCursor in) {
    int start = in.at;
    while (Identifiers.isPart(in.peek()) || ":.-".indexOf(in.peek()) >= 0) {
      in.at++;
    }
    return in.text.substring(start, in.at);
  }

  String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** That of the element; empty if its prefix is not declared. */
  String namespace() {
    return namespaces.getOrDefault(name.substring(0, Math.max(0, name.indexOf(':'))), "");
  }

  /** How one of XAML's own attributes, such as {@code x:Name}, is named here; null if absent. */
  @Nullable String key(String localName) {
    for (String key : values.keySet()) {
      int colon = key.indexOf(':');
      if (colon > 0
          && key.substring(colon + 1).equals(localName)
          && isLanguage(namespaces.getOrDefault(key.substring(0, colon), ""))) {
        return key;
      }
    }
    return null;
  }

  @Nullable Span directive(String localName) {
    String key = key(localName);
    return key == null ? null : values.get(key);
  }

  static boolean isLanguage(String namespace) {
    return namespace.equals("http://schemas.microsoft.com/winfx/2006/xaml")
        || namespace.equals("http://schemas.microsoft.com/winfx/2009/xaml");
  }

  private boolean isTemplate() {
    String local = localName();
    return parent != null
        && !local.contains(".")
        && (local.endsWith("DataTemplate")
            || local.equals("ControlTemplate")
            || local.equals("ItemsPanelTemplate")
            || local.equals("Style"));
  }
}
