package dev.ambit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The plain archive, unpacked somewhere else and run through its launcher. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class DistIT {
  private static final Map<String, String> LIBRARIES =
      Map.ofEntries(
          Map.entry("/com/github/difflib", "java-diff-utils"),
          Map.entry("/com/google/common", "Guava"),
          Map.entry("/com/google/errorprone", "Error Prone"),
          Map.entry("/com/google/gson", "Gson"),
          Map.entry("/com/google/j2objc", "J2ObjC"),
          Map.entry("/com/google/thirdparty", "Guava"),
          Map.entry("/org/antlr", "ANTLR"),
          Map.entry("/org/eclipse/lsp4j", "LSP4J"),
          Map.entry("/org/jspecify", "JSpecify"),
          Map.entry("/picocli", "picocli"));

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    home = Files.createDirectories(folder.resolve("my tools"));
    try (var archives = Files.newDirectoryStream(Path.of("target"), "ambit-*.tar.gz")) {
      run(
          "tar",
          "-xzf",
          archives.iterator().next().toAbsolutePath().toString(),
          "--strip-components=1");
    }
  }

  @Test
  void checksTheExampleThroughALinkAndMakesItsArchive() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("ambit"), home.resolve("bin/ambit"));
    assertThat(run(link.toString(), "check", "docs/example")).contains("error CS1540");
    awaitArchive();
    assertThat(run(link.toString(), "check", "docs/example")).contains("3 errors");
    assertThat(Files.exists(home.resolve("lib/ambit.jsa.attempt"))).isFalse();
  }

  @Test
  void aCheckLoadsNoLibraryFromTheJar() throws Exception {
    inShell("bin/ambit --version");
    awaitArchive();
    inShell("AMBIT_OPTS=-Xlog:class+load:file=loaded.txt bin/ambit check docs/example");

    List<String> loaded = Files.readAllLines(home.resolve("loaded.txt"));
    assertThat(String.join("\n", loaded)).contains(" picocli.CommandLine source: shared objects");
    assertThat(
            loaded.stream()
                .filter(line -> line.endsWith(".jar") && !line.contains(" dev.ambit."))
                .toList())
        .isEmpty();
  }

  @Test
  void aDamagedArchiveIsReplacedInSilence() throws Exception {
    Files.writeString(home.resolve("lib/ambit.jsa"), "junk".repeat(1000));
    assertThat(
            run(home.resolve("bin/ambit").toString(), "check", "--format", "json", "docs/example"))
        .startsWith("{");
    awaitArchive();
    assertThat(Files.size(home.resolve("lib/ambit.jsa"))).isGreaterThan(1_000_000);
  }

  @Test
  void anArchiveThatWasWrittenToIsCheckedWhole() throws Exception {
    Path archive = home.resolve("lib/ambit.jsa");
    inShell("bin/ambit --version");
    awaitArchive();
    String flags = "AMBIT_OPTS=-XX:+PrintCommandLineFlags bin/ambit --version";
    assertThat(inShell(flags)).contains("-XX:-VerifySharedSpaces");

    try (FileChannel file = FileChannel.open(archive, StandardOpenOption.WRITE)) {
      file.write(ByteBuffer.allocate(1 << 22), file.size() / 4);
    }
    assertThat(inShell(flags + "; bin/ambit check docs/example"))
        .containsMatch("(?s)\\+VerifySharedSpaces.*3 errors");
    while (!Files.getLastModifiedTime(archive)
        .equals(Files.getLastModifiedTime(home.resolve("lib/ambit.jar")))) {
      Thread.sleep(100);
    }
    awaitArchive();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void accentsSurviveAnAsciiLocale() throws Exception {
    // The shell spells the name, since this JVM's own locale may be ASCII too.
    String enter = "export LC_ALL=C; name=$(printf 'caf\\303\\251'); cp -r docs/example $name; ";

    assertThat(
            run(
                "sh",
                "-c",
                enter + "cd $name; \"$0\" -jar \"$OLDPWD/lib/ambit.jar\" check; rm -r ../$name",
                ProcessHandle.current().info().command().orElseThrow()))
        .contains("3 errors");
    assumeTrue(Files.isDirectory(Path.of("/usr/lib/locale/C.utf8")));
    assertThat(run("sh", "-c", enter + "bin/ambit check $name; rm -r $name")).startsWith("café/");
    awaitArchive();
  }

  @Test
  void theJarCarriesTheLicencesOfItsLibraries() throws Exception {
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/ambit.jar"));
        Stream<Path> files = Files.walk(jar.getPath("/"))) {
      String notices = Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt"));
      files
          .filter(file -> file.toString().endsWith(".class") && !file.startsWith("/dev/ambit"))
          .forEach(file ->
              assertWithMessage("The notice for %s", file)
                  .that(
                      LIBRARIES.entrySet().stream()
                          .anyMatch(library ->
                              file.startsWith(library.getKey())
                                  && notices.contains(library.getValue())))
                  .isTrue());

      assertThat(Files.readString(jar.getPath("LICENSE"))).contains("MIT");
      assertThat(Files.readString(home.resolve("THIRD-PARTY.txt"))).isEqualTo(notices);
    }
  }

  @Test
  void everyLinkAndImageOfTheManualIsInTheArchive() throws Exception {
    Pattern link = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)");
    List<Path> targets = new ArrayList<>();
    for (Path page : MoreFiles.fileTraverser().breadthFirst(home)) {
      if (page.toString().endsWith(".md")) {
        link.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
            .results()
            .forEach(found -> targets.add(page.resolveSibling(found.group(1)).normalize()));
      }
    }
    assertThat(targets).contains(home.resolve("vscode-client/screenshots/hover.png"));
    assertThat(targets.stream().filter(Files::notExists)).isEmpty();
  }

  @Test
  void aCollectorOfTheUsersDoesNotStopIt() throws Exception {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "AMBIT_OPTS")) {
      assertThat(inShell(variable + "=-XX:+UseG1GC bin/ambit check docs/example"))
          .containsMatch("(?s)3 errors.*exit 1\n$");
    }
    awaitArchive();
  }

  @Test
  void anArchiveThatTheUsersOptionsRuleOutIsNotMadeAgain() throws Exception {
    inShell("bin/ambit --version");
    awaitArchive();
    Path archive = home.resolve("lib/ambit.jsa");
    Path first = Files.createLink(folder.resolve("first.jsa"), archive);

    assertThat(inShell("AMBIT_OPTS=-Xshare:off bin/ambit check docs/example")).contains("3 errors");
    awaitArchive();

    assertThat(Files.isSameFile(archive, first)).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFolderThatCannotBeReadGetsANotice() throws Exception {
    Path closed = Files.createDirectory(home.resolve("docs/example/Closed"));
    Files.setPosixFilePermissions(closed, Set.of());
    // Root reads any folder, unless it gives that right up.
    String check =
        (Files.isReadable(closed) ? "setpriv --bounding-set=-dac_override,-dac_read_search " : "")
            + "bin/ambit check docs/example";

    assertThat(inShell(check)).contains("docs/example/Closed:1:1: warning AMB902: This folder");
    for (String glob : List.of("Closed", "'Closed/**'")) {
      assertThat(inShell(check + " --exclude " + glob)).contains("3 errors in");
    }
    awaitArchive();
  }

  @Test
  void aJavaThatCannotStartGivesTwoAndNoOutput() throws Exception {
    assertThat(inShell("AMBIT_OPTS=-Xmx1k bin/ambit check docs/example 2>/dev/null"))
        .isEqualTo("exit 2\n");
    assertThat(inShell("AMBIT_OPTS=-Xmx1k bin/ambit check docs/example"))
        .endsWith("Check AMBIT_OPTS and JAVA_TOOL_OPTIONS.\nexit 2\n");

    assertThat(inShell("AMBIT_OPTS=-Xmx1k bin/ambit lsp </dev/null"))
        .endsWith("Check AMBIT_OPTS and JAVA_TOOL_OPTIONS.\nexit 2\n");

    Path java = Files.createDirectories(home.resolve("old/bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\n[ \"$1\" = -version ] && echo 'java version \"1.8.0_392\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(inShell("JAVA_HOME=old bin/ambit check"))
        .matches("ambit: Java 25 or later is needed, and old/bin/java is 1.8.0_392.*\nexit 2\n");
    Files.writeString(java, Files.readString(java).replace("1.8.0_392", "24.0.2"));
    assertThat(inShell("JAVA_HOME=old bin/ambit check"))
        .matches("ambit: Java 25 or later is needed, and old/bin/java is 24.0.2.*\nexit 2\n");
  }

  @Test
  void aSignalReachesJavaAndTheLauncherWaitsForIt() throws Exception {
    Path java = Files.createDirectories(home.resolve("slow/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        trap 'sleep 1; echo tidied; exit 143' TERM
        kill -TERM $PPID
        while :; do sleep 0.1; done
        """);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(inShell("JAVA_HOME=slow bin/ambit fix")).matches("(?s)tidied\n.*exit 143\n");
  }

  private String inShell(String command) throws IOException, InterruptedException {
    return run("sh", "-c", command + "; echo exit $?");
  }

  private void awaitArchive() throws InterruptedException {
    while (Files.exists(home.resolve("lib/ambit.jsa.attempt"))) {
      Thread.sleep(100);
    }
  }

  /** Gives standard output and standard error together. */
  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(List.of(command))
            .directory(home.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isAtMost(1);
    return output;
  }
}
