package dev.ambit.binding;

import org.jspecify.annotations.Nullable;

/**
 * Why an overload surely does not apply.
 *
 * @param nearest the overload as it would have been, where only a constraint fails
 */
record Rejection(Stage stage, Complaint complaint, @Nullable Candidate nearest) implements Outcome {
  /** How far it came. The compiler speaks of the overload that came furthest. */
  enum Stage {
    NAME_OUT_OF_POSITION,
    SURPLUS_ARGUMENT,
    UNKNOWN_PARAMETER,
    PARAMETER_GIVEN_TWICE,
    MISSING_ARGUMENT,
    INFERENCE,
    ARGUMENT,
    CONSTRAINT,
    RESULT,
    RECEIVER,
    LAMBDA_BODY
  }

  Rejection(Stage stage, Complaint complaint) {
    this(stage, complaint, null);
  }

  boolean cameFurtherThan(Rejection other) {
    return stage.compareTo(other.stage) > 0;
  }
}
