package dev.ambit.explain.reasons;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Reason;
import dev.ambit.access.Site;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the reader can do about a refusal that no fix does. Each is given only where it would work.
 */
public final class Workarounds {
  private Workarounds() {}

  public static List<Line> of(Use use) {
    Verdict verdict = use.verdict().obstacle();
    Symbol symbol = Phrases.decider(verdict.symbol());
    TypeSymbol owner = symbol.container();
    TypeSymbol here = verdict.site().type();
    Reason.WrongReceiver wrong = Refusal.wrongReceiver(verdict);
    if (UseMessages.isEmbedded(verdict)) {
      return List.of(
          Line.of(
              symbol.isInWorkspace()
                  ? "remove the attribute, or compile the type into {} too"
                  : "declare a type of your own in {}",
              verdict.site().assembly()));
    }
    List<Line> ways = new ArrayList<>();
    Member source =
        use.form() == Use.Form.CREATE && Names.isConstructor(symbol)
            ? sourceOf(Phrases.owner(symbol), verdict.site())
            : null;
    if (source != null) {
      ways.add(Line.of("get one from {}", source));
    }
    if (owner != null && here != null && canNest(here, owner)) {
      ways.add(Line.of("nest {} inside {}", here, owner));
    }
    if (!isFixed(symbol)) {
      return List.copyOf(ways);
    }
    if (wrong != null && !Names.isConstructor(symbol)) {
      ways.add(Line.of("use it only on {}, such as `this`", UseMessages.lenders(wrong)));
    } else if (owner != null
        && owner.kind() == TypeSymbol.Kind.CLASS
        && wrong == null
        && (here == null || here.kind() != TypeSymbol.Kind.INTERFACE)
        && symbol.accessibility().covers(Accessibility.PROTECTED)
        && canDerive(heldBy(use, owner))) {
      ways.add(Line.of("derive a class from {}, and use it from inside that", heldBy(use, owner)));
    } else if (ways.isEmpty()
        && !symbol.isInWorkspace()
        && !symbol.accessibility().involvesProtected()) {
      ways.add(
          Line.of(
              "use what {} makes public instead, since a compiled library cannot be changed from here",
              symbol.assembly()));
    }
    return List.copyOf(ways);
  }

  /** Whether a library decides its accessibility. */
  private static boolean isFixed(Symbol symbol) {
    Found base = symbol instanceof Member member ? Overrides.overridden(member) : null;
    return !symbol.isInWorkspace() || (base != null && isFixed(base.member()));
  }

  private static TypeSymbol heldBy(Use use, TypeSymbol owner) {
    return use.receiver() != null && use.receiver().type() instanceof NamedType named
        ? named.definition()
        : owner;
  }

  private static boolean canDerive(TypeSymbol type) {
    return type.kind() == TypeSymbol.Kind.CLASS && !type.is(Trait.SEALED) && !type.is(Trait.STATIC);
  }

  /** Only a subclass is close enough to its base to belong inside it. */
  private static boolean canNest(TypeSymbol here, TypeSymbol owner) {
    return here.container() == null
        && here.assembly().equals(owner.assembly())
        && owner.allTypeParameters().isEmpty()
        && !owner.isWithin(here)
        && here.baseType() instanceof NamedType base
        && base.definition().equals(owner);
  }

  /** A static member in reach that gives an instance, as a singleton or a factory has. */
  private static @Nullable Member sourceOf(TypeSymbol type, Site site) {
    return type.members().stream()
        .filter(each -> each.is(Trait.STATIC) && each.kind() != Member.Kind.OPERATOR)
        .filter(each ->
            each.signature().type() instanceof NamedType named && named.definition().equals(type))
        .filter(each -> AccessRule.check(each, site, null).reachable() == Truth.YES)
        .findFirst()
        .orElse(null);
  }
}
