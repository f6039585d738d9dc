package dev.ambit.explain;

import dev.ambit.audit.Exemption;
import dev.ambit.audit.Ground;
import dev.ambit.audit.Inquiry;
import dev.ambit.explain.remedies.Cautions;
import dev.ambit.explain.words.Names;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.function.Function;

/** Why the audit leaves declarations alone. */
public final class GroundWords {
  private GroundWords() {}

  /** For a count of declarations. */
  public static String of(Exemption exemption) {
    return switch (exemption) {
      case PUBLIC_SURFACE -> "a library's public surface (see --include-public)";
      case SHIPPED -> "promised in PublicAPI.Shipped.txt";
      case UNSEEN_FRIEND -> "in reach of a friend assembly that is not here";
      case INHERITANCE -> "virtual, overriding, implementing or hiding";
      case PATTERN -> "found by the language or the runtime";
      case PINNED -> "found by a framework's convention";
      case ATTRIBUTE -> "it or its type has an attribute";
      case REFLECTION -> "perhaps found by a serializer, a container, markup or reflection";
      case UNRESOLVED ->
          "perhaps meant by an unresolved name, or in a type with an unresolved base";
      case UNSEEN_CODE -> "named in an inactive #if branch, a link, or a file that is not loaded";
      case WARNING -> "the compiler would warn of it in some configuration";
      case UNUSED -> "not used, or never read or written (see --unused)";
      case ONE_OF_A_SET ->
          "an overload of one that stays, a field of a private record, or a polyfill";
      case GENERATED -> "in a generated file";
    };
  }

  /** One sentence on one declaration. */
  public static String of(Inquiry.LeftAlone kept, Function<Path, String> nameOf) {
    Ground ground = kept.ground();
    Location where = ground.where();
    String place =
        where == null
            ? ""
            : nameOf.apply(where.file())
                + (where.span().end() == 0 ? "" : ":" + (where.start().line() + 1));
    return "The audit leaves "
        + Names.briefSubject(kept.symbol()).plain()
        + " alone: "
        + (ground.pin() != null ? Cautions.of(ground.pin()) : reason(ground.exemption(), place))
        + ".";
  }

  private static String reason(Exemption exemption, String place) {
    return switch (exemption) {
      case PUBLIC_SURFACE ->
          "it is part of a library's public surface, which is audited only with --include-public";
      case SHIPPED -> "it is promised in " + place;
      case UNSEEN_FRIEND -> "a friend assembly that is not here can reach it";
      case INHERITANCE ->
          "it is virtual, or it overrides, implements, hides or is hidden by another member";
      case PATTERN, PINNED -> "the language or the runtime finds it by its name or shape";
      case ATTRIBUTE -> "it or its type has an attribute, through which something may find it";
      case REFLECTION ->
          place.isEmpty()
              ? "a framework knows its type, or a type that holds it, and may find it by reflection"
              : "reflection may find it, through what is named or handed over at " + place;
      case UNRESOLVED ->
          place.isEmpty()
              ? "its type has a base or a part that Ambit cannot see"
              : "the unresolved name at " + place + " may mean it";
      case UNSEEN_CODE ->
          place.isEmpty()
              ? "an #if, or code that is not compiled here, may change it or give its type a subclass"
              : "it may be named at " + place + ", in a link or in code that is not compiled here";
      case WARNING ->
          "once it is narrower, the compiler would warn in some configuration of a field that is never read or written, or of a needless CLSCompliant";
      case UNUSED ->
          "nothing uses it, or nothing reads or writes it, so it is either dead or has users that Ambit cannot see";
      case ONE_OF_A_SET ->
          "it belongs with declarations that must stay as they are: other overloads, a private record's fields, or a polyfill";
      case GENERATED -> "a tool writes its file";
    };
  }
}
