package dev.ambit.explain;

import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.explain.reasons.DeclarationHover;
import dev.ambit.explain.reasons.MarkupNotes;
import dev.ambit.explain.reasons.Refusal;
import dev.ambit.explain.reasons.UseHover;
import dev.ambit.explain.render.Places;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Page;
import dev.ambit.semantics.Caret;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says why the code at an offset can or cannot reach what it names, and where that is declared. */
public final class Hovers {
  private static final int MAX_FINDINGS = 3;

  /**
   * The reader's choices.
   *
   * @param plainlyPublic whether what anyone can reach gets a line too
   * @param patience how long the fixes may take to verify, before the hover does without them
   */
  public record Options(boolean plainlyPublic, Duration patience, Checkpoint checkpoint) {
    private static final Duration EDITOR_PATIENCE = Duration.ofMillis(500);

    public static final Options DEFAULT =
        new Options(false, ChronoUnit.FOREVER.getDuration(), Checkpoint.NONE);
    public static final Options EVERYTHING = new Options(true, DEFAULT.patience, Checkpoint.NONE);

    /** The same for a reader who is waiting, and may move on. */
    public Options inEditor(Checkpoint cancellation) {
      return new Options(plainlyPublic, EDITOR_PATIENCE, cancellation);
    }
  }

  private Hovers() {}

  /** Empty where there is nothing to say, or the file is in no project. */
  public static Optional<Hover> at(Snapshot snapshot, Path file, int offset, Options options) {
    List<FileView> views = snapshot.views(file, offset);
    if (views.isEmpty()) {
      return Optional.empty();
    }
    FileView view = views.getFirst();
    Caret caret = Semantics.at(view, offset);
    Neighbours neighbours = new Neighbours(snapshot, view.assembly());
    Page page = new Page();
    List<Finding> findings = caret.findings();
    Caret.Declared declared = caret.declared();
    Span subject = null;
    if (!findings.isEmpty()) {
      explain(findings, new Advice(snapshot, view, options), neighbours, page);
      subject = view.span(caret.touched(findings.getFirst()));
    } else if (declared != null) {
      new DeclarationHover(neighbours, page).explain(declared.symbol(), options);
      subject = view.span(declared.at());
    } else {
      List<Use> uses = caret.uses();
      if (!uses.isEmpty()) {
        new UseHover(neighbours, page).explain(uses, options);
        subject = view.span(uses.getFirst().name());
      }
      Use misblamed = page.isEmpty() ? caret.misblamed() : null;
      if (misblamed != null) {
        // The compiler's squiggle is on the arguments, so they get the hover of the name.
        explain(
            Semantics.at(view, view.span(misblamed.name()).start()).findings(),
            new Advice(snapshot, view, options),
            neighbours,
            page);
        if (page.isEmpty()) {
          Refusal.explain(misblamed, page, neighbours);
        }
        subject = caret.extentOf(misblamed);
      }
    }
    if (declared != null && !page.isEmpty()) {
      MarkupNotes.add(page, snapshot, declared.symbol());
    } else if (!findings.isEmpty() && !caret.uses().isEmpty()) {
      MarkupNotes.add(page, snapshot, caret.uses().getFirst().symbol());
    }
    return subject == null || page.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hover(subject, page.blocks(), new Places(snapshot)));
  }

  /**
   * Where the symbol at an offset is declared, whether or not it is in reach: every part of a
   * partial one, and every overload that a call may mean. Empty for a library's.
   */
  public static List<Location> definitions(Snapshot snapshot, Path file, int offset) {
    List<FileView> views = snapshot.views(file, offset);
    if (views.isEmpty()) {
      return List.of();
    }
    Caret caret = Semantics.at(views.getFirst(), offset);
    Caret.Declared declared = caret.declared();
    List<Symbol> symbols = new ArrayList<>();
    if (declared != null) {
      symbols.add(declared.symbol());
    } else {
      List<Use> uses = caret.uses();
      for (Use use : uses) {
        if (symbols.isEmpty()
            || (use.status() == Use.Status.POSSIBLE && !symbols.contains(use.symbol()))) {
          symbols.add(use.symbol());
        }
      }
    }
    List<Location> locations = new ArrayList<>();
    for (Symbol symbol : symbols) {
      for (Origin origin : Places.written(symbol).origins()) {
        if (!SourceFile.isUnwritten(origin.declaration()) || Generators.declaring(symbol) != null) {
          snapshot.locate(origin).ifPresent(locations::add);
        }
      }
    }
    return List.copyOf(locations);
  }

  private static void explain(
      List<Finding> findings, Advice advice, Neighbours neighbours, Page page) {
    for (Finding finding : findings.subList(0, Math.min(MAX_FINDINGS, findings.size()))) {
      if (!page.isEmpty()) {
        page.add(new Block.Divider());
      }
      advice.explain(finding, page, neighbours);
    }
    if (findings.size() > MAX_FINDINGS) {
      page.paragraph("…and {} more here.", findings.size() - MAX_FINDINGS);
    }
  }
}
