package dev.ambit.project;

import dev.ambit.project.Doubts.Gap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What the .NET team's build SDK sets that its repositories' projects cannot be read without. */
final class Arcade {
  private Arcade() {}

  static void apply(Evaluation evaluation) {
    Properties properties = evaluation.properties;
    evaluation.doubts.add(Gap.REFERENCES, Gap.GENERATORS);
    String name = properties.text("MSBuildProjectName");
    boolean unit = name.endsWith(".Tests") || name.endsWith(".UnitTests");
    boolean test = unit || name.endsWith(".IntegrationTests") || name.endsWith(".PerformanceTests");
    properties.setDefault("IsUnitTestProject", Value.of(unit));
    properties.setDefault("IsTestProject", Value.of(test));
    properties.setDefault("LangVersion", Value.of("latest"));
    // These move with Arcade's own version, so the number is a guess and the family is not.
    for (String target :
        List.of("NetCurrent", "NetPrevious", "NetMinimum", "NetToolCurrent", "NetToolMinimum")) {
      String guess = TargetFramework.LATEST.moniker();
      properties.setDefault(target, new Value(guess, Set.of(guess)));
    }
    for (String target :
        List.of("NetFrameworkCurrent", "NetFrameworkMinimum", "NetFrameworkToolCurrent")) {
      properties.setDefault(target, new Value("net472", Set.of("net472")));
    }
    Path marker = evaluation.disk.above(properties.projectFolder(), "global.json");
    if (marker != null) {
      String root = Strings.escape(Disk.text(Disk.parent(marker))) + "/";
      properties.setDefault("RepoRoot", Value.of(root));
      properties.setDefault("RepositoryEngineeringDir", Value.of(root + "eng/"));
      properties.setDefault("ArtifactsDir", Value.of(root + "artifacts/"));
      properties.setDefault(
          "BaseIntermediateOutputPath",
          Value.of(root + "artifacts/obj/" + Strings.escape(name) + "/"));
      Path versions = evaluation.disk.locate(Disk.parent(marker), "eng/Versions.props");
      if (evaluation.disk.probe(versions)) {
        evaluation.importFile(versions, Likelihood.YES);
      }
    }
    properties.mayBeSet(List.of("net", "is", "artifacts", "version", "dotnettool", "dotnetroot"));
  }
}
