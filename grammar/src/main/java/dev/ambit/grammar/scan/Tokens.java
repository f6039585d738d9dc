package dev.ambit.grammar.scan;

import static dev.ambit.grammar.generated.CSharpParser.FOR;
import static dev.ambit.grammar.generated.CSharpParser.ID;
import static dev.ambit.grammar.generated.CSharpParser.INTERNAL;
import static dev.ambit.grammar.generated.CSharpParser.LBRACE;
import static dev.ambit.grammar.generated.CSharpParser.LBRACKET;
import static dev.ambit.grammar.generated.CSharpParser.LPAREN;
import static dev.ambit.grammar.generated.CSharpParser.PRIVATE;
import static dev.ambit.grammar.generated.CSharpParser.PROTECTED;
import static dev.ambit.grammar.generated.CSharpParser.PUBLIC;
import static dev.ambit.grammar.generated.CSharpParser.RBRACE;
import static dev.ambit.grammar.generated.CSharpParser.RPAREN;
import static dev.ambit.grammar.generated.CSharpParser.SEMICOLON;
import static org.antlr.v4.runtime.Token.EOF;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of an outline or a body, as parallel arrays. They are scanned when first asked for.
 */
public final class Tokens {
  public static final int NONE = -1;

  public final Chars chars;
  public final Spans spans;
  final Scanner scanner;

  /** The comments and literals that lack an end, as pairs of positions. */
  public final IntList unclosed = new IntList();

  private int[] kinds;
  private int[] starts;
  private int[] ends;
  private @Nullable Word[] words;

  /** The bracket-match table: for an opener its closer, {@link #NONE}, or 0 if not known yet. */
  private int[] closers;

  private int count;

  public Tokens(Chars chars, DirectiveSkipper directives, Caution caution, int capacity) {
    this.chars = chars;
    spans = new Spans(chars, directives, caution);
    kinds = new int[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    closers = new int[capacity];
    words = new Word[capacity];
    scanner = new Scanner(chars, spans, this);
  }

  /** The tokens of a part of the same text. */
  public Tokens within(int start, int end) {
    return new Tokens(new Chars(chars, start, end), spans.directives, spans.caution, 64);
  }

  public int kind(int index) {
    return index < count ? kinds[index] : scanTo(index);
  }

  private int scanTo(int index) {
    while (count <= index) {
      scanner.scan();
    }
    return kinds[index];
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  /** The contextual keyword that an identifier spells, or 0. */
  public int contextual(int index) {
    Word word = kind(index) == ID ? words[index] : null;
    return word == null ? 0 : word.contextual;
  }

  /** The text of an identifier or keyword, and empty for any other token. */
  public String word(int index) {
    Word word = words[index];
    return word == null ? "" : word.text;
  }

  public boolean startsLine(int index) {
    return kind(index) != EOF && chars.startsLine(starts[index]);
  }

  public int indent(int index) {
    return chars.indent(starts[index]);
  }

  public boolean touchesNext(int index) {
    return kind(index + 1) != EOF && ends[index] == starts[index + 1];
  }

  public void retag(int index, int kind) {
    kinds[index] = kind;
  }

  /** Replaces a token, and all that were scanned after it, with one that spans the given text. */
  public void collapse(int index, int kind, int start, int end) {
    rewind(index, start);
    add(kind, start, end);
    scanner.moveTo(end);
  }

  /** Drops the tokens from one on, and goes back to a position. */
  public void rewind(int index, int start) {
    count = index;
    while (unclosed.size() > 0 && unclosed.get(unclosed.size() - 2) >= start) {
      unclosed.removeLast();
      unclosed.removeLast();
    }
    scanner.moveTo(start);
  }

  /** The token that closes a bracket, or {@link #NONE}. */
  public int closer(int opener) {
    if (closers[opener] == 0) {
      matchFrom(opener);
    }
    return closers[opener];
  }

  /** The token after a bracket's closer, or after the bracket itself if it has none. */
  public int after(int opener) {
    return Math.max(opener, closer(opener)) + 1;
  }

  /** While a bracket is open, its entry links to the one around it, so the table is the stack. */
  private void matchFrom(int opener) {
    int open = opener;
    closers[opener] = NONE;
    for (int i = opener + 1; open != NONE; i++) {
      int kind = kind(i);
      if (kind >= LPAREN && kind <= LBRACE) {
        if (closers[i] > 0) {
          i = closers[i];
        } else {
          closers[i] = open;
          open = i;
        }
      } else if (kind <= SEMICOLON ? kind != ID : Kinds.isAccessibility(kind)) {
        while (open != NONE && abandons(open, kind)) {
          open = close(open, NONE);
        }
        if (open != NONE && kind == kinds[open] + (RPAREN - LPAREN)) {
          open = close(open, i);
        }
      }
    }
  }

  private int close(int opener, int closer) {
    int outer = closers[opener];
    closers[opener] = closer;
    return outer;
  }

  /** Whether a token shows that an open bracket was never closed. */
  private boolean abandons(int opener, int kind) {
    return switch (kind) {
      case EOF, PUBLIC, PROTECTED, INTERNAL, PRIVATE -> true;
      case SEMICOLON -> kinds[opener] != LBRACE && (opener == 0 || kinds[opener - 1] != FOR);
      case RBRACE -> kinds[opener] != LBRACE;
      case RPAREN -> kinds[opener] == LBRACKET;
      default -> false;
    };
  }

  /** The starts and ends of the first tokens, in turn. */
  public int[] edges(int size) {
    int[] edges = new int[size * 2];
    for (int i = 0; i < size; i++) {
      edges[2 * i] = starts[i];
      edges[2 * i + 1] = ends[i];
    }
    return edges;
  }

  void addUnclosed(int start, int end) {
    if (unclosed.size() == 0 || unclosed.get(unclosed.size() - 2) < start) {
      unclosed.add(start);
      unclosed.add(end);
    }
  }

  void add(Word word, int start, int end) {
    add(word.kind, start, end);
    words[count - 1] = word;
  }

  void add(int kind, int start, int end) {
    int index = count++;
    if (index == kinds.length) {
      grow(index * 2);
    }
    kinds[index] = kind;
    starts[index] = start;
    ends[index] = end;
    closers[index] = 0;
    words[index] = null;
  }

  private void grow(int capacity) {
    kinds = Arrays.copyOf(kinds, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    closers = Arrays.copyOf(closers, capacity);
    words = Arrays.copyOf(words, capacity);
  }

  /** The first token from this one on that is in no attribute list. */
  public int afterAttributes(int start) {
    int first = start;
    while (kind(first) == LBRACKET && closer(first) != NONE) {
      first = after(first);
    }
    return first;
  }
}
