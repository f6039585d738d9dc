package dev.ambit.fixes.edit;

import com.google.common.base.CharMatcher;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import java.util.List;

/** Lays new code out like the code around it. */
public final class Indentation {
  private static final String STEP = "    ";

  private Indentation() {}

  /** The white space that starts the line of an offset. */
  public static String indentAt(SourceText text, int offset) {
    String line = text.line(text.position(offset).line());
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** What parts two things like the one at an offset: a new line if it starts one, else a space. */
  public static String breakBefore(SourceText text, int offset) {
    return startsLine(text, offset) ? text.lineEnding() + indentAt(text, offset) : " ";
  }

  /**
   * Adds a member after a declaration, and after any comment that ends its line.
   *
   * @param lines with a tab for each level of indentation, and each brace on a line of its own
   */
  public static TextEdit after(FileView view, Declaration neighbour, List<String> lines) {
    SourceText text = view.text();
    Span span = view.span(neighbour);
    int lineEnd = text.lineSpan(text.position(span.end()).line()).end();
    String rest = text.slice(new Span(span.end(), lineEnd)).strip();
    if (!startsLine(text, span.start()) || !(rest.isEmpty() || rest.startsWith("//"))) {
      return TextEdit.insert(span.end(), " " + inline(lines));
    }
    return TextEdit.insert(
        lineEnd, text.lineEnding() + block(view, indentAt(text, span.start()), lines));
  }

  /** Adds members or statements at the start of a block, whose brace is at that offset. */
  public static TextEdit atStart(FileView view, int brace, List<String> lines) {
    SourceText text = view.text();
    int lineEnd = text.lineSpan(text.position(brace).line()).end();
    String rest = text.slice(new Span(brace + 1, lineEnd)).strip();
    if (!rest.isEmpty() && !rest.startsWith("//")) {
      return TextEdit.insert(
          brace + 1, " " + inline(lines) + (text.content().charAt(brace + 1) == ' ' ? "" : " "));
    }
    return TextEdit.insert(lineEnd, block(view, indentAt(text, brace) + stepOf(view), lines));
  }

  /** Adds lines at the end of a file, after an empty one. */
  public static Edits atEnd(FileView view, List<String> lines) {
    SourceText text = view.text();
    String ending = text.lineEnding();
    String gap = text.content().endsWith(ending) ? ending : ending + ending;
    return Edits.builder()
        .insert(view, text.length(), gap + String.join(ending, lines) + ending)
        .build();
  }

  /** Whether a type's part in this file already has these lines, however they are spaced. */
  public static boolean holds(FileView view, TypeSymbol type, List<String> lines) {
    String wanted = CharMatcher.whitespace().removeFrom(String.join("", lines));
    return type.origins().stream()
        .filter(part -> part.file() == view.source())
        .anyMatch(part ->
            CharMatcher.whitespace()
                .removeFrom(view.text().slice(view.span(part.declaration())))
                .contains(wanted));
  }

  private static boolean startsLine(SourceText text, int offset) {
    return text.position(offset).column() == indentAt(text, offset).length();
  }

  private static String inline(List<String> lines) {
    return String.join(
        " ", lines.stream().map(String::strip).filter(line -> !line.isEmpty()).toList());
  }

  private static String block(FileView view, String indent, List<String> lines) {
    String step = stepOf(view);
    boolean cuddled = cuddlesBraces(view);
    StringBuilder block = new StringBuilder();
    for (String line : lines) {
      String code = line.stripLeading();
      if (cuddled && code.equals("{")) {
        block.append(" {");
      } else {
        block.append(view.text().lineEnding());
        block.append(
            code.isEmpty() ? "" : indent + step.repeat(line.length() - code.length()) + code);
      }
    }
    return block.toString();
  }

  /** How much further a member stands in than its type. */
  private static String stepOf(FileView view) {
    for (Unit unit : view.units()) {
      if (unit instanceof Unit.TypeHeader header && !header.declaration().members().isEmpty()) {
        String outer = indentAt(view.text(), view.span(header.declaration()).start());
        String inner =
            indentAt(view.text(), view.span(header.declaration().members().getFirst()).start());
        if (inner.length() > outer.length() && inner.startsWith(outer)) {
          return inner.substring(outer.length());
        }
      }
    }
    return STEP;
  }

  private static boolean cuddlesBraces(FileView view) {
    int balance = 0;
    for (int i = 0; i < view.text().lineCount(); i++) {
      String line = view.text().line(i).strip();
      balance += line.equals("{") ? -1 : line.endsWith("{") ? 1 : 0;
    }
    return balance > 0;
  }
}
