package dev.ambit.lsp;

import com.google.common.net.PercentEscaper;
import com.google.gson.JsonElement;
import dev.ambit.explain.render.Links;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;

/** The links that an editor can follow from the hover at a position. */
record HoverLinks(Request request, Path file, Position at) implements Links {
  private static final PercentEscaper ESCAPER = new PercentEscaper("-._~", false);

  @Override
  public Optional<String> to(Location place) {
    String uri = request.state().uriOf(place.file());
    // No editor follows a link into a buffer that has no file.
    return request.client().showsLinks() && uri.startsWith("file:")
        ? Optional.of(
            Uris.of(place.file(), request.state().folders()) + "#L" + (place.start().line() + 1))
        : Optional.empty();
  }

  @Override
  public Optional<String> toFix(String title) {
    if (!request.state().settings().isOn("fixLinks")) {
      return Optional.empty();
    }
    JsonElement point = Json.object("line", at.getLine(), "character", at.getCharacter());
    JsonElement arguments =
        Json.value(
            List.of(request.state().uriOf(file), Json.object("start", point, "end", point), title));
    // VS Code decodes the query twice, so a percent sign goes as JSON's own escape.
    return Optional.of(
        "command:ambit.applyFix?" + ESCAPER.escape(arguments.toString().replace("%", "\\u0025")));
  }
}
