package dev.ambit.cli;

import dev.ambit.audit.Audit;
import dev.ambit.checks.OverExposed;
import dev.ambit.explain.ExposureHover;
import dev.ambit.explain.Hover;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.RulePages;
import dev.ambit.explain.UsersHover;
import dev.ambit.fixes.Narrowings;
import dev.ambit.project.BadPathException;
import dev.ambit.semantics.Semantics;
import dev.ambit.text.Position;
import dev.ambit.text.SourceText;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambit explain}: the hover at a place, or the page on a code. */
final class ExplainCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description("Say why the name at a place is or is not in reach, or what a code means.");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("WHAT")
            .index("0")
            .arity("1")
            .required(true)
            .type(String.class)
            .description("FILE:LINE:COL, counted from 1; or a code, such as CS1540.")
            .build());
    Scope.describeOptions(spec);
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    String what = arguments.matchedPositionalValue(0, "");
    Optional<String> page = RulePages.find(what);
    String text = page.isPresent() ? page.get() : explainPlace(what, arguments, terminal);
    text.lines().forEach(line -> terminal.out().println(Terminal.printable(line)));
    return Cli.CLEAN;
  }

  private static String explainPlace(String what, ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    // A place copied from the output of `check` ends with a colon.
    Matcher place = Pattern.compile("(.+):(\\d{1,9}):(\\d{1,9}):?").matcher(what);
    if (!place.matches()) {
      throw new CommandException(
          what.matches("(?i)(CS|AMB)\\d+")
              ? "there is no page on "
                  + what
                  + "; Ambit has one for each code about access, such as CS0122"
              : "expected FILE:LINE:COL or a code such as CS1540, but got " + what);
    }
    String name = place.group(1);
    Path file = terminal.workingFolder().resolve(Scope.path(name, terminal)).normalize();
    List<Path> paths = List.of(Scope.path(name, terminal));
    Snapshot snapshot =
        Scope.load(paths, Scope.options(arguments, terminal).withWholeBuild(), arguments, terminal);
    if (snapshot.views(file).isEmpty()) {
      throw new CommandException(name + " is not a C# file that a project compiles");
    }
    SourceText text =
        snapshot
            .text(file)
            .orElseThrow(() -> new CommandException(name + " cannot be read as text"));
    int offset =
        offset(text, name, Integer.parseInt(place.group(2)), Integer.parseInt(place.group(3)));
    Optional<Hover> usual =
        Hovers.at(snapshot, file, offset, Hovers.Options.EVERYTHING)
            .map(each -> UsersHover.after(each, snapshot, file, offset, Hovers.Options.EVERYTHING));
    boolean faulty =
        !Semantics.at(snapshot.views(file, offset).getFirst(), offset).findings().isEmpty();
    return overExposure(snapshot, file, offset)
        .map(finding -> ExposureHover.after(usual, snapshot, finding))
        .or(() -> usual)
        .map(hover ->
            hover.plainText().stripTrailing()
                + (faulty ? "" : AuditExtras.whyLeftAlone(snapshot, file, offset, terminal)))
        .orElse(
            "Nothing to explain there: it is not the name of a type or member, or Ambit could not resolve it.");
  }

  /** As in an editor, only where a severity switches it on. */
  private static Optional<OverExposed> overExposure(Snapshot snapshot, Path file, int offset) {
    if (!Narrowings.isSwitchedOn(snapshot, snapshot.views(file).getFirst().project(), file)) {
      return Optional.empty();
    }
    return Audit.candidateAt(snapshot, file, offset)
        .flatMap(name ->
            Audit.of(snapshot, Audit.Surface.EXEMPT, Checkpoint.NONE)
                .at(snapshot, file, name.start()))
        .filter(finding -> Narrowings.fixOf(snapshot, finding, Checkpoint.NONE).isPresent());
  }

  private static int offset(SourceText text, String name, int line, int column)
      throws CommandException {
    if (line < 1 || line > text.lineCount()) {
      throw new CommandException(name + " has no line " + line + "; lines count from 1");
    }
    if (column < 1 || column > text.line(line - 1).length() + 1) {
      throw new CommandException(
          "line " + line + " of " + name + " has no column " + column + "; columns count from 1");
    }
    return text.offset(new Position(line - 1, column - 1));
  }
}
