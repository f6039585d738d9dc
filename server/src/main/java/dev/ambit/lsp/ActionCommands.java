package dev.ambit.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Code actions for an editor that takes only commands. Each carries its edit, and the server asks
 * the editor to apply that.
 */
final class ActionCommands {
  private static final String APPLY = "ambit.applyEdit";

  private ActionCommands() {}

  static boolean areNeeded(Client client) {
    return !client
        .capability("textDocument", "codeAction", "codeActionLiteralSupport")
        .isJsonObject();
  }

  static void register(Routes routes) {
    routes.offer("executeCommandProvider", Json.object("commands", List.of(APPLY)));
    routes.onRequest("workspace/executeCommand", JsonObject.class, ActionCommands::execute);
  }

  static Command of(CodeAction action) {
    return new Command(action.getTitle(), APPLY, List.of(action.getTitle(), action.getEdit()));
  }

  private static @Nullable Object execute(JsonObject params, Request request) {
    List<JsonElement> arguments = Json.elements(Json.at(params, "arguments"));
    if (!APPLY.equals(Json.string(Json.at(params, "command")))
        || arguments.size() != 2
        || !arguments.get(1).isJsonObject()) {
      throw Errors.of(
          ResponseErrorCode.InvalidParams,
          "The only command is " + APPLY + ", with a title and an edit.");
    }
    request
        .client()
        .tell(
            "workspace/applyEdit",
            Json.object("label", arguments.get(0), "edit", arguments.get(1)));
    return null;
  }
}
