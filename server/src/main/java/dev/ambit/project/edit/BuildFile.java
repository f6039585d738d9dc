package dev.ambit.project.edit;

import dev.ambit.project.GrantItem;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.files.XmlReader;
import dev.ambit.project.msbuild.expression.Expander;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of a project or imported file, and the edits that can be made to it. */
public final class BuildFile {
  private final SourceText text;
  private final Xml root;

  private BuildFile(SourceText text, Xml root) {
    this.text = text;
    this.root = root;
  }

  /** Empty where the text is not an MSBuild file that can be read. */
  public static Optional<BuildFile> of(SourceText text) {
    try {
      Xml root = XmlReader.read(text.content());
      return root.is("Project") ? Optional.of(new BuildFile(text, root)) : Optional.empty();
    } catch (BrokenFileException _) {
      return Optional.empty();
    }
  }

  /**
   * Adds an item that holds under every condition: beside its fellows, or else in a group of its
   * own at the end.
   *
   * @param include plain text, like the metadata's values; it is escaped here
   */
  public TextEdit addItem(String type, String include, Map<String, String> metadata) {
    StringBuilder item = new StringBuilder("<" + type + " Include=\"" + escape(include) + "\"");
    metadata.forEach((key, value) -> item.append(" " + key + "=\"" + escape(value) + "\""));
    item.append(" />");
    for (Xml group : root.children()) {
      if (!group.is("ItemGroup") || !group.attribute("condition").isEmpty()) {
        continue;
      }
      Xml fellow = firstOf(group, type);
      if (fellow != null) {
        int start = fellow.span().start();
        return TextEdit.insert(
            start, item + (startsLine(start) ? text.lineEnding() + indentAt(start) : " "));
      }
    }
    return addGroup(item.toString());
  }

  /**
   * Makes a grant of this file name another assembly. Empty where the name is not written out, but
   * comes from a property or a list that others may share.
   */
  public Optional<TextEdit> rename(GrantItem grant, String friend) {
    Span value = grantText(grant);
    if (value == null) {
      return Optional.empty();
    }
    String written = text.slice(value);
    int start = 0;
    while (start <= written.length()) {
      int end = written.indexOf(';', start) < 0 ? written.length() : written.indexOf(';', start);
      if (Strings.before(written.substring(start, end), ',').equals(escape(grant.friend()))) {
        int at = value.start() + written.indexOf(escape(grant.friend()), start);
        return Optional.of(
            new TextEdit(new Span(at, at + escape(grant.friend()).length()), escape(friend)));
      }
      start = end + 1;
    }
    return Optional.empty();
  }

  /** Gives a grant of this file a public key. Empty where its element names other friends too. */
  public Optional<TextEdit> rekey(GrantItem grant, String key) {
    Xml element = at(root, grant.offset());
    Span value = grantText(grant);
    if (element == null
        || value == null
        || Expander.mentionsItems(text.slice(value))
        || text.slice(value).indexOf(';') >= 0) {
      return Optional.empty();
    }
    int comma = text.slice(value).indexOf(',');
    if (comma >= 0 || !element.is("InternalsVisibleTo")) {
      return Optional.of(
          new TextEdit(
              new Span(comma < 0 ? value.end() : value.start() + comma, value.end()),
              ", PublicKey=" + escape(key)));
    }
    Span old = valueOf(element, "publickey");
    old = old != null ? old : valueOf(element, "key");
    return Optional.of(
        old != null
            ? new TextEdit(old, escape(key))
            : TextEdit.insert(value.end() + 1, " Key=\"" + escape(key) + "\""));
  }

  /**
   * Changes the value of the property element on a line, counted from 1, such as one that switches
   * grants off.
   */
  public Optional<TextEdit> setProperty(String name, int line, String value) {
    Xml element = onLine(root, name, line);
    Span content = element == null ? null : contentOf(element);
    return content == null ? Optional.empty() : Optional.of(new TextEdit(content, escape(value)));
  }

