package dev.ambit.lsp;

import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot, with what it takes to speak of it in the editor's terms.
 *
 * @param folders the workspace's folders, each with its URI
 */
record State(
    Snapshot snapshot,
    Map<Path, Buffer> buffers,
    Map<Path, String> folders,
    Settings settings,
    PositionEncoding encoding) {
  /** The path under which the snapshot knows a document, if it does. */
  Path pathOf(String uri) {
    return new OpenFiles(buffers, folders.keySet()).pathOf(uri);
  }

  String uriOf(Path file) {
    Buffer buffer = buffers.get(file);
    return buffer != null ? buffer.uri() : Uris.of(file, folders);
  }

  /** Null unless it is open. */
  @Nullable Integer versionOf(Path file) {
    Buffer buffer = buffers.get(file);
    return buffer == null ? null : buffer.version();
  }

  int offsetOf(Path file, org.eclipse.lsp4j.Position position) {
    return encoding.offset(textOf(file), position);
  }

  Range rangeOf(Path file, Span span) {
    SourceText text = textOf(file);
    return new Range(encoding.position(text, span.start()), encoding.position(text, span.end()));
  }

  org.eclipse.lsp4j.Location locationOf(Location location) {
    return new org.eclipse.lsp4j.Location(
        uriOf(location.file()), rangeOf(location.file(), location.span()));
  }

  private SourceText textOf(Path file) {
    return snapshot.text(file).orElse(SourceText.of(""));
  }
}
