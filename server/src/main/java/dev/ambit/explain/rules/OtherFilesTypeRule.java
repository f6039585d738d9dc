package dev.ambit.explain.rules;

import dev.ambit.checks.Complaints;
import dev.ambit.checks.Complaints.OtherFilesType;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.FileLocalKeywords;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.util.List;

/** A {@code file} type has no name in any other file. */
public final class OtherFilesTypeRule extends Rule<OtherFilesType> {
  public OtherFilesTypeRule() {
    super(OtherFilesType.class, OtherFilesType.CODE, "file-local-names", new Complaints());
  }

  @Override
  Line message(OtherFilesType finding) {
    Symbol type = finding.use().symbol();
    return Line.of(
        "{} is a `file` type: only code in {} can name it",
        type,
        Line.code(String.valueOf(type.origins().getFirst().file().path().getFileName())));
  }

  @Override
  void explain(OtherFilesType finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
    page.paragraph(
        "In every other file the name does not exist, so the compiler asks whether a `using` or a reference is missing. Neither would help.");
  }

  @Override
  List<Line> byHand(OtherFilesType finding) {
    return List.of(Line.of("move this code into that file"));
  }

  @Override
  void propose(OtherFilesType finding, Proposals proposals) {
    FileLocalKeywords.release((TypeSymbol) finding.use().symbol(), proposals);
  }
}
