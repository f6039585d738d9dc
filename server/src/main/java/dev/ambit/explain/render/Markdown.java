package dev.ambit.explain.render;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renders one hover as CommonMark. A symbol is linked where it is first named. */
public final class Markdown extends Rendering {
  private static final Escaper ESCAPER = backslashing("\\`*_[]<>&~|#$!");

  private final Links links;
  private final Set<Symbol> linked = new HashSet<>();

  public Markdown(Places places, Links links) {
    super(places);
    this.links = links;
  }

  @Override
  String words(String text) {
    return ESCAPER.escape(text);
  }

  @Override
  String quoted(String text, @Nullable Symbol symbol) {
    String fence = fence(text, "`");
    String code = fence.length() == 1 ? fence + text + fence : fence + " " + text + " " + fence;
    Location location =
        symbol != null && linked.add(symbol) ? places.of(symbol).orElse(null) : null;
    return location == null ? code : link(code, links.to(location));
  }

  @Override
  String place(String label, Location location) {
    return link(words(label), links.to(location));
  }

  @Override
  String fix(String rendered, String title) {
    return link(rendered, links.toFix(title));
  }

  @Override
  String strong(String rendered) {
    return "**" + rendered + "**";
  }

  @Override
  String diagram(List<String> rows) {
    String text = String.join("\n", rows);
    String fence = fence(text, "```");
    return fence + "text\n" + text + "\n" + fence;
  }

  private static Escaper backslashing(String special) {
    Escapers.Builder escaper = Escapers.builder();
    special.chars().forEach(c -> escaper.addEscape((char) c, "\\" + (char) c));
    return escaper.build();
  }

  private static String fence(String text, String shortest) {
    StringBuilder fence = new StringBuilder(shortest);
    while (text.contains(fence)) {
      fence.append('`');
    }
    return fence.toString();
  }

  private static String link(String rendered, Optional<String> address) {
    return address
        .map(uri ->
            "["
                + rendered
                + "]("
                + uri.replace("(", "%28").replace(")", "%29").replace("&", "%26")
                + ")")
        .orElse(rendered);
  }
}
