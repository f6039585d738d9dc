package dev.ambit.fixes;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.fixes.edit.Words;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Trivia;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds every use of some methods or constructors, for a fix that changes their signature. */
public final class Usages {
  private Usages() {}

  public record Usage(FileView view, Unit unit, Use use) {}

  /**
   * Empty unless all are known: no access of that name is unresolved or in error, and no branch
   * that the preprocessor left out has the name.
   *
   * @param members of one type, and with one name
   */
  public static Optional<List<Usage>> of(Verifier verifier, List<Member> members) {
    Snapshot snapshot = verifier.snapshot();
    Member sample = members.get(0);
    boolean constructor = sample.kind() == Member.Kind.CONSTRUCTOR;
    String word = constructor ? sample.container().name() : sample.name();
    List<Usage> found = new ArrayList<>();
    for (Path file : Units.sources(snapshot)) {
      String text = snapshot.text(file).map(SourceText::content).orElse("");
      List<Integer> offsets = Words.offsetsIn(text, word);
      boolean named = !offsets.isEmpty();
      if (constructor) {
        offsets.addAll(
            Words.offsetsIn(text, "new").stream()
                .filter(at -> text.startsWith("(", Trivia.skip(text, at + 3)))
                .toList());
      }
      for (FileView view : offsets.isEmpty() ? List.<FileView>of() : snapshot.views(file)) {
        if (named && (view.source().isDoubtful() || view.syntax().inactiveWords().contains(word))) {
          return Optional.empty();
        }
        // An alias or an implied `base()` reaches a constructor without its name.
        List<Unit> units =
            constructor && named
                ? view.units()
                : Units.around(view, offsets.stream().mapToInt(at -> at).sorted().toArray());
        for (Unit unit : units) {
          verifier.checkpoint().pass();
          if (!collect(view, unit, members, word, found)) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(found);
  }

  private static boolean collect(
      FileView view, Unit unit, List<Member> members, String word, List<Usage> found) {
    Bound bound = view.bind(unit);
    for (Use use : bound.uses()) {
      if (members.stream().anyMatch(member -> isSame(member, use.symbol()))) {
        if (use.status() != Use.Status.BOUND) {
          return false;
        }
        found.add(new Usage(view, unit, use));
      }
    }
    return bound.unresolved().stream().noneMatch(each -> each.name().text().equals(word));
  }

  /** A file that is in two projects declares the member twice. */
  private static boolean isSame(Member member, Symbol other) {
    return member == other
        || (other instanceof Member twin
            && member.assembly() != twin.assembly()
            && member.name().equals(twin.name())
            && member.container().name().equals(twin.container().name())
            && !twin.container().origins().isEmpty()
            && twin.container()
                .origins()
                .get(0)
                .file()
                .path()
                .equals(member.container().origins().get(0).file().path()));
  }
}
