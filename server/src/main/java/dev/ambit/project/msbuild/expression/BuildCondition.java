package dev.ambit.project.msbuild.expression;

import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates one {@code Condition} attribute. What it cannot follow is unlikely, never false. */
public final class BuildCondition {
  private static final int MAX_DEPTH = 100;
  private static final List<String> OPERATORS = List.of("==", "!=", "<=", ">=", "<", ">");

  private final String text;
  private final Expander expander;
  private final @Nullable ItemScope items;
  private final Disk disk;
  private final Path folder;
  private int at;
  private int depth;
  private boolean malformed;

  private BuildCondition(
      String text, Expander expander, @Nullable ItemScope items, Disk disk, Path folder) {
    this.items = items;
    this.text = text;
    this.expander = expander;
    this.disk = disk;
    this.folder = folder;
  }

  /** The folder is where {@code Exists} starts from. */
  public static Likelihood evaluate(String text, Expander expander, Disk disk, Path folder) {
    return evaluate(text, expander, null, disk, folder);
  }

  public static Likelihood evaluate(
      String text, Expander expander, @Nullable ItemScope items, Disk disk, Path folder) {
    if (text.isBlank()) {
      return Likelihood.YES;
    }
    BuildCondition condition = new BuildCondition(text.trim(), expander, items, disk, folder);
    Likelihood truth = condition.disjunction();
    return condition.malformed || condition.at < condition.text.length()
        ? Likelihood.UNLIKELY
        : truth;
  }

  private Likelihood disjunction() {
    Likelihood truth = conjunction();
    while (takeWord("or")) {
      truth = truth.or(conjunction());
    }
    return truth;
  }

  private Likelihood conjunction() {
    Likelihood truth = factor();
    while (takeWord("and")) {
      truth = truth.and(factor());
    }
    return truth;
  }

  private Likelihood factor() {
    malformed |= ++depth > MAX_DEPTH;
    Likelihood truth = malformed ? Likelihood.UNLIKELY : primary();
    depth--;
    return truth;
  }

  private Likelihood primary() {
    if (take("!")) {
      return factor().not();
    }
    if (take("(")) {
      Likelihood inner = disjunction();
      malformed |= !take(")");
      return inner;
    }
    Guess left =
        takeWord("exists")
            ? exists(argument())
            : takeWord("hastrailingslash") ? hasTrailingSlash(argument()) : operand();
    for (String operator : OPERATORS) {
      if (take(operator)) {
        Guess right = operand();
        return compare(left.plain(), operator, right.plain()).given(left).given(right);
      }
    }
    return bool(left.plain()).given(left);
  }

  private Guess exists(Guess path) {
    String plain = path.plain();
    if (plain.startsWith(Properties.TOOLSET)) {
      return Guess.of(
          Strings.endsWith(plain, "Microsoft.Common.props")
              || Strings.endsWith(plain, "CSharp.targets"));
    }
    return Guess.of(!plain.isEmpty() && disk.probe(disk.locate(folder, plain))).given(path);
  }

  private static Guess hasTrailingSlash(Guess path) {
    return Guess.of(StaticFunctions.endsInSlash(path.plain())).given(path);
  }

  private static Likelihood compare(String left, String operator, String right) {
    if (operator.equals("==") || operator.equals("!=")) {
      boolean equal =
          left.equalsIgnoreCase(right)
              || (bool(left).isSure() && bool(left) == bool(right))
              || (isNumber(left)
                  && isNumber(right)
                  && Double.parseDouble(left) == Double.parseDouble(right));
      return Likelihood.of(equal == operator.equals("=="));
    }
    if (!Strings.isVersion(left) || !Strings.isVersion(right)) {
      return Likelihood.UNLIKELY;
    }
    int order = Strings.compareVersions(left, right);
    return Likelihood.of(
        order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<"));
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Strings.isDigit(text.charAt(i)) && (i == 0 || i != text.indexOf('.'))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static Likelihood bool(String text) {
    return switch (Strings.lower(text)) {
      case "true", "on", "yes", "!false" -> Likelihood.YES;
      case "false", "off", "no", "!true" -> Likelihood.NO;
      default -> Likelihood.UNLIKELY;
    };
  }

  private Guess argument() {
    malformed |= !take("(");
    Guess value = operand();
    malformed |= !take(")");
    return value;
  }

  private Guess operand() {
    boolean quoted = take("'");
    int start = at;

    while (at < text.length() && !ends(text.charAt(at), quoted)) {
      if (text.startsWith("(", at + 1) && "$@%".indexOf(text.charAt(at)) >= 0) {

        at = Math.max(at, Expander.closing(text, at + 1));
      }
      at++;
    }
    String raw = text.substring(start, at);
    malformed |= quoted ? !take("'") : raw.isEmpty();
    return expander.expandAll(raw, items);
  }

  private static boolean ends(char c, boolean quoted) {
    return quoted ? c == '\'' : c <= ' ' || "()=!<>'".indexOf(c) >= 0;
  }

  private boolean takeWord(String word) {
    skipSpace();
    int end = at + word.length();
    boolean found =
        text.regionMatches(true, at, word, 0, word.length())
            && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    at = found ? end : at;
    return found;
  }

  private boolean take(String symbol) {
    skipSpace();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }
}
