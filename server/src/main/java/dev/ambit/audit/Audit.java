package dev.ambit.audit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.ambit.checks.OverExposed;
import dev.ambit.symbols.Origin;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * The declarations that are more visible than their uses need. Each finding holds with its
 * companions and with all the others, but none has been tried on a fork yet.
 *
 * @param exempt how many declarations of the reported files were left alone, and why
 * @param failures notices of the code that Ambit failed on
 */
public record Audit(
    Surface surface,
    ImmutableList<OverExposed> findings,
    ImmutableMap<Exemption, Integer> exempt,
    ImmutableList<Diagnostic> failures) {
  /** Whether what another solution could use is audited too. */
  public enum Surface {
    EXEMPT,
    INCLUDED
  }

  public static Audit of(Snapshot snapshot, Surface surface, Checkpoint checkpoint) {
    return new Inquiry(snapshot, surface, checkpoint).audit();
  }

  /**
   * The name of the declaration whose modifiers, type or name are at an offset, unless that
   * declaration alone rules out a finding. This binds nothing.
   */
  public static Optional<Span> candidateAt(Snapshot snapshot, Path file, int offset) {
    for (Subject candidate : Subject.in(snapshot.views(file))) {
      Origin origin = candidate.origin();
      FileView view = snapshot.view(origin.file()).orElseThrow();
      Span name = view.span(origin.name());
      if (candidate.canNarrow()
          && view.syntax().offset(Objects.requireNonNull(origin.modifiers()).from()) <= offset
          && offset <= name.end()
          && !Exemptions.isPublicSurface(snapshot, candidate.symbol())
          && Declared.groundOf(candidate.symbol()) == null) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** The finding whose name is at an offset of the audited snapshot. */
  public Optional<OverExposed> at(Snapshot snapshot, Path file, int offset) {
    return findings.stream()
        .filter(each ->
            each.origin().file().path().equals(file)
                && snapshot.locate(each.origin()).orElseThrow().span().touches(offset))
        .findFirst();
  }
}
