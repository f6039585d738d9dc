package dev.ambit.fixes;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.ambit.binding.Receiver;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.checks.Finding;
import dev.ambit.checks.Severity;
import dev.ambit.checks.Uses.Unreachable;
import dev.ambit.project.Project;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * The calls that fit no overload in reach, but one that is out of reach. The compiler blames their
 * arguments, so Ambit reports nothing, and each gets a stand-in diagnostic for the fixes to clear.
 */
final class MisblamedCalls {
  private MisblamedCalls() {}

  /** The innermost one whose name or arguments are at an offset. */
  static Optional<Problem> at(Snapshot snapshot, Path file, int offset) {
    for (FileView view : snapshot.views(file)) {
      Unit unit = view.unitAt(offset);
      Use use = Semantics.at(view, offset).misblamed();
      if (use != null && isMendable(use, view)) {
        return Optional.of(problemOf(snapshot, view, unit, use));
      }
    }
    return Optional.empty();
  }

  /** Those that surely do not compile, which may therefore be mended unattended. */
  static List<Problem> certainIn(
      Snapshot snapshot, List<Path> files, Checkpoint checkpoint, Set<Diagnostic> failures) {
    Map<Path, List<Problem>> found = new ConcurrentSkipListMap<>();
    Workers.forEach(
        files.size(),
        i -> found.put(files.get(i), certainIn(snapshot, files.get(i), checkpoint, failures)));
    return ImmutableList.copyOf(Iterables.concat(found.values()));
  }

  private static List<Problem> certainIn(
      Snapshot snapshot, Path file, Checkpoint checkpoint, Set<Diagnostic> failures) {
    List<Problem> found = new ArrayList<>();
    for (FileView view : snapshot.views(file)) {
      failures.addAll(
          Semantics.forEachUnit(
              view,
              checkpoint,
              unit -> {
                ParsedBody body = unit.bound().syntax();
                // A half-typed call may fit an overload that it does not mean.
                for (Use use :
                    body != null && body.errors().isEmpty()
                        ? unit.bound().uses()
                        : List.<Use>of()) {
                  if (use.status() == Use.Status.MISBLAMED
                      && isMendable(use, view)
                      && !mayMeanUnseenExtension(use, view)) {
                    found.add(problemOf(snapshot, view, unit.unit(), use));
                  }
                }
              }));
    }
    return found;
  }

  private static boolean isMendable(Use use, FileView view) {
    return use.symbol().assembly().isWorkspace() && !view.source().isDoubtful();
  }

  /**
   * A library that was not found can extend only the types that it knows, and so not the user's.
   */
  private static boolean mayMeanUnseenExtension(Use use, FileView view) {
    Receiver receiver = use.receiver();
    if (receiver == null || receiver.isType()) {
      return false;
    }
    Project.Gaps gaps = view.project().gaps();
    return use.form() == Use.Form.READ
        || gaps.sources()
        || (gaps.references() && !isWhollyOwn(receiver.type()));
  }

  private static boolean isWhollyOwn(@Nullable Type type) {
    if (!(type instanceof NamedType named)) {
      return false;
    }
    if (!named.definition().assembly().isWorkspace()) {
      return named.is(Known.OBJECT) || named.is(Known.VALUE_TYPE);
    }
    Type base = named.definition().baseType();
    return (base == null || isWhollyOwn(base))
        && named.definition().allInterfaces().stream()
            .allMatch(
                each ->
                    each instanceof NamedType contract
                        && contract.definition().assembly().isWorkspace());
  }

  private static Problem problemOf(Snapshot snapshot, FileView view, Unit unit, Use use) {
    Finding finding = new Unreachable(Unreachable.Codes.CS0122, use);
    Diagnostic standIn =
        new Diagnostic(
            view.location(finding.at()), finding.code().id(), Severity.ERROR, "", List.of());
    return new Problem(snapshot, standIn, view, unit, finding);
  }
}
