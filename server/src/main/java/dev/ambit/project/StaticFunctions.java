package dev.ambit.project;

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
  Value call(String type, String name, List<String> arguments) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    return switch (type) {
      case "msbuild" -> msbuild(name, first, arguments);
      case "system.io.path" -> path(name, first.replace('\\', '/'), arguments);
      case "system.string" -> string(name, first, arguments);
      case "system.io.file", "system.io.directory" ->
          name.equals("exists")
              ? Value.of(!first.isBlank() && disk.probe(locate(first)))
              : Value.UNKNOWN;
      case "system.environment" ->
          name.equals("getenvironmentvariable")
              ? escaped(properties.variable(first))
              : Value.UNKNOWN;
      case "system.text.regularexpressions.regex" -> RegexFunctions.call(name, arguments);
      case "system.runtime.interopservices.osplatform" -> Value.of(name);
      case "system.runtime.interopservices.runtimeinformation" ->
          name.equals("isosplatform") ? Value.of(isPlatform(first)) : Value.UNKNOWN;
      case "system.stringcomparison" -> Value.of(name);
      default -> Value.UNKNOWN;
    };
  }

  private Value msbuild(String name, String first, List<String> arguments) {
    String second = arguments.size() > 1 ? arguments.get(1) : "";
    return switch (name) {
      case "istargetframeworkcompatible" ->
          Value.of(TargetFramework.parse(first).canUse(TargetFramework.parse(second)));
      case "gettargetframeworkidentifier" ->
          Value.of(TargetFramework.parse(first).family().identifier);
      case "gettargetframeworkversion" -> Value.of(TargetFramework.parse(first).versionText());
      case "gettargetplatformidentifier" -> Value.of(TargetFramework.parse(first).platform());
      case "getpathoffileabove" -> {
        Path found =
            disk.above(
                second.isEmpty() ? Disk.parent(properties.thisFile()) : locate(second), first);
        yield found == null ? Value.EMPTY : escaped(Disk.text(found));
      }
      case "getdirectorynameoffileabove" -> folderOfFileAbove(locate(first), second);
      case "normalizepath" -> fullPath(combine(arguments));
      case "normalizedirectory" -> fullPath(combine(arguments) + "/");
      case "ensuretrailingslash" ->
          escaped(first.isEmpty() || endsInSlash(first) ? first : first + "/");
      case "makerelative" -> relative(locate(first), locate(second));
      case "valueordefault" -> Value.of(first.isEmpty() ? second : first);
      case "escape" -> escaped(first);
      case "unescape" -> Value.of(first);
      case "isosplatform" -> Value.of(isPlatform(first));
      case "isosunixlike" -> Value.of(!isPlatform("windows"));
      default ->
          Strings.isVersion(first) && Strings.isVersion(second)
              ? numeric(name, first, second)
              : Value.UNKNOWN;
    };
  }

  private static Value numeric(String name, String first, String second) {
    int order = Strings.compareVersions(first, second);
    boolean whole = first.indexOf('.') < 0 && second.indexOf('.') < 0;
    int left = Strings.versionPart(first, 0);
    int right = Strings.versionPart(second, 0);
    return switch (name) {
      case "versionequals" -> Value.of(order == 0);
      case "versionnotequals" -> Value.of(order != 0);
      case "versiongreaterthan" -> Value.of(order > 0);
      case "versiongreaterthanorequals" -> Value.of(order >= 0);
      case "versionlessthan" -> Value.of(order < 0);
      case "versionlessthanorequals" -> Value.of(order <= 0);
      case "add" -> whole ? Value.of(Integer.toString(left + right)) : Value.UNKNOWN;
      case "subtract" -> whole ? Value.of(Integer.toString(left - right)) : Value.UNKNOWN;
      default -> Value.UNKNOWN;
    };
  }

  private Value path(String name, String path, List<String> arguments) {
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
      case "ispathrooted" -> Value.of(isRooted(path));
      case "directoryseparatorchar" -> Value.of("/");
      default -> Value.UNKNOWN;
    };
  }

  private static Value string(String name, String first, List<String> arguments) {
    return switch (name) {
      case "isnullorempty" -> Value.of(first.isEmpty());
      case "isnullorwhitespace" -> Value.of(first.isBlank());
      case "copy", "new", "concat", "empty" -> Value.of(String.join("", arguments));
      case "equals" ->
          arguments.size() < 2
              ? Value.UNKNOWN
              : StringFunctions.call(first, name, arguments.subList(1, arguments.size()));
      default -> Value.UNKNOWN;
    };
  }

  private Value folderOfFileAbove(Path start, String name) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (disk.probe(disk.locate(folder, name))) {
        return escaped(Disk.text(folder));
      }
    }
    return Value.EMPTY;
  }

  private static Value relative(Path from, Path to) {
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

  private Value fullPath(String path) {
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

  private static Value escaped(String text) {
    return Value.of(Strings.escape(text));
  }
}
