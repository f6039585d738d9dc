package dev.ambit.workspace;

import dev.ambit.text.SourceText;
import dev.ambit.text.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** One version of a file: an editor's buffer, or the disk as it is when first asked for. */
final class Document {
  static final int MAX_SIZE = 32 << 20;

  private final Path path;
  private volatile @Nullable Content content;

  /** Where there is a problem, the text is empty. */
  record Content(SourceText text, @Nullable Fault problem) {}

  private Document(Path path, @Nullable Content content) {
    this.path = path;
    this.content = content;
  }

  static Document onDisk(Path path) {
    return new Document(path, null);
  }

  static Document of(Path path, SourceText text) {
    return new Document(path, text.length() > MAX_SIZE ? tooLarge() : new Content(text, null));
  }

  Path path() {
    return path;
  }

  Content content() {
    Content known = content;
    return known != null ? known : load();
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
      return attributes.size() > MAX_SIZE ? tooLarge() : new Content(TextFiles.read(path), null);
    } catch (NoSuchFileException e) {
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
