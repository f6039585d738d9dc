package dev.ambit.metadata.frameworks;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import dev.ambit.grammar.CSharp;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.TypeDeclaration;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The two files that describe a framework, each read when it is first needed. */
final class FrameworkFiles {
  private final KnownFramework framework;
  private final Supplier<NameList> names = Suppliers.memoize(() -> new NameList(read(".names")));
  private final Supplier<ImmutableListMultimap<String, Origin>> typed =
      Suppliers.memoize(() -> parse(read(".api")));

  FrameworkFiles(KnownFramework framework) {
    this.framework = framework;
  }

  KnownFramework framework() {
    return framework;
  }

  NameList names() {
    return names.get();
  }

  List<NameList.Entry> entries(String namespace, String name) {
    return names().in(namespace).getOrDefault(name, List.of());
  }

  /** The parts of types that give members with their signatures. */
  List<Origin> typedParts(String namespace) {
    return typed.get().get(namespace);
  }

  /** The types that some C# declares, by namespace. */
  ImmutableListMultimap<String, Origin> parse(String source) {
    SourceFile file =
        new SourceFile(
            Path.of(framework.assemblyName),
            CSharp.parse(source, ImmutableSet.of()).outline(),
            false);
    ImmutableListMultimap.Builder<String, Origin> parts = ImmutableListMultimap.builder();
    for (Section section : file.sections()) {
      for (TypeDeclaration type : section.types()) {
        parts.put(String.join(".", section.declaration().name()), new Origin(section, type));
      }
    }
    return parts.build();
  }

  /** Empty where there is no such file. */
  String read(String extension) {
    String name = framework.name().toLowerCase(Locale.ROOT) + extension;
    try (InputStream in = FrameworkFiles.class.getResourceAsStream(name)) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
