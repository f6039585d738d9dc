package dev.ambit.explain.rules;

import com.google.common.collect.ImmutableList;

/**
 * The rules for the codes in which the compiler does not speak of accessibility, or not plainly.
 */
public final class FurtherRules {
  public static final ImmutableList<Rule<?>> ALL = ImmutableList.of();

  private FurtherRules() {}
}
