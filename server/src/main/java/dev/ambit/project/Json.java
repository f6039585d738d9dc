package dev.ambit.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON value in which whatever is absent, or has the wrong shape, reads as empty. */
final class Json {
  private final @Nullable JsonElement element;

  private Json(@Nullable JsonElement element) {
    this.element = element;
  }

  static Json read(String text) throws BrokenFileException {
    try {
      if (JsonParser.parseString(text) instanceof JsonObject object) {
        return new Json(object);
      }
      throw new BrokenFileException(1, "it is not a JSON object");
    } catch (JsonParseException e) {
      String message = String.valueOf(e.getMessage());
      int line =
          Strings.leadingNumber(
              message.substring(Math.min(message.length(), message.indexOf(" at line ") + 9)));
      throw new BrokenFileException(Math.max(1, line), "it is not valid JSON");
    }
  }

  Json get(String key) {
    return new Json(element instanceof JsonObject object ? object.get(key) : null);
  }

  Set<String> keys() {
    return element instanceof JsonObject object ? object.keySet() : Set.of();
  }

  String text() {
    return element != null && element.isJsonPrimitive() ? element.getAsString() : "";
  }

  List<Json> elements() {
    List<Json> elements = new ArrayList<>();
    if (element != null && element.isJsonArray()) {
      for (JsonElement each : element.getAsJsonArray()) {
        elements.add(new Json(each));
      }
    }
    return elements;
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (Json each : elements()) {
      texts.add(each.text());
    }
    return texts;
  }
}
