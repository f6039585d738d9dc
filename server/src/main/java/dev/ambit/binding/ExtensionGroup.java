package dev.ambit.binding;

import dev.ambit.symbols.ExtensionSet;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The extensions of one name that one level of scope brings. They are ranked together. */
record ExtensionGroup(List<ExtensionSet> sets) {
  List<Member> all() {
    return sets.size() == 1 ? sets.get(0).all() : gather(ExtensionSet::all);
  }

  /** All that may take the receiver, and perhaps more. */
  List<Member> mayTake(Type receiver) {
    return sets.size() == 1 ? sets.get(0).mayTake(receiver) : gather(set -> set.mayTake(receiver));
  }

  boolean hasNonMethod() {
    for (ExtensionSet set : sets) {
      if (set.hasNonMethod()) {
        return true;
      }
    }
    return false;
  }

  /** A class may come both with its namespace and with {@code using static}. */
  private List<Member> gather(Function<ExtensionSet, List<Member>> share) {
    Set<Member> members = new LinkedHashSet<>();
    for (ExtensionSet set : sets) {
      members.addAll(share.apply(set));
    }
    return new ArrayList<>(members);
  }
}
