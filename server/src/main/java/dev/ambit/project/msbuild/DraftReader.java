package dev.ambit.project.msbuild;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Doubts.Gap;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads off an evaluation what the compiler would be told. */
final class DraftReader {
  private static final List<String> MARKUP = List.of(".razor", ".cshtml", ".xaml", ".axaml");
  private static final List<String> GENERATOR_INPUTS =
      List.of("analyzer", "protobuf", "openapireference", "androidresource");

  private final Evaluation evaluation;
  private final LoadOptions options;
  private final Properties properties;
  private final Items items;
  private final Doubts doubts;
  private final boolean sdkStyle;

  DraftReader(Evaluation evaluation, LoadOptions options) {
    this.evaluation = evaluation;
    this.options = options;
    this.properties = evaluation.properties;
    this.items = new Items(evaluation);
    this.doubts = evaluation.doubts;
    this.sdkStyle = evaluation.sdks.isSdkStyle();
  }

  Draft read() {
    TargetFramework target = target();
    ReferenceReader references = new ReferenceReader(evaluation, items, target);
    Draft.Needs needs = references.needs();
    Project project =
        Project.builder(evaluation.project, sdkStyle ? Project.Kind.SDK : Project.Kind.LEGACY)
            .assemblyName(assemblyName())
            .targetFramework(target.moniker())
            .languageVersion(languageVersion(target))
            .executable(Strings.endsWith(properties.text("OutputType"), "exe"))
            .sources(sources())
            .defines(defines(target))
            .usings(usings())
            .friends(friends())
            .noWarn(noWarn())
            .markup(markup(needs))
            .build();
    noteGenerators();
    boolean restores =
        sdkStyle
            || !needs.packages().isEmpty()
            || properties.text("RestoreProjectStyle").equalsIgnoreCase("PackageReference");
    boolean transitive = restores && !properties.isTrue("DisableTransitiveProjectReferences");
    return new Draft(
        project,
        target,
        references.links(),
        transitive,
        needs,
        items.compileRules(),
        new BuildSettings(
            properties.isTrue("SignAssembly"),
            takesFriendItems(),
            ImmutableList.copyOf(paths("globalanalyzerconfigfiles", "editorconfigfiles"))),
        doubts,
        evaluation.remarks);
  }

  private TargetFramework target() {
    Guess written = properties.setting("TargetFramework");
    TargetFramework named = TargetFramework.parse(written.plain());
    String identifier = properties.text("TargetFrameworkIdentifier");
    String version = properties.text("TargetFrameworkVersion");
    if (named.family() == TargetFramework.Family.OTHER && (!sdkStyle || !version.isEmpty())) {
      String number = version.isEmpty() ? "4.0" : Strings.lower(version).replace("v", "");
      named = TargetFramework.parse((identifier.isEmpty() ? ".NETFramework" : identifier) + number);
      named = TargetFramework.parse(named.shortName());
    }
    if (named.moniker().isEmpty()) {
      evaluation.remarks.log(evaluation.project, 1, "could not work out the target framework");
      doubts.addDefines(List.of("NET*"));
      return TargetFramework.LATEST;
    }
    if (named.family() == TargetFramework.Family.OTHER) {
      doubts.add(Gap.REFERENCES);
    }
    if (!written.isSure()) {
      doubts.addDefines(List.of("NET4*", "NET5*", "NET6*", "NET7*", "NET8*", "NET9*", "NET1*"));
    }
    return named;
  }

  private String assemblyName() {
    Guess name = properties.setting("AssemblyName");
    if (!name.isSure()) {
      doubts.add(Gap.FRIENDS);
    }
    return name.plain().isEmpty() ? Disk.stem(evaluation.project) : name.plain();
  }

  private int languageVersion(TargetFramework target) {
    String written = Strings.lower(properties.text("LangVersion")).replace("iso-", "");
    if (Strings.isVersion(written)) {
      return Strings.versionPart(written, 0) * 10 + Strings.versionPart(written, 1);
    }
    return written.isEmpty() ? target.defaultLanguageVersion() : Project.LATEST_LANGUAGE;
  }

  private ImmutableSet<String> defines(TargetFramework target) {
    Guess written = properties.setting("DefineConstants");
    Set<String> defines = new LinkedHashSet<>(Strings.words(written.text()));
    Set<String> certain = new LinkedHashSet<>(options.defines());
    if (sdkStyle && !properties.isTrue("DisableImplicitConfigurationDefines")) {
      certain.add(
          options
              .configuration()
              .toUpperCase(Locale.ROOT)
              .replace('-', '_')
              .replace('.', '_')
              .replace(' ', '_'));
    }
    if (sdkStyle && !properties.isTrue("DisableImplicitFrameworkDefines")) {
      certain.addAll(target.symbols());
    }
    if (properties.isTrue("DisableDiagnosticTracing")) {
      defines.remove("TRACE");
    }
    Set<String> doubtful = new HashSet<>(written.doubts());
    doubtful.removeAll(certain);
    if (target.needsWorkload()) {
      // The symbols for a platform's versions come from its workload.
      for (int digit = 1; digit <= 9; digit++) {
        doubtful.add(target.platform().toUpperCase(Locale.ROOT) + digit + "*");
      }
    }
    doubts.addDefines(doubtful);
    defines.addAll(certain);
    return ImmutableSet.copyOf(defines);
  }

  private ImmutableList<Path> sources() {
    Set<Path> sources = new LinkedHashSet<>();
    for (Item item : items.of("compile")) {
      if (!item.isSure()) {
        doubts.add(Gap.SOURCES);
        evaluation.remarks.log(
            item.file(), item.line(), "could not work out which of these files are compiled");
      }
      if (!item.applies().holds()) {
        continue;
      }
      if (item.name().text().indexOf('*') >= 0 || evaluation.disk.exists(item.path())) {
        sources.add(item.path());
      } else {
        missing(item);
      }
    }
    return ImmutableList.copyOf(sources);
  }

