package dev.ambit.explain.words;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.workspace.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A run of prose in which names stay apart from words, so that each rendering can escape and link
 * them in its own way.
 */
public record Line(ImmutableList<Line.Piece> pieces) {
  public static final Line EMPTY = new Line(ImmutableList.of());

  private static final Pattern QUOTED_NAME = Pattern.compile("(?<!\\w)'([^']+)'");

  /** One stretch of a line. */
  public sealed interface Piece {}

  /** Plain words. */
  public record Words(String text) implements Piece {}

  /** A name or keyword, with the symbol that it names if that is worth a link. */
  public record Quoted(String text, @Nullable Symbol symbol) implements Piece {}

  /** The file and line of a declaration, in brackets after a space; nothing if it has none. */
  public record Where(Symbol symbol) implements Piece {}

  /** The same for one declaration in particular. */
  public record At(Origin origin) implements Piece {}

  /** The title of a fix, which a client may make a link that applies it. */
  public record FixTitle(String title) implements Piece {}

  /** The same for a place in any file. */
  public record In(Location place) implements Piece {}

  /** Words that stand out. */
  public record Strong(Line line) implements Piece {}

  /**
   * Fills each {@code {}} of a template with the next value: a symbol, type or accessibility as
   * quoted code, a string as words, a line or piece as it is. Backticks in the template, and only
   * there, mark code.
   */
  public static Line of(String template, Object... values) {
    ImmutableList.Builder<Piece> pieces = ImmutableList.builder();
    int used = 0;
    int start = 0;
    for (int i = 0; i < template.length(); i++) {
      boolean hole = template.charAt(i) == '{' && template.startsWith("}", i + 1);
      if (hole || template.charAt(i) == '`') {
        pieces.add(new Words(template.substring(start, i)));
        int end = hole ? i + 1 : template.indexOf('`', i + 1);
        pieces.addAll(
            hole
                ? piecesOf(values[used++])
                : List.of(new Quoted(template.substring(i + 1, end), null)));
        start = end + 1;
        i = end;
      }
    }
    if (used != values.length) {
      throw new IllegalArgumentException("too many values for: " + template);
    }
    return new Line(pieces.add(new Words(template.substring(start))).build());
  }

  /** From plain text in which names have single quotes. An apostrophe within a word is none. */
  public static Line ofPlain(String text) {
    List<Piece> pieces = new ArrayList<>();
    Matcher name = QUOTED_NAME.matcher(text);
    int start = 0;
    while (name.find()) {
      pieces.add(new Words(text.substring(start, name.start())));
      pieces.add(new Quoted(name.group(1), null));
      start = name.end();
    }
    pieces.add(new Words(text.substring(start)));
    return new Line(ImmutableList.copyOf(pieces));
  }

  public static Line code(String text) {
    return new Line(ImmutableList.of(new Quoted(text, null)));
  }

  public static Line strong(String template, Object... values) {
    return new Line(ImmutableList.of(new Strong(of(template, values))));
  }

  public static Line join(String separator, List<?> values) {
    ImmutableList.Builder<Piece> pieces = ImmutableList.builder();
    for (int i = 0; i < values.size(); i++) {
      pieces.add(new Words(i == 0 ? "" : separator)).addAll(piecesOf(values.get(i)));
    }
    return new Line(pieces.build());
  }

  public Line then(String template, Object... values) {
    return new Line(
        ImmutableList.<Piece>builder().addAll(pieces).addAll(of(template, values).pieces).build());
  }

  /** The same, starting a sentence. A name keeps its case. */
  public Line capitalized() {
    List<Piece> changed = new ArrayList<>(pieces);
    for (int i = 0; i < changed.size() && changed.get(i) instanceof Words words; i++) {
      String text = words.text();
      if (!text.isEmpty()) {
        changed.set(i, new Words(Character.toUpperCase(text.charAt(0)) + text.substring(1)));
        break;
      }
    }
    return new Line(ImmutableList.copyOf(changed));
  }

  /** The same after a mark, with its first clause standing out. */
  public Line underLead(String mark) {
    List<Piece> all = capitalized().pieces;
    for (int i = 0; i < all.size(); i++) {
      String text = all.get(i) instanceof Words words ? words.text() : "";
      int end = CharMatcher.anyOf(":,").indexIn(text);
      if (end >= 0) {
        return strong("{}{}{}", mark, join("", all.subList(0, i)), text.substring(0, end))
            .then("{}{}", text.substring(end), join("", all.subList(i + 1, all.size())));
      }
    }
    return strong("{}{}", mark, capitalized());
  }

  /** With no markup and no places, and names in single quotes. */
  public String plain() {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      if (piece instanceof Words words) {
        text.append(words.text());
      } else if (piece instanceof Quoted quoted) {
        text.append('\'').append(quoted.text()).append('\'');
      } else if (piece instanceof Strong strong) {
        text.append(strong.line().plain());
      }
    }
    return text.toString();
  }

  private static List<Piece> piecesOf(Object value) {
    if (value instanceof Line line) {
      return line.pieces;
    }
    if (value instanceof Piece piece) {
      return List.of(piece);
    }
    if (value instanceof Symbol symbol) {
      return List.of(new Quoted(Names.of(symbol), symbol));
    }
    if (value instanceof Type type) {
      return List.of(
          new Quoted(Names.of(type), type instanceof NamedType named ? named.definition() : null));
    }
    if (value instanceof Accessibility accessibility) {
      return List.of(new Quoted(accessibility.keywords(), null));
    }
    return List.of(
        value instanceof Assembly assembly
            ? new Quoted(assembly.name(), null)
            : new Words(value.toString()));
  }
}
