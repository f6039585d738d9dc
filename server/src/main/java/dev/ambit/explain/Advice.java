package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import dev.ambit.explain.reasons.ToolAdvice;
import dev.ambit.explain.remedies.Cautions;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.explain.rules.Rule;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Plan;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.symbols.Origin;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Explains findings, each with the planner's fixes for it. All of one hover share one budget. */
final class Advice {
  private final Snapshot snapshot;
  private final FileView view;
  private final Checkpoint checkpoint;

  /** Two findings at one place may have the same fix, which is said once. */
  private final Set<String> said = new HashSet<>();

  private record Titled(Fix fix, String title) {}

  /** The budget is spent. It is a cancellation, which all long work lets through. */
  private static final class OutOfTime extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  Advice(Snapshot snapshot, FileView view, Hovers.Options options) {
    this.snapshot = snapshot;
    this.view = view;
    long start = System.nanoTime();
    this.checkpoint =
        () -> {
          options.checkpoint().pass();
          if (Duration.ofNanos(System.nanoTime() - start).compareTo(options.patience()) >= 0) {
            throw new OutOfTime();
          }
        };
  }

  /**
   * The reason and the preferred fix come first, since an editor shows only the first few lines.
   */
  void explain(Finding finding, Page page, Neighbours neighbours) {
    Rule<?> rule = Rules.of(finding);
    Page own = new Page();
    rule.explainTo(finding, own, neighbours);
    ToolAdvice.explain(finding, own);
    List<Block> blocks = own.blocks();
    List<Line> byHand = new ArrayList<>(ToolAdvice.byHand(finding));
    byHand.addAll(rule.byHandFor(finding));
    List<Titled> others = new ArrayList<>();
    page.add(blocks.getFirst());
    try {
      Plan plan = Rules.PLANNER.plan(snapshot, view, finding, checkpoint);
      plan.idleGrants()
          .forEach(grant -> page.paragraph("{}", IdleGrantWords.of(grant, view.project())));
      boolean repeated = false;
      for (int i = 0; i < plan.fixes().size(); i++) {
        Fix fix = plan.fixes().get(i);
        String title = Titles.of(fix, view.path());
        if (said.add(title)) {
          others.add(new Titled(fix, title));
        } else {
          repeated |= i == 0;
        }
      }
      if (plan.fixes().isEmpty()) {
        byHand.addAll(0, rule.failingAFixFor(finding));
      }
      if (!repeated && (plan.idleGrants().isEmpty() || plan.preferred().isPresent())) {
        addFirst(finding, others, byHand, page);
      }
    } catch (OutOfTime _) {
      page.paragraph(
          "{} see the light bulb, or run `ambit fix`. Checking the fixes takes too long for a hover.",
          Line.strong("Fix:"));
    }
    blocks.subList(1, blocks.size()).forEach(page::add);
    List<Line> rest = new ArrayList<>();
    others.forEach(fix -> rest.add(Line.of("Or: {}.", describe(fix))));
    if (!byHand.isEmpty()) {
      rest.add(Line.of("By hand: {}.", Line.join("; or ", byHand)));
    }
    if (rest.size() == 1) {
      page.paragraph("{}", rest.getFirst());
    } else {
      rest.forEach(line -> page.bullet("{}", line));
    }
  }

  /** Takes the best advice from its list. */
  private void addFirst(Finding finding, List<Titled> fixes, List<Line> byHand, Page page) {
    if (!fixes.isEmpty()) {
      Titled first = fixes.removeFirst();
      page.paragraph(
          "{} {}.",
          Line.strong(first.fix().preferred() ? "Fix:" : "Your choice:"),
          describe(first));
    } else if (!byHand.isEmpty()) {
      page.paragraph("{} {}.", Line.strong("By hand:"), Line.join("; or ", byHand));
      byHand.clear();
    } else if (!finding.demands().isEmpty()) {
      Origin origin = Related.decidingOrigin(finding.demands().getFirst().symbol());
      if (origin != null) {
        page.paragraph(
            Verifier.isEditable(snapshot, origin.file().path())
                ? "{} the plain change would break other code, or make a call mean something else."
                : "{} the declaration is in a file that a tool writes, or that you have excluded.",
            Line.strong("No safe fix:"));
      }
    }
  }

  private static Line describe(Titled titled) {
    Fix fix = titled.fix();
    Line line = Line.of("{}{}", new Line.FixTitle(titled.title()), Audiences.of(fix.remedy()));
    return fix.hazards().isEmpty()
        ? line
        : line.then(". But {}", Line.ofPlain(Cautions.of(fix.hazards().getFirst())));
  }
}
