package dev.ambit.project.edit;

import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.files.XmlReader;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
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
    } catch (BrokenFileException e) {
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
        root.children().isEmpty() ? "  " : indentAt(root.children().get(0).span().start());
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
