package dev.ambit.project.csproj;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.WarningSettings;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.libraries.KnownPackages;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.Sdks;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads off an evaluation the {@link BuildSettings}. */
final class SettingsReader {
  private static final List<String> API_FILES =
      List.of(
          "PublicAPI.Shipped.txt",
          "PublicAPI.Unshipped.txt",
          "InternalAPI.Shipped.txt",
          "InternalAPI.Unshipped.txt");

  private final Evaluation evaluation;
  private final Properties properties;
  private final Items items;

  SettingsReader(Evaluation evaluation, Items items) {
    this.evaluation = evaluation;
    this.properties = evaluation.properties;
    this.items = items;
  }

  BuildSettings read(String assemblyName, Draft.Needs needs, BuildSettings.Grants grants) {
    ImmutableMap.Builder<String, String> kept = ImmutableMap.builder();
    for (String name : BuildSettings.KEPT) {
      kept.put(name, properties.text(name));
    }
    return new BuildSettings(
        isTest(assemblyName, needs),
        evaluation.sdks.isSdkStyle()
            ? properties.isTrue("GenerateDocumentationFile")
                || (!properties.isFalse("GenerateDocumentationFile")
                    && !properties.text("DocumentationFile").isEmpty())
            : !properties.text("DocumentationFile").isEmpty(),
        Math.max(0, Strings.leadingNumber(properties.text("CodePage"))),
        warnings(),
        grants,
        ImmutableSet.copyOf(evaluation.sdks.names()),
        packages(),
        attributes(),
        kept.buildOrThrow(),
        apiFiles(),
        ImmutableList.copyOf(
            paths(evaluation, items, "globalanalyzerconfigfiles", "editorconfigfiles")));
  }

  /** The files of some item types that exist. */
  static List<Path> paths(Evaluation evaluation, Items items, String... types) {
    List<Path> paths = new ArrayList<>();
    for (String type : types) {
      for (Item item : items.of(type)) {
        if (item.applies().holds() && evaluation.disk.exists(item.path())) {
          paths.add(item.path());
        }
      }
    }
    return paths;
  }

  private boolean isTest(String assemblyName, Draft.Needs needs) {
    boolean test =
        properties.isTrue("IsTestProject")
            || evaluation.sdks.uses(Sdks.MSTEST)
            || BuildSettings.namesTests(assemblyName)
            || BuildSettings.namesTests(Disk.stem(evaluation.project));
    // A library that extends a test framework, and says that it has no tests, has an API.
    if (test || properties.isFalse("IsTestProject")) {
      return test;
    }
    for (Draft.PackageNeed need : needs.packages()) {
      test |= KnownPackages.isForTests(need.name());
    }
    for (Draft.Assembly assembly : needs.assemblies()) {
      test |= KnownPackages.isForTests(assembly.name());
    }
    return test;
  }

  private WarningSettings warnings() {
    int level = Strings.leadingNumber(properties.text("WarningLevel"));
    return new WarningSettings(
        level < 0 ? 4 : level,
        properties.isTrue("TreatWarningsAsErrors")
            || properties.isTrue("MSBuildTreatWarningsAsErrors"),
        WarningSettings.codes(
            properties.text("WarningsAsErrors") + ";" + properties.text("MSBuildWarningsAsErrors")),
        WarningSettings.codes(
            properties.text("WarningsNotAsErrors")
                + ";"
                + properties.text("MSBuildWarningsNotAsErrors")));
  }

  private ImmutableMap<String, String> packages() {
    Map<String, String> versions = new LinkedHashMap<>();
    for (String type : List.of("packagereference", "globalpackagereference")) {
      for (Item item : items.of(type)) {
        if (item.applies().holds()) {
          versions.put(
              Strings.lower(item.name().plain()),
              item.get(item.get("versionoverride").isEmpty() ? "version" : "versionoverride"));
        }
      }
    }
    // A central list may be long, so its elements are not evaluated unless they are wanted.
    for (Items.Step step :
        versions.containsValue("") ? items.steps("packageversion") : List.<Items.Step>of()) {
      String name = Strings.lower(step.element().attribute("include"));
      if ("".equals(versions.get(name)) && items.guardOf(step) == null) {
        for (Item item : items.wouldAdd(step)) {
          versions.put(name, item.get("version"));
        }
      }
    }
    return ImmutableMap.copyOf(versions);
  }

  private ImmutableMap<String, String> attributes() {
    ImmutableMap.Builder<String, String> attributes = ImmutableMap.builder();
    for (Item item :
        evaluation.sdks.isSdkStyle() && !properties.isFalse("GenerateAssemblyInfo")
            ? items.of("assemblyattribute")
            : List.<Item>of()) {
      if (item.applies().holds()) {
        attributes.put(item.name().plain(), item.get("_parameter1"));
      }
    }
    return attributes.buildKeepingLast();
  }

  /** Those that are listed, and those beside the project, which the analyzer's package adds. */
  private ImmutableList<Path> apiFiles() {
    Set<Path> candidates = new LinkedHashSet<>(paths(evaluation, items, "additionalfiles"));
    ImmutableSet.Builder<Path> files = ImmutableSet.builder();
    for (String name : API_FILES) {
      Path beside = evaluation.disk.list(properties.projectFolder()).find(name);
      if (beside != null) {
        candidates.add(beside);
      }
    }
    for (Path file : candidates) {
      if (Strings.startsWithAny(Disk.name(file), API_FILES) && evaluation.disk.probe(file)) {
        files.add(file);
      }
    }
    return files.build().asList();
  }
}
