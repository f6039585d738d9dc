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
 * @param name as written, with properties expanded; for a file that a wildcard found, the pattern
 * @param path the file that the name would mean
 * @param metadata by lower-case name
 * @param applies whether it is in the list; never certainly not
 * @param origin the element that adds it
 */
public record Item(
    Guess name, Path path, Map<String, Guess> metadata, Likelihood applies, Placed origin) {
  /** The text of some metadata, named in lower case; empty where there is none. */
  public String get(String key) {
    return metadata.getOrDefault(key, Guess.EMPTY).plain();
  }

  public Path file() {
    return origin.file();
  }

  public int line() {
    return origin.element().line();
  }

  /**
   * Whether a list such as {@code PrivateAssets} takes in the assets that code compiles against.
   */
  public boolean listsCompileAssets(String key) {
    List<String> assets = Strings.words(Strings.lower(get(key)));
    return assets.contains("all") || assets.contains("compile");
  }

  public ImmutableList<String> aliases() {
    List<String> aliases = Strings.words(get("aliases"));
    return aliases.equals(List.of("global")) ? ImmutableList.of() : ImmutableList.copyOf(aliases);
  }

  public boolean isSure() {
    return applies.isSure() && name.isSure();
  }

  public boolean isFromWildcard() {
    return name.text().indexOf('*') >= 0 || name.text().indexOf('?') >= 0;
  }

  Item when(Likelihood condition) {
    return new Item(name, path, metadata, applies.and(condition), origin);
  }

  Item with(Map<String, Guess> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<String, Guess> merged = new HashMap<>(metadata);
    merged.putAll(more);
    return new Item(name, path, merged, applies, origin);
  }
}
