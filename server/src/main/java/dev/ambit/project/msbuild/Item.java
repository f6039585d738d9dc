package dev.ambit.project.msbuild;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One entry of an MSBuild item list.
 *
 * @param name as written, with properties expanded
 * @param path the file that the name would mean
 * @param metadata by lower-case name
 * @param applies whether it is in the list; never certainly not
 * @param file where it is written, with the line
 */
public record Item(
    Guess name, Path path, Map<String, Guess> metadata, Likelihood applies, Path file, int line) {
  /** The text of some metadata, named in lower case; empty where there is none. */
  String get(String key) {
    return metadata.getOrDefault(key, Guess.EMPTY).plain();
  }

  /**
   * Whether a list such as {@code PrivateAssets} takes in the assets that code compiles against.
   */
  public boolean listsCompileAssets(String key) {
    List<String> assets = Strings.words(Strings.lower(get(key)));
    return assets.contains("all") || assets.contains("compile");
  }

  public boolean givesCompileAssets() {
    return (get("includeassets").isEmpty() || listsCompileAssets("includeassets"))
        && !listsCompileAssets("excludeassets");
  }

  ImmutableList<String> aliases() {
    List<String> aliases = Strings.words(get("aliases"));
    return aliases.equals(List.of("global")) ? ImmutableList.of() : ImmutableList.copyOf(aliases);
  }

  boolean isSure() {
    return applies.isSure() && name.isSure();
  }

  Item when(Likelihood condition) {
    return new Item(name, path, metadata, applies.and(condition), file, line);
  }

  Item with(Map<String, Guess> more) {
    Map<String, Guess> merged = new HashMap<>(metadata);
    merged.putAll(more);
    return new Item(name, path, merged, applies, file, line);
  }
}
