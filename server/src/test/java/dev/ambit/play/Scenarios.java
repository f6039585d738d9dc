package dev.ambit.play;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code *.play} files. The README beside them gives the format. */
public final class Scenarios {
  private static final Pattern HEADER = Pattern.compile("-- (\\S+)(?: (.*))? --");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private Scenarios() {}

  /** Every scenario of every set in the {@code scenarios} resources. */
  public static List<Scenario> all() throws IOException, URISyntaxException {
    Path folder = Path.of(Resources.getResource("scenarios/README.md").toURI()).getParent();
    List<Scenario> all = new ArrayList<>();
    for (Path file : MoreFiles.listFiles(folder).stream().sorted().toList()) {
      if (MoreFiles.getFileExtension(file).equals("play")) {
        all.addAll(parse(MoreFiles.getNameWithoutExtension(file), Files.readString(file)));
      }
    }
    return all;
  }

  /** A scenario written inline, without its {@code ===} line. */
  public static Scenario of(String text) {
    return Iterables.getOnlyElement(parse("inline", "=== scenario\n" + text));
  }

  private static List<Scenario> parse(String set, String text) {
    List<Scenario> scenarios = new ArrayList<>();
    String file = "";
    for (String line : text.lines().dropWhile(each -> !each.startsWith("=== ")).toList()) {
      if (line.startsWith("=== ")) {
        scenarios.add(
            new Scenario(set + "/" + line.substring(4), new ArrayList<>(), new LinkedHashMap<>()));
        file = "";
        continue;
      }
      Scenario last = Iterables.getLast(scenarios);
      Matcher header = HEADER.matcher(line);
      if (header.matches()) {
        file = header.group(1);
        last.files().put(file, header.group(2) == null ? "" : project(words(header.group(2))));
      } else if (!file.isEmpty()) {
        last.files().merge(file, line + "\n", String::concat);
      } else if (line.startsWith("$ ")) {
        last.steps().add(new Step(words(line.substring(2)), new ArrayList<>()));
      } else if (line.startsWith("  ")) {
        Iterables.getLast(last.steps()).wants().add(Step.Want.of(line.strip()));
      }
    }
    return scenarios;
  }

  /** Splits at spaces that are outside quotes, and drops the quotes. */
  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  /** The project file that a header stands for. */
  private static String project(List<String> settings) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String setting : settings) {
      if (!setting.equals("project")) {
        List<String> pair = Splitter.on('=').limit(2).splitToList(setting);
        given.put(pair.get(0), pair.get(1));
      }
    }
    List<String> items = new ArrayList<>();
    for (String name : take("refs", given)) {
      items.add("<ProjectReference Include=\"../" + name + "/" + name + ".csproj\" />");
    }
    for (String name : take("friends", given)) {
      items.add("<InternalsVisibleTo Include=\"" + name + "\" />");
    }
    for (String name : take("packages", given)) {
      items.add("<PackageReference Include=\"" + name.replace("/", "\" Version=\"") + "\" />");
    }
    StringBuilder text = new StringBuilder("<Project Sdk=\"Microsoft.NET.Sdk");
    take("sdk", given).forEach(name -> text.append('.').append(name));

    Map<String, String> properties = new LinkedHashMap<>();
    if (!given.containsKey("TargetFrameworks")) {
      properties.put("TargetFramework", "net10.0");
    }
    properties.put("ImplicitUsings", "enable");
    properties.putAll(given);
    text.append("\">\n  <PropertyGroup>\n");
    properties.forEach((key, value) -> text.append("    <%s>%s</%1$s>\n".formatted(key, value)));
    text.append("  </PropertyGroup>\n");
    if (!items.isEmpty()) {
      text.append("  <ItemGroup>\n    " + String.join("\n    ", items) + "\n  </ItemGroup>\n");
    }
    return text + "</Project>\n";
  }

  private static List<String> take(String key, Map<String, String> settings) {
    String value = settings.remove(key);
    return value == null ? List.of() : Splitter.on(',').splitToList(value);
  }
}
