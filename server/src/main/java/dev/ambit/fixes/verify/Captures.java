package dev.ambit.fixes.verify;

import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.workspace.FileView;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * An inherited member that comes into reach takes the name of a primary constructor's parameter, or
 * of a discard. Those are no symbols, so no target is seen to move.
 */
final class Captures {
  private Captures() {}

  /** Whether the use is a simple name that would mean a variable, were its member out of reach. */
  static boolean hidesVariable(Use use) {
    TypeSymbol here = use.verdict().site().type();
    return use.symbol() instanceof Member member
        && use.syntax() instanceof Expr.Identifier
        && here != null
        && !Objects.equals(member.container(), here)
        && (member.name().equals("_") || keepsParameter(here, member.name()));
  }

  /** The parameters of a file's records that declare no property, because they inherit one. */
  static Set<String> idleParameters(FileView view) {
    Set<String> idle = new HashSet<>();
    for (Unit unit : view.text().content().contains("record") ? view.units() : List.<Unit>of()) {
      if (unit instanceof Unit.TypeHeader header && header.type().is(Trait.RECORD)) {
        for (Member member : header.type().members()) {
          if (Overrides.isInheritedPositional(member)
              && keepsParameter(header.type(), member.name())) {
            idle.add(member.toString());
          }
        }
      }
    }
    return idle;
  }

  /** Like the compiler, this trusts that what is passed to the base is what the base then holds. */
  private static boolean keepsParameter(TypeSymbol type, String name) {
    for (Origin part : type.origins()) {
      TypeDeclaration declaration = SourceType.syntax(part);
      List<Parameter> parameters = declaration.parameters();
      ConstructorCall base = declaration.baseArguments();
      if (parameters != null
          && parameters.stream().anyMatch(each -> each.name().text().equals(name))) {
        return base == null
            || base.arguments().stream()
                .noneMatch(each ->
                    each.value() instanceof Expr.Identifier passed
                        && passed.name().text().equals(name));
      }
    }
    return false;
  }
}
