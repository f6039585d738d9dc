package dev.ambit.project.msbuild.expression;

import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The static functions that project files call, as in {@code $([MSBuild]::Add(1, 2))}. */
final class StaticFunctions {
  private final Disk disk;
  private final Properties properties;

  StaticFunctions(Disk disk, Properties properties) {
    this.disk = disk;
    this.properties = properties;
  }

  /** The type and the name are in lower case. */
  Guess call(String type, String name, List<String> arguments) {
    String first = arguments.isEmpty() ? "" : arguments.getFirst();
    return switch (type) {
      case "msbuild" -> msbuild(name, first, arguments);
      case "system.io.path" -> path(name, first.replace('\\', '/'), arguments);
      case "system.string" -> string(name, first, arguments);
      case "system.io.file", "system.io.directory" ->
          switch (name) {
            case "exists" -> Guess.of(!first.isBlank() && disk.probe(locate(first)));
            // Of a path that ends in a slash, .NET takes the folder itself for the parent.
            case "getparent" ->
                escaped(Disk.text(endsInSlash(first) ? locate(first) : Disk.parent(locate(first))));
            default -> Guess.UNKNOWN;
          };
      case "system.version" ->
          (name.equals("parse") || name.equals("new")) && arguments.size() == 1
              ? Guess.of(first)
              : Guess.UNKNOWN;
      case "system.environment" ->
          name.equals("getenvironmentvariable")
              ? escaped(properties.variable(first))
              : Guess.UNKNOWN;
      case "system.text.regularexpressions.regex" -> RegexFunctions.call(name, arguments);
      case "system.runtime.interopservices.osplatform" -> Guess.of(name);
      case "system.runtime.interopservices.runtimeinformation" ->
          name.equals("isosplatform") ? Guess.of(isPlatform(first)) : Guess.UNKNOWN;
      case "system.stringcomparison" -> Guess.of(name);
      default -> Guess.UNKNOWN;
    };
  }

  private Guess msbuild(String name, String first, List<String> arguments) {
    String second = arguments.size() > 1 ? arguments.get(1) : "";
    return switch (name) {
      case "istargetframeworkcompatible" ->
          Guess.of(TargetFramework.parse(first).canUse(TargetFramework.parse(second)));
      case "gettargetframeworkidentifier" ->
          Guess.of(TargetFramework.parse(first).family().identifier);
      case "gettargetframeworkversion" -> Guess.of(TargetFramework.parse(first).versionText());
      case "gettargetplatformidentifier" -> Guess.of(TargetFramework.parse(first).platform());
      case "getpathoffileabove" -> {
        Path found =
            disk.above(
                second.isEmpty() ? Disk.parent(properties.thisFile()) : locate(second), first);
        yield found == null ? Guess.EMPTY : escaped(Disk.text(found));
      }
      case "getdirectorynameoffileabove" -> folderOfFileAbove(locate(first), second);
      case "normalizepath" -> fullPath(combine(arguments));
      case "normalizedirectory" -> fullPath(combine(arguments) + "/");
      case "ensuretrailingslash" ->
          escaped(first.isEmpty() || endsInSlash(first) ? first : first + "/");
      case "makerelative" -> relative(locate(first), locate(second));
      case "valueordefault" -> Guess.of(first.isEmpty() ? second : first);
      case "escape" -> escaped(first);
      case "unescape" -> Guess.of(first);
      case "isosplatform" -> Guess.of(isPlatform(first));
      case "isosunixlike" -> Guess.of(!isPlatform("windows"));
      default ->
          Strings.isVersion(first) && Strings.isVersion(second)
              ? numeric(name, first, second)
              : Guess.UNKNOWN;
    };
  }

  private static Guess numeric(String name, String first, String second) {
    int order = Strings.compareVersions(first, second);
    boolean whole = first.indexOf('.') < 0 && second.indexOf('.') < 0;
    int left = Strings.versionPart(first, 0);
    int right = Strings.versionPart(second, 0);
    return switch (name) {
      case "versionequals" -> Guess.of(order == 0);
      case "versionnotequals" -> Guess.of(order != 0);
      case "versiongreaterthan" -> Guess.of(order > 0);
      case "versiongreaterthanorequals" -> Guess.of(order >= 0);
      case "versionlessthan" -> Guess.of(order < 0);
      case "versionlessthanorequals" -> Guess.of(order <= 0);
      case "add" -> whole ? Guess.of(Integer.toString(left + right)) : Guess.UNKNOWN;
      case "subtract" -> whole ? Guess.of(Integer.toString(left - right)) : Guess.UNKNOWN;
      default -> Guess.UNKNOWN;
    };
  }

  private Guess path(String name, String path, List<String> arguments) {
    String file = path.substring(path.lastIndexOf('/') + 1);
    int dot = file.indexOf('.') < 0 ? file.length() : file.lastIndexOf('.');
    return switch (name) {
      case "combine" -> escaped(combine(arguments));
      case "getfullpath" ->
          fullPath(arguments.size() == 2 ? combine(List.of(arguments.get(1), path)) : path);
      case "getdirectoryname" -> escaped(path.substring(0, Math.max(0, path.lastIndexOf('/'))));
      case "getfilename" -> escaped(file);
      case "getfilenamewithoutextension" -> escaped(file.substring(0, dot));
      case "getextension" -> escaped(file.substring(dot));
      case "ispathrooted" -> Guess.of(isRooted(path));
      case "directoryseparatorchar" -> Guess.of("/");
      default -> Guess.UNKNOWN;
    };
  }

  private static Guess string(String name, String first, List<String> arguments) {
    return switch (name) {
      case "isnullorempty" -> Guess.of(first.isEmpty());
      case "isnullorwhitespace" -> Guess.of(first.isBlank());
      case "copy", "new", "concat", "empty" -> Guess.of(String.join("", arguments));
      case "equals" ->
          arguments.size() < 2
              ? Guess.UNKNOWN
              : StringFunctions.call(first, name, arguments.subList(1, arguments.size()));
      default -> Guess.UNKNOWN;
    };
  }

  private Guess folderOfFileAbove(Path start, String name) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (disk.probe(disk.locate(folder, name))) {
        return escaped(Disk.text(folder));
      }
    }
    return Guess.EMPTY;
  }

  private static Guess relative(Path from, Path to) {
    return Objects.equals(from.getRoot(), to.getRoot())
        ? escaped(from.relativize(to).toString())
        : escaped(Disk.text(to));
  }

  private boolean isPlatform(String name) {
    if (properties.text("OS").equals("Windows_NT")) {
      return name.equalsIgnoreCase("windows");
    }
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return mac
        ? name.equalsIgnoreCase("osx") || name.equalsIgnoreCase("macos")
        : name.equalsIgnoreCase("linux");
  }

  private Guess fullPath(String path) {
    return escaped(Disk.text(locate(path)) + (endsInSlash(path) ? "/" : ""));
  }

  private Path locate(String path) {
    return disk.locate(properties.projectFolder(), path);
  }

  private static String combine(List<String> parts) {
    String path = "";
    for (String part : parts) {
      if (path.isEmpty() || isRooted(part)) {
        path = part;
      } else {
        path = endsInSlash(path) || part.isEmpty() ? path + part : path + "/" + part;
      }
    }
    return path;
  }

  private static boolean isRooted(String path) {
    return path.startsWith("/") || path.startsWith("\\") || path.startsWith(":", 1);
  }

  static boolean endsInSlash(String path) {
    return path.endsWith("/") || path.endsWith("\\");
  }

  private static Guess escaped(String text) {
    return Guess.of(Strings.escape(text));
  }
}
