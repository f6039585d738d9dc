package dev.ambit.project;

import java.nio.file.Path;

/** Where the framework's reference assemblies come from. */
public sealed interface FrameworkDir {
  FrameworkDir AUTO = new Auto();
  FrameworkDir NONE = new None();

  /** Reads a setting: {@code auto} or nothing, {@code none}, or a folder. */
  static FrameworkDir parse(String setting) {
    return switch (setting) {
      case "", "auto" -> AUTO;
      case "none" -> NONE;
      default -> new Folder(Path.of(setting));
    };
  }

  /** Those installed for each project's target, if there are any. */
  record Auto() implements FrameworkDir {}

  /** The built-in core library. */
  record None() implements FrameworkDir {}

  /** A folder of DLLs, which serves every target; or the root of a .NET installation. */
  record Folder(Path path) implements FrameworkDir {}
}
