package dev.ambit.lsp;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.ambit.explain.reach.Reach;
import dev.ambit.explain.reach.Reaches;
import dev.ambit.symbols.Accessibility;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** {@code ambit/reach}: the data of the picture "Who can reach this?". */
final class ReachFeature implements Feature {
  @Override
  public void register(Routes routes) {
    routes.onRequest("ambit/reach", Params.class, ReachFeature::answer);
  }

  private static final class Params extends TextDocumentPositionParams {
    @Nullable JsonObject suppose;
  }

  private static Reach.@Nullable Supposition suppositionOf(Params params) {
    if (params.suppose == null) {
      return null;
    }
    String action = Json.string(Json.at(params.suppose, "action"));
    for (Accessibility each : Accessibility.values()) {
      if (each.keywords().equals(Json.string(Json.at(params.suppose, "accessibility")))) {
        return new Reach.Supposition(action == null ? "use" : action, each);
      }
    }
    throw Errors.of(
        ResponseErrorCode.InvalidParams,
        "suppose.accessibility must be modifiers, such as internal.");
  }

  private static @Nullable JsonObject answer(Params params, Request request) {
    if (params.getTextDocument() == null || params.getTextDocument().getUri() == null) {
      throw Errors.of(ResponseErrorCode.InvalidParams, "ambit/reach needs textDocument.uri.");
    }
    State state = request.state();
    Path file = state.pathOf(params.getTextDocument().getUri());
    int offset = state.offsetOf(file, params.getPosition());
    return Reaches.at(state.snapshot(), file, offset, suppositionOf(params), request.checkpoint())
        .map(reach -> json(reach, state))
        .orElse(null);
  }

  private static JsonObject json(Reach reach, State state) {
    JsonArray pictures = new JsonArray();
    for (Reach.Picture picture : reach.pictures()) {
      pictures.add(json(picture, state));
    }
    JsonObject json = Json.object("name", reach.name(), "kind", reach.kind(), "pictures", pictures);
    addLocation(json, reach.location(), state);
    return json;
  }

  private static JsonObject json(Reach.Picture picture, State state) {
    JsonObject json =
        Json.object(
            "action", picture.action(),
            "accessibility", picture.accessibility().keywords(),
            "summary", picture.summary(),
            "assemblies", Lists.transform(picture.assemblies(), group -> json(group, state)),
            "levels", Lists.transform(picture.levels(), Accessibility::keywords),
            "allUses", picture.allUses(),
            "omittedAssemblies", 0,
            "complete", true);
    Reach.Change change = picture.supposed();
    if (change != null) {
      json.add(
          "supposed",
          Json.object(
              "accessibility", change.accessibility().keywords(),
              "gain", change.gain(),
              "lose", change.lose(),
              "broken", change.broken()));
    }
    return json;
  }

  private static JsonObject json(Reach.Group group, State state) {
    JsonObject others = new JsonObject();
    group.others().forEach((mark, count) -> others.addProperty(word(mark), count));
    JsonObject reasons = new JsonObject();
    group.othersWhy().forEach((mark, why) -> reasons.addProperty(word(mark), why));
    return Json.object(
        "name", group.name(),
        "relation", word(group.relation()),
        "types", Lists.transform(group.types(), entry -> json(entry, state)),
        "others", others,
        "othersWhy", reasons,
        "uses", Lists.transform(group.uses(), place -> json(place, state)));
  }

  private static JsonObject json(Reach.Entry entry, State state) {
    JsonObject json =
        Json.object(
            "id", entry.id(),
            "name", entry.name(),
            "kind", entry.kind(),
            "mark", word(entry.mark()),
            "why", entry.why(),
            "declares", entry.declares(),
            "here", entry.here(),
            "uses", Lists.transform(entry.uses(), place -> json(place, state)),
            "broken", entry.broken());
    if (entry.was() != null) {
      json.addProperty("was", word(entry.was()));
    }
    if (entry.base() != null) {
      json.addProperty("base", entry.base());
    }
    if (entry.container() != null) {
      json.addProperty("container", entry.container());
    }
    addLocation(json, entry.location(), state);
    return json;
  }

  private static void addLocation(JsonObject json, @Nullable Location location, State state) {
    if (location != null) {
      json.add("location", json(location, state));
    }
  }

  private static JsonObject json(Location location, State state) {
    org.eclipse.lsp4j.Location place = state.locationOf(location);
    JsonObject range =
        Json.object(
            "start", json(place.getRange().getStart()), "end", json(place.getRange().getEnd()));
    return Json.object("uri", place.getUri(), "range", range);
  }

  private static JsonObject json(org.eclipse.lsp4j.Position position) {
    return Json.object("line", position.getLine(), "character", position.getCharacter());
  }

  private static String word(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name());
  }
}
