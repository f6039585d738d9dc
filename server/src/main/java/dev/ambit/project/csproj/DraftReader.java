package dev.ambit.project.csproj;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.LoadOptions;
import dev.ambit.project.Notice;
import dev.ambit.project.Project;
import dev.ambit.project.ProjectBuilder;
import dev.ambit.project.WarningSettings;
import dev.ambit.project.draft.Doubts;
import dev.ambit.project.draft.Draft;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.Placed;
import dev.ambit.project.msbuild.Targets;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads off an evaluation what the compiler would be told. */
final class DraftReader {
  private static final List<String> GENERATOR_INPUTS =
      List.of("analyzer", "protobuf", "openapireference", "androidresource");

  private final Evaluation evaluation;
  private final LoadOptions options;
  private final Properties properties;
  private final Items items;
  private final Doubts doubts;
  private final boolean sdkStyle;
  private final Set<Path> unsure = new HashSet<>();
  private final Set<Path> borrowed = new HashSet<>();

  DraftReader(Evaluation evaluation, LoadOptions options) {
    this.evaluation = evaluation;
    this.options = options;
    this.properties = evaluation.properties;
    this.items = new Items(evaluation);
    this.doubts = evaluation.doubts;
    this.sdkStyle = evaluation.sdks.isSdkStyle();
  }

  Draft read(ProjectBuilder project, Map<String, String> handedOn) {
    // What names the assembly is settled before any target runs.
    TargetFramework target = target();
    String name = assemblyName();
    project
        .assemblyName(name)
        .targetFramework(target.moniker())
        .executable(Strings.endsWith(properties.text("OutputType"), "exe"));
    String untouched = properties.setting("DefineConstants").text();
    Targets.follow(evaluation, items);
    ReferenceReader references = new ReferenceReader(evaluation, items, target);
    Draft.Needs needs = references.needs();
    GrantReader grants = new GrantReader(evaluation, items);
    project
        .languageVersion(languageVersion(target))
        .defines(defines(target, untouched))
        .usings(usings())
        .friends(grants.friends())
        .friendKeys(grants.keys())
        .strongName(StrongNames.of(evaluation))
        .noWarn(WarningSettings.codes(properties.text("NoWarn")));
    new MarkupReader(evaluation, items, needs).read(project, sources());
    noteGenerators();
    boolean restores =
        sdkStyle
            || !needs.packages().isEmpty()
            || properties.text("RestoreProjectStyle").equalsIgnoreCase("PackageReference");
    boolean transitive = restores && !properties.isTrue("DisableTransitiveProjectReferences");
    return new Draft(
        project.build(),
        target,
        handedOn,
        references.links(),
        transitive,
        needs,
        new Draft.Sources(items.compileRules(), unsure, borrowed),
        new SettingsReader(evaluation, items).read(name, needs, grants.settings()),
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
      doubtDefines(List.of("NET*"));
      return TargetFramework.LATEST;
    }
    if (named.family() == TargetFramework.Family.OTHER) {
      doubts.add(Cause.Kind.MISSING_FRAMEWORK, named.moniker(), Gap.REFERENCES);
    }
    if (!written.isSure()) {
      doubtDefines(List.of("NET4*", "NET5*", "NET6*", "NET7*", "NET8*", "NET9*", "NET1*"));
    }
    return named;
  }

  private void doubtDefines(Collection<String> symbols) {
    doubts.addDefines(Cause.Kind.UNEVALUATED, Disk.name(evaluation.project), symbols);
  }

