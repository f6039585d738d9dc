package dev.ambit.explain;

import dev.ambit.checks.OverExposed;
import dev.ambit.explain.render.Places;
import dev.ambit.explain.words.Page;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.workspace.Snapshot;
import java.util.Optional;

/** Why a declaration could be narrower. */
public final class ExposureHover {
  private ExposureHover() {}

  /**
   * Adds a finding of the audit, which no single file's check makes, to its declaration's hover.
   */
  public static Hover after(Optional<Hover> usual, Snapshot snapshot, OverExposed finding) {
    Page page = new Page();
    usual.ifPresent(hover -> hover.blocks().forEach(page::add));
    Rules.explain(
        finding, page, new Neighbours(snapshot, (SourceAssembly) finding.symbol().assembly()));
    return new Hover(
        snapshot.locate(finding.origin()).orElseThrow().span(),
        page.blocks(),
        new Places(snapshot));
  }
}
