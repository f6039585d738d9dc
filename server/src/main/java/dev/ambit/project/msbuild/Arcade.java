package dev.ambit.project.msbuild;

import dev.ambit.project.Cause;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Disk;
import dev.ambit.project.files.Strings;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Likelihood;
import dev.ambit.project.msbuild.expression.Properties;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What the .NET team's build SDK sets that its repositories' projects cannot be read without. */
final class Arcade {
  private Arcade() {}

  static void apply(Evaluation evaluation) {
    Properties properties = evaluation.properties;
    evaluation.doubts.add(
        Cause.Kind.UNEVALUATED, "Microsoft.DotNet.Arcade.Sdk", Gap.REFERENCES, Gap.GENERATORS);
    String name = properties.text("MSBuildProjectName");
    boolean unit = name.endsWith(".Tests") || name.endsWith(".UnitTests");
    boolean test = unit || name.endsWith(".IntegrationTests") || name.endsWith(".PerformanceTests");
    properties.setDefault("IsUnitTestProject", Guess.of(unit));
    properties.setDefault("IsTestProject", Guess.of(test));
    // It signs with keys of its own.
    properties.setDefault("SignAssembly", Guess.of("true"));
    properties.setDefault("LangVersion", Guess.of("latest"));
    // These move with Arcade's own version, so the number is a guess and the family is not.
    for (String target :
        List.of("NetCurrent", "NetPrevious", "NetMinimum", "NetToolCurrent", "NetToolMinimum")) {
      String guess = TargetFramework.LATEST.moniker();
      properties.setDefault(target, new Guess(guess, Set.of(guess)));
    }
    for (String target :
        List.of("NetFrameworkCurrent", "NetFrameworkMinimum", "NetFrameworkToolCurrent")) {
      properties.setDefault(target, new Guess("net472", Set.of("net472")));
    }
    Path marker = evaluation.disk.above(properties.projectFolder(), "global.json");
    if (marker != null) {
      String root = Strings.escape(Disk.text(Disk.parent(marker))) + "/";
      properties.setDefault("RepoRoot", Guess.of(root));
      properties.setDefault("RepositoryEngineeringDir", Guess.of(root + "eng/"));
      properties.setDefault("ArtifactsDir", Guess.of(root + "artifacts/"));
      properties.setDefault(
          "BaseIntermediateOutputPath",
          Guess.of(root + "artifacts/obj/" + Strings.escape(name) + "/"));
      Path versions = evaluation.disk.locate(Disk.parent(marker), "eng/Versions.props");
      if (evaluation.disk.probe(versions)) {
        evaluation.importFile(versions, Likelihood.YES);
      }
    }
    properties.mayBeSet(List.of("net", "is", "artifacts", "version", "dotnettool", "dotnetroot"));
  }
}
