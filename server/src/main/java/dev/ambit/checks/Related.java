package dev.ambit.checks;

import com.google.common.collect.ImmutableList;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Modifiers;
import java.util.List;

/** A declaration worth linking from a finding. */
public record Related(Role role, Symbol symbol, Origin origin) {
  /** How the declaration stands to the finding. */
  public enum Role {
    /** What the code names. */
    DECLARATION,
    /** A container, type argument or signature type whose accessibility is the cause. */
    OBSTACLE,
    OVERRIDDEN,
    HIDDEN,
    INTERFACE_MEMBER,
    /** The member that would implement an interface's, were it public. */
    CANDIDATE,
    /** A part of a partial type or member. */
    PART
  }

  /**
   * The declaration of a symbol that decides its accessibility; none if it is not in the workspace.
   */
  static List<Related> to(Role role, Symbol symbol) {
    if (!symbol.assembly().isWorkspace() || symbol.origins().isEmpty()) {
      return List.of();
    }
    Origin chosen = symbol.origins().get(0);
    for (Origin origin : symbol.origins()) {
      Modifiers modifiers = origin.modifiers();
      if (modifiers != null && Accessibility.writtenIn(modifiers) != null) {
        chosen = origin;
        break;
      }
    }
    return SourceFile.isUnwritten(chosen.declaration())
        ? List.of()
        : List.of(new Related(role, symbol, chosen));
  }

  static List<Related> both(List<Related> first, List<Related> second) {
    return ImmutableList.<Related>builder().addAll(first).addAll(second).build();
  }
}
