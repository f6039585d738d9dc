package dev.ambit.project.msbuild;

import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Does to an evaluation what the SDKs' and the toolset's own files would, without having them. */
public final class Sdks {
  static final String PLAIN = "microsoft.net.sdk";
  public static final String WEB = "microsoft.net.sdk.web";
  static final String WORKER = "microsoft.net.sdk.worker";
  static final String RAZOR = "microsoft.net.sdk.razor";
  static final String BLAZOR = "microsoft.net.sdk.blazorwebassembly";
  public static final String MSTEST = "mstest.sdk";
  public static final String TRAVERSAL = "microsoft.build.traversal";
  private static final String GODOT = "godot.net.sdk";
  private static final String ARCADE = "microsoft.dotnet.arcade.sdk";

  private final Evaluation evaluation;
  private final Set<String> names = new HashSet<>();
  private @Nullable String godotVersion;
  private boolean started;
  private boolean commonPropsDone;
  private boolean commonTargetsDone;

  Sdks(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  public boolean isSdkStyle() {
    return started;
  }

  public boolean compilesRazor() {
    return uses(WEB) || uses(RAZOR) || uses(BLAZOR);
  }

  public boolean uses(String name) {
    return names.contains(name);
  }

  /** In lower case, and with no versions. */
  public Set<String> names() {
    return names;
  }

  /** Whether an SDK is in use that writes friend attributes whatever the project's settings say. */
  public boolean writesOwnFriends() {
    return uses(ARCADE);
  }

  /** For {@code <Import Project="Sdk.props" Sdk="..."/>}. */
  void importPart(String written, String part, Path file, int line) {
    String name = nameOf(written);
    if (!Strings.endsWith(part, ".props")) {
      importTargets(name);
    } else if (name.startsWith(PLAIN) || file.equals(evaluation.project)) {
      importProps(written, file, line);
    }
    register(written, file, line);
  }

  void importProps(String written, Path file, int line) {
    if (!started && !isAddOn(nameOf(written))) {
      started = true;
      if (nameOf(written).equals(GODOT)) {
        godotVersion = written.substring(Math.min(written.length(), GODOT.length() + 1));
        Godot.beforeProject(evaluation.properties);
      }
      commonProps();
      DefaultProperties.beforeProject(evaluation.properties);
      evaluation.itemGroups.add(evaluation.place(DefaultItems.PLACEHOLDER, Likelihood.YES, null));
    }
    register(written, file, line);
  }

  void importTargets(String written) {
    if (started && !isAddOn(nameOf(written))) {
      commonTargets();
    }
  }

  void importFromToolset(String path) {
    String name =
        Strings.lower(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
    if (name.equals("microsoft.common.props")) {
      commonProps();
    } else if (name.equals("microsoft.csharp.targets") || name.equals("microsoft.common.targets")) {
      commonTargets();
    } else if (name.endsWith("csharp.targets") && !name.contains("codesharing")) {
      // Xamarin, UWP, Silverlight and portable libraries bring frameworks of their own.
      evaluation.doubts.add(Cause.Kind.MISSING_FRAMEWORK, name, Gap.REFERENCES, Gap.GENERATORS);
      commonTargets();
    }
  }

  private static String nameOf(String written) {
    return Strings.lower(Strings.before(written, '/'));
  }

  private static boolean isAddOn(String name) {
    return name.startsWith("microsoft.dotnet.")
        || name.equals("microsoft.build.centralpackageversions")
        || name.equals("microsoft.build.artifacts")
        || name.equals("dotnet.reproduciblebuilds.isolated");
  }

  private void register(String written, Path file, int line) {
    String name = nameOf(written);
    if (!names.add(name)) {
      return;
    }
    Properties properties = evaluation.properties;
    switch (name) {
      case PLAIN,
          GODOT,
          "microsoft.net.sdk.windowsdesktop",
          "microsoft.build.centralpackageversions",
          "microsoft.build.artifacts",
          "dotnet.reproduciblebuilds.isolated" -> {}
      case RAZOR -> evaluation.doubts.add(Cause.Kind.GENERATOR, written, Gap.GENERATORS);
      case WEB, BLAZOR -> {
        // Among much else, a generator makes a web application's Program public.
        evaluation.doubts.add(Cause.Kind.GENERATOR, written, Gap.GENERATORS);
        properties.set("OutputType", Guess.of("Exe"));
      }
      case WORKER -> properties.set("OutputType", Guess.of("Exe"));
      case MSTEST, "aspire.apphost.sdk", "msbuild.sdk.extras", "microsoft.net.sdk.webassembly" ->
          evaluation.doubts.add(Cause.Kind.UNEVALUATED, written, Gap.REFERENCES, Gap.GENERATORS);
      case "microsoft.build.notargets", TRAVERSAL ->
          properties.set("EnableDefaultCompileItems", Guess.of(false));
      case ARCADE -> {
        evaluation.remarks.log(file, line, "the SDK " + written + " is only partly understood");
        Arcade.apply(evaluation);
      }
      default -> {
        evaluation.remarks.log(file, line, "the SDK " + written + " is not known");
        evaluation.loseSight(Cause.Kind.UNEVALUATED, written);
      }
    }
  }

  private void commonProps() {
    if (commonPropsDone) {
      return;
    }
    commonPropsDone = true;
    importHooks("CustomBeforeDirectoryBuildProps");
    importNearest("Directory.Build.props", "DirectoryBuildProps");
    importHooks("CustomAfterDirectoryBuildProps");
    DefaultProperties.outputFolders(evaluation.properties);
    importRestored("props");
    importHooks("CustomBeforeMicrosoftCommonProps", "CustomAfterMicrosoftCommonProps");
    importNearest("Directory.Packages.props", "DirectoryPackagesProps");
  }

  private void commonTargets() {
    if (commonTargetsDone) {
      return;
    }
    commonTargetsDone = true;
    DefaultProperties.afterProject(evaluation.properties);
    if (started) {
      DefaultProperties.afterSdkProject(evaluation.properties);
    }
    importHooks("CustomBeforeMicrosoftCSharpTargets", "CustomBeforeMicrosoftCommonTargets");
    importIfPresent(Disk.name(evaluation.project) + ".user");
    importHooks("CustomAfterMicrosoftCommonTargets");
    importRestored("targets");
    importHooks("CustomBeforeDirectoryBuildTargets");
    importNearest("Directory.Build.targets", "DirectoryBuildTargets");
    importHooks("CustomAfterDirectoryBuildTargets", "CustomAfterMicrosoftCSharpTargets");
    if (godotVersion != null) {
      Godot.afterProject(evaluation, godotVersion);
    }
  }

  /** A restore leaves two files beside its assets file, which import those of the packages. */
  private void importRestored(String extension) {
    String folder = evaluation.properties.text("MSBuildProjectExtensionsPath");
    if (!evaluation.properties.isFalse("ImportProjectExtension" + extension)) {
      importIfPresent(
          (folder.isEmpty() ? "obj" : folder)
              + "/"
              + Disk.name(evaluation.project)
              + ".nuget.g."
              + extension);
    }
  }

  /** Imports the files that these properties list. */
  private void importHooks(String... names) {
    for (String name : names) {
      for (String file : Strings.split(evaluation.properties.text(name), ";")) {
        importIfPresent(file);
      }
    }
  }

  private void importIfPresent(String written) {
    Path file = evaluation.disk.locate(evaluation.properties.projectFolder(), written);
    if (evaluation.disk.probe(file)) {
      evaluation.importFile(file, Likelihood.YES);
    }
  }

  /**
   * @param key what the names of the properties that steer the import, and tell of it, are made
   *     from
   */
  private void importNearest(String name, String key) {
    Properties properties = evaluation.properties;
    if (properties.isFalse("Import" + key)) {
      return;
    }
    Disk disk = evaluation.disk;
    String chosen = properties.text(key + "Path");
    Path file =
        chosen.isEmpty()
            ? disk.above(properties.projectFolder(), name)
            : disk.locate(properties.projectFolder(), chosen);
    if (file == null || !disk.probe(file)) {
      return;
    }
    // Many repositories find the next such file up the tree through these.
    properties.setDefault(key + "Path", Guess.of(Strings.escape(Disk.text(file))));
    if (chosen.isEmpty()) {
      properties.set("_" + key + "File", Guess.of(name));
      properties.set(
          "_" + key + "BasePath", Guess.of(Strings.escape(Disk.text(Disk.parent(file)))));
    }
    evaluation.importFile(file, Likelihood.YES);
  }
}
