package dev.ambit.binding;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.Project;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether something unseen may supply a reachable type with the name of a refused one. Every name
 * is possible in principle, so this weighs how likely it is: a package may well have its own {@code
 * Guard}, but hardly its own {@code RollingFileAuditSink}. {@code docs/accuracy.md} states the
 * rule, and each refusal that it holds back is counted.
 */
final class Namesakes {
  private static final int DISTINCTIVE_WORDS = 3;
  private static final int STEM = 3;

  /** Namespaces that nearly every test file imports, and whose type names are well known. */
  private static final ImmutableSet<String> TEST_LIBRARIES =
      ImmutableSet.of(
          "Xunit",
          "Xunit.Abstractions",
          "NUnit.Framework",
          "NUnit.Framework.Legacy",
          "Microsoft.VisualStudio.TestTools.UnitTesting",
          "Shouldly",
          "FluentAssertions",
          "AwesomeAssertions",
          "Moq",
          "NSubstitute",
          "BenchmarkDotNet.Attributes");

  /** Each of their types that tests commonly name has one of these in its name. */
  private static final String TEST_WORDS =
      "Apartment Arg Assert Assume Author Benchmark Call Cancel Capture Case Category Class Cleanup "
          + "Collection Combinatorial Constraint Contains Culture Data Default Deployment "
          + "Description Diagnoser Does Equivalency Exact Explicit Exporter Fact Fixture Fluent "
          + "Formatter Has Ignore Initialize Invocation Is It Iz SimpleJob Less Lifetime ListMapper Match "
          + "MaxTime Message Mock More Occurrence Order Owner Pairwise Parallel Params Platform Priority "
          + "Property Raise Random Range Received Record Repeat Requires Retry Sequen SetUp Setup Should "
          + "Skip Sort Source Substitute Tear Test Theory Throws Time Trait Value Warn Work";

  private Namesakes() {}

  /**
   * By a polyfill that a generator adds, by a missing file, or by the package that a vendored copy
   * came from.
   */
  static boolean inItsNamespace(TypeSymbol type, Project.Gaps gaps) {
    if (type.container() != null || isProgram(type)) {
      return false;
    }
    String vendor = vendor(type.namespace());
    if (vendor.equals("System") || vendor.equals("Microsoft.CodeAnalysis") || gaps.sources()) {
      return true;
    }
    boolean foreign =
        !type.isInWorkspace()
            || (!vendor.isEmpty() && !vendor.equalsIgnoreCase(vendor(type.assembly().name())));
    return foreign && (gaps.references() || gaps.generators());
  }

  /** No library has the class that top-level statements make. */
  static boolean isProgram(Symbol type) {
    return type.origins().stream().anyMatch(part -> SourceFile.isUnwritten(part.declaration()));
  }

  /** By one of those namespaces or types, whose contents are not known. */
  static boolean in(List<String> unseen, String name) {
    List<String> words =
        words(
            name.endsWith("Attribute")
                ? name.substring(0, name.length() - "Attribute".length())
                : name);
    for (String source : unseen) {
      if (words.size() < DISTINCTIVE_WORDS
          || sharesStem(words, words(source.substring(source.indexOf('.') + 1)))) {
        return true;
      }
    }
    return false;
  }

  /** The same for a type, given what the test libraries are known to hold. */
  static boolean ofType(List<String> unseen, String name) {
    List<String> sources = new ArrayList<>(unseen);
    if (!soundsLikeTesting(name)) {
      sources.removeAll(TEST_LIBRARIES);
    }
    return in(sources, name);
  }

  private static boolean soundsLikeTesting(String name) {
    for (String word : Splitter.on(' ').split(TEST_WORDS)) {
      if (word.length() > STEM ? name.contains(word) : name.equals(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean sharesStem(List<String> left, List<String> right) {
    for (String a : left) {
      for (String b : right) {
        if (a.regionMatches(true, 0, b, 0, STEM)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A word starts with a capital that a small letter follows, so {@code IXmlNode} has two. */
  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i + 1 < name.length(); i++) {
      if (Character.isUpperCase(name.charAt(i)) && Character.isLowerCase(name.charAt(i + 1))) {
        words.add(name.substring(i));
      }
    }
    return words;
  }

  private static String vendor(String dottedName) {
    int dot =
        dottedName.indexOf('.', dottedName.startsWith("Microsoft.") ? "Microsoft.".length() : 0);
    return dot < 0 ? dottedName : dottedName.substring(0, dot);
  }
}
