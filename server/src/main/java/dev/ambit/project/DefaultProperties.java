package dev.ambit.project;

import java.util.List;

/**
 * The properties that MSBuild and the SDK give a value if the project does not. People name friends
 * after them, and test them in conditions.
 */
final class DefaultProperties {
  private DefaultProperties() {}

  /** Those that an SDK-style project sees from its first line. */
  static void beforeProject(Properties properties) {
    properties.set("UsingMicrosoftNETSdk", Value.of("true"));
    properties.setDefault("Platform", Value.of("AnyCPU"));
    properties.setDefault("OutputType", Value.of("Library"));
    properties.setDefault("AssemblyName", properties.get("MSBuildProjectName"));
    properties.setDefault("RootNamespace", properties.get("MSBuildProjectName"));
    properties.setDefault("Deterministic", Value.of("true"));
    Value defines = properties.setting("DefineConstants");
    properties.set("DefineConstants", Value.of(defines.text() + ";TRACE").given(defines));
    String configuration = properties.text("Configuration");
    if (configuration.equalsIgnoreCase("Debug")) {
      properties.setDefault("DebugSymbols", Value.of("true"));
      properties.setDefault("Optimize", Value.of("false"));
    } else if (configuration.equalsIgnoreCase("Release")) {
      properties.setDefault("Optimize", Value.of("true"));
    }
  }

  /** Those that any project's items, and {@code Directory.Build.targets}, see. */
  static void afterProject(Properties properties) {
    target(properties);
    properties.setDefault(
        "IntermediateOutputPath", Value.of("obj/" + properties.text("Configuration") + "/"));
    properties.setDefault("TargetName", properties.setting("AssemblyName"));
    properties.setDefault("ProjectName", properties.get("MSBuildProjectName"));
    properties.setDefault("ProjectFileName", properties.get("MSBuildProjectFile"));
    properties.setDefault("ProjectExt", properties.get("MSBuildProjectExtension"));
    properties.setDefault("ProjectPath", properties.get("MSBuildProjectFullPath"));
    properties.setDefault("ConfigurationName", properties.setting("Configuration"));
    properties.setDefault("PlatformName", properties.setting("Platform"));
    properties.setDefault("DefaultLanguageSourceExtension", Value.of(".cs"));
  }

  /** Those that the SDK adds at that point. */
  static void afterSdkProject(Properties properties) {
    for (String name : List.of("PackageId", "Product", "AssemblyTitle")) {
      properties.setDefault(name, properties.setting("AssemblyName"));
    }
    properties.setDefault("GenerateAssemblyInfo", Value.of("true"));
    properties.setDefault("EnableDefaultItems", Value.of("true"));
    properties.setDefault("SignAssembly", Value.of("false").given(Value.PROBABLY_EMPTY));
    properties.setDefault("DebugType", Value.of("portable"));
    // Test packages and other SDKs change these out of sight.
    for (String name : List.of("IsPackable", "IsPublishable")) {
      properties.setDefault(name, Value.of("true").given(Value.PROBABLY_EMPTY));
    }
  }

  private static void target(Properties properties) {
    Value moniker = properties.setting("TargetFramework");
    TargetFramework target = TargetFramework.parse(moniker.plain());
    if (target.family() == TargetFramework.Family.OTHER) {
      return;
    }
    // Where only the version is a guess, the family is certain.
    boolean onlyVersion = !moniker.doubts().contains("");
    Value family = Value.of(target.family().identifier).given(onlyVersion ? Value.EMPTY : moniker);
    properties.setDefault("TargetFrameworkIdentifier", family);
    properties.setDefault(
        "TargetFrameworkVersion", Value.of("v" + target.versionText()).given(moniker));
    properties.setDefault(
        "_TargetFrameworkVersionWithoutV", Value.of(target.versionText()).given(moniker));
    properties.setDefault(
        "TargetFrameworkMoniker",
        Value.of(family.text() + ",Version=v" + target.versionText()).given(moniker));
    properties.setDefault("TargetPlatformIdentifier", Value.of(target.platform()).given(family));
  }
}
