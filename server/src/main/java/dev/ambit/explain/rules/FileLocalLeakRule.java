package dev.ambit.explain.rules;

import dev.ambit.checks.Signatures;
import dev.ambit.checks.Signatures.FileLocalLeak;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.explain.words.Phrases;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.FileLocalKeywords;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/** A signature lets a {@code file} type out of its file. */
public final class FileLocalLeakRule extends Rule<FileLocalLeak> {
  public FileLocalLeakRule() {
    super(FileLocalLeak.class, FileLocalLeak.Codes.values(), "file-local-types", new Signatures());
  }

  @Override
  Line message(FileLocalLeak finding) {
    TypeSymbol holder =
        finding.owner() instanceof TypeSymbol type ? type : Phrases.owner(finding.owner());
    return Line.of(
        finding.slot() == Signatures.Slot.BASE
            ? "{} is a `file` type, so it cannot be a base of {}, which other files can see"
            : "{} is a `file` type, so it cannot appear in a signature in {}, which other files can see",
        finding.culprit(),
        holder);
  }

  @Override
  void explain(FileLocalLeak finding, Page page, Neighbours neighbours) {
    TypeSymbol holder =
        finding.owner() instanceof TypeSymbol type ? type : Phrases.owner(finding.owner());
    page.headline(
        "✗ {} would let {} out of its file",
        Names.subject(finding.owner()).capitalized(),
        finding.culprit());
    page.bullet(
        "{} is a `file` type{}: no other file can name it.",
        finding.culprit(),
        new Line.Where(finding.culprit()));
    page.check(
        Truth.NO,
        "{} is not, so other files can see it. A `file` type may stand in the bases and signatures of `file` types only, even where a member is `private`.",
        holder);
    List<Line> ways =
        new ArrayList<>(
            List.of(Line.of("make {} `internal` instead of `file`", finding.culprit())));
    if (holder.container() == null) {
      ways.add(Line.of("make {} a `file` type too", holder));
    }
    page.waysOut(ways);
  }

  @Override
  void propose(FileLocalLeak finding, Proposals proposals) {
    FileLocalKeywords.propose(finding, proposals);
  }
}
