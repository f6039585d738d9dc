package dev.ambit.explain.rules;

import dev.ambit.checks.GlobalUsings;
import dev.ambit.checks.GlobalUsings.FileLocalImport;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.keywords.FileLocalKeywords;
import java.util.List;

/** A {@code global using static} cannot name a {@code file} type. */
public final class GlobalUsingRule extends Rule<FileLocalImport> {
  public GlobalUsingRule() {
    super(FileLocalImport.class, FileLocalImport.CODE, "file-local-names", new GlobalUsings());
  }

  @Override
  Line message(FileLocalImport finding) {
    return Line.of(
        "{} is a `file` type, so it cannot be in a `global using static`, which is for every file",
        finding.culprit());
  }

  @Override
  void explain(FileLocalImport finding, Page page, Neighbours neighbours) {
    Leads.write(finding, message(finding), page);
  }

  @Override
  List<Line> byHand(FileLocalImport finding) {
    return List.of(Line.of("remove `global`, if only this file needs the `using`"));
  }

  @Override
  void propose(FileLocalImport finding, Proposals proposals) {
    FileLocalKeywords.release(finding.culprit(), proposals);
  }
}
