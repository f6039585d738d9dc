package dev.ambit.audit;

import com.google.common.collect.ImmutableSet;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The library code that looks at no object's members, so that handing it one pins nothing. */
final class PlainCode {
  private static final ImmutableSet<String> NAMESPACES =
      ImmutableSet.of(
          "System",
          "System.Buffers",
          "System.Diagnostics",
          "System.Globalization",
          "System.IO",
          "System.Linq",
          "System.Numerics",
          "System.Runtime.Intrinsics",
          "System.Threading.Channels",
          "System.Text",
          "System.Text.RegularExpressions",
          "System.Threading",
          "System.Threading.Tasks");

  /** The types in those that do look, at what they are given or at their subclasses. */
  private static final ImmutableSet<String> CURIOUS =
      ImmutableSet.of(
          "Activator",
          "Attribute",
          "Lazy",
          "LazyInitializer",
          "MarshalByRefObject",
          "Queryable",
          "Type");

  private static final ImmutableSet<String> CONSTRAINTS =
      ImmutableSet.of("Is", "Has", "Does", "Throws", "Assume", "Should");
  private static final ImmutableSet<String> FORMATTERS =
      ImmutableSet.of("Format", "AppendFormat", "WriteLine", "ToString", "GetTypeHandle");
  private static final ImmutableSet<String> LOGGING =
      ImmutableSet.of(
          "LogTrace", "LogDebug", "LogInformation", "LogWarning", "LogError", "LogCritical");

  private static final ImmutableSet<String> LOW_LEVEL =
      ImmutableSet.of(
          "Unsafe", "MemoryMarshal", "CollectionsMarshal", "ConditionalWeakTable", "StrongBox");

  /** They carry a test's arguments to the test, and nowhere else. */
  private static final ImmutableSet<String> TEST_DATA =
      ImmutableSet.of("TestCaseData", "TestFixtureData", "TheoryData", "TheoryDataRow");

  private PlainCode() {}

  static boolean includes(TypeSymbol type) {
    return !type.isInWorkspace()
        && !CURIOUS.contains(type.name())
        && (NAMESPACES.contains(type.namespace())
            || LOW_LEVEL.contains(type.name())
            || isCollection(type));
  }

  static boolean includes(Symbol symbol) {
    return includes(
        symbol instanceof TypeSymbol self ? self : Objects.requireNonNull(symbol.container()));
  }

  static boolean isTestData(@Nullable TypeSyntax type) {
    return type instanceof TypeSyntax.Named named && TEST_DATA.contains(named.name().text());
  }

  /** Whether a library's method is an assertion or a formatter, restored or not. */
  static boolean onlyLooks(Expr.Call call, BoundUnit typed) {
    Name name = nameOf(call.target());
    if (name == null || typed.usesAt(name).stream().anyMatch(use -> use.symbol().isInWorkspace())) {
      return false;
    }
    String method = name.text();
    if (method.contains("Equivalent") || method.contains("Propert")) {
      return false;
    }
    if (method.startsWith("Log") && call.target() instanceof Expr.Member) {
      // Only `{@Name}` in a template asks a logger to take an object apart.
      return LOGGING.contains(method)
          && !typed.view().text().slice(typed.view().span(call)).contains("{@");
    }
    return FORMATTERS.contains(method)
        || method.startsWith("Should")
        || (call.target() instanceof Expr.Member member && isAssertionClass(member.target(), typed))
        || (call.target() instanceof Expr.Member member && followsShould(member.target()));
  }

  private static boolean followsShould(Expr receiver) {
    Name name = receiver instanceof Expr.Call call ? nameOf(call.target()) : null;
    return name != null && name.text().equals("Should");
  }

  /** {@code Assert}, {@code Is.Not} and their kin, where they are not the workspace's own. */
  static boolean isAssertionClass(Expr expression, BoundUnit typed) {
    Name name = nameOf(expression);
    if (name == null || typed.usesAt(name).stream().anyMatch(use -> use.symbol().isInWorkspace())) {
      return false;
    }
    return name.text().endsWith("Assert")
        || CONSTRAINTS.contains(name.text())
        || (name.text().equals("Not")
            && expression instanceof Expr.Member member
            && isAssertionClass(member.target(), typed));
  }

  static @Nullable Name nameOf(Expr expression) {
    if (expression instanceof Expr.Member member) {
      return member.name();
    }
    return expression instanceof Expr.Identifier simple ? simple.name() : null;
  }

  static boolean isCollection(TypeSymbol type) {
    return type.namespace().startsWith("System.Collections");
  }
}
