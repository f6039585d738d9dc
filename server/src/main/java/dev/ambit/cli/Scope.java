package dev.ambit.cli;

import dev.ambit.explain.Rules;
import dev.ambit.project.BadPathException;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.text.PathCase;
import dev.ambit.workspace.Snapshot;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that say what to load and how, which every command shares. */
final class Scope {
  private Scope() {}

  /** Adds {@code [PATH...]} and the options. */
  static void describe(CommandSpec spec) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("PATH")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("Folders, solutions, projects, files or scripts. Default: this folder.")
            .build());
    describeOptions(spec);
  }

  static void describeOptions(CommandSpec spec) {
    spec.addOption(single("--framework", "TFM", "Check only this target. Default: all of them."));
    spec.addOption(
        single(
            "--configuration",
            "NAME",
            "The build configuration. Default: the build's own, usually Debug."));
    spec.addOption(
        repeated("--define", "SYMBOL", "Define a preprocessor symbol. May be repeated."));
    spec.addOption(repeated("--exclude", "GLOB", "Do not report on these files. May be repeated."));
    spec.addOption(
        single(
            "--framework-dir",
            "DIR",
            "The reference DLLs, or `none` for the built-in core library."));
    spec.addOption(
        OptionSpec.builder("-v", "--verbose")
            .description("Say what could not be worked out in the projects.")
            .build());
  }

  /** Loads the paths that were given. */
  static Snapshot load(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    return loadSome(options(arguments, terminal), arguments, terminal);
  }

  /** The same with every project and target that a fix could break, unreported. */
  static Snapshot loadWholeBuild(ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    return loadSome(options(arguments, terminal).withWholeBuild(), arguments, terminal);
  }

  private static Snapshot loadSome(LoadOptions options, ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    Snapshot snapshot = load(paths(arguments, terminal), options, arguments, terminal);
    if (snapshot.solution().projects().isEmpty() && snapshot.solution().notices().isEmpty()) {
      throw new CommandException(
          "there is no C# to check in "
              + String.join(", ", arguments.matchedPositionalValue(0, List.of("this folder"))));
    }
    return snapshot;
  }

  static Snapshot load(
      List<Path> paths, LoadOptions options, ParseResult arguments, Terminal terminal)
      throws BadPathException, CommandException {
    Snapshot snapshot = Snapshot.load(paths, options, Rules.WORDING);
    if (snapshot.options().namesNoFramework(snapshot.solution())) {
      throw new CommandException(
          "--framework must be a target such as net8.0 or net48, not "
              + snapshot.options().framework());
    }
    if (arguments.hasMatchedOption("--verbose")) {
      for (String line : snapshot.solution().log()) {
        terminal.complain(line);
      }
      terminal.err().flush();
    }
    return snapshot;
  }

  static List<Path> paths(ParseResult arguments, Terminal terminal) throws CommandException {
    List<Path> paths = new ArrayList<>();
    for (String name : arguments.matchedPositionalValue(0, List.of("."))) {
      paths.add(path(name, terminal));
    }
    return paths;
  }

  static Path path(String name, Terminal terminal) throws CommandException {
    try {
      Path folder = terminal.workingFolder();
      return PathCase.asOnDisk(folder, folder.getFileSystem().getPath(name));
    } catch (InvalidPathException _) {
      String hint =
          name.indexOf('\uFFFD') < 0 ? "" : "; set a UTF-8 locale, such as LC_ALL=C.UTF-8";
      throw new CommandException(name + " is not a valid path" + hint);
    }
  }

  static OptionSpec single(String name, String label, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(String.class)
        .description(description)
        .build();
  }

  private static OptionSpec repeated(String name, String label, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .description(description)
        .build();
  }

  static LoadOptions options(ParseResult arguments, Terminal terminal) throws CommandException {
    LoadOptions defaults = LoadOptions.defaults();
    return defaults
        .withWorkingFolder(terminal.workingFolder())
        .withFramework(arguments.matchedOptionValue("--framework", defaults.framework()))
        .withConfiguration(
            arguments.matchedOptionValue("--configuration", defaults.configuration()))
        .withDefines(arguments.matchedOptionValue("--define", List.<String>of()))
        .withExcludes(arguments.matchedOptionValue("--exclude", List.<String>of()))
        .withFrameworkDir(
            FrameworkDir.parse(
                path(arguments.matchedOptionValue("--framework-dir", ""), terminal).toString()));
  }
}
