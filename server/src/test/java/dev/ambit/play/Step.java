package dev.ambit.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ambit.cli.Run;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One command of a scenario, and what it must show. */
record Step(List<String> arguments, List<Want> wants) {
  private static final int LINES = Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS;

  /** A line under a step: its first word, and the rest. */
  record Want(String word, String value) {
    static Want of(String line) {
      int space = line.indexOf(' ');
      return space < 0
          ? new Want(line, "")
          : new Want(line.substring(0, space), line.substring(space + 1));
    }

    boolean isOneOf(String... words) {
      return Set.of(words).contains(word);
    }

    /** Whether it names a diagnostic that is written as {@code FILE:LINE CODE}. */
    boolean names(String mark) {
      return mark.matches(value.contains(" ") ? value : value + " .*");
    }

    @Override
    public String toString() {
      return word + " " + value;
    }
  }

  private record Outcome(
      Run run, Set<String> marks, Map<Path, String> before, Map<Path, String> after) {
    boolean meets(Want want) {
      String value = want.value();
      return switch (want.word()) {
        case "gives" -> marks.stream().anyMatch(want::names);
        case "no" -> marks.stream().noneMatch(want::names);
        case "says" -> says(value);
        case "omits" -> !says(value);
        case "has" -> has(Want.of(value));
        case "lacks" -> !has(Want.of(value));
        case "keeps" -> keeps(value);
        case "exit" -> run.code() == Integer.parseInt(value);
        case "clean", "may" -> true;
        default -> throw new IllegalArgumentException("unknown expectation: " + want);
      };
    }

    private boolean says(String pattern) {
      return Pattern.compile(pattern, LINES | Pattern.CASE_INSENSITIVE)
          .matcher(run.out() + run.err())
          .find();
    }

    private boolean has(Want globAndPattern) {
      Pattern pattern = Pattern.compile(globAndPattern.value(), LINES);
      return chosen(after, globAndPattern.word()).stream()
          .anyMatch(file -> pattern.matcher(after.get(file)).find());
    }

    private boolean keeps(String glob) {
      List<Path> files = chosen(before, glob);
      return !files.isEmpty()
          && files.stream().allMatch(file -> before.get(file).equals(after.get(file)));
    }

    /** A glob matches the end of a path. */
    private static List<Path> chosen(Map<Path, String> texts, String glob) {
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:{,**/}" + glob);
      return texts.keySet().stream().filter(matcher::matches).toList();
    }
  }

  /** Runs the command. Returns what falls short, and then the output, or nothing if all holds. */
  List<String> play(Path root) throws IOException {
    boolean lists = wants.stream().anyMatch(want -> want.isOneOf("gives", "clean", "no"));
    if (lists && !Set.of("check", "audit").contains(arguments.get(0))) {
      throw new IllegalArgumentException("only check and audit list diagnostics: " + arguments);
    }
    List<String> command = new ArrayList<>(arguments);
    command.addAll(1, List.of("--framework-dir", "none"));
    command.addAll(1, lists ? List.of("--format", "json") : List.of());
    Map<Path, String> before = texts(root);
    Run run = Run.in(root, command.toArray(String[]::new));

    List<String> faults = new ArrayList<>();
    if (run.code() > 1 && !wants.contains(new Want("exit", String.valueOf(run.code())))) {
      faults.add("exit " + run.code());
    } else {
      Map<String, JsonObject> found = lists ? diagnostics(run) : Map.of();
      Outcome outcome = new Outcome(run, found.keySet(), before, texts(root));
      wants.stream()
          .filter(want -> !outcome.meets(want))
          .forEach(want -> faults.add("wanted: " + want));
      found.forEach((mark, diagnostic) -> {
        if (diagnostic.get("severity").getAsString().equals("error") && !allows(mark)) {
          faults.add("not wanted: " + mark + " " + diagnostic.get("message").getAsString());
        }
      });
    }
    if (!faults.isEmpty()) {
      faults.add("from `" + String.join(" ", arguments) + "`:\n" + run.out() + run.err());
    }
    return faults;
  }

  private boolean allows(String mark) {
    return wants.stream().anyMatch(want -> want.isOneOf("gives", "may") && want.names(mark));
  }

  private static Map<String, JsonObject> diagnostics(Run run) {
    Map<String, JsonObject> found = new LinkedHashMap<>();
    for (JsonElement element : run.json().getAsJsonArray("diagnostics")) {
      JsonObject each = element.getAsJsonObject();
      found.put(
          each.get("file").getAsString()
              + ":"
              + each.get("line").getAsInt()
              + " "
              + each.get("code").getAsString(),
          each);
    }
    return found;
  }

  /** The files by their paths from the root, but for a build's output. */
  private static Map<Path, String> texts(Path root) throws IOException {
    Map<Path, String> texts = new HashMap<>();
    for (Path file : MoreFiles.fileTraverser().breadthFirst(root)) {
      Path name = root.relativize(file);
      if (Files.isRegularFile(file) && !name.toString().matches("(.*[/\\\\])?(bin|obj)[/\\\\].*")) {
        texts.put(name, new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return texts;
  }
}
