package dev.ambit.checks;

import com.google.common.collect.ImmutableList;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Modifiers;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    /** The {@code [Friend]} attribute. */
    FRIENDS,
    /** A static constructor, or a static initializer. */
    INITIALIZER,
    /** A part of a partial type or member. */
    PART
  }

  /**
   * The declaration that states its accessibility, or else its first; null if the workspace has
   * none.
   */
  public static @Nullable Origin decidingOrigin(Symbol symbol) {
    Origin first = null;
    for (Origin origin : symbol.isInWorkspace() ? symbol.origins() : List.<Origin>of()) {
      Modifiers modifiers = origin.modifiers();
      if (modifiers != null && Accessibility.writtenIn(modifiers) != null) {
        return origin;
      }
      first = first == null && !SourceFile.isUnwritten(origin.declaration()) ? origin : first;
    }
    return first;
  }

  static List<Related> to(Role role, Symbol symbol) {
    Origin origin = decidingOrigin(symbol);
    return origin == null ? List.of() : List.of(new Related(role, symbol, origin));
  }

  static List<Related> both(List<Related> first, List<Related> second) {
    return ImmutableList.<Related>builder().addAll(first).addAll(second).build();
  }
}