  private String assemblyName() {
    Guess name = properties.setting("AssemblyName");
    if (!name.isSure()) {
      doubts.unevaluated(evaluation.project, Gap.FRIENDS);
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

  /** Takes the text of {@code DefineConstants} before any target ran. */
  private ImmutableSet<String> defines(TargetFramework target, String untouched) {
    Guess written = items.setting("DefineConstants");
    Set<String> defines = new LinkedHashSet<>(Strings.words(written.text()));
    Set<String> certain = new LinkedHashSet<>(options.defines());
    if (sdkStyle
        && !properties.isTrue("DisableImplicitConfigurationDefines")
        && !properties.isGlobal("DefineConstants")) {
      certain.add(
          properties
              .text("Configuration")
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
    if (!properties.setting("DefineConstants").text().contains(untouched)) {
      // A target has replaced the list, perhaps after the SDK added its own symbols.
      doubtful.addAll(Sets.difference(certain, options.defines()));
    }
    if (target.needsWorkload() && !target.platform().equals("windows")) {
      // The symbols for a platform's versions come from its workload.
      for (int digit = 1; digit <= 9; digit++) {
        doubtful.add(target.platform().toUpperCase(Locale.ROOT) + digit + "*");
      }
    }
    if (doubtful.contains(Project.Gaps.ANY_SYMBOL)
        && !evaluation.isBlind()
        && properties.setting("TargetFramework").isSure()) {
      // The SDK adds these to whatever the project makes of the list.
      for (String symbol : certain) {
        doubtful.add("!" + symbol);
      }
    }
    doubtDefines(doubtful);
    defines.addAll(certain);
    return ImmutableSet.copyOf(defines);
  }

  private ImmutableList<Path> sources() {
    Set<Path> sources = new LinkedHashSet<>();
    for (Item item : items.of("compile")) {
      // A file that a target adds is mostly written by the build, and what an old build left is not
      // read.
      boolean written =
          item.origin().target() != null
              && (isBuildOutput(item.path()) || !evaluation.disk.probe(item.path()));
      if (written || !item.isSure()) {
        doubtSources(item, written);
      }
      if (written || !item.applies().holds()) {
        continue;
      }
      if (!item.isFromWildcard() && !evaluation.disk.exists(item.path())) {
        missing(item);
      } else if (sources.add(item.path())) {
        if (!item.applies().isSure()) {
          unsure.add(item.path());
        }
        if (item.origin().inPackage()) {
          borrowed.add(item.path());
        }
      } else if (item.applies().isSure()) {
        unsure.remove(item.path());
      }
    }
    return ImmutableList.copyOf(sources);
  }

  private boolean isBuildOutput(Path file) {
    Path folder = properties.projectFolder();
    return Disk.text(file).contains("/obj/") && !Disk.text(folder).contains("/obj/");
  }

  private void doubtSources(Item item, boolean written) {
    if (item.origin().inPackage()) {
      doubts.add(Cause.Kind.GENERATOR, Disk.stem(item.file()), Gap.GENERATORS);
      return;
    }
    doubts.unevaluated(item.file(), Gap.SOURCES);
    if ((written || !item.applies().holds()) && mayNameFriends(item)) {
      doubts.unevaluated(item.file(), Gap.FRIENDS);
    }
    evaluation.remarks.log(
        item.file(),
        item.line(),
        written
            ? "a target adds a file that the build writes"
            : "could not work out which of these files are compiled");
  }

  private static boolean mayNameFriends(Item item) {
    String stem = item.name().text().isEmpty() ? "" : Strings.lower(Disk.stem(item.path()));
    return stem.contains("assembly") || stem.contains("friend") || Targets.mentionsFriends(stem);
  }

  private void missing(Item item) {
    Cause.Kind kind = item.isSure() ? Cause.Kind.MISSING_FILE : Cause.Kind.UNEVALUATED;
    String subject = Disk.name(item.isSure() ? item.path() : item.file());
    doubts.add(kind, subject, Gap.SOURCES);
    evaluation.disk.inputs().add(item.path());
    String name = item.name().plain();
    if (mayNameFriends(item)) {
      doubts.add(kind, subject, Gap.FRIENDS);
    }
    if (item.isSure() && !item.origin().inPackage() && !Disk.text(item.path()).contains("/obj/")) {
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
      Placed.Within target = item.origin().target();
      if (target != null && target.stage() == Placed.Stage.LATE) {
        continue;
      }
      if (!item.isSure()) {
        doubts.unevaluated(item.file(), Gap.REFERENCES);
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

  private void noteGenerators() {
    for (String type : GENERATOR_INPUTS) {
      for (Item item : items.of(type)) {
        doubts.add(Cause.Kind.GENERATOR, Disk.name(item.file()), Gap.GENERATORS);
      }
    }
    if (items.mentions("embeddedresource", "stronglytypedclassname")
        || items.mentions("embeddedresource", "stronglytypedlanguage")
        || items.mentions("embeddedresource", "generatesource")) {
      doubts.add(Cause.Kind.GENERATOR, "EmbeddedResource", Gap.GENERATORS);
    }
  }
}
