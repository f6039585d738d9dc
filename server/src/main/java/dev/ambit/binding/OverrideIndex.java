package dev.ambit.binding;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Among many overloads, finds the few that could override a method. */
final class OverrideIndex {
  private final ListMultimap<String, Integer> places = ArrayListMultimap.create();

  private OverrideIndex() {}

  /** Null where going through them all is as quick, or not all are methods. */
  static @Nullable OverrideIndex of(List<Hit> hits) {
    if (hits.size() <= Overrides.FEW_OVERLOADS || !Iterables.all(hits, Hit::isMethod)) {
      return null;
    }
    OverrideIndex index = new OverrideIndex();
    for (int i = hits.size() - 1; i >= 0; i--) {
      if (hits.get(i).symbol().is(Trait.OVERRIDE)) {
        index.places.put(shapeOf(hits.get(i)), i);
      }
    }
    return index;
  }

  /** Their places among the hits, the last first. */
  List<Integer> candidatesFor(Hit method) {
    return places.get(shapeOf(method));
  }

  /** Equal for methods of one signature. A type with several spellings has none. */
  private static String shapeOf(Hit method) {
    List<Signature.Param> parameters = method.member().signature().parameters();
    return !parameters.isEmpty()
            && method.apply(parameters.getFirst().type()) instanceof NamedType named
            && named.arguments().isEmpty()
            && named.definition().known() == null
        ? named.definition().name()
        : "";
  }
}
