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
import dev.ambit.symbols.TypeSymbol;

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
    page.lead(
        Line.of(
            "✗ {} would let {} out of its file.",
            Names.briefSubject(finding.owner()).capitalized(),
            finding.culprit()),
        " That is a `file` type{}, which no other file can name, but other files can see {}.",
        new Line.Where(finding.culprit()),
        holder);
    page.paragraph(
        "A `file` type may stand in the bases and signatures of `file` types only, even where a member is `private`.");
  }

  @Override
  void propose(FileLocalLeak finding, Proposals proposals) {
    FileLocalKeywords.propose(finding, proposals);
  }
}
