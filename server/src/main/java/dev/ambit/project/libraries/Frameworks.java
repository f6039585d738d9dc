package dev.ambit.project.libraries;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.BrokenFileException;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the reference assemblies of a target on this machine. It only ever lists folders. */
public final class Frameworks {
  public static final String BASE = "Microsoft.NETCore.App";
  public static final String ASP_NET = "Microsoft.AspNetCore.App";
  public static final String DESKTOP = "Microsoft.WindowsDesktop.App";

  private static final List<String> INSTALLATIONS =
      List.of(
          "/usr/local/share/dotnet",
          "/usr/share/dotnet",
          "/usr/lib/dotnet",
          "/usr/lib64/dotnet",
          "/opt/homebrew/opt/dotnet/libexec",
          "/usr/local/opt/dotnet/libexec",
          "/home/linuxbrew/.linuxbrew/opt/dotnet/libexec",
          "/snap/dotnet-sdk/current",
          "/var/snap/dotnet/common/dotnet");

  private final Disk disk;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Map<String, Optional<Path>> found = new HashMap<>();
  private final Map<Path, ImmutableList<Path>> libraries = new HashMap<>();
  private final Map<Path, Map<String, Path>> named = new HashMap<>();
  private final Map<Path, Map<String, Assets>> restores = new HashMap<>();
  private final Set<Path> restoredTo = new LinkedHashSet<>();
  private @Nullable List<Path> packFolders;

  /** The names of the environment's variables are in lower case. */
  public Frameworks(Disk disk, LoadOptions options, Map<String, String> environment) {
    this.disk = disk;
    this.options = options;
    this.environment = environment;
  }

  /** The folder with the DLLs of a shared framework, or of the {@link #BASE} one of any target. */
  @Nullable Path folder(String framework, TargetFramework target, List<Path> packageFolders) {
    String key = framework + "/" + target.shortName() + packageFolders;
    Optional<Path> folder = found.get(key);
    if (folder == null) {
      folder = Optional.ofNullable(find(framework, target, packageFolders));
      found.put(key, folder);
    }
    return folder.orElse(null);
  }

  /** The DLLs in a folder. Every project that uses them gets the same list. */
  ImmutableList<Path> libraries(Path folder) {
    ImmutableList<Path> list = libraries.get(folder);
    if (list == null) {
      list = ImmutableList.copyOf(disk.list(folder).filesEnding(".dll"));
      libraries.put(folder, list);
    }
    return list;
  }

  /** The same, by their lower-case file names. */
  Map<String, Path> byName(Path folder) {
    Map<String, Path> map = named.get(folder);
    if (map == null) {
      map = new LinkedHashMap<>();
      for (Path library : libraries(folder)) {
        map.put(Strings.lower(Disk.name(library)), library);
      }
      named.put(folder, map);
    }
    return map;
  }

  /** What a restore left for a target; null where there was none. Each file is read once. */
  @Nullable Assets assets(Path file, TargetFramework target) throws BrokenFileException {
    Map<String, Assets> all = restores.get(file);
    if (all == null) {
      restores.put(file, Map.of());
      all = Assets.read(disk, file);
      restores.put(file, all);
      for (Assets each : all.values()) {
        restoredTo.addAll(each.packageFolders());
      }
    }
    return Assets.forTarget(all, target);
  }

  /** Every folder in which packages are known to be kept. */
  public Set<Path> allPackageFolders() {
    Set<Path> all = new LinkedHashSet<>(restoredTo);
    all.addAll(packageFolders());
    return all;
  }

  /** Where NuGet keeps packages unless a restore says otherwise. */
  List<Path> packageFolders() {
    List<Path> folders = new ArrayList<>();
    addUnder("nuget_packages", "", folders);
    addUnder("userprofile", ".nuget/packages", folders);
    addUnder("home", ".nuget/packages", folders);
    return folders;
  }

  private @Nullable Path find(String framework, TargetFramework target, List<Path> packageFolders) {
    if (options.frameworkDir() instanceof FrameworkDir.Folder given) {
      Path folder = options.workingFolder().resolve(given.path()).normalize();
      if (disk.list(folder).find("packs") != null) {
        return pack(framework, target, List.of(disk.locate(folder, "packs")));
      }
      String sign = framework.equals(ASP_NET) ? "Microsoft.AspNetCore.dll" : "PresentationCore.dll";
      return framework.equals(BASE) || disk.list(folder).find(sign) != null
          ? nonEmpty(folder)
          : null;
    }
    if (options.frameworkDir() instanceof FrameworkDir.None
        || target.family() == TargetFramework.Family.OTHER) {
      return null;
    }
    if (target.family() == TargetFramework.Family.FRAMEWORK) {
      return netFramework(target, packageFolders);
    }
    List<Path> folders = new ArrayList<>(packFolders());
    folders.addAll(packageFolders);
    return pack(framework, target, folders);
  }

