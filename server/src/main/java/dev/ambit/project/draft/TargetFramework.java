package dev.ambit.project.draft;

import dev.ambit.project.Project;
import dev.ambit.project.files.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A target such as {@code net8.0-windows}, taken apart.
 *
 * @param moniker as the project spells it
 * @param version 4.7.2 is 40702, and 10.0 is 100000
 * @param platform in lower case and with no version; empty for none
 */
public record TargetFramework(String moniker, Family family, int version, String platform) {
  private static final int MAJOR = 10000;
  private static final int[] FRAMEWORK_VERSIONS = {
    20000, 30000, 30500, 40000, 40500, 40501, 40502, 40600, 40601, 40602, 40700, 40701, 40702,
    40800, 40801
  };
  private static final int[] STANDARD_VERSIONS = {
    10000, 10100, 10200, 10300, 10400, 10500, 10600, 20000, 20100
  };
  private static final int[] CORE_VERSIONS = {10000, 10100, 20000, 20100, 20200, 30000, 30100};

  private static final List<String> WINDOWS_VERSIONS =
      List.of(
          "7.0",
          "8.0",
          "10.0.17763.0",
          "10.0.18362.0",
          "10.0.19041.0",
          "10.0.20348.0",
          "10.0.22000.0",
          "10.0.22621.0",
          "10.0.26100.0");

  /** What loose files, and projects that do not say, are checked for. */
  public static final TargetFramework LATEST = parse("net10.0");

  /** In order of preference. */
  public enum Family {
    OTHER(""),
    FRAMEWORK(".NETFramework"),
    STANDARD(".NETStandard"),
    CORE(".NETCoreApp");

    public final String identifier;

    Family(String identifier) {
      this.identifier = identifier;
    }
  }

  /** Reads a short name, or a long one such as {@code .NETFramework,Version=v4.8}. */
  public static TargetFramework parse(String moniker) {
    String text = Strings.lower(moniker).replace(",version=v", "");
    String name = Strings.before(text, '-');
    String letters = letters(name);
    String digits = name.substring(letters.length());
    int version = digits.indexOf('.') >= 0 ? dotted(digits) : dotted(digits.replace("", "."));
    Family family =
        switch (letters) {
          case "net" -> version >= 5 * MAJOR ? Family.CORE : Family.FRAMEWORK;
          case ".netframework" -> Family.FRAMEWORK;
          case "netcoreapp", ".netcoreapp" -> Family.CORE;
          case "netstandard", ".netstandard" -> Family.STANDARD;
          default -> Family.OTHER;
        };
    String platform =
        family == Family.CORE && text.indexOf('-') >= 0
            ? letters(text.substring(text.indexOf('-') + 1))
            : "";
    return new TargetFramework(moniker, version == 0 ? Family.OTHER : family, version, platform);
  }

