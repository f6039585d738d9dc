package dev.ambit.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lenient reading and brief writing of JSON trees. The handshake uses these: binding it to LSP4J's
 * classes would load hundreds of them before the first answer.
 */
final class Json {
  private Json() {}

  /** What lies at a path of names, or JSON's null. */
  static JsonElement at(@Nullable Object root, String... path) {
    Object current = root;
    for (String name : path) {
      current = current instanceof JsonObject object ? object.get(name) : null;
    }
    return current instanceof JsonElement element ? element : JsonNull.INSTANCE;
  }

  static boolean isTrue(JsonElement element) {
    return element instanceof JsonPrimitive primitive
        && primitive.isBoolean()
        && primitive.getAsBoolean();
  }

  static @Nullable String string(JsonElement element) {
    return element instanceof JsonPrimitive primitive && primitive.isString()
        ? primitive.getAsString()
        : null;
  }

  /** The elements of an array; else none. */
  static List<JsonElement> elements(JsonElement element) {
    return element instanceof JsonArray array ? array.asList() : List.of();
  }

  /** The strings of an array, or a lone string. */
  static List<String> strings(JsonElement element) {
    List<String> strings = new ArrayList<>();
    for (JsonElement each : element.isJsonArray() ? elements(element) : List.of(element)) {
      String string = string(each);
      if (string != null) {
        strings.add(string);
      }
    }
    return strings;
  }

  /** From names and values in turn. */
  static JsonObject object(Object... pairs) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < pairs.length; i += 2) {
      object.add((String) pairs[i], value(pairs[i + 1]));
    }
    return object;
  }

  /** From a string, number, boolean, tree, or list of these. */
  static JsonElement value(Object value) {
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      for (Object each : list) {
        array.add(value(each));
      }
      return array;
    }
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    }
    return value instanceof String string ? new JsonPrimitive(string) : (JsonElement) value;
  }
}
