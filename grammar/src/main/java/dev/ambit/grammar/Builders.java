package dev.ambit.grammar;

/** The builders of one outline or body, which call one another. */
final class Builders {
  final Marks marks;
  final TypeBuilder types;
  final ExpressionBuilder expressions;
  final CreationBuilder creations;
  final PatternBuilder patterns;
  final StatementBuilder statements;
  final SignatureBuilder signatures;

  @SuppressWarnings("NullAway") // The builders only store the reference while they are made.
  Builders(Marks marks) {
    this.marks = marks;
    types = new TypeBuilder(marks);
    expressions = new ExpressionBuilder(this);
    creations = new CreationBuilder(this);
    patterns = new PatternBuilder(this);
    statements = new StatementBuilder(this);
    signatures = new SignatureBuilder(this);
  }
}
