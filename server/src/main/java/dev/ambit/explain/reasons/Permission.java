package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Domains;
import dev.ambit.access.Reason;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one line on a use that is in reach, or that could not be judged. */
public final class Permission {
  private Permission() {}

  static Line of(Use use) {
    Verdict verdict = use.verdict();
    Line subject = Names.subject(use.symbol()).capitalized();
    if (verdict.reachable() == Truth.MAYBE) {
      return Line.strong("? {} may or may not be reachable", subject)
          .then(
              ": it {}, and the answer hangs on a base class, a friend assembly or a declaration that could not be resolved.",
              Phrases.is(use.symbol()));
    }
    Accessor narrow = narrowAccessor(use.symbol());
    if (narrow != null) {
      return ofProperty(use, narrow);
    }
    Line start = Line.strong("✓ {} is reachable", subject);
    if (use.symbol() instanceof TypeSymbol type && type.localTo() != null) {
      return start.then(": it is a `file` type, and you are in its file.");
    }
    Symbol limit = use.symbol().accessibility() == Accessibility.PUBLIC ? limit(use) : null;
    if (limit != null) {
      return start.then(
          ": it is `public`, {}.",
          because(
              Line.of("the type {} around it", Names.brief(limit)),
              AccessRule.check(limit, verdict.site(), null),
              use));
    }
    return start.then(": {}.", because(Line.of("it"), verdict, use));
  }

  /**
   * What bounds who can reach the symbol. Being in an internal type of one's own assembly is too
   * common to count.
   */
  static @Nullable Symbol limit(Use use) {
    for (Symbol limit : Domains.limits(use.symbol())) {
      if (limit.accessibility() != Accessibility.INTERNAL
          || !limit.assembly().equals(use.verdict().site().assembly())) {
        return limit;
      }
    }
    return null;
  }

  /** The getter or setter that is narrower than its property. */
  public static @Nullable Accessor narrowAccessor(Symbol symbol) {
    if (!(symbol instanceof Member property)
        || (property.getter() == null && property.setter() == null)) {
      return null;
    }
    for (Accessor accessor :
        Arrays.asList(Overrides.setter(property), Overrides.getter(property))) {
      if (accessor != null && accessor.accessibility() != accessor.owner().accessibility()) {
        return accessor;
      }
    }
    return null;
  }

  private static Line ofProperty(Use use, Accessor narrow) {
    Verdict verdict = AccessRule.check(narrow, use.verdict().site(), use.verdict().receiver());
    boolean get = narrow.kind() == Accessor.Kind.GET;
    Line its = Line.of("its {}", Names.kind(narrow));
    if (verdict.reachable() == Truth.YES) {
      return Line.strong("✓ {} can be read and set here", use.symbol())
          .then(": {}.", because(its, verdict, use));
    }
    Line start =
        Line.strong("✓ {} can be {} here", use.symbol(), get ? "set" : "read")
            .then(": {}.", because(Line.of("it"), use.verdict(), use));
    return verdict.isDenied()
        ? start.then(
            " It could not be {}, because {} is {}{}.",
            get ? "read" : "set",
            its,
            narrow.accessibility(),
            new Line.Where(narrow))
        : start.then(" {} is {}.", its.capitalized(), narrow.accessibility());
  }

  /** "it is protected, you are in Turbo, which derives from Engine, and t is a Turbo". */
  private static Line because(Line subject, Verdict verdict, Use use) {
    Grounds grounds = new Grounds(verdict, use);
    Line standing = Line.of("{} {}", subject, Phrases.is(verdict.symbol()));
    List<Grounds.Step> steps = grounds.steps();
    if (verdict.reason() instanceof Reason.Either either) {
      boolean byAssembly =
          either.assembly().holds() == Truth.YES && either.family() != Reason.Plain.INSIDE;
      steps = grounds.steps(byAssembly ? either.assembly() : either.family());
      standing =
          standing.then(
              " (one half is enough, here {})", Line.code(byAssembly ? "internal" : "protected"));
    } else if (verdict.reason() instanceof Reason.Both both) {
      steps = both.family() == Reason.Plain.INSIDE ? grounds.steps(both.family()) : steps;
      standing = standing.then(" (both halves are needed)");
    }
    for (int i = 0; i < steps.size(); i++) {
      standing = standing.then(i == steps.size() - 1 ? ", and {}" : ", {}", steps.get(i).clause());
    }
    return standing;
  }
}
