package dev.ambit.checks;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code global using static} is for every file, so it cannot name a {@code file} type. */
public final class GlobalUsings implements Check.OfUnits {
  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (!(unit instanceof Unit.Directives)) {
      return;
    }
    for (Using using : unit.section().declaration().usings()) {
      TypeSymbol culprit =
          using.global() && using.isStatic() && using.alias() == null
              ? fileLocalIn(using.target(), bound)
              : null;
      if (culprit != null) {
        findings.add(new FileLocalImport(using, culprit));
      }
    }
  }

  private static @Nullable TypeSymbol fileLocalIn(Node written, Bound bound) {
    for (Use use : bound.uses()) {
      if (use.symbol() instanceof TypeSymbol type
          && type.localTo() != null
          && !use.isFault()
          && use.name().from() == written.from()) {
        return type;
      }
    }
    List<TypeSymbol> inner = new ArrayList<>();
    Nodes.forEachChild(
        written, child -> Optional.ofNullable(fileLocalIn(child, bound)).ifPresent(inner::add));
    return inner.isEmpty() ? null : inner.getFirst();
  }

  /** The using names the culprit, itself or as a type argument. */
  public record FileLocalImport(Using using, TypeSymbol culprit) implements Finding {
    public static final Code CODE = Code.error("CS9055");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public Node at() {
      return using.target();
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, culprit);
    }
  }
}
