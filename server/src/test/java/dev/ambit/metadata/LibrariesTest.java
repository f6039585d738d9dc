package dev.ambit.metadata;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
  private final Libraries libraries = Fixtures.libraries();
  @TempDir Path folder;
  private Path dll;

  @BeforeEach
  void copy() throws IOException {
    dll = Files.write(folder.resolve("Widgets.dll"), Fixtures.widgets());
  }

  @Test
  void projectsShareAnAssemblyUntilItChanges() throws IOException {
    Assembly first = Fixtures.last(load(dll));
    assertThat(Fixtures.last(load(dll))).isSameInstanceAs(first);
    Files.setLastModifiedTime(dll, FileTime.fromMillis(0));
    assertThat(Fixtures.last(load(dll))).isNotSameInstanceAs(first);
  }

  @Test
  void eachBadFileGetsOneMessageAndTheRestLoads() throws IOException {
    Path cut = Files.write(folder.resolve("Cut.dll"), Arrays.copyOf(Fixtures.widgets(), 1000));
    Path text = Files.writeString(folder.resolve("Text.dll"), "version 1");
    Path empty = Files.createFile(folder.resolve("Empty.dll"));
    Libraries.Loaded loaded = load(cut, cut, text, empty, folder.resolve("Gone.dll"), dll);
    assertThat(Lists.transform(loaded.problems(), Libraries.Problem::message))
        .containsExactly(
            "Cut.dll is truncated (it ends after 1000 bytes), so uses of its types are not checked.",
            "Text.dll is not a DLL, so uses of its types are not checked.",
            "Empty.dll is empty, so uses of its types are not checked.",
            "Gone.dll does not exist, so uses of its types are not checked.");
    assertThat(names(loaded)).containsExactly("System.Runtime", "Widgets").inOrder();
  }

  @Test
  void aFrameworkWithoutObjectFallsBack() {
    Libraries.Loaded loaded = libraries.load(Fixtures.project(List.of(dll)));
    assertThat(loaded.references().get(0).assembly()).isInstanceOf(CoreLibrary.class);
    assertThat(Fixtures.unknownsIn(Fixtures.type(Fixtures.last(loaded), "Widgets.Control")))
        .isEmpty();
  }

  @Test
  void twoCopiesAreOneAssembly() throws IOException {
    assertThat(names(load(dll, Files.copy(dll, folder.resolve("Copy.dll")))))
        .containsExactly("System.Runtime", "Widgets");
  }

  @Test
  void aliasesAreKept() {
    Project.Reference old = new Project.Reference(dll, ImmutableList.of("Old"));
    Project.Reference plain = new Project.Reference(dll, ImmutableList.of());
    assertThat(
            libraries
                .load(Fixtures.project("A", List.of(), List.of(old)))
                .references()
                .get(1)
                .aliases())
        .containsExactly("Old");
    assertThat(
            libraries
                .load(Fixtures.project("B", List.of(), List.of(old, plain)))
                .references()
                .get(1)
                .aliases())
        .containsExactly("global", "Old");
  }

  @Test
  void aDllRewrittenBeforeItsUseConcludesNothing() throws IOException {
    Assembly before = Fixtures.last(load(dll));
    Files.write(dll, Arrays.copyOf(Fixtures.widgets(), 700));
    MergedNamespace namespace = Fixtures.namespace(before, "Widgets");
    assertThat(namespace.types("Control")).isEmpty();
    assertThat(namespace.listsAllTypes()).isFalse();
    assertThat(before.befriends(before)).isEqualTo(Truth.MAYBE);
    Files.write(dll, Fixtures.widgets());
    assertThat(Fixtures.type(Fixtures.last(load(dll)), "Widgets.Control").members("Reset"))
        .hasSize(1);
  }

  @Test
  void aDllInUseOutlivesItsFile() throws IOException {
    TypeSymbol control = Fixtures.type(Fixtures.last(load(dll)), "Widgets.Control");
    Files.delete(dll);
    assertThat(Spelling.members(control)).contains("internal void Reset()");
  }

  private Libraries.Loaded load(Path... paths) {
    return libraries.load(Fixtures.project(List.of(), paths));
  }

  private static List<String> names(Libraries.Loaded loaded) {
    return Lists.transform(loaded.references(), reference -> reference.assembly().name());
  }
}
