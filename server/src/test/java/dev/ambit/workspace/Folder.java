package dev.ambit.workspace;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.explain.Rules;
import dev.ambit.project.FrameworkDir;
import dev.ambit.project.LoadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder of projects for a test. */
public record Folder(Path root) {
  public static final Wording WORDING = Rules.WORDING;

  public Path path(String name) {
    return root.resolve(name);
  }

  @CanIgnoreReturnValue
  public Path write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.writeString(path(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes {@code Name/Name.csproj}, with some more XML inside. */
  @CanIgnoreReturnValue
  public Path project(String name, String... xml) {
    return write(name + "/" + name + ".csproj", projectText(xml));
  }

  public static String projectText(String... xml) {
    return "<Project Sdk=\"Microsoft.NET.Sdk\">\n"
        + property("TargetFramework", "net10.0")
        + String.join("\n", xml)
        + "\n</Project>\n";
  }

  public static String reference(String project) {
    return item("<ProjectReference Include=\"../" + project + "/" + project + ".csproj\" />");
  }

  public static String item(String xml) {
    return "<ItemGroup>" + xml + "</ItemGroup>";
  }

  public static String property(String name, String value) {
    return "<PropertyGroup><" + name + ">" + value + "</" + name + "></PropertyGroup>";
  }

  public Snapshot load() {
    return load(WORDING);
  }

  public Snapshot load(Wording wording) {
    return Snapshot.open(
        List.of(root),
        LoadOptions.defaults().withWorkingFolder(root).withFrameworkDir(FrameworkDir.NONE),
        wording);
  }

  /** Every diagnostic and notice, in order. */
  public static List<Diagnostic> diagnostics(Snapshot snapshot) {
    List<Diagnostic> all = new ArrayList<>(snapshot.notices());
    snapshot.reportedFiles().forEach(file -> all.addAll(snapshot.report(file).diagnostics()));
    all.sort(Diagnostic.ORDER);
    return all;
  }

  /** The same, each as {@code App/A.cs:3 CS0122}. */
  public List<String> brief(Snapshot snapshot) {
    return diagnostics(snapshot).stream()
        .map(each ->
            root.relativize(each.location().file()).toString().replace('\\', '/')
                + ":"
                + (each.location().start().line() + 1)
                + " "
                + each.code())
        .toList();
  }
}
