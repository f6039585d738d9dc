package dev.ambit.lsp;

import dev.ambit.explain.ExposureHover;
import dev.ambit.explain.Hover;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.UsersHover;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Says why the name under the pointer is in reach, or is not. */
final class HoverFeature implements Feature {
  @Override
  public void register(Routes routes) {
    routes.offer("hoverProvider", true);
    routes.onRequest(
        "textDocument/hover",
        HoverParams.class,
        (params, request) -> answer(params, request, routes.hints()));
  }

  private static org.eclipse.lsp4j.@Nullable Hover answer(
      HoverParams params, Request request, Hints hints) {
    State state = request.state();
    Path file = state.pathOf(params.getTextDocument().getUri());
    Hovers.Options options =
        state.settings().isOn("hover.publicMembers")
            ? Hovers.Options.EVERYTHING
            : Hovers.Options.DEFAULT;
    Hovers.Options patient = options.inEditor(request.checkpoint());
    int offset = state.offsetOf(file, params.getPosition());
    Optional<Hover> usual =
        Hovers.at(state.snapshot(), file, offset, patient)
            .map(each -> UsersHover.after(each, state.snapshot(), file, offset, patient));
    Optional<Hover> hover =
        hints
            .findingAt(state, file, offset)
            .map(finding -> ExposureHover.after(usual, state.snapshot(), finding))
            .or(() -> usual);
    if (hover.isEmpty()) {
      return null;
    }
    MarkupContent content =
        prefersMarkdown(request.client())
            ? new MarkupContent(
                MarkupKind.MARKDOWN,
                hover.get().markdown(new HoverLinks(request, file, params.getPosition())))
            : new MarkupContent(MarkupKind.PLAINTEXT, hover.get().plainText());
    return new org.eclipse.lsp4j.Hover(content, state.rangeOf(file, hover.get().span()));
  }

  private static boolean prefersMarkdown(Client client) {
    List<String> formats =
        Json.strings(client.capability("textDocument", "hover", "contentFormat"));
    return !formats.isEmpty() && formats.getFirst().equals(MarkupKind.MARKDOWN);
  }
}
