package dev.ambit.dist;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * The class-data archive, which saves the JVM from loading and verifying Ambit's classes at each
 * start. It fits one Java and one jar in one place, so it is made where it is used.
 */
public final class ClassArchive {
  private static final Duration RETRY_AFTER = Duration.ofMinutes(10);

  private ClassArchive() {}

  /**
   * Makes the archive that the one argument names, from the {@code lib} folder on the class path,
   * unless a sound one is there.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]);
    if (isSound(lib(), archive)) {
      Files.deleteIfExists(attempt(archive));
    } else {
      make(lib(), archive);
    }
  }

  /** Some options of the user's keep Java from using any archive, and a new one would not help. */
  private static boolean isSound(Path lib, Path archive) throws IOException, InterruptedException {
    return Files.exists(archive)
        && quietly(
                    java(),
                    "@" + lib.resolve("jvm.options"),
                    "-Xshare:on",
                    "-XX:SharedArchiveFile=" + archive,
                    "-cp",
                    lib.resolve("ambit.jar").toString(),
                    "--version")
                .start()
                .waitFor()
            == 0;
  }

  /**
   * Has another process make the archive, if the launcher named one that this JVM could not use.
   */
  public static void renewIfUnused() {
    String property = System.getProperty("ambit.archive");
    if (property == null) {
      return;
    }
    Path archive = Path.of(property);
    if (System.getProperty("java.vm.info", "").contains("sharing") && Files.exists(archive)) {
      return;
    }
    try {
      if (claimAttempt(archive)) {
        quietly(
                java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                lib().resolve("ambit.jar").toString(),
                ClassArchive.class.getName(),
                archive.toString())
            .start();
      }
    } catch (IOException _) {
      // With no archive Ambit only starts more slowly.
    }
  }

  /** Says whether it succeeded. The archive appears whole or not at all. */
  @CanIgnoreReturnValue
  static boolean make(Path lib, Path archive) throws IOException, InterruptedException {
    Path draft = sibling(archive, "." + ProcessHandle.current().pid());
    try {
      Process dump =
          quietly(
                  java(),
                  "@" + lib.resolve("jvm.options"),
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + lib.resolve("classes.txt"),
                  "-XX:SharedArchiveFile=" + draft,
                  "-cp",
                  lib.resolve("ambit.jar").toString())
              .start();
      if (dump.waitFor() != 0 || !Files.exists(draft)) {
        return false;
      }
      makeWritable(draft);
      seal(draft, lib.resolve("ambit.jar"));
      makeWritable(archive);
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      Files.deleteIfExists(attempt(archive));
      return true;
    } finally {
      makeWritable(draft);
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Gives the archive the jar's date, once it is all on the disk. The launchers have Java check it
   * for damage only if it has been written to since.
   */
  private static void seal(Path archive, Path jar) throws IOException {
    try (FileChannel channel = FileChannel.open(archive, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.setLastModifiedTime(archive, Files.getLastModifiedTime(jar));
  }

  /** Java writes an archive read-only, and Windows will neither replace nor delete such a file. */
  private static void makeWritable(Path file) {
    file.toFile().setWritable(true);
  }

  /** A Java that cannot make archives must not be asked to at every start. */
  private static boolean claimAttempt(Path archive) throws IOException {
    Path attempt = attempt(archive);
    if (Files.exists(attempt)
        && Files.getLastModifiedTime(attempt)
            .toInstant()
            .plus(RETRY_AFTER)
            .isAfter(Instant.now())) {
      return false;
    }
    Files.createDirectories(Objects.requireNonNull(attempt.getParent()));
    Files.writeString(attempt, "");
    return true;
  }

  private static Path attempt(Path archive) {
    return sibling(archive, ".attempt");
  }

  private static Path sibling(Path archive, String suffix) {
    return archive.toAbsolutePath().resolveSibling(archive.getFileName() + suffix);
  }

  private static Path lib() {
    return Objects.requireNonNull(
        Path.of(System.getProperty("java.class.path")).toAbsolutePath().getParent());
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** It drops the options that are meant for every Java, which may name a second collector. */
  static ProcessBuilder quietly(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }
}
