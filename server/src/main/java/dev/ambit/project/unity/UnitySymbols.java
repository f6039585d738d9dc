package dev.ambit.project.unity;

import dev.ambit.project.draft.Doubts;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.JsonValue;
import dev.ambit.project.files.Strings;
import dev.ambit.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The preprocessor symbols that Unity's editor gives an assembly. */
final class UnitySymbols {
  private static final List<String> ALWAYS =
      List.of(
          "DEBUG",
          "TRACE",
          "UNITY_EDITOR",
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
          "UNITY_EDITOR_*",
          "UNITY_STANDALONE*",
          "UNITY_IOS",
          "UNITY_ANDROID",
          "UNITY_WEBGL",
          "UNITY_WSA*",
          "UNITY_INCLUDE_TESTS",
          "ENABLE_*",
          "PLATFORM_*",
          "NET_*",
          "NETSTANDARD*");

  private UnitySymbols() {}

  static Set<String> of(
      Disk disk, Path root, Path folder, @Nullable JsonValue definition, Doubts doubts) {
    Set<String> symbols = new LinkedHashSet<>(ALWAYS);
    doubts.addDefines(UNSETTLED);
    addVersions(
        optionalText(disk, disk.locate(root, "ProjectSettings/ProjectVersion.txt")),
        symbols,
        doubts);
    doubts.addDefines(
        playerSymbols(
            optionalText(disk, disk.locate(root, "ProjectSettings/ProjectSettings.asset"))));
    String response = optionalText(disk, disk.locate(folder, "csc.rsp"));
    for (String option :
        Strings.split(
            response.isEmpty() ? optionalText(disk, disk.locate(root, "Assets/csc.rsp")) : response,
            " \r\n")) {
      if (Strings.startsWithAny(option, List.of("-define:", "/define:", "-d:", "/d:"))) {
        symbols.addAll(Strings.words(option.substring(option.indexOf(':') + 1)));
      }
    }
    if (definition == null) {
      return symbols;
    }
    for (JsonValue versioned : definition.get("versionDefines").elements()) {
      doubts.addDefines(List.of(versioned.get("define").text()));
    }
    // The assembly is compiled only where its constraints hold.
    for (String constraint : definition.get("defineConstraints").texts()) {
      if (!constraint.isBlank() && !constraint.startsWith("!")) {
        symbols.add(Strings.before(constraint, '|'));
      }
    }
    return symbols;
  }

  private static void addVersions(String settings, Set<String> symbols, Doubts doubts) {
    String version = settings.substring(settings.indexOf(':') + 1).trim();
    if (!Strings.isVersion(version)) {
      doubts.addDefines(List.of("UNITY_2*", "UNITY_6*"));
      version = "6000.0";
    }
    int major = Strings.versionPart(version, 0);
    int minor = Strings.versionPart(version, 1);
    symbols.addAll(List.of("UNITY_" + major, "UNITY_" + major + "_" + minor));
    for (int year : new int[] {2017, 2018, 2019, 2020, 2021, 2022, 2023, 6000}) {
      int last = year == major ? Math.min(minor, 99) : year < 2020 ? 4 : 3;
      for (int release = year == 6000 ? 0 : 1; year <= major && release <= last; release++) {
        symbols.add("UNITY_" + year + "_" + release + "_OR_NEWER");
      }
    }
  }

  /** The symbols under {@code scriptingDefineSymbols}, which has a line for each platform. */
  private static List<String> playerSymbols(String settings) {
    List<String> symbols = new ArrayList<>();
    int start = settings.indexOf("scriptingDefineSymbols:");
    SourceText text = SourceText.of(start < 0 ? "" : settings.substring(start));
    for (int i = 1; i < text.lineCount() && text.line(i).startsWith("    "); i++) {
      symbols.addAll(Strings.words(text.line(i).substring(text.line(i).indexOf(':') + 1)));
    }
    return symbols;
  }

  /** Empty where the file is absent, or is saved in Unity's binary form. */
  static String optionalText(Disk disk, Path file) {
    try {
      return disk.probe(file) ? disk.read(file) : "";
    } catch (BrokenFileException e) {
      return "";
    }
  }
}
