package dev.ambit.explain.render;

import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders one hover for a terminal, or for a client that shows no Markdown. */
public final class PlainText extends Rendering {
  public PlainText(Places places) {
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
  String fix(String rendered, String title) {
    return rendered;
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
