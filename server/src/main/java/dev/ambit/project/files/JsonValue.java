package dev.ambit.project.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON value in which whatever is absent, or has the wrong shape, reads as empty. */
public final class JsonValue {
  private final @Nullable JsonElement element;

  private JsonValue(@Nullable JsonElement element) {
    this.element = element;
  }

  public static JsonValue read(String text) throws BrokenFileException {
    try {
      if (JsonParser.parseString(text) instanceof JsonObject object) {
        return new JsonValue(object);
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

  public JsonValue get(String key) {
    return new JsonValue(element instanceof JsonObject object ? object.get(key) : null);
  }

  public Set<String> keys() {
    return element instanceof JsonObject object ? object.keySet() : Set.of();
  }

  public String text() {
    return element != null && element.isJsonPrimitive() ? element.getAsString() : "";
  }

  public List<JsonValue> elements() {
    List<JsonValue> elements = new ArrayList<>();
    if (element != null && element.isJsonArray()) {
      for (JsonElement each : element.getAsJsonArray()) {
        elements.add(new JsonValue(each));
      }
    }
    return elements;
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (JsonValue each : elements()) {
      texts.add(each.text());
    }
    return texts;
  }
}
