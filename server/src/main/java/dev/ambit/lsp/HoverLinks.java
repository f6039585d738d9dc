package dev.ambit.lsp;

import com.google.common.net.PercentEscaper;
import com.google.gson.JsonElement;
import dev.ambit.explain.render.Links;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Position;

/** The links that an editor can follow from the hover at a position. */
final class HoverLinks implements Links {
  private static final PercentEscaper ESCAPER = new PercentEscaper("-._~", false);

  private final Request request;
  private final Path file;
  private final Position at;
  private final Map<Path, Optional<String>> addresses = new HashMap<>();

  HoverLinks(Request request, Path file, Position at) {
    this.request = request;
    this.file = file;
    this.at = at;
  }

  @Override
  public Optional<String> to(Location place) {
    return addresses
        .computeIfAbsent(place.file(), this::addressOf)
        .map(address -> address + "#L" + (place.start().line() + 1));
  }

  /** No editor follows a link into a buffer that has no file. */
  private Optional<String> addressOf(Path target) {
    return request.client().showsLinks() && request.state().uriOf(target).startsWith("file:")
        ? Optional.of(Uris.of(target, request.state().folders()))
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
