package dev.ambit.audit;

import dev.ambit.checks.Code;
import dev.ambit.checks.Idle;
import dev.ambit.checks.OverExposed;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextFiles;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a project's own files say must be left alone: its shipped API, and its suppressions. */
final class Promises {
  private static final Pattern PREFIX =
      Pattern.compile(
          "^(?:~|\\[[^]]*]|(?:static|abstract|virtual|override|sealed|const|readonly|required|volatile) )+");

  /** The ids by which other tools know the same findings. */
  private static final Map<Code, List<String>> ALIASES =
      Map.of(
          OverExposed.CODE, List.of("MemberCanBe", "CA1515"),
          Idle.UNUSED, List.of("UnusedMember", "UnusedType", "IDE0051", "CA1812", "CA1823"));

  private final Snapshot snapshot;
  private final Map<Assembly, Map<String, Location>> shipped = new HashMap<>();
  private final Map<Assembly, List<Attribute>> global = new HashMap<>();

  Promises(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The file that has shipped it, or any overload of it. */
  @Nullable Location shipping(Symbol symbol) {
    return shipped
        .computeIfAbsent(symbol.assembly(), assembly -> readShipped((SourceAssembly) assembly))
        .get(Declared.dottedName(symbol));
  }

  /** Whether an attribute on it, around it or on its assembly asks that it not be reported. */
  boolean isSuppressed(Symbol symbol, Code code) {
    for (Symbol step = symbol; step != null; step = step.container()) {
      for (WrittenAttribute each : WrittenAttribute.on(step)) {
        if (suppresses(each.syntax(), code)) {
          return true;
        }
      }
    }
    return global
        .computeIfAbsent(
            symbol.assembly(),
            assembly ->
                ((SourceAssembly) assembly)
                    .files().stream()
                        .flatMap(file -> file.outline().attributes().stream())
                        .filter(each ->
                            suppresses(each, OverExposed.CODE)
                                || suppresses(each, Idle.UNUSED)
                                || suppresses(each, Idle.TEST_ONLY))
                        .toList())
        .stream()
        .anyMatch(each -> suppresses(each, code) && targets(each, symbol));
  }

  private static boolean suppresses(Attribute attribute, Code code) {
    String name = WrittenAttribute.nameOf(attribute);
    if (!name.endsWith("SuppressMessage") || attribute.arguments().size() < 2) {
      return name.equals("PublicAPI");
    }
    return attribute.arguments().get(1).value() instanceof Expr.Literal id
        && (id.value().startsWith(code.id())
            || ALIASES.getOrDefault(code, List.of()).stream().anyMatch(id.value()::startsWith));
  }

  /** A target such as {@code ~M:Shop.Cart.Add(System.Int32)} covers all that is within it. */
  private static boolean targets(Attribute attribute, Symbol symbol) {
    for (Argument each : attribute.assignments()) {
      if (each.name() != null
          && each.name().text().equals("Target")
          && each.value() instanceof Expr.Literal target) {
        String name =
            target
                .value()
                .replaceFirst("^~?\\w:", "")
                .replaceFirst("[(~].*", "")
                .replaceAll("`+\\d+", "")
                .replaceFirst("(\\w+)\\.#ctor", "$1.$1");
        return (Declared.dottedName(symbol) + ".").startsWith(name + ".");
      }
    }
    return true;
  }

  private Map<String, Location> readShipped(SourceAssembly assembly) {
    Map<String, Location> names = new HashMap<>();
    for (Path file : snapshot.solution().settingsOf(assembly.project()).publicApiFiles()) {
      if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).contains(".shipped")) {
        continue;
      }
      try {
        SourceText text = TextFiles.read(file);
        for (int line = 0; line < text.lineCount(); line++) {
          names.put(
              nameIn(text.line(line)),
              Location.in(file, text, Span.at(text.offset(new Position(line, 0)))));
        }
      } catch (NoSuchFileException _) {
        // Nothing has been shipped yet.
      } catch (IOException e) {
        // Anything may be in it.
        for (TypeSymbol type : assembly.allTypes()) {
          names.put(Declared.dottedName(type), Location.startOf(file));
          type.members()
              .forEach(member -> names.put(Declared.dottedName(member), Location.startOf(file)));
        }
      }
    }
    return names;
  }

  /** The dotted name in a line, with no modifiers, type parameters, signature or accessor. */
  private static String nameIn(String line) {
    StringBuilder name = new StringBuilder();
    int depth = 0;
    for (char c : PREFIX.matcher(line.strip()).replaceFirst("").toCharArray()) {
      if (depth == 0 && (c == '(' || c == '[' || c == ' ')) {
        break;
      }
      depth += c == '<' ? 1 : 0;
      if (depth == 0 && c != '@') {
        name.append(c);
      }
      depth -= c == '>' ? 1 : 0;
    }
    return name.toString().replaceFirst("\\.(get|set|init)$", "");
  }
}
