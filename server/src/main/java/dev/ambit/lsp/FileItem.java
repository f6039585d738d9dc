package dev.ambit.lsp;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * One file in a workspace report. The protocol wants a closed file's version as an explicit null,
 * which LSP4J's class leaves out.
 *
 * @param items null where they are unchanged
 */
@JsonAdapter(FileItem.Writing.class)
record FileItem(
    String uri, @Nullable Integer version, String resultId, @Nullable List<Diagnostic> items) {
  private void write(Gson gson, JsonWriter out) throws IOException {
    out.beginObject().name("kind").value(items == null ? "unchanged" : "full");
    out.name("uri").value(uri).name("resultId").value(resultId);
    out.name("version").jsonValue(String.valueOf(version));
    if (items != null) {
      gson.toJson(items, List.class, out.name("items"));
    }
    out.endObject();
  }

  static final class Writing implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T item) throws IOException {
          ((FileItem) item).write(gson, out);
        }

        @Override
        public T read(JsonReader in) {
          throw new UnsupportedOperationException("A server only writes reports.");
        }
      };
    }
  }
}