  private @Nullable Path pack(String framework, TargetFramework target, List<Path> stores) {
    String name = target.shortName();
    if (target.family() != TargetFramework.Family.STANDARD) {
      return newest(stores, framework + ".Ref", "ref/" + name);
    }
    Path reference = newest(stores, "NETStandard.Library.Ref", "ref/" + name);
    return reference != null
        ? reference
        : newest(stores, "NETStandard.Library", "build/" + name + "/ref");
  }

  private @Nullable Path netFramework(TargetFramework target, List<Path> packageFolders) {
    String version = target.versionText();
    Path restored =
        newest(
            packageFolders,
            "Microsoft.NETFramework.ReferenceAssemblies." + target.shortName(),
            "build/.NETFramework/v" + version);
    if (restored != null) {
      return restored;
    }
    List<Path> candidates = new ArrayList<>();
    addUnder(
        "programfiles(x86)",
        "Reference Assemblies/Microsoft/Framework/.NETFramework/v" + version,
        candidates);
    for (Path mono : programs("mono")) {
      candidates.add(disk.locate(Disk.parent(mono), "../lib/mono/" + version + "-api"));
    }
    for (Path candidate : candidates) {
      if (disk.list(candidate).find("mscorlib.dll") != null) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable Path newest(List<Path> stores, String id, String inside) {
    for (Path store : stores) {
      Path best = null;
      String bestVersion = "0";
      for (Path version : disk.list(disk.locate(store, id)).folders()) {
        String name = Disk.name(version);
        Path folder =
            Strings.compareVersions(name, bestVersion) > 0
                ? nonEmpty(disk.locate(version, inside))
                : null;
        if (folder != null) {
          best = folder;
          bestVersion = name;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  private @Nullable Path nonEmpty(Path folder) {
    return libraries(folder).isEmpty() ? null : folder;
  }

  private List<Path> packFolders() {
    if (packFolders != null) {
      return packFolders;
    }
    List<Path> folders = new ArrayList<>();
    for (String variable :
        List.of("dotnet_root", "dotnet_root_x64", "dotnet_root_arm64", "dotnet_install_dir")) {
      addUnder(variable, "packs", folders);
    }
    for (Path dotnet : programs("dotnet")) {
      // Homebrew and Nix put only a wrapper in bin.
      for (String relative : List.of("packs", "../libexec/packs", "../share/dotnet/packs")) {
        folders.add(disk.locate(Disk.parent(dotnet), relative));
      }
    }
    for (String entry : Strings.split(environment.getOrDefault("path", ""), File.pathSeparator)) {
      // Snap's programs are links to its launcher, so they do not lead to the SDK.
      if (entry.endsWith("/snap/bin")) {
        addSnaps(Disk.parent(disk.locate(options.workingFolder(), entry)), folders);
      }
    }
    addUnder("home", ".dotnet/packs", folders);
    addUnder("userprofile", ".dotnet/packs", folders);
    addUnder("localappdata", "Microsoft/dotnet/packs", folders);
    addUnder("programfiles", "dotnet/packs", folders);
    addUnder("homebrew_prefix", "opt/dotnet/libexec/packs", folders);
    if (environment.containsKey("path")) {
      // An editor that is started from the desktop may have a PATH without any of them.
      for (String root : INSTALLATIONS) {
        folders.add(Path.of(root, "packs").toAbsolutePath());
      }
    }
    packFolders = folders;
    return folders;
  }

  private void addSnaps(Path snaps, List<Path> folders) {
    for (Path snap : disk.list(snaps).folders()) {
      if (Disk.name(snap).startsWith("dotnet")) {
        folders.add(snap.resolve("current/packs"));
        folders.add(snap.resolve("current/usr/lib/dotnet/packs"));
      }
    }
  }

  /** The real files of a program on the {@code PATH}. */
  private List<Path> programs(String name) {
    List<Path> programs = new ArrayList<>();
    for (String entry : Strings.split(environment.getOrDefault("path", ""), File.pathSeparator)) {
      for (String file : List.of(name, name + ".exe")) {
        File program = new File(entry, file);
        if (program.isAbsolute() && program.isFile()) {
          programs.add(disk.identity(program.toPath()));
        }
      }
    }
    return programs;
  }

  private void addUnder(String variable, String relative, List<Path> folders) {
    String root = environment.getOrDefault(variable, "");
    if (!root.isEmpty()) {
      folders.add(disk.locate(options.workingFolder(), root + "/" + relative));
    }
  }
}
