package dev.ambit.cli;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unresolved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** Tallies why accesses were left unresolved. */
final class Causes {
  private static final int SHOWN = 20;

  private final Map<Unresolved.Cause, Map<String, Integer>> counts =
      new EnumMap<>(Unresolved.Cause.class);

  /** One cause, and how many accesses it accounts for. */
  record Tally(Unresolved.Cause cause, String subject, int count) {
    String description() {
      return switch (cause) {
        case UNKNOWN_NAME -> "the name " + subject + " is not found";
        case UNKNOWN_BASE -> "the base type " + subject + " is not found";
        case UNKNOWN_MEMBER -> "a member of " + subject + " is not found";
        case NO_OVERLOAD -> "no overload of " + subject + " is found to fit";
        case UNKNOWN_RECEIVER ->
            "the receiver's type is not inferred" + (subject.isEmpty() ? "" : " (" + subject + ")");
        case DYNAMIC -> "the receiver is dynamic";
      };
    }
  }

  synchronized void count(Bound bound) {
    for (Unresolved access : bound.unresolved()) {
      counts
          .computeIfAbsent(access.cause(), _ -> new TreeMap<>())
          .merge(access.subject(), 1, Integer::sum);
    }
  }

  /** The commonest ones. */
  synchronized @Nullable List<Tally> ifAskedFor(ParseResult arguments) {
    if (!arguments.hasMatchedOption("--stats")) {
      return null;
    }
    List<Tally> all = new ArrayList<>();
    counts.forEach((cause, subjects) ->
        subjects.forEach((subject, count) -> all.add(new Tally(cause, subject, count))));
    all.sort(Comparator.comparingInt(Tally::count).reversed());
    return List.copyOf(all.subList(0, Math.min(SHOWN, all.size())));
  }
}
