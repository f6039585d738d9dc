package dev.ambit.explain.remedies;

import dev.ambit.explain.words.Names;
import dev.ambit.fixes.hazards.Hazard;
import dev.ambit.semantics.conventions.Pin;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;

/** Why a remedy is not preferred, as one clause of plain text. */
public final class Cautions {
  private Cautions() {}

  public static String of(Hazard hazard) {
    String name = name(hazard.symbol());
    return switch (hazard) {
      case Hazard.ImplementsInterface taken ->
          name + " would take over " + calls(taken.promised(), taken.type());
      case Hazard.StopsImplementing lost ->
          name + " would no longer get " + calls(lost.promised(), lost.type());
      case Hazard.OpensRoute route -> route.framework() + " would serve " + name + " to requests";
      case Hazard.Serialized saved -> saved.framework() + " would start to save and load " + name;
      case Hazard.HidesPinned hidden -> of(hidden.pin()) + ", and may no longer find it";
      case Hazard.RecordPrints prints ->
          "the record's 'ToString' would "
              + (prints.gained() ? "start to print " : "stop printing ")
              + name;
      case Hazard.Collision collision ->
          quote(collision.user().assemblyName())
              + " would see two types named "
              + name
              + " ("
              + collision.code()
              + ")";
      case Hazard.FatalWarning warning ->
          name
              + " "
              + complaint(warning.code())
              + " ("
              + warning.code()
              + "), which is an error in that project";
      case Hazard.ApiFileOutOfStep stale ->
          "the project's API files would need an edit by hand for "
              + name
              + " ("
              + stale.code()
              + ")";
      case Hazard.ShippedApiLost _ -> name + " is promised in PublicAPI.Shipped.txt";
    };
  }

  /** Why a declaration is not narrowed. */
  public static String of(Pin pin) {
    String name = name(pin.declaration());
    String what =
        switch (pin.role()) {
          case TEST_CLASS -> " runs the tests of " + name;
          case TEST_FIXTURE -> " uses " + name + " as a fixture";
          case CONTROLLER -> " serves " + name + " as a controller";
          case HUB -> " serves " + name + " as a hub";
          case PAGE_MODEL -> " uses " + name + " as a page model";
          case COMPONENT -> " renders " + name + " as a component";
          case SERVICE -> " creates " + name;
          case FOUND -> " looks for " + name;
          case CONSTRUCTOR, MESSAGE, HOOK -> " calls " + name;
          case TEST -> " runs " + name + " as a test";
          case TEST_HOOK -> " uses " + name + " around tests";
          case TEST_DATA -> " gets test data from " + name;
          case ACTION -> " serves " + name + " to requests";
          case PARAMETER, BOUND -> " sets " + name;
          case SERIALIZED -> " saves and loads " + name;
        };
    return pin.framework() + what;
  }

  private static String complaint(String code) {
    return switch (code) {
      case "CS1591" -> "would need a doc comment";
      case "CS0169" -> "would be reported as never used";
      case "CS0414" -> "would be reported as never read";
      case "CS0649" -> "would be reported as never assigned";
      case "CS3019" -> "would have a needless 'CLSCompliant' attribute";
      case "RS0022", "RS0061" -> "would let others derive from its base class";
      case "RS0026", "RS0027", "RS0059", "RS0060" ->
          "would be an overload that competes with optional parameters";
      case "RS0037", "RS0056" -> "would need '#nullable enable' in the API files";
      case "RS0041", "RS0057" -> "would need nullable annotations";
      default -> "would not be CLS-compliant";
    };
  }

  private static String calls(Member promised, TypeSymbol type) {
    return "the calls to " + name(promised) + " on " + name(type);
  }

  private static String name(Symbol symbol) {
    return symbol instanceof Accessor accessor
        ? "the " + Names.kind(accessor) + " of " + name(accessor.owner())
        : quote(Names.of(symbol));
  }

  private static String quote(String code) {
    return "'" + code + "'";
  }
}
