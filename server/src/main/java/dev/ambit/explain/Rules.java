package dev.ambit.explain;

import com.google.common.collect.ImmutableList;
import dev.ambit.checks.Check;
import dev.ambit.checks.Checks;
import dev.ambit.checks.Code;
import dev.ambit.checks.Finding;
import dev.ambit.explain.rules.ActivatorRule;
import dev.ambit.explain.rules.AttributeArgumentRule;
import dev.ambit.explain.rules.ClosedClassRule;
import dev.ambit.explain.rules.ConstructorConstraintRule;
import dev.ambit.explain.rules.EventRule;
import dev.ambit.explain.rules.ExplicitImplementationRule;
import dev.ambit.explain.rules.ExposureRule;
import dev.ambit.explain.rules.ExtensionRule;
import dev.ambit.explain.rules.FileLocalLeakRule;
import dev.ambit.explain.rules.FriendRule;
import dev.ambit.explain.rules.GlobalUsingRule;
import dev.ambit.explain.rules.GrantNameRule;
import dev.ambit.explain.rules.HidingRule;
import dev.ambit.explain.rules.IdleRule;
import dev.ambit.explain.rules.ImplementationRule;
import dev.ambit.explain.rules.LessAccessibleRule;
import dev.ambit.explain.rules.LocalFunctionRule;
import dev.ambit.explain.rules.MisblamedRule;
import dev.ambit.explain.rules.MisplacedModifierRule;
import dev.ambit.explain.rules.NarrowContractRule;
import dev.ambit.explain.rules.NeedlessNewRule;
import dev.ambit.explain.rules.OtherFilesTypeRule;
import dev.ambit.explain.rules.OuterInstanceRule;
import dev.ambit.explain.rules.OuterThisRule;
import dev.ambit.explain.rules.OverrideRule;
import dev.ambit.explain.rules.ParamsCollectionRule;
import dev.ambit.explain.rules.PartialMethodRule;
import dev.ambit.explain.rules.PartsRule;
import dev.ambit.explain.rules.PatternRule;
import dev.ambit.explain.rules.ProtectedExtensionRule;
import dev.ambit.explain.rules.RecordMemberRule;
import dev.ambit.explain.rules.RequiredMemberRule;
import dev.ambit.explain.rules.Rule;
import dev.ambit.explain.rules.StaticConstructorRule;
import dev.ambit.explain.rules.StrayModifierRule;
import dev.ambit.explain.rules.TwinsRule;
import dev.ambit.explain.rules.TypeThroughInstanceRule;
import dev.ambit.explain.rules.UncallableRule;
import dev.ambit.explain.rules.UnionRule;
import dev.ambit.explain.rules.UnreachableOverrideRule;
import dev.ambit.explain.rules.UnreachableRule;
import dev.ambit.explain.rules.WrongKeyRule;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.fixes.Planner;
import dev.ambit.workspace.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The registry of rules. */
public final class Rules {
  /** The findings at one place are explained in this order. */
  static final ImmutableList<Rule<?>> ALL =
      ImmutableList.of(
          new UnreachableRule(),
          new ExtensionRule(),
          new OuterInstanceRule(),
          new OuterThisRule(),
          new TypeThroughInstanceRule(),
          new ExplicitImplementationRule(),
          new ConstructorConstraintRule(),
          new LocalFunctionRule(),
          new FriendRule(),
          new MisplacedModifierRule(),
          new LessAccessibleRule(),
          new FileLocalLeakRule(),
          new RequiredMemberRule(),
          new OverrideRule(),
          new ImplementationRule(),
          new PartsRule(),
          new RecordMemberRule(),
          new HidingRule(),
          new NeedlessNewRule(),
          new StaticConstructorRule(),
          new ActivatorRule(),
          new ExposureRule(),
          new IdleRule(),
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

  /** What a snapshot needs to check its files. */
  public static final Wording WORDING =
      new Wording(new Checks(checks()), Messages::of, Messages::label);

  public static final Planner PLANNER =
      new Planner((finding, proposals) -> of(finding).proposeFor(finding, proposals));

  private static final Map<Class<?>, Rule<?>> BY_KIND = new HashMap<>();

  static {
    for (Rule<?> rule : ALL) {
      BY_KIND.put(rule.kind(), rule);
    }
  }

  private Rules() {}

  /** One of each id. */
  public static List<Code> codes() {
    Map<String, Code> codes = new TreeMap<>();
    ALL.forEach(rule -> rule.codes().forEach(code -> codes.putIfAbsent(code.id(), code)));
    return List.copyOf(codes.values());
  }

  static Line message(Finding finding) {
    return of(finding).messageOf(finding);
  }

  static void explain(Finding finding, Page page, Neighbours neighbours) {
    of(finding).explainTo(finding, page, neighbours);
  }

  /** Each once, though it may make the findings of several rules. */
  static List<Check> checks() {
    Map<Class<?>, Check> checks = new LinkedHashMap<>();
    for (Rule<?> rule : ALL) {
      for (Check check : rule.checks()) {
        checks.putIfAbsent(check.getClass(), check);
      }
    }
    return List.copyOf(checks.values());
  }

  static Rule<?> of(Finding finding) {
    return Objects.requireNonNull(BY_KIND.get(finding.getClass()));
  }
}
