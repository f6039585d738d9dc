package dev.ambit.project.msbuild;

import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What Godot's SDK sets: where it restores to, its packages and its symbols. */
final class Godot {
  private Godot() {}

  static void beforeProject(Properties properties) {
    properties.set("UsingGodotNETSdk", Guess.of("true"));
    properties.setDefault("GodotProjectDir", properties.get("ProjectDir"));
    properties.setDefault(
        "BaseIntermediateOutputPath",
        Guess.of(properties.setting("GodotProjectDir").text() + "/.godot/mono/temp/obj/"));
  }

  /**
   * @param version the SDK's, which is the engine's; empty where {@code global.json} has it
   */
  static void afterProject(Evaluation evaluation, String version) {
    Properties properties = evaluation.properties;
    String configuration = Strings.lower(properties.text("Configuration"));
    List<String> symbols = new ArrayList<>(List.of("GODOT"));
    symbols.add(
        configuration.equals("debug")
            ? "TOOLS"
            : configuration.equals("exportdebug") ? "DEBUG" : "");
    symbols.add(properties.isTrue("GodotFloat64") ? "GODOT_REAL_T_IS_DOUBLE" : "");
    Set<String> doubtful = new HashSet<>();
    symbols.add(platform(Strings.lower(properties.text("GodotTargetPlatform")), doubtful));
    if (Strings.versionPart(version, 0) < 4) {
      doubtful.addAll(List.of("GODOT4*", "GODOT5*"));
    } else {
      addVersions(version, symbols);
    }
    Guess defines = properties.setting("DefineConstants");
    properties.set(
        "DefineConstants",
        new Guess(String.join(";", symbols) + ";" + defines.text(), doubtful).given(defines));

    Xml item = Xml.implied("PackageReference", Map.of("include", "GodotSharp"), List.of());
    evaluation.itemGroups.add(
        evaluation.place(Xml.implied("ItemGroup", Map.of(), List.of(item)), Likelihood.YES, null));
    evaluation.doubts.add(Cause.Kind.GENERATOR, "Godot.SourceGenerators", Gap.GENERATORS);
  }

  /** Unless the project says, it is the desktop system of whoever builds. */
  private static String platform(String name, Set<String> doubtful) {
    return switch (name) {
      case "windows" -> "GODOT_WINDOWS;GODOT_PC";
      case "linuxbsd" -> "GODOT_LINUXBSD;GODOT_PC";
      case "macos" -> "GODOT_OSX;GODOT_MACOS;GODOT_PC";
      case "android" -> "GODOT_ANDROID;GODOT_MOBILE";
      case "ios" -> "GODOT_IPHONE;GODOT_IOS;GODOT_MOBILE";
      case "web" -> "GODOT_JAVASCRIPT;GODOT_HTML5;GODOT_WASM;GODOT_WEB";
      default -> {
        doubtful.addAll(
            List.of("GODOT_WINDOWS", "GODOT_LINUXBSD", "GODOT_X11", "GODOT_OSX", "GODOT_MACOS"));
        yield "GODOT_PC";
      }
    };
  }

  private static void addVersions(String version, List<String> symbols) {
    int major = Math.min(99, Strings.versionPart(version, 0));
    int minor = Math.min(99, Strings.versionPart(version, 1));
    int patch = Math.min(99, Strings.versionPart(version, 2));
    String release = "GODOT" + major + "_" + minor;
    symbols.addAll(List.of("GODOT" + major, release, release + "_" + patch));
    for (int i = 4; i <= major; i++) {
      symbols.add("GODOT" + i + "_OR_GREATER");
    }
    for (int i = 0; i <= minor; i++) {
      symbols.add("GODOT" + major + "_" + i + "_OR_GREATER");
    }
    for (int i = 0; i <= patch; i++) {
      symbols.add(release + "_" + i + "_OR_GREATER");
    }
  }
}
