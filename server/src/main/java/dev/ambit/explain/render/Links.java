package dev.ambit.explain.render;

import dev.ambit.workspace.Location;
import java.util.Optional;

/** Where the links of a hover lead. Without an address, the words stay plain. */
public interface Links {
  /** To files, by {@code file:} URIs with the line as their fragment. */
  Links FILES =
      place ->
          Optional.of(place.file().toUri().toASCIIString() + "#L" + (place.start().line() + 1));

  Links NONE = place -> Optional.empty();

  Optional<String> to(Location place);

  /** An address that applies the fix with that title. */
  default Optional<String> toFix(String title) {
    return Optional.empty();
  }
}
