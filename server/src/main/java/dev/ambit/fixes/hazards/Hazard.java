package dev.ambit.fixes.hazards;

import dev.ambit.project.Project;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** A reason not to make some edits unasked. Its symbols may be of either snapshot. */
public sealed interface Hazard {
  /** The declaration that the edits change. */
  Symbol symbol();

  /** Whether a build would fail. Otherwise the program or its API is what changes. */
  default boolean breaksBuild() {
    return false;
  }

  /** Calls through the interface, on that type, would reach the symbol and not what they do now. */
  record ImplementsInterface(Symbol symbol, TypeSymbol type, Member promised) implements Hazard {}

  /** Such calls would pass the symbol over, for a base's member or the interface's own body. */
  record StopsImplementing(Symbol symbol, TypeSymbol type, Member promised) implements Hazard {}

  /** A request could reach the method. */
  record OpensRoute(Symbol symbol, String framework) implements Hazard {}

  /** The member would be saved and loaded. */
  record Serialized(Symbol symbol, String framework) implements Hazard {}

  /** A framework may no longer find it. */
  record HidesPinned(Symbol symbol, Pin pin) implements Hazard {}

  /** The {@code ToString} of a record would gain the member, or lose it. */
  record RecordPrints(Symbol symbol, boolean gained) implements Hazard {}

  /** A project that uses the type's name would see another type of that name too. */
  record Collision(TypeSymbol symbol, Project user, String code, boolean breaksBuild)
      implements Hazard {}

  /** The compiler or the API analyzer would give a warning that the project makes an error. */
  record FatalWarning(Symbol symbol, String code) implements Hazard {
    @Override
    public boolean breaksBuild() {
      return true;
    }
  }

  /** Its line cannot be added to an API file, or taken from one, for certain. */
  record ApiFileOutOfStep(Symbol symbol, String code, boolean breaksBuild) implements Hazard {}

  /** What {@code PublicAPI.Shipped.txt} promises would be gone. */
  record ShippedApiLost(Symbol symbol) implements Hazard {}
}
