package dev.ambit.checks;

import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that hides an inherited one says {@code new}, and no other does. */
public final class Hiding implements Check.OfTypes, Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    boolean canHide =
        switch (member.kind()) {
          case CONSTRUCTOR, FINALIZER -> false;
          case OPERATOR -> !member.is(Trait.STATIC) && isPlain(member) && !hasCheckedTwin(member);
          default -> isPlain(member);
        };
    // To the runtime a finalizer is a method of this name, but nothing hides it.
    boolean isFinalize =
        member.name().equals("Finalize") && unit.declaration().parameters().isEmpty();
    if (canHide && !isFinalize && Parts.isFirst(unit)) {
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
        findings.add(new NeedlessNew(at, symbol, inherited.namesake()));
      }
    } else if (hidden != null && !(symbol instanceof TypeSymbol type && type.mayHaveUnseenPart())) {
      Hides.Codes code = codeOf(symbol, home, hidden);
      if (code != null) {
        findings.add(new Hides(code, at, symbol, hidden));
      }
    }
  }

  private static boolean isPlain(Member member) {
    return !member.is(Trait.OVERRIDE)
        && !member.is(Trait.EXPLICIT)
        && !member.is(Trait.EXTENSION_MEMBER);
  }

  /**
   * A {@code checked} operator has the name and signature of the other, and hides only its like.
   */
  private static boolean hasCheckedTwin(Member operator) {
    NamedType self = operator.container().selfType();
    return operator.container().members(operator.name()).stream()
        .anyMatch(other ->
            !other.equals(operator)
                && Overrides.sameSignature(operator, self, other, self) != Truth.NO);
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
  private static Hides.@Nullable Codes codeOf(Symbol symbol, TypeSymbol home, Symbol hidden) {
    if (home.kind() == TypeSymbol.Kind.INTERFACE
        || !(symbol instanceof Member member)
        || member.kind() == Member.Kind.FIELD) {
      return Hides.Codes.CS0108;
    }
    if (Inherited.sameKind(symbol, hidden) && Inherited.isVirtual(hidden)) {
      return Hides.Codes.CS0114;
    }
    boolean hidesAbstract =
        hidden instanceof Member
            && hidden.is(Trait.ABSTRACT)
            && home.is(Trait.ABSTRACT)
            && symbol.accessibility().covers(Accessibility.PROTECTED);
    return hidesAbstract ? null : Hides.Codes.CS0108;
  }

  /** A member or nested type hides an inherited one, and does not say so: CS0108 or CS0114. */
  public record Hides(Codes code, Node at, Symbol symbol, Symbol hidden) implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0108,
      CS0114;

      @Override
      public Severity severity() {
        return Severity.WARNING;
      }
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.HIDDEN, hidden);
    }
  }

  /**
   * {@code new} with nothing to hide.
   *
   * @param namesake an inherited symbol of that name, which is out of reach or has another
   *     signature
   */
  public record NeedlessNew(Node at, Symbol symbol, @Nullable Symbol namesake) implements Finding {
    public static final Code CODE = Code.warning("CS0109");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Related> related() {
      return namesake == null ? List.of() : Related.to(Related.Role.DECLARATION, namesake);
    }
  }
}
