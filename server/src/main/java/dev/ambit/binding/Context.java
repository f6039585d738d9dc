package dev.ambit.binding;

import dev.ambit.access.Site;
import dev.ambit.symbols.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings in which a name is looked up, locals aside.
 *
 * @param header the members of the site's own type are not in scope, as in a base list
 * @param typeParameters those of the method and local functions, innermost last
 */
record Context(
    NamespaceScope scope, Site site, boolean header, List<TypeParameter> typeParameters) {
  Context with(List<TypeParameter> more) {
    List<TypeParameter> all = new ArrayList<>(typeParameters);
    all.addAll(more);
    return new Context(scope, site, header, all);
  }

  static @Nullable TypeParameter named(List<TypeParameter> parameters, String name) {
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (parameters.get(i).name().equals(name)) {
        return parameters.get(i);
      }
    }
    return null;
  }
}
