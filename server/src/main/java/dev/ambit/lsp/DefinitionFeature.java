package dev.ambit.lsp;

import dev.ambit.explain.Hovers;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;

/** Goes to a type's or member's declaration, whether or not it is in reach. */
final class DefinitionFeature implements Feature {
  @Override
  public void register(Routes routes) {
    routes.offer("definitionProvider", true);
    routes.onRequest("textDocument/definition", DefinitionParams.class, DefinitionFeature::answer);
  }

  private static List<org.eclipse.lsp4j.Location> answer(DefinitionParams params, Request request) {
    State state = request.state();
    Path file = state.pathOf(params.getTextDocument().getUri());
    List<org.eclipse.lsp4j.Location> found = new ArrayList<>();
    for (Location location :
        Hovers.definitions(state.snapshot(), file, state.offsetOf(file, params.getPosition()))) {
      found.add(state.locationOf(location));
    }
    return found;
  }
}