  private void missing(Item item) {
    doubts.add(Gap.SOURCES);
    evaluation.disk.inputs().add(item.path());
    String name = item.name().plain();
    String stem = Strings.lower(Disk.stem(item.path()));
    if (stem.contains("assembly") || stem.contains("friend") || BuildSteps.grantsFriends(stem)) {
      doubts.add(Gap.FRIENDS);
    }
    if (item.isSure() && !Disk.text(item.path()).contains("/obj/")) {
      evaluation.remarks.notice(
          item.file(),
          item.line(),
          Notice.Kind.MISSING_FILE,
          "The listed file "
              + name
              + " does not exist, so uses of what it declares are not checked.");
    } else {
      evaluation.remarks.log(item.file(), item.line(), "could not find " + name);
    }
  }

  private ImmutableList<Project.GlobalUsing> usings() {
    Map<String, Project.GlobalUsing> usings = new LinkedHashMap<>();
    for (Item item : sdkStyle ? items.of("using") : List.<Item>of()) {
      if (!item.isSure()) {
        doubts.add(Gap.REFERENCES);
      }
      if (item.applies().holds()) {
        boolean isStatic = item.get("static").equalsIgnoreCase("true");
        usings.put(
            item.get("alias") + isStatic + item.name().plain(),
            new Project.GlobalUsing(item.name().plain(), item.get("alias"), isStatic));
      }
    }
    return ImmutableList.copyOf(usings.values());
  }

  private boolean takesFriendItems() {
    return evaluation.sdks.writesOwnFriends()
        || (sdkStyle
            && !properties.isFalse("GenerateAssemblyInfo")
            && !properties.isFalse("GenerateInternalsVisibleToAttributes"));
  }

  /** A friend that is only possible counts, which silences less than a gap would. */
  private ImmutableSet<String> friends() {
    boolean written = sdkStyle && !properties.isFalse("GenerateAssemblyInfo");
    List<Guess> names = new ArrayList<>();
    if (takesFriendItems()) {
      for (Item item : items.of("internalsvisibleto")) {
        names.add(item.name());
      }
    }
    for (Item item : written ? items.of("assemblyattribute") : List.<Item>of()) {
      if (BuildSteps.grantsFriends(item.name().text()) || !item.name().isSure()) {
        names.add(item.metadata().getOrDefault("_parameter1", Guess.UNKNOWN));
      }
    }
    for (String type : items.types()) {
      // Items that the SDK does not read are there for a target of the project's own.
      boolean read =
          type.equals("compile")
              || type.equals("internalsvisibleto")
              || (written && type.equals("assemblyattribute"));
      if (!read && (BuildSteps.grantsFriends(type) || items.includesFriendAttribute(type))) {
        doubts.add(Gap.FRIENDS);
      }
    }
    ImmutableSet.Builder<String> friends = ImmutableSet.builder();
    for (Guess name : names) {
      // Doubt about the key, which follows the comma, is no doubt about the name.
      if (!name.isSure() && name.text().indexOf(',') <= 0) {
        doubts.add(Gap.FRIENDS);
      }
      if (!name.plain().isEmpty()) {
        friends.add(Strings.before(name.plain().replace("\"", ""), ','));
      }
    }
    return friends.build();
  }

  private ImmutableSet<String> noWarn() {
    ImmutableSet.Builder<String> codes = ImmutableSet.builder();
    for (String word : Strings.words(properties.text("NoWarn"))) {
      int number = Strings.leadingNumber(word);
      String digits = Integer.toString(number);
      codes.add(
          number < 0
              ? word.toUpperCase(Locale.ROOT)
              : "CS" + "0".repeat(Math.max(0, 4 - digits.length())) + digits);
    }
    // The compiler ranks its warnings from 1, the gravest, and leaves out those above the level.
    int level = Strings.leadingNumber(properties.text("WarningLevel"));
    if (level >= 0 && level < 4) {
      codes.add("CS0109", "CS0628");
    }
    if (level >= 0 && level < 2) {
      codes.add("CS0108", "CS0114");
    }
    return codes.build();
  }

  private ImmutableList<Path> markup(Draft.Needs needs) {
    Set<Path> markup =
        new LinkedHashSet<>(
            paths("page", "applicationdefinition", "avaloniaxaml", "razorcomponent"));
    if (!sdkStyle) {
      addMarkup(paths("embeddedresource"), markup);
    } else if (DefaultItems.globsSources(properties) || !needs.frameworks().isEmpty()) {
      addMarkup(evaluation.disk.tree(properties.projectFolder()), markup);
    }
    return ImmutableList.copyOf(markup);
  }

  private static void addMarkup(List<Path> files, Set<Path> markup) {
    for (Path file : files) {
      for (String extension : Disk.has(file, ".cs") ? List.<String>of() : MARKUP) {
        if (Disk.has(file, extension)) {
          markup.add(file);
        }
      }
    }
  }

  private void noteGenerators() {
    for (String type : GENERATOR_INPUTS) {
      if (!items.of(type).isEmpty()) {
        doubts.add(Gap.GENERATORS);
      }
    }
    if (items.mentions("embeddedresource", "stronglytypedclassname")
        || items.mentions("embeddedresource", "stronglytypedlanguage")
        || items.mentions("embeddedresource", "generatesource")) {
      doubts.add(Gap.GENERATORS);
    }
  }

  private List<Path> paths(String... types) {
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
}
