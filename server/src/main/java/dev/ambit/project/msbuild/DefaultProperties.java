package dev.ambit.project.msbuild;

import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.List;

/**
 * The properties that MSBuild and the SDK give a value if the project does not. People name friends
 * after them, and test them in conditions.
 */
final class DefaultProperties {
  private DefaultProperties() {}

  /** Those that an SDK-style project sees from its first line. */
  static void beforeProject(Properties properties) {
    properties.set("UsingMicrosoftNETSdk", Guess.of("true"));
    properties.setDefault("Platform", Guess.of("AnyCPU"));
    properties.setDefault("OutputType", Guess.of("Library"));
    properties.setDefault("AssemblyName", properties.get("MSBuildProjectName"));
    properties.setDefault("RootNamespace", properties.get("MSBuildProjectName"));
    properties.setDefault("Deterministic", Guess.of("true"));
    Guess defines = properties.setting("DefineConstants");
    properties.set("DefineConstants", Guess.of(defines.text() + ";TRACE").given(defines));
    String configuration = properties.text("Configuration");
    if (configuration.equalsIgnoreCase("Debug")) {
      properties.setDefault("DebugSymbols", Guess.of("true"));
      properties.setDefault("Optimize", Guess.of("false"));
    } else if (configuration.equalsIgnoreCase("Release")) {
      properties.setDefault("Optimize", Guess.of("true"));
    }
  }

  /** Where a restore and a build leave their files, which {@code Directory.Build.props} may say. */
  static void outputFolders(Properties properties) {
    if (properties.isTrue("UseArtifactsOutput") || !properties.text("ArtifactsPath").isEmpty()) {
      properties.setDefault(
          "_DirectoryBuildPropsBasePath", properties.get("MSBuildProjectDirectory"));
      properties.setDefault(
          "ArtifactsPath",
          Guess.of(properties.setting("_DirectoryBuildPropsBasePath").text() + "/artifacts"));
      properties.setDefault("ArtifactsProjectName", properties.get("MSBuildProjectName"));
      properties.setDefault(
          "BaseIntermediateOutputPath",
          Guess.of(
              properties.setting("ArtifactsPath").text()
                  + "/obj/"
                  + properties.setting("ArtifactsProjectName").text()
                  + "/"));
    }
    properties.setDefault("BaseIntermediateOutputPath", Guess.of("obj/"));
    properties.setDefault(
        "MSBuildProjectExtensionsPath", properties.setting("BaseIntermediateOutputPath"));
  }

  /** Those that any project's items, and {@code Directory.Build.targets}, see. */
  static void afterProject(Properties properties) {
    target(properties);
    // The toolset overwrites these, so only what comes after it can add to them.
    properties.set("BuildDependsOn", Guess.of("CoreBuild"));
    properties.set("CompileDependsOn", Guess.of("CoreCompile"));
    properties.setDefault(
        "IntermediateOutputPath", Guess.of("obj/" + properties.text("Configuration") + "/"));
    properties.setDefault("TargetName", properties.setting("AssemblyName"));
    properties.setDefault("ProjectName", properties.get("MSBuildProjectName"));
    properties.setDefault("ProjectFileName", properties.get("MSBuildProjectFile"));
    properties.setDefault("ProjectExt", properties.get("MSBuildProjectExtension"));
    properties.setDefault("ProjectPath", properties.get("MSBuildProjectFullPath"));
    properties.setDefault("ConfigurationName", properties.setting("Configuration"));
    properties.setDefault("PlatformName", properties.setting("Platform"));
    properties.setDefault("DefaultLanguageSourceExtension", Guess.of(".cs"));
  }

  /** Those that the SDK adds at that point. */
  static void afterSdkProject(Properties properties) {
    for (String name : List.of("PackageId", "Product", "AssemblyTitle")) {
      properties.setDefault(name, properties.setting("AssemblyName"));
    }
    properties.setDefault("GenerateAssemblyInfo", Guess.of("true"));
    properties.setDefault("EnableDefaultItems", Guess.of("true"));
    properties.setDefault("SignAssembly", Guess.of("false").given(Guess.PROBABLY_EMPTY));
    properties.setDefault("DebugType", Guess.of("portable"));
    // Test packages and other SDKs change these out of sight.
    for (String name : List.of("IsPackable", "IsPublishable")) {
      properties.setDefault(name, Guess.of("true").given(Guess.PROBABLY_EMPTY));
    }
  }

  private static void target(Properties properties) {
    Guess moniker = properties.setting("TargetFramework");
    TargetFramework target = TargetFramework.parse(moniker.plain());
    if (target.family() == TargetFramework.Family.OTHER) {
      return;
    }
    // Where only the version is a guess, the family is certain.
    boolean onlyVersion = !moniker.doubts().contains("");
    Guess family = Guess.of(target.family().identifier).given(onlyVersion ? Guess.EMPTY : moniker);
    properties.setDefault("TargetFrameworkIdentifier", family);
    properties.setDefault(
        "TargetFrameworkVersion", Guess.of("v" + target.versionText()).given(moniker));
    properties.setDefault(
        "_TargetFrameworkVersionWithoutV", Guess.of(target.versionText()).given(moniker));
    properties.setDefault(
        "TargetFrameworkMoniker",
        Guess.of(family.text() + ",Version=v" + target.versionText()).given(moniker));
    properties.setDefault("TargetPlatformIdentifier", Guess.of(target.platform()).given(family));
  }
}
