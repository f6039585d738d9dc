package dev.ambit.workspace;

import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A document's outline under one project's symbols. One that could not be read declares nothing.
 */
final class ParsedDocument {
  private final SourceText text;
  private final Document.Reading reading;
  private final SourceFile source;
  private final Undecided undecided;
  private final @Nullable Fault problem;
  private volatile int @Nullable [] mentions;
  private volatile @Nullable Preprocessing preprocessing;

  ParsedDocument(
      SourceText text,
      Document.Reading reading,
      SourceFile source,
      Undecided undecided,
      @Nullable Fault problem) {
    this.undecided = undecided;
    this.text = text;
    this.reading = reading;
    this.source = source;
    this.problem = problem;
  }

  SourceText text() {
    return text;
  }

  SyntaxFile syntax() {
    return reading.syntax();
  }

  Document.Reading reading() {
    return reading;
  }

  /** The same object for as long as edits leave the outline equal. */
  SourceFile source() {
    return source;
  }

  Undecided undecided() {
    return undecided;
  }

  @Nullable Fault problem() {
    return problem;
  }

  Preprocessing preprocessing() {
    Preprocessing known = preprocessing;
    if (known == null) {
      known = Preprocessing.of(syntax());
      preprocessing = known;
    }
    return known;
  }

  /** The keys of the types that its declarations name. */
  int[] mentions() {
    int[] known = mentions;
    if (known == null) {
      known = Mentions.inFile(source);
      mentions = known;
    }
    return known;
  }
}
