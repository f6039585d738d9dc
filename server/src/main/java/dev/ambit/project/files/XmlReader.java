package dev.ambit.project.files;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML that project files use. The JDK's reader takes longer to start than a whole project
 * takes to evaluate. This one has no means of resolving a declared entity.
 */
public final class XmlReader {
  private static final int MAX_DEPTH = 50;

  private final String text;
  private int at;
  private int line = 1;
  private int counted;
  private @Nullable Map<String, Span> spans;

  private XmlReader(String text) {
    this.text = text;
  }

  public static Xml read(String text) throws BrokenFileException {
    return new XmlReader(text).document();
  }

  /**
   * Where the values of an element's attributes stand, without their quotes, by lower-case name.
   */
  public static Map<String, Span> valueSpans(String text, Xml element) throws BrokenFileException {
    XmlReader reader = new XmlReader(text);
    Map<String, Span> spans = new HashMap<>();
    reader.spans = spans;
    reader.at = element.span().start() + 1;
    reader.attributes(reader.name());
    return spans;
  }

  private Xml document() throws BrokenFileException {
    at = text.startsWith("\uFEFF") ? 1 : 0;
    skipMisc();
    if (text.startsWith("<!", at)) {
      throw fault("a DOCTYPE is not allowed");
    }
    if (!text.startsWith("<", at)) {
      throw fault(at == text.length() ? "it is empty" : "it is not XML");
    }
    Xml root = element(0);
    skipMisc();
    if (at < text.length()) {
      throw fault("there is more text after </" + root.name() + ">");
    }
    return root;
  }

  private Xml element(int depth) throws BrokenFileException {
    if (depth > MAX_DEPTH) {
      throw fault("elements are nested more than " + MAX_DEPTH + " deep");
    }
    int opened = line();
    int start = at++;
    String name = name();
    Map<String, String> attributes = attributes(name);
    if (take("/>")) {
      return new Xml(name, attributes, List.of(), "", opened, new Span(start, at));
    }
    at++;
    List<Xml> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    while (!take("</")) {
      int next = text.indexOf('<', at);
      if (next < 0) {
        throw new BrokenFileException(opened, "<" + name + "> is never closed");
      }
      if (next > at) {
        content.append(children.isEmpty() ? unescape(text.substring(at, next)) : "");
        at = next;
      } else if (take("<![CDATA[")) {
        content.append(until("]]>"));
      } else if (!skipAside()) {
        children.add(element(depth + 1));
      }
    }
    String closing = name();
    skipSpace();
    if (!closing.equals(name) || !take(">")) {
      throw fault("</" + name + "> is expected, to close the element from line " + opened);
    }
    return new Xml(
        name, attributes, children, content.toString().trim(), opened, new Span(start, at));
  }

  @CanIgnoreReturnValue
  private Map<String, String> attributes(String owner) throws BrokenFileException {
    Map<String, String> attributes = new HashMap<>(4);
    skipSpace();
    while (!text.startsWith(">", at) && !text.startsWith("/>", at)) {
      String key = name();
      skipSpace();
      boolean assigned = take("=");
      skipSpace();
      if (!assigned || !(take("\"") || take("'"))) {
        throw fault(key + " in <" + owner + "> needs a value in quotes");
      }
      int start = at;
      attributes.put(Strings.lower(key), unescape(until(text.substring(at - 1, at))));
      if (spans != null) {
        spans.put(Strings.lower(key), new Span(start, at - 1));
      }
      skipSpace();
    }
    return attributes;
  }

  private String name() throws BrokenFileException {
    int start = at;
    while (at < text.length() && isNamePart(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw fault(at == text.length() ? "it ends within a tag" : "a tag is malformed");
    }
    return text.substring(start, at);
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= ':')
        || c == '_'
        || c == '-'
        || c == '.'
        || c > 0x7F;
  }

  private String unescape(String raw) throws BrokenFileException {
    int ampersand = raw.indexOf('&');
    if (ampersand < 0) {
      return raw;
    }
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (; ampersand >= 0; ampersand = raw.indexOf('&', copied)) {
      int end = raw.indexOf(';', ampersand);
      out.append(raw, copied, ampersand)
          .append(entity(end < 0 ? "" : raw.substring(ampersand + 1, end)));
      copied = end + 1;
    }
    return out.append(raw, copied, raw.length()).toString();
  }

  private String entity(String name) throws BrokenFileException {
    return switch (name) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> character(name);
    };
  }

  private String character(String name) throws BrokenFileException {
    if (!name.startsWith("#")) {
      throw fault("& must be written &amp;");
    }
    try {
      boolean hex = name.startsWith("#x");
      return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    } catch (IllegalArgumentException _) {
      throw fault("a character reference is malformed");
    }
  }

  private void skipMisc() throws BrokenFileException {
    do {
      skipSpace();
    } while (skipAside());
  }

  private boolean skipAside() throws BrokenFileException {
    if (take("<!--")) {
      until("-->");
      return true;
    }
    if (take("<?")) {
      until("?>");
      return true;
    }
    return false;
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  @CanIgnoreReturnValue
  private String until(String end) throws BrokenFileException {
    int found = text.indexOf(end, at);
    if (found < 0) {
      throw fault("a closing " + end + " is missing");
    }
    String inside = text.substring(at, found);
    at = found + end.length();
    return inside;
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private int line() {
    for (; counted < at; counted++) {
      char c = text.charAt(counted);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1))) {
        line++;
      }
    }
    return line;
  }

  private BrokenFileException fault(String message) {
    return new BrokenFileException(line(), message);
  }
}
