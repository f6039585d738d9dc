package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import java.util.Optional;

/** Why a declaration could be narrower. */
public final class ExposureHover {
  private ExposureHover() {}

  /**
   * Adds a finding of the audit, which no single file's check makes, to its declaration's hover.
   */
  public static Hover after(Optional<Hover> usual, Snapshot snapshot, Finding.OverExposed finding) {
    Page page = new Page();
    usual.ifPresent(hover -> hover.blocks().forEach(page::add));
    explain(finding, page);
    return new Hover(
        snapshot.locate(finding.origin()).orElseThrow().span(),
        page.blocks(),
        new Places(snapshot));
  }

  static Line message(Finding.OverExposed finding) {
    return Line.of(
        "{} is {}, but could be {}: {}",
        Names.subject(finding.symbol()),
        finding.symbol().accessibility(),
        finding.needed(),
        reason(finding));
  }

  private static void explain(Finding.OverExposed finding, Page page) {
    page.headline(
        "{} could be {}", Names.subject(finding.symbol()).capitalized(), finding.needed());
    page.bullet("It is {}, but {}.", finding.symbol().accessibility(), reason(finding));
    page.bullet(
        "The workspace has {} of it. With the change, every name still means what it means now.",
        finding.uses() == 1 ? "one use" : finding.uses() + " uses");
    page.waysOut(
        List.of(
            WaysOut.change(finding.symbol(), finding.needed()),
            Line.of("keep it, with `#pragma warning disable AMB003`")));
  }

  private static Line reason(Finding.OverExposed finding) {
    TypeSymbol owner = Phrases.owner(finding.symbol());
    Assembly assembly = owner.assembly();
    Line home =
        assembly instanceof SourceAssembly source && !source.friendNames().isEmpty()
            ? Line.of("the assembly {} and its friends", assembly)
            : Line.of("the assembly {}", assembly);
    Line users =
        switch (finding.needed()) {
          case PRIVATE -> Line.of("{}", owner);
          case PROTECTED -> Line.of("{} and its subclasses", owner);
          case PRIVATE_PROTECTED -> Line.of("{} and its subclasses in {}", owner, home);
          case INTERNAL -> home;
          case PROTECTED_INTERNAL, PUBLIC -> Line.of("{}, and subclasses of {}", home, owner);
        };
    return Line.of(
        "it is {} only in {}", finding.symbol() instanceof Accessor ? "set" : "used", users);
  }
}
