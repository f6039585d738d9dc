package dev.ambit.semantics;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.ambit.grammar.CSharp;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the {@code #if} branches that a file's symbols leave out, under symbols that would not. */
public final class InactiveCode {
  /** Each combination of a branch's symbols costs a parse. */
  private static final int MAX_SYMBOLS = 6;

  /**
   * The file as it is where a branch is compiled.
   *
   * @param offset of the word that was looked for
   * @param condition of the innermost directive that leaves it out
   */
  public record Reading(SyntaxFile syntax, int offset, String condition) {}

  private InactiveCode() {}

  /** One for each place where the word stands and none of these views of one file compiles it. */
  public static List<Reading> around(List<FileView> views, String word) {
    List<Reading> readings = new ArrayList<>();
    offsetsOf(views, word).forEach(offset -> read(views.getFirst(), offset, readings));
    return readings;
  }

  /** Whether there is such a place. */
  static boolean holds(List<FileView> views, String word) {
    return !offsetsOf(views, word).isEmpty();
  }

  private static List<Integer> offsetsOf(List<FileView> views, String word) {
    List<Integer> offsets = new ArrayList<>();
    SyntaxFile syntax = views.getFirst().syntax();
    for (Stretch region :
        syntax.inactiveWords().contains(word) ? syntax.inactiveRegions() : List.<Stretch>of()) {
      String text = syntax.text().substring(region.from(), region.to());
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        offsets.add(region.from() + at);
      }
    }
    offsets.removeIf(offset -> views.stream().anyMatch(view -> view.compiles(offset)));
    return offsets;
  }

  private static void read(FileView view, int offset, List<Reading> readings) {
    List<Directive> guards = guardsOf(view.syntax(), offset);
    String condition = conditionOf(guards);
    SyntaxFile last = readings.isEmpty() ? null : readings.getLast().syntax();
    if (last != null && last.isActive(offset)) {
      readings.add(new Reading(last, offset, condition));
      return;
    }
    Set<String> symbols = new TreeSet<>();
    for (Directive guard : guards) {
      Splitter.on(CharMatcher.anyOf(" \t!&|=()"))
          .splitToStream(guard.argument())
          .filter(view.syntax().testedSymbols()::contains)
          .forEach(symbols::add);
    }
    for (Set<String> flipped :
        Sets.powerSet(ImmutableSet.copyOf(Iterables.limit(symbols, MAX_SYMBOLS)))) {
      SyntaxFile other =
          CSharp.parse(
              view.syntax().text(),
              Sets.symmetricDifference(view.project().defines(), flipped).immutableCopy());
      if (other.isActive(offset)) {
        readings.add(new Reading(other, offset, condition));
        return;
      }
    }
  }

  /** The directives that decide on an offset, the outermost first. */
  private static List<Directive> guardsOf(SyntaxFile syntax, int offset) {
    List<Directive> guards = new ArrayList<>();
    for (Directive directive : syntax.directives()) {
      if (directive.start() > offset || !directive.kind().isConditional()) {
        continue;
      }
      guards.add(directive);
      for (boolean open = directive.kind() == Directive.Kind.ENDIF; open && !guards.isEmpty(); ) {
        open = guards.removeLast().kind() != Directive.Kind.IF;
      }
    }
    return guards;
  }

  private static String conditionOf(List<Directive> guards) {
    for (int i = guards.size() - 1; i >= 0; i--) {
      if (!guards.get(i).skipped()) {
        boolean otherwise = guards.get(i).kind() == Directive.Kind.ELSE && i > 0;
        return otherwise ? "!(" + guards.get(i - 1).argument() + ")" : guards.get(i).argument();
      }
    }
    return "";
  }
}
