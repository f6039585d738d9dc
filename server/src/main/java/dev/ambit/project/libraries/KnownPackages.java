package dev.ambit.project.libraries;

import dev.ambit.project.files.Strings;
import java.util.List;

/** What common packages cannot do, so that they need not silence anything even unrestored. */
public final class KnownPackages {
  /** They bring no types and write no C# that code could name. */
  private static final List<String> TOOLS =
      List.of(
          "Microsoft.SourceLink.",
          "Microsoft.Sbom.",
          "Microsoft.CodeAnalysis.NetAnalyzers",
          "Microsoft.CodeAnalysis.FxCopAnalyzers",
          "Microsoft.CodeAnalysis.PublicApiAnalyzers",
          "Microsoft.CodeAnalysis.BannedApiAnalyzers",
          "Microsoft.NETFramework.ReferenceAssemblies",
          "Microsoft.NETCore.Platforms",
          "Microsoft.NET.ILLink.Tasks",
          "NETStandard.Library",
          "MinVer",
          "DotNet.ReproducibleBuilds",
          "StyleCop.Analyzers",
          "SonarAnalyzer.",
          "Roslynator.Analyzers",
          "Meziantou.Analyzer",
          "TunnelVisionLabs.ReferenceAssemblyAnnotator",
          "coverlet.collector",
          "xunit.runner.visualstudio",
          "xunit.analyzers",
          "NUnit3TestAdapter",
          "NUnit.Analyzers");

  /** They bring types, and no generator beyond those that every .NET project has. */
  private static final List<String> PLAIN_LIBRARIES =
      List.of(
          "System.Memory",
          "System.Buffers",
          "System.ValueTuple",
          "System.Collections.",
          "System.Reflection.",
          "System.Threading.",
          "System.Diagnostics.",
          "System.Runtime.",
          "System.Numerics.",
          "System.IO.",
          "System.Net.",
          "System.Security.",
          "System.Text.",
          "Microsoft.Bcl.",
          "Microsoft.CSharp",
          "Newtonsoft.Json");

  /** Their build files are long, and do nothing to what code can reach. */
  private static final List<String> TEST_RUNNERS =
      List.of(
          "Microsoft.NET.Test.Sdk",
          "Microsoft.TestPlatform.",
          "Microsoft.CodeCoverage",
          "Microsoft.Testing.",
          "coverlet.",
          "Microsoft.Build.Tasks.Git");

  private static final List<String> TEST_FRAMEWORKS =
      List.of(
          "xunit",
          "NUnit",
          "MSTest",
          "TUnit",
          "Microsoft.NET.Test.Sdk",
          "Microsoft.VisualStudio.QualityTools.UnitTestFramework",
          "Microsoft.VisualStudio.TestPlatform.TestFramework",
          "Fixie",
          "Machine.Specifications");

  private KnownPackages() {}

  /**
   * Whether a package's {@code .props} or {@code .targets} file, named as it is, need not be read.
   */
  public static boolean changesNothing(String name) {
    return Strings.startsWithAny(name, TOOLS) || Strings.startsWithAny(name, TEST_RUNNERS);
  }

  /** Whether a package or assembly belongs to a test framework. */
  public static boolean isForTests(String name) {
    for (String framework : TEST_FRAMEWORKS) {
      if (name.equalsIgnoreCase(framework) || Strings.startsWith(name, framework + ".")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it rewrites references, so that the compiler sees their members as public. */
  public static boolean publicizes(String name) {
    String lower = Strings.lower(name);
    return lower.contains("publicizer")
        || lower.contains("publicise")
        || lower.contains("ignoresaccesschecks");
  }

  static boolean mayBringTypes(String name) {
    return !Strings.startsWithAny(name, TOOLS);
  }

  static boolean mayGenerate(String name) {
    return mayBringTypes(name) && !Strings.startsWithAny(name, PLAIN_LIBRARIES);
  }
}
