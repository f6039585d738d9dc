package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that hides an inherited one says {@code new}, and no other does. */
final class Hiding implements Check {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    boolean canHide =
        switch (member.kind()) {
          case CONSTRUCTOR, FINALIZER, OPERATOR -> false;
          default ->
              !member.is(Trait.OVERRIDE)
                  && !member.is(Trait.EXPLICIT)
                  && !member.is(Trait.EXTENSION_MEMBER);
        };
    // To the runtime a finalizer is a method of this name, but nothing hides it.
    if (canHide && !member.name().equals("Finalize") && Parts.isFirst(unit)) {
      check(member, member.container(), unit.declaration().name(), findings);
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    TypeSymbol container = unit.type().container();
    if (container != null && Parts.isFirst(unit)) {
      check(unit.type(), container, unit.declaration().name(), findings);
    }
  }

  private static void check(Symbol symbol, TypeSymbol home, Name at, List<Finding> findings) {
    Inherited inherited = Inherited.by(symbol);
    if (!inherited.certain()) {
      return;
    }
    Symbol hidden = inherited.hidden();
    if (saysNew(symbol)) {
      if (hidden == null) {
        findings.add(new Finding.NeedlessNew(at, symbol, inherited.namesake()));
      }
    } else if (hidden != null && !(symbol instanceof TypeSymbol type && type.mayHaveUnseenPart())) {
      Code code = codeOf(symbol, home, hidden);
      if (code != null) {
        findings.add(new Finding.Hides(code, at, symbol, hidden));
      }
    }
  }

  private static boolean saysNew(Symbol symbol) {
    List<Origin> origins = symbol.origins();
    for (int i = 0; i < origins.size(); i++) {
      Modifiers modifiers = origins.get(i).modifiers();
      if (modifiers != null && modifiers.has(Modifier.NEW)) {
        return true;
      }
    }
    return false;
  }

  /** Null where the compiler gives its error for hiding an abstract member instead. */
  private static @Nullable Code codeOf(Symbol symbol, TypeSymbol home, Symbol hidden) {
    if (home.kind() == TypeSymbol.Kind.INTERFACE
        || !(symbol instanceof Member member)
        || member.kind() == Member.Kind.FIELD) {
      return Code.CS0108;
    }
    if (Inherited.sameKind(symbol, hidden) && Inherited.isVirtual(hidden)) {
      return Code.CS0114;
    }
    boolean hidesAbstract =
        hidden instanceof Member
            && hidden.is(Trait.ABSTRACT)
            && home.is(Trait.ABSTRACT)
            && symbol.accessibility().covers(Accessibility.PROTECTED);
    return hidesAbstract ? null : Code.CS0108;
  }
}
