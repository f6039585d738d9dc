package dev.ambit.project.unity;

import dev.ambit.project.Cause;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Strings;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The preprocessor symbols that Unity gives an assembly: in the editor, unless it is only for
 * players.
 */
final class UnitySymbols {
  private static final List<String> ALWAYS =
      List.of(
          "DEBUG",
          "TRACE",
          "UNITY_ASSERTIONS",
          "UNITY_5_3_OR_NEWER",
          "UNITY_5_4_OR_NEWER",
          "UNITY_5_5_OR_NEWER",
          "UNITY_5_6_OR_NEWER",
          "CSHARP_7_OR_LATER",
          "CSHARP_7_3_OR_NEWER");

  /** They follow the platform being built for, and the player's settings. */
  private static final List<String> UNSETTLED =
      List.of(
          "UNITY_STANDALONE*",
          "UNITY_IOS",
          "UNITY_ANDROID",
          "UNITY_WEBGL",
          "UNITY_WSA*",
          "UNITY_TVOS",
          "UNITY_VISIONOS",
          "UNITY_SERVER",
          "UNITY_IPHONE",
          "UNITY_64",
          "UNITY_PS*",
          "UNITY_SWITCH",
          "UNITY_GAMECORE*",
          "UNITY_XBOX*",
          "UNITY_INCLUDE_TESTS",
          "ENABLE_*",
          "PLATFORM_*",
          "NET_*",
          "NETSTANDARD*");

  /** By the name that an assembly definition gives the platform. */
  private static final Map<String, String> PLATFORMS =
      Map.of(
          "Android",
          "UNITY_ANDROID",
          "iOS",
          "UNITY_IOS UNITY_IPHONE",
          "tvOS",
          "UNITY_TVOS",
          "VisionOS",
          "UNITY_VISIONOS",
          "WebGL",
          "UNITY_WEBGL",
          "WSA",
          "UNITY_WSA",
          "WindowsStandalone32",
          "UNITY_STANDALONE UNITY_STANDALONE_WIN",
          "WindowsStandalone64",
          "UNITY_STANDALONE UNITY_STANDALONE_WIN",
          "macOSStandalone",
          "UNITY_STANDALONE UNITY_STANDALONE_OSX",
          "LinuxStandalone64",
          "UNITY_STANDALONE UNITY_STANDALONE_LINUX");

  private UnitySymbols() {}

  static boolean runsInEditor(@Nullable JsonValue definition) {
    if (definition == null) {
      return true;
    }
    List<String> included = definition.get("includePlatforms").texts();
    return (included.isEmpty() || included.contains("Editor"))
        && !definition.get("excludePlatforms").texts().contains("Editor")
        && !constraints(definition).contains("!UNITY_EDITOR");
  }

  private static List<String> constraints(JsonValue definition) {
    List<String> constraints = new ArrayList<>();
    for (String written : definition.get("defineConstraints").texts()) {
      constraints.add(written.replace(" ", ""));
    }
    return constraints;
  }

  static Set<String> of(
      Disk disk,
      Path root,
      @Nullable JsonValue definition,
      PackageVersions versions,
      Doubts doubts) {
    Set<String> symbols = new LinkedHashSet<>(ALWAYS);
    Set<String> doubtful = new HashSet<>(UNSETTLED);
    if (runsInEditor(definition)) {
      symbols.add("UNITY_EDITOR");
      doubtful.add("UNITY_EDITOR_*");
    } else {
      doubtful.addAll(List.of("DEBUG", "DEVELOPMENT_BUILD", "UNITY_ASSERTIONS"));
    }
    addVersions(
        disk.optionalText(disk.locate(root, "ProjectSettings/ProjectVersion.txt")),
        symbols,
        doubtful);
    addPlayerSymbols(
        disk.optionalText(disk.locate(root, "ProjectSettings/ProjectSettings.asset")),
        symbols,
        doubtful);
    if (definition != null) {
      settle(definition, versions, symbols, doubtful);
    }
    doubts.addDefines(Cause.Kind.UNITY_ENGINE, "", doubtful);
    return symbols;
  }

  /** An assembly is compiled only for its platforms, and only where its constraints hold. */
  private static void settle(
      JsonValue definition, PackageVersions versions, Set<String> symbols, Set<String> doubtful) {
    for (JsonValue versioned : definition.get("versionDefines").elements()) {
      Optional<Boolean> holds =
          versions.has(versioned.get("name").text(), versioned.get("expression").text());
      if (holds.orElse(true)) {
        (holds.isPresent() ? symbols : doubtful).add(versioned.get("define").text());
      }
    }
    List<String> certain = new ArrayList<>();
    List<String> platforms = definition.get("includePlatforms").texts();
    if (platforms.size() == 1 && PLATFORMS.containsKey(platforms.getFirst())) {
      certain.addAll(Strings.words(PLATFORMS.getOrDefault(platforms.getFirst(), "")));
      for (String others : PLATFORMS.values()) {
        Strings.words(others).forEach(doubtful::remove);
      }
    }
    for (String constraint : constraints(definition)) {
      List<String> choices = Strings.split(constraint, "|");
      if (choices.size() > 1) {
        // One of them holds. If none is known to, any of them may.
        if (Collections.disjoint(choices, symbols)) {
          doubtful.addAll(Strings.split(constraint, "|!"));
        }
      } else if (constraint.startsWith("!")) {
        symbols.remove(constraint.substring(1));
        doubtful.remove(constraint.substring(1));
      } else {
        certain.addAll(choices);
      }
    }
    symbols.addAll(certain);
    certain.forEach(doubtful::remove);
  }

  private static void addVersions(String settings, Set<String> symbols, Set<String> doubtful) {
    String version = settings.substring(settings.indexOf(':') + 1).trim();
    if (!Strings.isVersion(version)) {
      doubtful.addAll(List.of("UNITY_2*", "UNITY_6*"));
      version = "6000.0";
    }
    int major = Strings.versionPart(version, 0);
    int minor = Strings.versionPart(version, 1);
    symbols.addAll(
        List.of(
            "UNITY_" + major,
            "UNITY_" + major + "_" + minor,
            "UNITY_" + major + "_" + minor + "_" + Strings.versionPart(version, 2)));
    for (int year : new int[] {2017, 2018, 2019, 2020, 2021, 2022, 2023, 6000}) {
      int last = year == major ? Math.min(minor, 99) : year < 2020 ? 4 : 3;
      for (int release = year == 6000 ? 0 : 1; year <= major && release <= last; release++) {
        symbols.add("UNITY_" + year + "_" + release + "_OR_NEWER");
      }
    }
  }

  /**
   * {@code scriptingDefineSymbols} has a line for each platform. The editor starts out set to the
   * desktop, so a symbol that it and all the others have is certain.
   */
  private static void addPlayerSymbols(String settings, Set<String> symbols, Set<String> doubtful) {
    int start = settings.indexOf("scriptingDefineSymbols:");
    SourceText text = SourceText.of(start < 0 ? "" : settings.substring(start));
    List<List<String>> lists = new ArrayList<>();
    boolean desktop = false;
    for (int i = 1; i < text.lineCount() && text.line(i).startsWith("    "); i++) {
      String line = text.line(i);
      desktop |= List.of("Standalone", "1").contains(Strings.before(line, ':'));
      lists.add(Strings.words(line.substring(line.indexOf(':') + 1)));
    }
    for (List<String> list : lists) {
      for (String symbol : list) {
        (desktop && lists.stream().allMatch(other -> other.contains(symbol)) ? symbols : doubtful)
            .add(symbol);
      }
    }
  }
}
