package dev.ambit.fixes.api;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** One file of the public API analyzer, and the edits that are wanted in it. */
final class ApiFile {
  static final String REMOVED = "*REMOVED*";
  private static final String NULLABLE = "#nullable enable";

  /** The analyzer's order: by upper case, and then as written. */
  private static final Comparator<String> ORDER =
      Comparator.comparing((String line) -> line.toUpperCase(Locale.ROOT))
          .thenComparing(Comparator.naturalOrder());

  private final Path path;
  private final SourceText text;
  private final List<String> lines = new ArrayList<>();
  private final SetMultimap<String, String> listed = LinkedHashMultimap.create();
  private final SetMultimap<String, String> removed = LinkedHashMultimap.create();
  private final Set<String> insertions = new TreeSet<>(ORDER);
  private final Set<String> deletions = new HashSet<>();

  ApiFile(Path path, SourceText text) {
    this.path = path;
    this.text = text;
    for (int i = 0; i < text.lineCount(); i++) {
      String line = text.line(i);
      lines.add(line);
      if (line.startsWith(REMOVED)) {
        removed.put(ApiLine.stem(line.substring(REMOVED.length())), line);
      } else if (!line.isBlank()) {
        listed.put(ApiLine.stem(line), line);
      }
    }
  }

  Path path() {
    return path;
  }

  boolean isAnnotated() {
    return listed.containsKey(NULLABLE);
  }

  /** The lines that list a declaration, or that may if its line is not certain. */
  List<String> listing(ApiLine line) {
    return find(listed, line);
  }

  /** The same for the lines that record its removal. */
  List<String> removing(ApiLine line) {
    return find(removed, line);
  }

  void insert(String line) {
    insertions.add(line);
  }

  void delete(String line) {
    deletions.add(line);
  }

  /** Like the analyzer's own fix, it puts a line before the first that sorts after it. */
  void addEdits(Edits.Builder edits) {
    Deque<String> pending = new ArrayDeque<>(insertions);
    pending.removeIf(line -> deletions.remove(line));
    List<String> result = new ArrayList<>();
    int count = lines.size();
    while (count > 0 && lines.get(count - 1).isBlank()) {
      count--;
    }
    for (String line : lines.subList(0, count)) {
      while (!pending.isEmpty()
          && !line.equals(NULLABLE)
          && ORDER.compare(pending.element(), line) < 0) {
        result.add(pending.remove());
      }
      result.add(line);
    }
    result.addAll(pending);
    write(result, count, edits);
  }

  /** Makes one edit for each run of lines that differs from the first {@code count} of the file. */
  private void write(List<String> merged, int count, Edits.Builder edits) {
    String ending = text.lineEnding();
    StringBuilder inserted = new StringBuilder();
    int start = 0;
    int next = 0;
    for (String line : merged) {
      if (next == count || !line.equals(lines.get(next))) {
        inserted.append(line).append(ending);
      } else if (!deletions.contains(lines.get(next++))) {
        replace(start, startOf(next - 1), inserted.toString(), edits);
        inserted.setLength(0);
        start = startOf(next);
      }
    }
    String last = inserted.toString();
    // A file that ends without a line ending goes on doing so.
    if (count == lines.size() && count > 0 && !last.isEmpty()) {
      last =
          (start == text.length() ? ending : "")
              + last.substring(0, last.length() - ending.length());
    }
    replace(start, startOf(count), last, edits);
  }

  private void replace(int start, int end, String replacement, Edits.Builder edits) {
    if (start < end || !replacement.isEmpty()) {
      edits.add(path, new TextEdit(new Span(start, end), replacement));
    }
  }

  private int startOf(int line) {
    return line < lines.size() ? text.lineSpan(line).start() : text.length();
  }

  private static List<String> find(SetMultimap<String, String> byStem, ApiLine line) {
    List<String> stems = line.stems();
    return (stems.isEmpty() ? byStem.keySet().stream().filter(line.pattern()) : stems.stream())
        .distinct()
        .flatMap(stem -> byStem.get(stem).stream())
        .toList();
  }
}
