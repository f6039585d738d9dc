package dev.ambit.lsp;

import com.google.common.base.Suppliers;
import dev.ambit.explain.RulePages;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** The manual's pages on disk, so that a diagnostic's code links to its rule with no network. */
final class Manual {
  private static final Supplier<Optional<Path>> RULES = Suppliers.memoize(Manual::find);

  private Manual() {}

  static Optional<String> uriOn(String code) {
    return RULES
        .get()
        .flatMap(folder -> RulePages.nameOf(code).map(folder::resolve))
        .map(page -> page.toUri().toASCIIString());
  }

  /** They are installed beside the jar's folder. */
  private static Optional<Path> find() {
    String jar = System.getProperty("java.class.path", "");
    return Optional.of(jar)
        .filter(path -> !path.contains(File.pathSeparator))
        .map(path -> Path.of(path).toAbsolutePath().resolve("../../docs/rules").normalize())
        .filter(Files::isDirectory);
  }
}
