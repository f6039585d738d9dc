package dev.ambit.explain;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableSet;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Hiding.Hides;
import dev.ambit.checks.Implementations.ImplementationNotPublic;
import dev.ambit.checks.OuterThis.QualifiedThis;
import dev.ambit.checks.OverrideAccess.OverrideMismatch;
import dev.ambit.checks.PartialMembers.PartsDisagree;
import dev.ambit.checks.RequiredMembers.RequiredOutOfReach;
import dev.ambit.checks.Signatures.FileLocalLeak;
import dev.ambit.checks.Signatures.LessAccessible;
import dev.ambit.checks.StaticConstructors.StaticConstructorSkipped;
import dev.ambit.checks.Uses.ExplicitImplementation;
import dev.ambit.checks.Uses.OuterInstance;
import dev.ambit.checks.Uses.TypeThroughInstance;
import dev.ambit.conformance.Case;
import dev.ambit.conformance.Mark;
import dev.ambit.conformance.Samples;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Phrases;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hovers over the conformance cases. */
@Samples
class CaseHoversTest {
  /** Where the compiler blames something else for what is really out of reach. */
  private static final ImmutableSet<String> MISLEADING =
      ImmutableSet.of("?CS1503", "?CS1501", "?CS7036", "?CS0103", "?CS0200", "?CS0281", "?CS8129");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void everyFindingHasAHoverThatNamesItsCause(Case each) {
    Snapshot snapshot = each.open(folder);
    for (Path file : snapshot.reportedFiles()) {
      FileView view = snapshot.views(file).get(0);
      for (Finding finding : view.findings()) {
        Span span =
            view.span(finding instanceof Finding.OfUse fault ? fault.use().name() : finding.at());
        String hover = hover(snapshot, file, span.start());
        String about = each + ": " + Messages.of(finding);
        for (String cause : causes(finding)) {
          assertWithMessage(about).that(hover).contains(cause);
        }
        assertWithMessage(about).that(hover).containsMatch("^[✗⚠]");
        assertWithMessage(about)
            .that(hover(snapshot, file, view.span(finding.at()).start()))
            .containsMatch("^[✗⚠]");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void whereTheCompilerMisleadsAHoverNamesTheModifier(Case each) {
    Snapshot snapshot = each.open(folder);
    for (Mark label : each.labels()) {
      // These sets also have twins in which nothing is out of reach.
      if (MISLEADING.contains(label.code()) && !each.name().matches("(misblamed|codes)/.*")) {
        List<String> hovers = new ArrayList<>();
        int start = each.offsetOf(label);
        for (int i = 0;
            i < Math.min(label.end(), each.lineOf(label).length() + 1) - label.column();
            i++) {
          hovers.add(hover(snapshot, folder.resolve(label.file()), start + i));
        }
        assertWithMessage("%s %s", each, label)
            .that(String.join("\n", new LinkedHashSet<>(hovers)))
            .containsMatch("(?s)✗.*'(private|protected|internal)");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.ambit.conformance.Cases#all")
  void noHoverRefusesOnALineWithNoLabel(Case each) {
    Snapshot snapshot = each.open(folder);
    for (Path file : snapshot.reportedFiles()) {
      SourceText text = snapshot.text(file).orElseThrow();
      // The generated worlds repeat a few shapes at great length.
      int end = each.name().startsWith("matrix/") ? Math.min(600, text.length()) : text.length();
      for (int offset = 1; offset < end; offset++) {
        int line = text.position(offset).line() + 1;
        if (!Character.isLetter(text.content().charAt(offset - 1))
            && hover(snapshot, file, offset).startsWith("✗")) {
          assertWithMessage("%s line %s", each, line)
              .that(
                  each.labels().stream()
                      .anyMatch(label -> label.line() == line && file.endsWith(label.file())))
              .isTrue();
        }
      }
    }
  }

  private static String hover(Snapshot snapshot, Path file, int offset) {
    return Hovers.at(snapshot, file, offset, Hovers.Options.EVERYTHING)
        .map(Hover::plainText)
        .orElse("");
  }

  /**
   * What a hover must mention: the symbol at the root of the fault, and the keyword that decides.
   */
  private static List<String> causes(Finding finding) {
    if (finding instanceof StaticConstructorSkipped skipped) {
      return List.of(skipped.state().name(), "static constructor");
    }
    if (finding instanceof OuterInstance outer) {
      return List.of(outer.use().symbol().name(), "no outer 'this'");
    }
    if (finding instanceof QualifiedThis java
        && java.outer() != null
        && !java.here().equals(java.outer())) {
      return List.of(java.outer().name() + ".this", "not tied to", "a constructor that takes");
    }
    if (finding instanceof TypeThroughInstance nested) {
      return List.of(nested.use().symbol().name(), "through an object");
    }
    if (finding instanceof ExplicitImplementation explicit) {
      return List.of(Phrases.owner(explicit.use().symbol()).name(), "explicitly");
    }
    if (finding instanceof Finding.OfUse fault) {
      return standing(fault.use().verdict().obstacle().symbol());
    }
    if (finding instanceof LessAccessible narrow) {
      return standing(narrow.culprit());
    }
    if (finding instanceof RequiredOutOfReach required) {
      return standing(required.narrow());
    }
    if (finding instanceof OverrideMismatch mismatch) {
      return List.of(
          Names.of(Phrases.owner(mismatch.overridden())),
          "must be '" + mismatch.required().keywords() + "'");
    }
    if (finding instanceof ImplementationNotPublic miss) {
      return standing(miss.candidate());
    }
    if (finding instanceof Hides hides) {
      return standing(hides.hidden());
    }
    if (finding instanceof FileLocalLeak leak) {
      return List.of(leak.culprit().name(), "'file'");
    }
    return List.of(finding instanceof PartsDisagree ? "One part says" : Messages.of(finding));
  }

  private static List<String> standing(Symbol symbol) {
    boolean fileLocal = symbol instanceof TypeSymbol type && type.localTo() != null;
    return List.of(
        Names.isConstructor(symbol)
            ? Phrases.owner(symbol).name()
            : symbol instanceof TypeSymbol
                ? symbol.name()
                : Names.simple(symbol).replaceFirst("[(\\[].*", ""),
        fileLocal ? "'file'" : "'" + symbol.accessibility().keywords() + "'");
  }
}