  private static String letters(String text) {
    int end = 0;
    while (end < text.length() && !Strings.isDigit(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  private static int dotted(String version) {
    return Math.min(99, Strings.versionPart(version, 0)) * MAJOR
        + Math.min(99, Strings.versionPart(version, 1)) * 100
        + Math.min(99, Strings.versionPart(version, 2));
  }

  /** The newest .NET first, and one with no platform before one with. */
  public static List<TargetFramework> newestFirst(List<TargetFramework> targets) {
    List<TargetFramework> sorted = new ArrayList<>();
    for (TargetFramework target : targets) {
      int at = sorted.size();
      while (at > 0 && sorted.get(at - 1).rank() < target.rank()) {
        at--;
      }
      sorted.add(at, target);
    }
    return sorted;
  }

  /** The higher, the newer. */
  public int rank() {
    // .NET Standard 1.x has far less in it than any .NET Framework still in use.
    int tier =
        switch (family) {
          case OTHER -> 0;
          case STANDARD -> version < 2 * MAJOR ? 1 : 3;
          case FRAMEWORK -> 2;
          case CORE -> 4;
        };
    return (tier * 100 * MAJOR + version) * 2 + (platform.isEmpty() ? 1 : 0);
  }

  /** The one of a library's targets that a build for this one would use. */
  public @Nullable TargetFramework nearest(List<TargetFramework> targets) {
    TargetFramework best = null;
    for (TargetFramework target : targets) {
      if (target.moniker.equalsIgnoreCase(moniker)) {
        return target;
      }
      if (canUse(target) && (best == null || closeness(target) > closeness(best))) {
        best = target;
      }
    }
    return best;
  }

  /**
   * Like {@link #nearest}, but .NET and .NET Standard fall back on the .NET Framework, as NuGet
   * lets them.
   */
  public @Nullable TargetFramework nearestOrFallback(List<TargetFramework> targets) {
    TargetFramework best = nearest(targets);
    if (best == null && family == Family.OTHER && !moniker.isEmpty()) {
      // UWP and Xamarin, which have names of their own, implement .NET Standard 2.0.
      return parse("netstandard2.0").nearest(targets);
    }
    if (family == Family.CORE || family == Family.STANDARD) {
      for (int fallback : FRAMEWORK_VERSIONS) {
        if (best == null && fallback >= 40601) {
          best = new TargetFramework("", Family.FRAMEWORK, fallback, "").nearest(targets);
        }
      }
    }
    return best;
  }

  private int closeness(TargetFramework target) {
    return ((target.family == family ? 100 * MAJOR : 0) + target.version) * 2
        + (target.platform.isEmpty() ? 0 : 1);
  }

  public boolean canUse(TargetFramework library) {
    if (family == library.family) {
      return family == Family.OTHER
          ? moniker.equalsIgnoreCase(library.moniker)
          : version >= library.version
              && (library.platform.isEmpty() || library.platform.equals(platform));
    }
    return library.family == Family.STANDARD && library.version <= newestStandard();
  }

  private int newestStandard() {
    if (family == Family.CORE) {
      return version >= 30000 ? 20100 : version >= 20000 ? 20000 : 10600;
    }
    if (family != Family.FRAMEWORK || version < 40500) {
      return 0;
    }
    return version >= 40601 ? 20000 : version >= 40600 ? 10300 : version >= 40501 ? 10200 : 10100;
  }

  /** Whether its platform has libraries and symbols of its own, as plain Windows has not. */
  public boolean needsWorkload() {
    return !platform.isEmpty()
        && !Strings.endsWith(moniker, "-windows")
        && !Strings.endsWith(moniker, "-windows7.0");
  }

  public int major() {
    return version / MAJOR;
  }

  /** Such as {@code 4.7.2} or {@code 8.0}. */
  public String versionText() {
    return join(version, ".");
  }

  private static String join(int version, String separator) {
    return version / MAJOR
        + separator
        + version / 100 % 100
        + (version % 100 == 0 ? "" : separator + version % 100);
  }

  /** The short name with no platform, as NuGet's folders have it. */
  public String shortName() {
    return switch (family) {
      case CORE -> (major() >= 5 ? "net" : "netcoreapp") + versionText();
      case STANDARD -> "netstandard" + versionText();
      case FRAMEWORK -> "net" + join(version, "");
      case OTHER -> moniker;
    };
  }

  public int defaultLanguageVersion() {
    if (family == Family.CORE && major() >= 3) {
      return major() < 5 ? 80 : Math.min(Project.LATEST_LANGUAGE, (major() + 4) * 10);
    }
    return family == Family.STANDARD && version >= 20100 ? 80 : 73;
  }

  /** The preprocessor symbols that the SDK defines. */
  public List<String> symbols() {
    return switch (family) {
      case FRAMEWORK -> symbols("NETFRAMEWORK", "NET", "", FRAMEWORK_VERSIONS);
      case STANDARD -> symbols("NETSTANDARD", "NETSTANDARD", "_", STANDARD_VERSIONS);
      case CORE ->
          major() < 5 ? symbols("NETCOREAPP", "NETCOREAPP", "_", CORE_VERSIONS) : modernSymbols();
      case OTHER -> List.of(moniker.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_'));
    };
  }

  private List<String> symbols(String general, String prefix, String separator, int[] versions) {
    List<String> symbols = new ArrayList<>(List.of(general, prefix + join(version, separator)));
    for (int older : versions) {
      if (older <= version) {
        symbols.add(prefix + join(older, separator) + "_OR_GREATER");
      }
    }
    return symbols;
  }

  private List<String> modernSymbols() {
    List<String> symbols =
        new ArrayList<>(List.of("NET", "NETCOREAPP", "NET" + join(version, "_")));
    for (int older : CORE_VERSIONS) {
      symbols.add("NETCOREAPP" + join(older, "_") + "_OR_GREATER");
    }
    for (int older = 5; older <= major(); older++) {
      symbols.add("NET" + older + "_0_OR_GREATER");
    }
    if (!platform.isEmpty()) {
      symbols.add(platform.toUpperCase(Locale.ROOT));
    }
    if (platform.equals("windows")) {
      String written =
          Strings.lower(moniker)
              .substring(Strings.lower(moniker).indexOf("-windows") + "-windows".length());
      String own = written.isEmpty() ? "7.0" : written;
      for (String older : WINDOWS_VERSIONS) {
        int order = Strings.compareVersions(older, own);
        if (order <= 0) {
          symbols.add("WINDOWS" + older.replace('.', '_') + "_OR_GREATER");
        }
        if (order == 0) {
          symbols.add("WINDOWS" + older.replace('.', '_'));
        }
      }
    }
    return symbols;
  }
}
