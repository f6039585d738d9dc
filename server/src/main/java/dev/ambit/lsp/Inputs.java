package dev.ambit.lsp;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.explain.Rules;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the editor has told of its workspace, and what of that no state holds yet. For one
 * thread.
 */
final class Inputs {
  private final Client client;
  private final Settings initial;
  private final Map<Path, String> folders = new LinkedHashMap<>();

  /** The one edited last comes last. */
  private final Map<Path, Buffer> buffers = new LinkedHashMap<>();

  private final Set<Path> changedOnDisk = new HashSet<>();
  private Settings settings;
  private boolean reconfigured;
  private boolean changed = true;

  Inputs(Client client, JsonObject initialize) {
    this.client = client;
    this.initial = Settings.NONE.with(Json.at(initialize, "initializationOptions"));
    this.settings = initial;
    for (JsonElement folder : Json.elements(Json.at(initialize, "workspaceFolders"))) {
      addFolder(Json.string(Json.at(folder, "uri")));
    }
    if (folders.isEmpty()) {
      addFolder(Json.string(Json.at(initialize, "rootUri")));
    }
    String rootPath = Json.string(Json.at(initialize, "rootPath"));
    if (folders.isEmpty() && rootPath != null && !rootPath.isEmpty()) {
      addFolder("file://" + (rootPath.startsWith("/") ? "" : "/") + rootPath.replace("%", "%25"));
    }
  }

  boolean hasChanged() {
    return changed;
  }

  OpenFiles openFiles() {
    return new OpenFiles(buffers, folders.keySet());
  }

  @Nullable Buffer buffer(Path file) {
    return buffers.get(file);
  }

  void put(Path file, Buffer buffer) {
    buffers.remove(file);
    buffers.put(file, buffer);
    changed = true;
  }

  void close(Path file) {
    changed |= buffers.remove(file) != null;
  }

  void noteDiskChanges(Collection<Path> paths) {
    changed |= changedOnDisk.addAll(paths);
  }

  void addFolder(@Nullable String uri) {
    Path folder = Uris.toPath(uri);
    if (uri != null && folder != null && folders.put(folder, uri) == null) {
      reconfigured = true;
      changed = true;
    }
  }

  void removeFolder(@Nullable String uri) {
    if (folders.remove(Uris.toPath(uri)) != null) {
      reconfigured = true;
      changed = true;
    }
  }

  /** What the section leaves out falls back to the initialization options. */
  void configure(JsonElement section) {
    Settings given = initial.with(section);
    reconfigured |= !given.loadsLike(settings);
    changed |= !given.values().equals(settings.values());
    settings = given;
  }

  /** The state that follows an earlier one, or with none a fresh one. */
  State advance(@Nullable State before) {
    List<Path> roots = List.copyOf(folders.keySet());
    Map<Path, SourceText> texts = new HashMap<>();
    for (Map.Entry<Path, Buffer> buffer : buffers.entrySet()) {
      texts.put(buffer.getKey(), buffer.getValue().text());
    }
    Snapshot snapshot;
    if (before == null) {
      snapshot = Snapshot.open(roots, options(roots), Rules.WORDING);
    } else {
      snapshot =
          reconfigured ? before.snapshot().reconfigured(roots, options(roots)) : before.snapshot();
    }
    snapshot = snapshot.withBuffers(texts).afterDiskChanges(changedOnDisk);
    changedOnDisk.clear();
    reconfigured = false;
    changed = false;
    return new State(
        snapshot,
        ImmutableMap.copyOf(buffers),
        ImmutableMap.copyOf(folders),
        settings,
        client.encoding());
  }

  private LoadOptions options(List<Path> roots) {
    return settings.options(roots.isEmpty() ? Path.of("") : roots.getFirst(), client::warn);
  }
}
