package dev.ambit.workspace;

import dev.ambit.grammar.FileHead;
import dev.ambit.project.SourceHead;
import java.util.ArrayList;
import java.util.List;

/** Reads the start of a source file for the project model, which knows no grammar. */
final class Heads implements SourceHead.Scanner {
  static final Heads SCANNER = new Heads();

  private Heads() {}

  @Override
  public SourceHead scan(String text) {
    FileHead head = FileHead.of(text);
    List<SourceHead.Line> lines = new ArrayList<>(0);
    for (FileHead.Line line : head.settings()) {
      lines.add(new SourceHead.Line(":" + line.name(), line.argument(), line.line() + 1));
    }
    for (FileHead.Line line : head.references()) {
      lines.add(new SourceHead.Line(line.name(), line.argument(), line.line() + 1));
    }
    return new SourceHead(head.shebang(), lines, head.hasStatements());
  }
}
