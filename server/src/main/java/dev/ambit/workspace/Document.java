package dev.ambit.workspace;

import dev.ambit.grammar.CSharp;
import dev.ambit.markup.MarkupFile;
import dev.ambit.markup.MarkupSource;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a file: an editor's buffer, or the disk as it is when first asked for. */
final class Document {
  static final int MAX_SIZE = 32 << 20;

  private final Path path;
  private final int codePage;
  private volatile @Nullable Content content;
  private final List<Reading> readings = new ArrayList<>(1);

  /** Where there is a problem, the text is empty. */
  record Content(SourceText text, @Nullable Fault problem) {}

  /**
   * The text as parsed under some symbols. It serves every project that agrees on those that it
   * tests.
   *
   * @param origin the outline of the earlier version that it was made from
   */
  record Reading(Parse.Dialect dialect, SyntaxFile syntax, @Nullable Outline origin) {
    boolean serves(Parse.Dialect other) {
      for (String symbol : syntax.testedSymbols()) {
        if (dialect.defines().contains(symbol) != other.defines().contains(symbol)) {
          return false;
        }
      }
      return dialect.script() == other.script();
    }
  }

  private Document(Path path, int codePage, @Nullable Content content) {
    this.codePage = codePage;
    this.path = path;
    this.content = content;
  }

  static Document onDisk(Path path, int codePage) {
    return new Document(path, codePage, null);
  }

  static Document of(Path path, SourceText text) {
    return new Document(path, 0, text.length() > MAX_SIZE ? tooLarge() : new Content(text, null));
  }

  Path path() {
    return path;
  }

  Content content() {
    Content known = content;
    return known != null ? known : load();
  }

  /**
   * Parses the text, unless a reading is at hand that serves.
   *
   * @param markup null for C#
   * @param earlier of the version before; its outline is kept where the new one is equal
   */
  @SuppressWarnings("ReferenceEquality") // An equal outline is kept, so identity says it at once.
  synchronized Reading reading(
      Parse.Dialect dialect,
      @Nullable MarkupSource markup,
      @Nullable Reading earlier,
      Counters counters) {
    readings.removeIf(reading -> !MarkupFile.isOf(reading.syntax(), markup));
    Outline origin = earlier == null ? null : earlier.syntax().outline();
    for (Reading reading : readings) {
      if ((origin == null || reading.origin() == origin) && reading.serves(dialect)) {
        return reading;
      }
    }
    counters.outlines.incrementAndGet();
    String text = content().text().content();
    Reading made =
        earlier == null
            ? null
            : new Reading(earlier.dialect(), earlier.syntax().withText(text), origin);
    if (made == null || !made.serves(dialect)) {
      made =
          new Reading(
              dialect,
              markup != null
                  ? MarkupFile.parse(markup, text, dialect.defines())
                  : dialect.script()
                      ? CSharp.parseScript(text, dialect.defines())
                      : CSharp.parse(text, dialect.defines()),
              origin);
    }
    readings.add(made);
    return made;
  }

  /** Whether this version has been read, and the other one says the same. */
  boolean isKnownToEqual(Document other) {
    Content known = content;
    return known != null
        && known.problem() == null
        && other.content().problem() == null
        && known.text().equals(other.content().text());
  }

  private synchronized Content load() {
    Content known = content;
    if (known == null) {
      known = read();
      content = known;
    }
    return known;
  }

  private Content read() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return failed(NoticeKind.MISSING_FILE, "it is not a regular file");
      }
      return attributes.size() > MAX_SIZE
          ? tooLarge()
          : new Content(TextFiles.read(path, codePage), null);
    } catch (NoSuchFileException _) {
      return failed(NoticeKind.MISSING_FILE, "it does not exist");
    } catch (AccessDeniedException e) {
      return failed(NoticeKind.MISSING_FILE, "permission to read it is denied");
    } catch (IOException e) {
      return failed(NoticeKind.MISSING_FILE, String.valueOf(e.getMessage()));
    }
  }

  private static Content tooLarge() {
    return failed(NoticeKind.PAST_LIMIT, "it is larger than " + (MAX_SIZE >> 20) + " MB");
  }

  private static Content failed(NoticeKind kind, String cause) {
    return new Content(
        SourceText.of(""), Fault.notice(kind, 0, 0, "This file is not checked: " + cause + "."));
  }
}
