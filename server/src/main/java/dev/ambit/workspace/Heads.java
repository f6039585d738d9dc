package dev.ambit.workspace;

import dev.ambit.project.SourceHead;

/** Reads the start of a source file for the project model, which knows no grammar. */
final class Heads implements SourceHead.Scanner {
  static final Heads SCANNER = new Heads();

  private Heads() {}

  @Override
  public SourceHead scan(String text) {
    return SourceHead.PLAIN;
  }
}
