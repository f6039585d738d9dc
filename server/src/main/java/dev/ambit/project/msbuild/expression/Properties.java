package dev.ambit.project.msbuild.expression;

import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties of one evaluation. Names have no letter case. */
public final class Properties {
  /** Stands for the folders of MSBuild and Visual Studio, whose files are modelled, not read. */
  public static final String TOOLSET = "/msbuild-toolset";

  /** The starts of names that a real build sets to something that cannot be known here. */
  private static final List<String> OUT_OF_SIGHT =
      List.of(
          "msbuild",
          "netcoresdk",
          "bundled",
          "pkg",
          "netcoreroot",
          "targetplatformversion",
          "solution",
          "nugetpackage",
          "usingmicrosoftnetsdk");

  private final Disk disk;
  private final Path project;
  private final Map<String, String> environment;
  private final Map<String, Guess> globals;
  private final Map<String, Guess> values = new HashMap<>();
  private final Set<String> local = new HashSet<>();

  /** What targets have set so far. Items outside targets never see it. */
  private Map<String, Guess> late = Map.of();

  private Path thisFile;
  private String assigning = "";
  private final List<String> outOfSight = new ArrayList<>(OUT_OF_SIGHT);

  /** The names of the environment's variables and of the global properties are in lower case. */
  public Properties(
      Disk disk, Path project, Map<String, String> environment, Map<String, Guess> globals) {
    this.disk = disk;
    this.project = project;
    this.environment = environment;
    this.globals = globals;
    this.thisFile = project;
  }

  /** The value that {@code $(name)} has. */
  public Guess get(String name) {
    String key = Strings.lower(name);
    Guess known = lookUp(key);
    if (known != null) {
      return known;
    }
    if (key.equals(assigning)) {
      return Guess.EMPTY;
    }
    if (key.equals("solutiondir")) {
      return solutionFolder();
    }
    return Strings.startsWithAny(key, outOfSight) ? Guess.PROBABLY_EMPTY : Guess.EMPTY;
  }

  /** A setting, taken to be empty unless something in sight sets it. */
  public Guess setting(String name) {
    Guess known = lookUp(Strings.lower(name));
    return known == null ? Guess.EMPTY : known;
  }

  public String text(String name) {
    return setting(name).plain();
  }

  public boolean isTrue(String name) {
    return text(name).equalsIgnoreCase("true");
  }

  public boolean isFalse(String name) {
    return text(name).equalsIgnoreCase("false");
  }

  String variable(String name) {
    return environment.getOrDefault(Strings.lower(name), "");
  }

  public void set(String name, Guess value) {
    values.put(Strings.lower(name), value);
  }

  public void setDefault(String name, Guess value) {
    if (text(name).isEmpty()) {
      set(name, value);
    }
  }

  /** Sets a property under a condition that is not certainly false. */
  public void assign(String name, Guess value, Likelihood applies) {
    set(name, outcome(name, value, applies));
  }

  /** Like {@link #assign}, from within a target, where even a global property gives way. */
  public void assignLate(String name, Guess value, Likelihood applies) {
    Map<String, Guess> changed = new HashMap<>(late);
    changed.put(Strings.lower(name), outcome(name, value, applies));
    late = changed;
  }

  private Guess outcome(String name, Guess value, Likelihood applies) {
    if (applies.isSure()) {
      return value;
    }
    return applies.holds() ? value.orElse(setting(name)) : setting(name).orElse(value);
  }

  /** The point that the evaluation has come to, for coming back to it. */
  public record Moment(Path file, Map<String, Guess> late) {}

  public Moment now() {
    return new Moment(thisFile, late);
  }

  public void goTo(Moment moment) {
    thisFile = moment.file();
    late = moment.late();
  }

  /** Whether the build is given a property, so that no file can change it. */
  public boolean isGlobal(String name) {
    return globals.containsKey(Strings.lower(name)) && !local.contains(Strings.lower(name));
  }

  /** Lets the project change a property that it is given. */
  public void treatAsLocal(String name) {
    local.add(Strings.lower(name));
  }

  /** A property that is read to give it a default, or to add to it, is in no doubt for that. */
  public void nowAssigning(String name) {
    assigning = Strings.lower(name);
  }

  /** From here on, a file that cannot be read may have set the properties that start so. */
  public void mayBeSet(List<String> prefixes) {
    outOfSight.addAll(prefixes);
  }

  public void nowReading(Path file) {
    thisFile = file;
  }

  public Path thisFile() {
    return thisFile;
  }

  public Path projectFolder() {
    return Disk.parent(project);
  }

  private @Nullable Guess lookUp(String key) {
    Guess value = late.get(key);
    if (value == null) {
      Guess global = globals.get(key);
      value = global == null || local.contains(key) ? values.getOrDefault(key, global) : global;
    }
    if (value != null) {
      return value;
    }
    String text = reserved(key);
    text = text != null ? text : environment.get(key);
    return text == null ? null : Guess.of(Strings.escape(text));
  }

  private @Nullable String reserved(String key) {
    return switch (key) {
      case "msbuildprojectdirectory" -> Disk.text(projectFolder());
      case "projectdir" -> Disk.text(projectFolder()) + "/";
      case "msbuildprojectfullpath" -> Disk.text(project);
      case "msbuildprojectfile" -> Disk.name(project);
      case "msbuildprojectname" -> Disk.stem(project);
      case "msbuildprojectextension" -> Disk.name(project).substring(Disk.stem(project).length());
      case "msbuildthisfiledirectory" -> Disk.text(Disk.parent(thisFile)) + "/";
      case "msbuildthisfilefullpath" -> Disk.text(thisFile);
      case "msbuildthisfile" -> Disk.name(thisFile);
      case "msbuildthisfilename" -> Disk.stem(thisFile);
      case "msbuildthisfileextension" ->
          Disk.name(thisFile).substring(Disk.stem(thisFile).length());
      case "msbuildtoolspath",
          "msbuildbinpath",
          "msbuildsdkspath",
          "msbuildextensionspath",
          "msbuildextensionspath32",
          "msbuildextensionspath64" ->
          TOOLSET;
      case "msbuildtoolsversion" -> "Current";
      case "msbuildruntimetype" -> "Core";
      case "visualstudioversion" -> "18.0";
      case "msbuildversion" -> "18.0.0";
      case "netcoresdkversion" -> TargetFramework.LATEST.versionText() + ".100";
      case "bundlednetcoreapptargetframeworkversion" -> TargetFramework.LATEST.versionText();
      case "language" -> "C#";
      case "os" -> environment.getOrDefault("os", "Unix");
      default -> null;
    };
  }

  private Guess solutionFolder() {
    for (Path folder = projectFolder(); folder != null; folder = folder.getParent()) {
      if (!disk.list(folder).solutions().isEmpty()) {
        return Guess.of(Strings.escape(Disk.text(folder) + "/"));
      }
    }
    return Guess.PROBABLY_EMPTY;
  }
}