  /**
   * Has the project compile a file: an item that lists it as something else becomes a {@code
   * Compile} item, and otherwise one is added.
   *
   * @param path from the project's folder
   */
  public List<TextEdit> compile(Path path) {
    String wanted = Disk.text(path);
    for (Xml group : root.children()) {
      for (Xml item :
          group.is("ItemGroup") && group.attribute("condition").isEmpty()
              ? group.children()
              : List.<Xml>of()) {
        if ((item.is("None") || item.is("Content"))
            && item.attribute("condition").isEmpty()
            && Strings.unescape(item.attribute("include"))
                .replace('\\', '/')
                .equalsIgnoreCase(wanted)) {
          Span content = contentOf(item);
          TextEdit opening = retag(item, item.span().start() + 1);
          return content == null
              ? List.of(opening)
              : List.of(opening, retag(item, content.end() + 2));
        }
      }
    }
    // An earlier place could be undone by a later Remove.
    return List.of(addGroup("<Compile Include=\"" + escape(wanted.replace('/', '\\')) + "\" />"));
  }

  private static TextEdit retag(Xml element, int at) {
    return new TextEdit(new Span(at, at + element.name().length()), "Compile");
  }

  /** Where a grant's element has the attribute's argument. */
  private @Nullable Span grantText(GrantItem grant) {
    Xml element = at(root, grant.offset());
    return element == null
        ? null
        : valueOf(element, element.is("AssemblyAttribute") ? "_parameter1" : "include");
  }

  /** Metadata may be an attribute or a child. */
  private @Nullable Span valueOf(Xml element, String key) {
    for (Xml child : element.children()) {
      if (child.is(key)) {
        return contentOf(child);
      }
    }
    return valueSpans(element).get(key);
  }

  private Map<String, Span> valueSpans(Xml element) {
    try {
      return XmlReader.valueSpans(text.content(), element);
    } catch (BrokenFileException e) {
      throw new IllegalStateException("the same text was read before", e);
    }
  }

  /** What stands between an element's tags; null where it has only one. */
  private @Nullable Span contentOf(Xml element) {
    int after = element.span().start();
    for (Span value : valueSpans(element).values()) {
      after = Math.max(after, value.end());
    }
    int start = text.content().indexOf('>', after) + 1;
    return start == element.span().end()
        ? null
        : new Span(start, text.content().lastIndexOf("</", element.span().end() - 1));
  }

  private static @Nullable Xml at(Xml parent, int offset) {
    for (Xml child : parent.children()) {
      if (child.span().contains(offset)) {
        return child.span().start() == offset ? child : at(child, offset);
      }
    }
    return null;
  }

  private static @Nullable Xml onLine(Xml parent, String name, int line) {
    for (Xml child : parent.children()) {
      Xml found = child.is(name) && child.line() == line ? child : onLine(child, name, line);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Xml firstOf(Xml group, String type) {
    for (Xml child : group.children()) {
      if (child.is(type) && !child.attribute("include").isEmpty()) {
        return child;
      }
    }
    return null;
  }

  private TextEdit addGroup(String item) {
    String ending = text.lineEnding();
    String step =
        root.children().isEmpty() ? "  " : indentAt(root.children().getFirst().span().start());
    String lines =
        String.join(ending, step + "<ItemGroup>", step + step + item, step + "</ItemGroup>", "");
    int end = root.span().end();
    if (text.content().startsWith("/>", end - 2)) {
      return new TextEdit(new Span(end - 2, end), ">" + ending + lines + "</" + root.name() + ">");
    }
    int closing = text.content().lastIndexOf("</", end - 1);
    boolean spaced = text.content().startsWith(ending + ending, closing - 2 * ending.length());
    return TextEdit.insert(closing, lines + (spaced ? ending : ""));
  }

  private static String escape(String plain) {
    return Strings.escape(plain).replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private String indentAt(int offset) {
    String line = text.line(text.position(offset).line());
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private boolean startsLine(int offset) {
    return text.position(offset).column() == indentAt(offset).length();
  }
}
