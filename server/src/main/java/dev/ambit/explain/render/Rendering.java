package dev.ambit.explain.render;

import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Line;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns blocks into text of some form. */
abstract sealed class Rendering permits Markdown, PlainText {
  final Places places;

  Rendering(Places places) {
    this.places = places;
  }

  abstract String words(String text);

  abstract String quoted(String text, @Nullable Symbol symbol);

  abstract String place(String label, Location location);

  abstract String fix(String rendered, String title);

  abstract String strong(String rendered);

  abstract String diagram(List<String> rows);

  public final String render(List<Block> blocks) {
    List<String> parts = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        parts.add(render(paragraph.line()));
      } else if (block instanceof Block.Bullets bullets) {
        List<String> items = new ArrayList<>();
        for (Line item : bullets.items()) {
          items.add("- " + render(item));
        }
        parts.add(String.join("\n", items));
      } else {
        parts.add(block instanceof Block.Diagram diagram ? diagram(diagram.rows()) : "---");
      }
    }
    return String.join("\n\n", parts);
  }

  private String render(Line line) {
    StringBuilder text = new StringBuilder();
    for (Line.Piece piece : line.pieces()) {
      switch (piece) {
        case Line.Words words -> text.append(words(printable(words.text())));
        case Line.Quoted quoted -> text.append(quoted(printable(quoted.text()), quoted.symbol()));
        case Line.Strong strong -> text.append(strong(render(strong.line())));
        case Line.FixTitle fix -> text.append(fix(render(Line.ofPlain(fix.title())), fix.title()));
        case Line.Where where ->
            places.of(where.symbol()).ifPresent(location -> text.append(bracketed(location)));
        case Line.In in -> text.append(bracketed(in.place()));
        case Line.At at ->
            places.of(at.origin()).ifPresent(location -> text.append(bracketed(location)));
      }
    }
    return text.toString();
  }

  private String bracketed(Location location) {
    return " ("
        + place(
            printable(location.file().getFileName() + ":" + (location.start().line() + 1)),
            location)
        + ")";
  }

  /** A file's or assembly's name may hold a line break or a terminal's escape. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
