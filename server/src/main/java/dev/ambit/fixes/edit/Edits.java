package dev.ambit.fixes.edit;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.syntax.Node;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Changes to the files of one snapshot.
 *
 * @param created the text of each new file
 * @param rebound the offsets of names that are meant to get another target, and must then bind
 * @param settled the offsets of virtual members whose overrides contradict their accessibility. A
 *     call that chose one, or passed one over, did so on a modifier in error, and may move.
 * @param mustResolve every name in the new text must be known to bind
 */
public record Edits(
    ImmutableListMultimap<Path, TextEdit> changes,
    ImmutableMap<Path, String> created,
    ImmutableListMultimap<Path, Integer> rebound,
    ImmutableListMultimap<Path, Integer> settled,
    boolean mustResolve) {

  public static Builder builder() {
    return new Builder();
  }

  public boolean isEmpty() {
    return changes.isEmpty() && created.isEmpty();
  }

  /** The files that it changes, and then those that it creates. */
  public Set<Path> files() {
    return Sets.union(changes.keySet(), created.keySet());
  }

  /** Whether both give the same text. */
  public boolean isLike(Edits other) {
    return changes.equals(other.changes) && created.equals(other.created);
  }

  /** The new text of each file, in its old encoding. */
  public Map<Path, SourceText> applyTo(Snapshot snapshot) {
    Map<Path, SourceText> texts = new LinkedHashMap<>();
    for (Path file : changes.keySet()) {
      texts.put(file, snapshot.text(file).orElseThrow().apply(changes.get(file)));
    }
    created.forEach((file, text) -> texts.put(file, SourceText.of(text)));
    return texts;
  }

  /** Collects edits. An edit that is given twice is made once. */
  public static final class Builder {
    private final SetMultimap<Path, TextEdit> changes = LinkedHashMultimap.create();
    private final Map<Path, String> created = new LinkedHashMap<>();
    private final SetMultimap<Path, Integer> rebound = LinkedHashMultimap.create();
    private final SetMultimap<Path, Integer> settled = LinkedHashMultimap.create();
    private boolean mustResolve;

    private Builder() {}

    @CanIgnoreReturnValue
    public Builder add(Path file, TextEdit edit) {
      changes.put(file, edit);
      return this;
    }

    @CanIgnoreReturnValue
    public Builder insert(FileView file, int offset, String text) {
      return add(file.path(), TextEdit.insert(offset, text));
    }

    @CanIgnoreReturnValue
    public Builder replace(FileView file, Span span, String text) {
      return add(file.path(), new TextEdit(span, text));
    }

    @CanIgnoreReturnValue
    public Builder create(Path file, String text) {
      created.put(file, text);
      return this;
    }

    @CanIgnoreReturnValue
    public Builder rebind(FileView file, Node name) {
      rebound.put(file.path(), file.span(name).start());
      return this;
    }

    @CanIgnoreReturnValue
    public Builder settle(Location name) {
      settled.put(name.file(), name.span().start());
      return this;
    }

    @CanIgnoreReturnValue
    public Builder mustResolve() {
      mustResolve = true;
      return this;
    }

    @CanIgnoreReturnValue
    public Builder addAll(Edits other) {
      changes.putAll(other.changes);
      created.putAll(other.created);
      rebound.putAll(other.rebound);
      settled.putAll(other.settled);
      mustResolve |= other.mustResolve;
      return this;
    }

    /** Whether they change a stretch that is already changed, other than in the very same way. */
    public boolean clashesWith(Edits other) {
      for (Map.Entry<Path, TextEdit> theirs : other.changes.entries()) {
        Span span = theirs.getValue().span();
        for (TextEdit mine : changes.get(theirs.getKey())) {
          if (!mine.equals(theirs.getValue())
              && span.start() <= mine.span().end()
              && mine.span().start() <= span.end()) {
            return true;
          }
        }
      }
      return other.created.entrySet().stream()
          .anyMatch(file ->
              !created.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue()));
    }

    public Edits build() {
      return new Edits(
          ImmutableListMultimap.copyOf(changes),
          ImmutableMap.copyOf(created),
          ImmutableListMultimap.copyOf(rebound),
          ImmutableListMultimap.copyOf(settled),
          mustResolve);
    }
  }
}
