package dev.ambit.audit;

import dev.ambit.access.Domains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides whether a declaration may have users that the binder does not see. */
final class Exemptions {
  private final Survey survey;
  private final Audit.Surface surface;
  private final Reflection reflection;
  private final InheritanceExemptions inheritance;
  private final Set<Assembly> withUnseenFriends = new HashSet<>();
  private final Set<Assembly> proxied = new HashSet<>();

  Exemptions(Snapshot snapshot, Survey survey, Audit.Surface surface) {
    this.survey = survey;
    this.surface = surface;
    List<TypeSymbol> types = new ArrayList<>();
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    seen.addAll(survey.unseen.projectNames());
    for (SourceAssembly assembly : snapshot.assemblies()) {
      types.addAll(assembly.allTypes());
      seen.add(assembly.name());
    }
    snapshot.assemblies().forEach(assembly -> noteFriends(assembly, seen));
    this.inheritance = new InheritanceExemptions(types, survey);
    this.reflection = new Reflection(types, survey, inheritance, Semantics.of(snapshot));
  }

  /** For one declaration's symbols, in each project that compiles it. */
  @Nullable Exemption of(List<Symbol> twins) {
    for (Symbol twin : twins) {
      Exemption exemption = of(twin);
      if (exemption != null) {
        return exemption;
      }
    }
    return null;
  }

  /** Whether friends that are nowhere to be seen would keep all that they can reach now. */
  boolean sparesFriends(Symbol symbol, Accessibility accessibility) {
    boolean atStake =
        withUnseenFriends.contains(symbol.assembly())
            || (proxied.contains(symbol.assembly())
                && !(symbol instanceof Member member && member.kind() != Member.Kind.CONSTRUCTOR)
                && !(symbol instanceof Accessor));
    return !atStake
        || Domains.effective(symbol) == Accessibility.PRIVATE
        || accessibility.covers(Domains.meet(symbol.accessibility(), Accessibility.INTERNAL));
  }

  static boolean isPublicSurface(Symbol symbol) {
    return Domains.effective(symbol).covers(Accessibility.PROTECTED)
        && !((SourceAssembly) symbol.assembly()).project().executable();
  }

  private @Nullable Exemption of(Symbol symbol) {
    boolean external = Domains.effective(symbol).covers(Accessibility.PROTECTED);
    if (surface == Audit.Surface.EXEMPT && isPublicSurface(symbol)) {
      return Exemption.PUBLIC_SURFACE;
    }
    if (!external && !sparesFriends(symbol, Accessibility.PRIVATE)) {
      return Exemption.UNSEEN_FRIEND;
    }
    Symbol named = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    Exemption exemption = Declared.exemptionOf(named);
    exemption = exemption != null ? exemption : inheritance.exemptionOf(named);
    exemption = exemption != null ? exemption : survey.unseen.exemptionOf(named);
    if (exemption != null) {
      return exemption;
    }
    if (survey.isPinned(named) || reflection.mayFind(named)) {
      return Exemption.REFLECTION;
    }
    return isIdle(symbol) || isIdle(named) ? Exemption.UNUSED : null;
  }

  /**
   * The compiler would also start to warn of a private field that is never read, or never written.
   */
  private boolean isIdle(Symbol symbol) {
    Need need = survey.needOf(symbol);
    if (need.uses() == 0 || !(symbol instanceof SourceMember member)) {
      return need.uses() == 0;
    }
    boolean stores =
        member.kind() == Member.Kind.FIELD
            || (member.kind() == Member.Kind.PROPERTY && member.setter() != null);
    return stores && (!need.isRead() || (!need.isWritten() && member.declaration().body() == null));
  }

  private void noteFriends(SourceAssembly assembly, Set<String> seen) {
    if (assembly.project().gaps().friends() || survey.unseen.mayAddFriends(assembly)) {
      withUnseenFriends.add(assembly);
    }
    for (String friend : assembly.friendNames()) {
      // Mocking libraries make this one at run time. It only derives, and overrides.
      if (friend.equals("DynamicProxyGenAssembly2")) {
        proxied.add(assembly);
      } else if (!seen.contains(friend)) {
        withUnseenFriends.add(assembly);
      }
    }
    for (SourceFile file : assembly.files()) {
      for (Attribute attribute : file.outline().attributes()) {
        if (attribute.type().name().text().startsWith("InternalsVisibleTo")
            && attribute.arguments().stream().anyMatch(each -> !startsWithName(each.value()))) {
          withUnseenFriends.add(assembly);
        }
      }
    }
  }

  private static boolean startsWithName(Expr argument) {
    Expr first = argument;
    while (first instanceof Expr.Binary sum) {
      first = sum.left();
    }
    return first instanceof Expr.Literal;
  }
}
