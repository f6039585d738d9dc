package dev.ambit.fixes.api;

import dev.ambit.project.Severities;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Pragma;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.Objects;

/** What a build makes of a warning that Ambit does not itself give. */
public final class WarningLevels {
  private WarningLevels() {}

  /** Whether it would be an error at a symbol's name. */
  public static boolean isFatal(Snapshot snapshot, Symbol symbol, String code) {
    return levelOf(snapshot, symbol, code) == Severities.Level.ERROR;
  }

  static Severities.Level levelOf(Snapshot snapshot, Symbol symbol, String code) {
    // The attribute silences an analyzer, and never the compiler.
    if (!code.startsWith("CS") && isSuppressed(symbol, code)) {
      return Severities.Level.NONE;
    }
    Symbol placed =
        symbol.origins().isEmpty() ? Objects.requireNonNull(symbol.container()) : symbol;
    Origin origin =
        placed.origins().stream()
            .filter(each -> !SourceFile.isUnwritten(each.declaration()))
            .findFirst()
            .orElse(placed.origins().getFirst());
    FileView view = viewOf(snapshot, origin.file(), symbol.assembly());
    return levelAt(snapshot, view, origin.name(), code);
  }

  private static boolean isSuppressed(Symbol symbol, String code) {
    Symbol outer = symbol instanceof Accessor accessor ? accessor.owner() : symbol.container();
    return (outer != null && isSuppressed(outer, code))
        || WrittenAttribute.on(symbol).stream()
            .map(WrittenAttribute::syntax)
            .filter(each -> WrittenAttribute.nameOf(each).equals("SuppressMessage"))
            .flatMap(each -> each.arguments().stream())
            .anyMatch(
                each -> each.value() instanceof Expr.Literal id && id.value().startsWith(code));
  }

  public static Severities.Level levelAt(Snapshot snapshot, FileView view, Node node, String code) {
    int offset = view.syntax().start(node);
    boolean disabled = false;
    for (Pragma pragma : view.syntax().pragmas()) {
      if (pragma.offset() <= offset
          && (pragma.codes().isEmpty() || pragma.codes().contains(code))) {
        disabled = pragma.disable();
      }
    }
    return disabled
        ? Severities.Level.NONE
        : snapshot.severities().levelOf(view.project(), view.path(), code);
  }

  public static FileView viewOf(Snapshot snapshot, SourceFile file, Assembly assembly) {
    return snapshot.views(file.path()).stream()
        .filter(each -> each.assembly() == assembly)
        .findFirst()
        .orElseGet(() -> snapshot.view(file).orElseThrow());
  }
}
