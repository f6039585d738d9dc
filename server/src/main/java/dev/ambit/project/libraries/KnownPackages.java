package dev.ambit.project.libraries;

import dev.ambit.project.files.Strings;
import java.util.List;

/** What common packages cannot do, so that they need not silence anything even unrestored. */
final class KnownPackages {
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

  private KnownPackages() {}

  static boolean mayBringTypes(String name) {
    return !Strings.startsWithAny(name, TOOLS);
  }

  static boolean mayGenerate(String name) {
    return mayBringTypes(name) && !Strings.startsWithAny(name, PLAIN_LIBRARIES);
  }
}
