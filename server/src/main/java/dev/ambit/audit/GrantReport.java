package dev.ambit.audit;

import dev.ambit.project.Project;
import dev.ambit.symbols.Symbol;
import dev.ambit.workspace.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code InternalsVisibleTo}, and what it is for.
 *
 * @param project one target of the project that grants
 * @param where the attribute or the item, where that is known
 * @param used what the friend could not reach without the grant, by name
 * @param doubt for {@link Status#UNSURE}, code that may need it
 */
public record GrantReport(
    Project project,
    String friend,
    @Nullable Location where,
    Status status,
    List<Used> used,
    @Nullable Location doubt) {
  /** Whether the grant is needed. */
  public enum Status {
    NEEDED,
    UNNEEDED,
    /** The friend has no sure use, but some of its code is unresolved or not compiled. */
    UNSURE,
    /** The friend's project is not loaded. */
    ABSENT,
    /** The friend is the assembly that mocking libraries make at run time. */
    FOR_PROXIES
  }

  /** A type or member, and the first of the friend's uses. */
  public record Used(Symbol symbol, int uses, Location first) {}
}
