package dev.ambit.project.libraries;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the reference assemblies of a target on this machine. It only ever lists folders. */
public final class Frameworks {
  public static final String BASE = "Microsoft.NETCore.App";
  public static final String ASP_NET = "Microsoft.AspNetCore.App";
  public static final String DESKTOP = "Microsoft.WindowsDesktop.App";

  private final Disk disk;
  private final LoadOptions options;
  private final Map<String, String> environment;
  private final Map<String, Optional<Path>> found = new HashMap<>();
  private final Map<Path, ImmutableList<Path>> libraries = new HashMap<>();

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
    List<Path> stores = packFolders();
    stores.addAll(packageFolders);
    return pack(framework, target, stores);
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
    List<Path> folders = new ArrayList<>();
    addUnder("dotnet_root", "packs", folders);
    for (Path dotnet : programs("dotnet")) {
      folders.add(Disk.parent(dotnet).resolve("packs"));
    }
    addUnder("home", ".dotnet/packs", folders);
    addUnder("programfiles", "dotnet/packs", folders);
    if (environment.containsKey("path")) {
      // An editor that is started from the macOS dock has a PATH without it.
      folders.add(Path.of("/usr/local/share/dotnet/packs").toAbsolutePath());
    }
    return folders;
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
