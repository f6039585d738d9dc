package dev.ambit.grammar.scan;

import static dev.ambit.grammar.generated.CSharpParser.ARGLIST;
import static dev.ambit.grammar.generated.CSharpParser.BOOL;
import static dev.ambit.grammar.generated.CSharpParser.ID;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An identifier or keyword, shared by most of its occurrences. */
public final class Word {
  private static final Map<String, Word> KEYWORDS = keywords();

  /**
   * Spares most words a string. It never grows, and as its entries are immutable, threads may race
   * on it.
   */
  private static final @Nullable Word[] CACHE = new Word[1 << 16];

  final String text;

  /** The reserved word, or {@code ID}. */
  public final int kind;

  /** The contextual keyword that it may be, or 0. */
  public final int contextual;

  private final char[] chars;

  private Word(String text, int kind, int contextual) {
    this.text = text;
    this.kind = kind;
    this.contextual = contextual;
    this.chars = text.toCharArray();
  }

  static Word of(char[] source, int start, int end, int hash) {
    int slot = (hash * 0x9E3779B1) >>> 16;
    Word first = CACHE[slot];
    if (first != null && first.matches(source, start, end)) {
      return first;
    }
    Word second = CACHE[slot ^ 1];
    if (second != null && second.matches(source, start, end)) {
      return second;
    }
    String text = new String(source, start, end - start);
    Word keyword = KEYWORDS.get(text);
    Word word = keyword != null ? keyword : identifier(text);
    if (first != null) {
      CACHE[slot ^ 1] = first;
    }
    CACHE[slot] = word;
    return word;
  }

  public static Word keyword(String text) {
    return Objects.requireNonNull(KEYWORDS.get(text));
  }

  /** A word that is no keyword, whatever it spells. */
  static Word identifier(String text) {
    return new Word(text, ID, 0);
  }

  private boolean matches(char[] source, int start, int end) {
    char[] own = chars;
    if (own.length != end - start) {
      return false;
    }
    for (int i = 0; i < own.length; i++) {
      if (own[i] != source[start + i]) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, Word> keywords() {
    Map<String, Word> keywords = new HashMap<>();
    for (int kind = BOOL; kind <= ARGLIST; kind++) {
      String text = Kinds.spelling(kind);
      keywords.put(
          text, Kinds.isReserved(kind) ? new Word(text, kind, 0) : new Word(text, ID, kind));
    }
    return keywords;
  }
}
