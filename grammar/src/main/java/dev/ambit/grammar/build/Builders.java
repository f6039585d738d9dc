package dev.ambit.grammar.build;

/** The builders of one outline or body, which call one another. */
public final class Builders {
  final Marks marks;
  final TypeBuilder types;
  public final ExpressionBuilder expressions;
  final CreationBuilder creations;
  final PatternBuilder patterns;
  public final StatementBuilder statements;
  final SignatureBuilder signatures;

  @SuppressWarnings("NullAway") // The builders only store the reference while they are made.
  public Builders(Marks marks) {
    this.marks = marks;
    types = new TypeBuilder(marks);
    expressions = new ExpressionBuilder(this);
    creations = new CreationBuilder(this);
    patterns = new PatternBuilder(this);
    statements = new StatementBuilder(this);
    signatures = new SignatureBuilder(this);
  }
}
