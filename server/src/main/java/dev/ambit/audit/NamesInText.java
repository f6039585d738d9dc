package dev.ambit.audit;

import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names in strings and markup, by which reflection may look something up. Safe across threads.
 */
final class NamesInText {
  /** A string that holds a name, a path of names, or a type's name and its assembly's. */
  private static final Pattern NAME_LITERAL =
      Pattern.compile("[@\"]++([\\w.+`:/\\[\\]]++)(?:, ?[^\"]*+)?\"++");

  /** Those that markup holds, or that go straight to code that may look them up. */
  private final Map<String, Location> looked = new ConcurrentHashMap<>();

  /** Those that are only kept or passed on. */
  private final Map<String, Location> loose = new ConcurrentHashMap<>();

  private final Map<Within, Location> own = new ConcurrentHashMap<>();
  private final Map<String, Location> qualified = new ConcurrentHashMap<>();
  private final Map<Symbol, Location> exact = new ConcurrentHashMap<>();
  private volatile boolean looksUpAnyName;

  private record Within(TypeSymbol type, String name) {}

  void addMarkup(Path file, String markup) {
    Location where = Location.startOf(file);
    TextWords.forEach(markup, (word, offset) -> looked.merge(word, where, Ground::first));
  }

  static boolean isName(String spelling) {
    return NAME_LITERAL.matcher(spelling).matches();
  }

  void addLookedUp(String spelling, Location where) {
    add(spelling, where, looked);
  }

  void addLoose(String spelling, Location where) {
    add(spelling, where, loose);
  }

  /**
   * A type's own strings may name its members amid other text, as {@code "Count = {Count}"} does.
   */
  void addOwn(TypeSymbol type, String spelling, Location where) {
    TextWords.forEach(
        spelling, (word, offset) -> own.merge(new Within(type, word), where, Ground::first));
  }

  /** Some code asks for this very symbol, as {@code nameof} does. */
  void addExact(Symbol symbol, Location where) {
    exact.merge(symbol, where, Ground::first);
  }

  /** Reflection is given a name that is worked out, and so perhaps any string of the program. */
  void addComputedLookup() {
    looksUpAnyName = true;
  }

  private void add(String spelling, Location where, Map<String, Location> into) {
    Matcher name = NAME_LITERAL.matcher(spelling);
    if (!name.matches()) {
      return;
    }
    qualified.merge(name.group(1).replace('+', '.').replaceAll("`\\d+", ""), where, Ground::first);
    TextWords.forEach(
        name.group(1),
        (word, offset) ->
            into.merge(
                word.startsWith("get_") || word.startsWith("set_")
                    ? word.substring("get_".length())
                    : word,
                where,
                Ground::first));
  }

  /** Where text names a symbol whose type reflection has not been seen to get hold of. */
  @Nullable Location naming(Symbol symbol) {
    Location where = exact.get(symbol);
    if (where != null || Declared.isConstructor(symbol)) {
      return where;
    }
    where = looked.getOrDefault(symbol.name(), looksUpAnyName ? loose.get(symbol.name()) : null);
    if (where == null && symbol instanceof TypeSymbol type) {
      String name = Declared.dottedName(type);
      return name.contains(".") ? qualified.get(name) : null;
    }
    return where != null || symbol.container() == null
        ? where
        : own.get(new Within(symbol.container(), symbol.name()));
  }

  /** Where any string names it. */
  @Nullable Location mentioning(Symbol symbol) {
    return loose.get(symbol.name());
  }

  void addAll(NamesInText other) {
    other.looked.forEach((key, where) -> looked.merge(key, where, Ground::first));
    other.loose.forEach((key, where) -> loose.merge(key, where, Ground::first));
    other.own.forEach((key, where) -> own.merge(key, where, Ground::first));
    other.qualified.forEach((key, where) -> qualified.merge(key, where, Ground::first));
    other.exact.forEach(this::addExact);
    if (other.looksUpAnyName) {
      addComputedLookup();
    }
  }
}
