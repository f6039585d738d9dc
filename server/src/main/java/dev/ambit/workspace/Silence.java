package dev.ambit.workspace;

import dev.ambit.project.Cause;
import dev.ambit.project.Unchecked;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a check of some files has not settled.
 *
 * @param withheld in the order of the reports
 * @param chiefCause the one behind the most unresolved accesses, among those that a user can mend;
 *     null if there is none
 */
public record Silence(
    List<WithheldRefusal> withheld, List<Unchecked> unchecked, @Nullable Cause chiefCause) {
  /** Nothing that the user does would help against these. */
  private static final Set<Cause.Kind> LASTING =
      EnumSet.of(
          Cause.Kind.GENERATOR,
          Cause.Kind.FOREIGN_PROJECT,
          Cause.Kind.PUBLICIZER,
          Cause.Kind.UNEVALUATED);

  public static Silence of(Snapshot snapshot, Collection<FileReport> reports) {
    List<WithheldRefusal> withheld = new ArrayList<>();
    List<Unchecked> unchecked = new ArrayList<>(snapshot.solution().unchecked());
    // A file that the editor has open is checked, by itself.
    unchecked.removeIf(each -> snapshot.reportedFiles().contains(each.file()));
    Map<Cause.Kind, Long> weights = new EnumMap<>(Cause.Kind.class);
    Map<Cause.Kind, Cause> examples = new EnumMap<>(Cause.Kind.class);
    for (FileReport report : reports) {
      withheld.addAll(report.withheld());
      charge(
          report.unresolvedBy(), report.unresolved() - report.withheld().size(), weights, examples);
      for (WithheldRefusal refusal : report.withheld()) {
        charge(refusal.root(), 1, weights, examples);
      }
      if (report.unchecked() != null) {
        unchecked.add(new Unchecked(report.file(), report.unchecked()));
      }
    }
    Cause chief = null;
    long most = 0;
    for (Map.Entry<Cause.Kind, Long> weight : weights.entrySet()) {
      if (weight.getValue() > most) {
        most = weight.getValue();
        chief = examples.get(weight.getKey());
      }
    }
    return new Silence(withheld, unchecked, chief);
  }

  private static void charge(
      @Nullable Cause cause,
      long count,
      Map<Cause.Kind, Long> weights,
      Map<Cause.Kind, Cause> examples) {
    if (cause != null && count > 0 && !LASTING.contains(cause.kind())) {
      weights.put(cause.kind(), weights.getOrDefault(cause.kind(), 0L) + count);
      examples.putIfAbsent(cause.kind(), cause);
    }
  }
}
