package dev.ambit.audit;

import dev.ambit.access.Domains;
import dev.ambit.access.Site;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Hierarchy;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The places that may use a declaration, though the binder cannot say so: unresolved accesses, and
 * the words of code that was not bound. Each asks for no more than a real use there would. It is
 * filled on all cores, and then only read.
 */
final class PossibleUses {
  /** Past so many places with one name, only their assemblies are told apart. */
  private static final int MOST_PLACES = 200;

  private final Map<String, Map<Place, Location>> byName = new ConcurrentHashMap<>();
  private final Map<String, Map<Place, Location>> merged = new HashMap<>();

  /** What a name in some place can stand for. */
  enum Reach {
    /** Any declaration in reach. */
    ANYTHING,
    /** The same, and a type may stand in a signature there. */
    SIGNATURE,
    /** The receiver is no type of the workspace. */
    EXTENSIONS,
    /** It is bound at run time, so in any assembly, referred to or not. */
    DYNAMIC,
    /** A link in documentation. It is no use, but should lead to what its reader can reach. */
    LINK
  }

  /** One way in which a name stands. The receiver is the type before the dot, where it is known. */
  record Place(Site site, Reach reach, @Nullable TypeSymbol receiver, Exemption exemption) {}

  /** What some places ask of a symbol, and the first of them. */
  record Doubt(Need need, Ground ground) {}

  void add(String name, Place place, Location location) {
    byName
        .computeIfAbsent(name, _ -> new ConcurrentHashMap<>())
        .merge(place, location, Ground::first);
  }

  /** A {@code new(...)} of unknown type may call any constructor that takes so many arguments. */
  static String creationWith(int arguments) {
    return Member.CONSTRUCTOR + arguments;
  }

  /** Null if no place may mean it. */
  @Nullable Doubt on(Symbol symbol) {
    Need need = new Need();
    Ground ground = null;
    for (Map.Entry<Place, Location> entry : placesOf(symbol)) {
      Place place = entry.getKey();
      ask(need, symbol, place);
      Location known = ground == null ? null : ground.where();
      if (known == null || !Ground.first(known, entry.getValue()).equals(known)) {
        ground = new Ground(place.exemption(), entry.getValue());
      }
    }
    return ground == null ? null : new Doubt(need, ground);
  }

  /** The places that may mean it, or for a static class one of its extensions. */
  List<Map.Entry<Place, Location>> placesOf(Symbol symbol) {
    List<Map.Entry<Place, Location>> found = new ArrayList<>(0);
    Symbol named = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    for (String name : namesOf(named)) {
      for (Map.Entry<Place, Location> entry : placesOf(name).entrySet()) {
        if (mayMean(entry.getKey(), named)) {
          found.add(entry);
        }
      }
    }
    if (symbol instanceof TypeSymbol type && type.is(Trait.STATIC)) {
      type.members().stream()
          .filter(Declared::isExtension)
          .forEach(extension -> found.addAll(placesOf(extension)));
    }
    return found;
  }

  private static List<String> namesOf(Symbol symbol) {
    if (!(symbol instanceof Member member) || !Declared.isConstructor(member)) {
      String name = symbol.name();
      return symbol instanceof TypeSymbol && name.endsWith("Attribute")
          ? List.of(name, name.substring(0, name.length() - "Attribute".length()))
          : List.of(name);
    }
    List<String> names = new ArrayList<>(namesOf(member.container()));
    if (!member.container().is(Trait.ABSTRACT)) {
      for (int count = 0; count <= member.signature().parameters().size(); count++) {
        names.add(creationWith(count));
      }
      if (member.signature().parameters().stream().anyMatch(Signature.Param::isParams)) {
        names.add(Member.CONSTRUCTOR);
      }
    }
    return names;
  }

  private Map<Place, Location> placesOf(String name) {
    Map<Place, Location> places = byName.getOrDefault(name, Map.of());
    return places.size() <= MOST_PLACES
        ? places
        : merged.computeIfAbsent(name, _ -> byAssembly(places));
  }

  private static Map<Place, Location> byAssembly(Map<Place, Location> places) {
    Map<Place, Location> fewer = new HashMap<>();
    places.forEach((place, location) ->
        fewer.merge(
            new Place(
                new Site(place.site().assembly(), null), place.reach(), null, place.exemption()),
            location,
            Ground::first));
    return fewer;
  }

  private static boolean mayMean(Place place, Symbol symbol) {
    Site site = place.site();
    if (place.reach() == Reach.DYNAMIC) {
      return symbol instanceof Member;
    }
    if (!Semantics.sees(site.assembly(), symbol.assembly())
        || (place.reach() == Reach.LINK && Declared.isConstructor(symbol))) {
      return false;
    }
    if (!site.assembly().equals(symbol.assembly())
        && Accessibility.INTERNAL.covers(Domains.effective(symbol))
        && symbol.assembly().befriends(site.assembly()) == Truth.NO) {
      return false;
    }
    if (Declared.isExtension(symbol)) {
      return true;
    }
    TypeSymbol owner = symbol.container();
    return place.reach() != Reach.EXTENSIONS
        && (place.receiver() == null
            || (owner != null && Hierarchy.inherits(place.receiver(), owner) == Truth.YES));
  }

  private static void ask(Need need, Symbol symbol, Place place) {
    Site site = place.site();
    TypeSymbol owner = symbol.container();
    need.addReach(
        symbol,
        site,
        owner == null || symbol instanceof TypeSymbol || symbol.is(Trait.STATIC)
            ? null
            : owner.selfType());
    if (place.reach() == Reach.SIGNATURE && symbol instanceof TypeSymbol type) {
      if (site.type() == null) {
        need.keep();
      } else if (!site.type().isWithin(type)) {
        need.addExposure(type, site.type());
      }
    }
  }
}
