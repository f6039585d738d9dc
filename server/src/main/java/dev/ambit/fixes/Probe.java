package dev.ambit.fixes;

import dev.ambit.binding.Use;
import dev.ambit.fixes.edit.TypeSpellings;
import dev.ambit.fixes.verify.Bindings;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.syntax.Expr;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the binder for an expression's type, by making it the receiver of a call on a fork. */
public final class Probe {
  private Probe() {}

  /** Whether the expression is surely {@code null}, or of that class or a subclass. */
  public static boolean isA(Snapshot snapshot, FileView view, Expr expression, NamedType wanted) {
    return Trees.isNull(expression)
        || derives(typeOf(snapshot, view, view.span(expression)), wanted);
  }

  private static Type typeOf(Snapshot snapshot, FileView view, Span span) {
    SourceText probed =
        view.text()
            .apply(
                List.of(
                    TextEdit.insert(span.start(), "("),
                    TextEdit.insert(span.end(), ").GetType()")));
    FileView fork = Bindings.twin(snapshot.fork(Map.of(view.path(), probed)).snapshot(), view);
    for (Use use : fork == null ? List.<Use>of() : fork.usesAt(span.end() + "().".length())) {
      if (use.receiver() != null && use.symbol().name().equals("GetType")) {
        return use.receiver().type();
      }
    }
    return Type.UNKNOWN;
  }

  /** By name, since the fork may have symbols of its own. */
  private static boolean derives(@Nullable Type type, NamedType wanted) {
    if (type instanceof TypeParameter parameter) {
      return parameter.allConstraints().stream()
          .anyMatch(each -> each instanceof NamedType && derives(each, wanted));
    }
    return type instanceof NamedType named
        && ((TypeSpellings.qualified(named).equals(TypeSpellings.qualified(wanted))
                && named
                    .definition()
                    .assembly()
                    .name()
                    .equals(wanted.definition().assembly().name()))
            || derives(named.baseType(), wanted));
  }
}
