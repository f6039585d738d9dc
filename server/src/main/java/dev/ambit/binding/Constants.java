package dev.ambit.binding;

import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.ConstantSyntax;
import dev.ambit.syntax.Expr;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of constants that are declared outside the unit. */
final class Constants {
  private final Binder binder;
  private final Map<Member, Constant> known;

  Constants(Binder binder, Map<Member, Constant> known) {
    this.binder = binder;
    this.known = known;
  }

  Constant of(Member field) {
    return new Constant(
        () -> known.computeIfAbsent(field, _ -> new Constant(() -> evaluate(field))).raw());
  }

  private @Nullable Object evaluate(Member field) {
    Known number = Numerics.of(field.container().selfType());
    if (number != null && Numerics.isInteger(number)) {
      return field.name().equals("MinValue")
          ? Numerics.least(number)
          : field.name().equals("MaxValue") ? Numerics.most(number) : null;
    }
    if (!(field instanceof SourceMember written)) {
      return field.compiledConstant();
    }
    ConstantSyntax initializer = written.declaration().constant();
    if (initializer != null) {
      Constant value = of(initializer.expression(), field, field.origins().getFirst().section());
      return field.is(Trait.DOUBTFUL) ? null : value.as(field.signature().type()).raw();
    }
    return field.container().kind() == TypeSymbol.Kind.ENUM && field.isInWorkspace()
        ? counted(field)
        : null;
  }

  /** An enum member with no value of its own counts on from the last one that has. */
  private @Nullable BigInteger counted(Member field) {
    List<Member> members = binder.recorder.membersOf(field.container());
    int at = members.indexOf(field);
    for (int i = at - 1; i >= 0; i--) {
      if (members.get(i) instanceof SourceMember earlier
          && earlier.declaration().constant() != null) {
        BigInteger steps = BigInteger.valueOf((long) at - i);
        return of(earlier).map(steps::add).value();
      }
    }
    return field.container().is(Trait.DOUBTFUL) ? null : BigInteger.valueOf(at);
  }

  /** The value of an expression in a symbol's declaration. The unit then depends on its names. */
  Constant of(Expr expression, Symbol symbol, Section section) {
    if (!(symbol.assembly() instanceof SourceAssembly assembly)) {
      return Constant.UNKNOWN;
    }
    Binder aside =
        Binder.aside(
            assembly,
            section,
            symbol instanceof TypeSymbol type ? type : symbol.container(),
            known);
    Object value = valueOf(expression, aside);
    binder.recorder.consultAll(aside.recorder);
    return new Constant(() -> value);
  }

  /** A string in an attribute of an assembly; null where it is not known. */
  static @Nullable String text(Expr expression, SourceAssembly assembly, Section section) {
    return valueOf(expression, Binder.aside(assembly, section, null, new HashMap<>()))
            instanceof String text
        ? text
        : null;
  }

  private static @Nullable Object valueOf(Expr expression, Binder aside) {
    Constant constant = aside.bind(expression).constant();
    return constant == null ? null : constant.raw();
  }
}
