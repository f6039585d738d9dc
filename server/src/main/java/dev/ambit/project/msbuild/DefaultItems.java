package dev.ambit.project.msbuild;

import com.google.common.collect.ImmutableList;
import dev.ambit.project.Project;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The items that the SDKs add before a project's own: its source files and implicit usings. */
public final class DefaultItems {
  /** Holds their place among the item groups until the properties are final. */
  static final Xml PLACEHOLDER = item("default items", Map.of());

  private static final String BASE =
      "System;System.Collections.Generic;System.IO;System.Linq;System.Net.Http;System.Threading;System.Threading.Tasks";
  private static final String SERVICES =
      "Microsoft.Extensions.Configuration;Microsoft.Extensions.DependencyInjection;Microsoft.Extensions.Logging";
  private static final String HOSTING = SERVICES + ";Microsoft.Extensions.Hosting";
  private static final String WEB =
      HOSTING
          + ";System.Net.Http.Json;Microsoft.AspNetCore.Builder;Microsoft.AspNetCore.Hosting;Microsoft.AspNetCore.Http;Microsoft.AspNetCore.Routing";

  /** The Verify package takes its snapshots out of the build, from a file that is not read. */
  private static final String SNAPSHOTS = ";**/*.verified.cs;**/*.received.cs";

  private DefaultItems() {}

  public static ImmutableList<Project.GlobalUsing> baseUsings() {
    ImmutableList.Builder<Project.GlobalUsing> usings = ImmutableList.builder();
    for (String name : Strings.split(BASE, ";")) {
      usings.add(new Project.GlobalUsing(name, "", false));
    }
    return usings.build();
  }

  public static boolean globsSources(Properties properties) {
    return !properties.isFalse("EnableDefaultItems")
        && !properties.isFalse("EnableDefaultCompileItems");
  }

  static Xml of(Properties properties, Sdks sdks) {
    List<Xml> items = new ArrayList<>();
    if (globsSources(properties)) {
      items.add(glob("Compile", "**/*.cs", properties));
      platforms(properties, items);
    }
    if (sdks.compilesRazor()
        && !properties.isFalse("EnableDefaultItems")
        && !properties.isFalse("EnableDefaultContentItems")) {
      items.add(glob("Content", "**/*.razor;**/*.cshtml", properties));
    }
    if (properties.isTrue("ImplicitUsings")
        || properties.text("ImplicitUsings").equalsIgnoreCase("enable")) {
      usings(properties, sdks, items);
    }
    return Xml.implied("ItemGroup", Map.of(), items);
  }

  /** A MAUI project has a folder for each platform, which only that platform's target compiles. */
  private static void platforms(Properties properties, List<Xml> items) {
    if (!properties.isTrue("SingleProject")) {
      return;
    }
    properties.setDefault("PlatformsProjectFolder", Guess.of("Platforms/"));
    String all = properties.setting("PlatformsProjectFolder").text();
    String platform = properties.text("TargetPlatformIdentifier");
    String own =
        properties.text(platform + "ProjectFolder").isEmpty()
            ? all + "/" + platform
            : properties.setting(platform + "ProjectFolder").text();
    items.add(item("Compile", Map.of("remove", all + "/**")));
    if (!platform.isEmpty()) {
      items.add(glob("Compile", own + "/**/*.cs", properties));
    }
  }

  private static Xml glob(String type, String pattern, Properties properties) {
    String excludes =
        properties.setting("DefaultItemExcludes").text()
            + ";"
            + properties.setting("DefaultExcludesInProjectFolder").text()
            + ";"
            + properties.setting("DefaultItemExcludesInProjectFolder").text()
            + SNAPSHOTS
            + under(properties, "BaseOutputPath")
            + under(properties, "BaseIntermediateOutputPath")
            + under(properties, "ArtifactsPath");
    return item(type, Map.of("include", pattern, "exclude", excludes));
  }

  private static String under(Properties properties, String name) {
    Guess folder = properties.setting(name);
    boolean skippedAnyway = folder.text().equals("obj/");
    return folder.text().isEmpty() || !folder.isSure() || skippedAnyway
        ? ""
        : ";" + folder.text() + "/**";
  }

  private static void usings(Properties properties, Sdks sdks, List<Xml> items) {
    items.add(using(BASE));
    if (properties
        .text("TargetFrameworkIdentifier")
        .equals(TargetFramework.Family.FRAMEWORK.identifier)) {
      items.add(item("Using", Map.of("remove", "System.Net.Http")));
    }
    if (sdks.uses(Sdks.WEB)) {
      items.add(using(WEB));
    }
    if (sdks.uses(Sdks.WORKER)) {
      items.add(using(HOSTING));
    }
    if (sdks.uses(Sdks.BLAZOR)) {
      items.add(using(SERVICES));
    }
    if (sdks.uses(Sdks.MSTEST)) {
      items.add(using("Microsoft.VisualStudio.TestTools.UnitTesting"));
    }
    if (properties.isTrue("UseWindowsForms")) {
      items.add(using("System.Drawing;System.Windows.Forms"));
    }
    if (properties.isTrue("UseWPF")) {
      items.add(item("Using", Map.of("remove", "System.IO;System.Net.Http")));
    }
  }

  private static Xml using(String namespaces) {
    return item("Using", Map.of("include", namespaces));
  }

  private static Xml item(String type, Map<String, String> attributes) {
    return Xml.implied(type, attributes, List.of());
  }
}
