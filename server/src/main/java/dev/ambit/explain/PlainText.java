package dev.ambit.explain;

import dev.ambit.symbols.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import dev.ambit.workspace.Location;

/** Renders one hover for a terminal, or for a client that shows no Markdown. */
final class PlainText extends Rendering {
  PlainText(Places places) {
    super(places);
  }

  @Override
  String words(String text) {
    return text;
  }

  @Override
  String quoted(String text, @Nullable Symbol symbol) {
    return "'" + text + "'";
  }

  @Override
  String place(String label, Location location) {
    return label;
  }

  @Override
  String strong(String rendered) {
    return rendered;
  }

  @Override
  String diagram(List<String> rows) {
    return "    " + String.join("\n    ", rows);
  }
}
