package dev.ambit.fixes.property;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.io.Resources;
import dev.ambit.checks.Severity;
import dev.ambit.explain.Rules;
import dev.ambit.explain.remedies.Titles;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.FixAll;
import dev.ambit.fixes.Policy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.symbols.Accessibility;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.text.Span;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Folder;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Narrows random modifiers in C# 7 code and applies each remedy that is offered. {@code mcs} must
 * compile the result wherever Ambit calls it clean.
 *
 * <p>For a long run, set {@code ambit.narrow.folder} to a folder of projects with one target each,
 * {@code ambit.narrow.flags} to any further flags of {@code mcs}, and {@code ambit.narrow.seed} and
 * {@code ambit.narrow.rounds}. Round n uses the seed plus n, so a fault can be replayed alone.
 */
@Tag("tools")
final class RandomNarrowingTest {
  private static final int MOST_NARROWINGS = 3;

  /** One narrowing can cause hundreds of errors, with the same remedies. */
  private static final int MOST_ERRORS = 3;

  private final Multiset<String> counts = LinkedHashMultiset.create();
  private final List<String> faults = new ArrayList<>();

  @TempDir Path output;

  /** The keywords of one declaration. */
  private record Keywords(FileView view, Span span, Accessibility accessibility, String name) {}

  @Test
  void whatAmbitCallsCleanCompiles() throws Exception {
    String given = System.getProperty("ambit.narrow.folder");
    Path root =
        given != null
            ? Path.of(given).toAbsolutePath()
            : Path.of(Resources.getResource("harbour/Docks/Docks.csproj").toURI())
                .getParent()
                .getParent();
    Snapshot original = new Folder(root).load();
    Mono mono =
        new Mono(
            output,
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToList(System.getProperty("ambit.narrow.flags", "")));
    assertThat(mono.errorsIn(original)).isEmpty();
    assertThat(errorsIn(original)).isEmpty();

    List<Keywords> all = keywordsIn(original);
    long first = Long.getLong("ambit.narrow.seed", 1);
    for (long seed = first; seed < first + Integer.getInteger("ambit.narrow.rounds", 12); seed++) {
      play(original, all, seed, mono);
    }
    System.out.println(counts + ", " + mono.summary() + ", " + faults.size() + " faults");
    assertThat(faults).isEmpty();
    assertThat(counts).contains("clean results");
  }

  private void play(Snapshot original, List<Keywords> all, long seed, Mono mono) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    Edits.Builder edits = Edits.builder();
    StringBuilder story = new StringBuilder("seed " + seed);
    for (int index :
        random.ints(1 + random.nextInt(MOST_NARROWINGS), 0, all.size()).distinct().toArray()) {
      Keywords keywords = all.get(index);
      List<Accessibility> narrower =
          Arrays.stream(Accessibility.values())
              .filter(each -> each != keywords.accessibility && keywords.accessibility.covers(each))
              .toList();
      String chosen = narrower.get(random.nextInt(narrower.size())).keywords();
      edits.replace(keywords.view, keywords.span, chosen + " ");
      story.append("\n  ").append(keywords.name).append(" made ").append(chosen);
      counts.add("narrowings");
    }
    Snapshot narrowed = original.fork(edits.build().applyTo(original)).snapshot();
    List<Diagnostic> errors = new ArrayList<>(errorsIn(narrowed));
    counts.add("rounds");
    if (errors.isEmpty()) {
      counts.add("rounds with no error");
      judge(narrowed, story + "\n  no error", mono);
      return;
    }
    Collections.shuffle(errors, new Random(seed));
    Set<Edits> tried = new HashSet<>();
    for (Diagnostic error : Iterables.limit(errors, MOST_ERRORS)) {
      for (Fix fix : Rules.PLANNER.fixesOf(narrowed, error, Checkpoint.NONE)) {
        if (tried.add(fix.edits())) {
          counts.add("remedies");
          Snapshot fixed = narrowed.fork(fix.edits().applyTo(narrowed)).snapshot();
          finish(fixed, story + "\n  " + error.code() + ": " + Titles.of(fix), mono);
        }
      }
    }
    finish(narrowed, story + "\n  only the preferred fixes", mono);
  }

  /** Other errors may be left, and the preferred fixes take those. */
  private void finish(Snapshot snapshot, String story, Mono mono) throws Exception {
    Snapshot fixed =
        FixAll.run(Rules.PLANNER, Policy.ALL, snapshot, snapshot.reportedFiles(), Checkpoint.NONE)
            .after();
    List<Diagnostic> left = errorsIn(fixed);
    if (left.isEmpty()) {
      counts.add("clean results");
      judge(fixed, story, mono);
    } else {
      counts.add("results with errors left");
      System.out.println(
          "left: " + story + "\n  " + left.get(0).code() + " " + left.get(0).message());
    }
  }

  private void judge(Snapshot snapshot, String story, Mono mono) throws Exception {
    Optional<String> errors = mono.errorsIn(snapshot);
    if (errors.isPresent()) {
      faults.add(story + "\n  " + errors.get());
      System.out.println("fault: " + Iterables.getLast(faults));
    }
  }

  private static List<Diagnostic> errorsIn(Snapshot snapshot) {
    return Folder.diagnostics(snapshot).stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .toList();
  }

  private static List<Keywords> keywordsIn(Snapshot snapshot) {
    List<Keywords> all = new ArrayList<>();
    for (Path file : new TreeSet<>(snapshot.reportedFiles())) {
      FileView view = snapshot.views(file).get(0);
      view.source()
          .sections()
          .forEach(section -> section.types().forEach(type -> collect(view, type, "", all)));
    }
    // The fields of `int a, b;` share theirs.
    Set<List<Object>> seen = new HashSet<>();
    all.removeIf(each -> !seen.add(List.of(each.view.path(), each.span)));
    return all;
  }

  private static void collect(
      FileView view, Declaration declaration, String prefix, List<Keywords> all) {
    String name = prefix + declaration.name().text();
    add(view, declaration.modifiers(), name, all);
    if (declaration instanceof TypeDeclaration type) {
      type.members().forEach(member -> collect(view, member, name + ".", all));
    } else if (declaration instanceof MemberDeclaration member) {
      Accessibility own = Accessibility.writtenIn(member.modifiers());
      for (AccessorDeclaration accessor : member.accessors()) {
        add(view, accessor.modifiers(), name + "." + accessor.kind(), all);
        if (accessor.kind() == AccessorDeclaration.Kind.SET
            && accessor.modifiers().written().isEmpty()
            && own == Accessibility.PUBLIC) {
          all.add(
              new Keywords(
                  view, Span.at(view.span(accessor.keyword()).start()), own, name + ".SET"));
        }
      }
    }
  }

  private static void add(FileView view, Modifiers modifiers, String name, List<Keywords> all) {
    Accessibility written = Accessibility.writtenIn(modifiers);
    if (written != null && written != Accessibility.PRIVATE) {
      int start = view.span(modifiers.written().get(0)).start();
      if (view.text().content().startsWith(written.keywords() + " ", start)) {
        all.add(
            new Keywords(
                view, new Span(start, start + written.keywords().length() + 1), written, name));
      }
    }
  }
}
