package dev.ambit.explain.rules;

import com.google.common.collect.ImmutableList;

/**
 * The rules for the codes in which the compiler does not speak of accessibility, or not plainly.
 */
public final class FurtherRules {
  public static final ImmutableList<Rule<?>> ALL =
      ImmutableList.of(
          new MisblamedRule(),
          new EventRule(),
          new AttributeArgumentRule(),
          new PatternRule(),
          new OtherFilesTypeRule(),
          new GlobalUsingRule(),
          new GrantNameRule(),
          new WrongKeyRule(),
          new TwinsRule(),
          new UnreachableOverrideRule(),
          new NarrowContractRule(),
          new PartialMethodRule(),
          new UncallableRule(),
          new StrayModifierRule(),
          new ProtectedExtensionRule(),
          new ParamsCollectionRule(),
          new UnionRule(),
          new ClosedClassRule());

  private FurtherRules() {}
}
