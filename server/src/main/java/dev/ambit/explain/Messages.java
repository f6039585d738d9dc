package dev.ambit.explain;

import dev.ambit.checks.Finding;
import dev.ambit.checks.Related;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;

/** The one-line message of a finding, and the labels of its related places. Both are plain text. */
public final class Messages {
  private Messages() {}

  public static String of(Finding finding) {
    return Rules.message(finding).capitalized().plain();
  }

  public static String label(Related related) {
    Symbol symbol = related.symbol();
    Line label =
        switch (related.role()) {
          case DECLARATION, OBSTACLE, CANDIDATE -> Phrases.standing(symbol);
          case OVERRIDDEN ->
              Line.of("the overridden {} is {}", Names.kind(symbol), symbol.accessibility());
          case HIDDEN -> Line.of("{} is the {} that is hidden", symbol, Names.kind(symbol));
          case INTERFACE_MEMBER -> Line.of("the interface asks for {}", Names.subject(symbol));
          case FRIENDS -> Line.of("the friends of {} are listed here", Names.subject(symbol));
          case INITIALIZER ->
              Line.of("this runs only when {} itself is used", Phrases.owner(symbol));
          case PART -> Line.of("this part says {}", says(related.origin()));
        };
    return label.capitalized().plain();
  }

  public static Line says(Origin part) {
    Accessibility written = Phrases.written(part);
    return written == null ? Line.of("nothing") : Line.of("{}", written);
  }
}
