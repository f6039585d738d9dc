package dev.ambit.metadata;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.ambit.binding.Environment;
import dev.ambit.binding.Overrides;
import dev.ambit.grammar.CSharp;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreLibraryTest {
  private static final CoreLibrary CORE = new CoreLibrary(Environment::forLibrary);

  @Test
  void everyDescriptionIsValidCSharp() {
    for (String namespace : Description.namespaces()) {
      Description description = Description.of(namespace);
      for (String name : description.names()) {
        assertWithMessage(name)
            .that(CSharp.parse(description.source(name), ImmutableSet.of()).errors())
            .isEmpty();
      }
    }
  }

  @Test
  void everyNamedTypeResolves() {
    Map<String, Set<String>> unresolved = new TreeMap<>();
    for (TypeSymbol type : described()) {
      Set<String> causes = Fixtures.unknownsIn(type);
      // A delegate's BeginInvoke and EndInvoke have no signature.
      causes.removeIf(cause -> cause.isEmpty() && type.kind() == TypeSymbol.Kind.DELEGATE);
      if (!causes.isEmpty()) {
        unresolved.put(type.toString(), causes);
      }
    }
    assertThat(unresolved).isEqualTo(Map.of());
  }

  @Test
  void everyOverrideFindsItsBase() {
    List<Member> overrides =
        described().stream()
            .flatMap(type -> type.members().stream())
            .filter(member -> member.is(Trait.OVERRIDE))
            .toList();
    assertThat(overrides).isNotEmpty();
    assertThat(overrides.stream().filter(member -> Overrides.overridden(member) == null).toList())
        .isEmpty();
  }

  @Test
  void nothingIsDeclaredTwice() {
    for (TypeSymbol type : described()) {
      assertWithMessage("%s", type).that(Spelling.members(type)).containsNoDuplicates();
      if (type.container() == null) {
        assertThat(
                Fixtures.type(
                    CORE,
                    type.namespace()
                        + "."
                        + type.name()
                        + (type.arity() == 0 ? "" : "`" + type.arity())))
            .isSameInstanceAs(type);
      }
    }
  }

  @Test
  void aClassWritesItsConstructors() {
    // Left out, a public one would be made up for it.
    assertThat(
            described().stream()
                .filter(type -> type.kind() == TypeSymbol.Kind.CLASS)
                .flatMap(type -> type.members().stream())
                .filter(member -> member.is(Trait.SYNTHESIZED))
                .toList())
        .isEmpty();
  }

  @Test
  void everyKnownTypeIsDescribed() {
    for (Known known : Known.values()) {
      assertWithMessage("%s", known)
          .that(described().stream().filter(type -> type.known() == known).count())
          .isEqualTo(1);
    }
  }

  @Test
  void everyResourceIsInTheListOfNamespaces() throws IOException, URISyntaxException {
    try (Stream<Path> files =
        Files.list(Path.of(Description.class.getResource("namespaces.txt").toURI()).getParent())) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".api"))
                  .toList())
          .containsExactlyElementsIn(
              Lists.transform(Description.namespaces(), name -> name + ".api"));
    }
  }

  @Test
  void shorthandAndGroupsAreWrittenOut() {
    assertThat(Spelling.members(Fixtures.type(CORE, "System.Object")))
        .containsAtLeast("protected Object MemberwiseClone()", "public virtual String ToString()");
    assertThat(Spelling.members(Fixtures.type(CORE, "System.Int16")))
        .containsAtLeast(
            "public static const Int16 MaxValue", "public Int32 CompareTo(Int16 value)");
    assertThat(Spelling.members(Fixtures.type(CORE, "System.Nullable")))
        .containsExactly("public static Type GetUnderlyingType(Type nullableType)");
  }

  @Test
  void completenessIsMarkedTypeByType() {
    assertThat(Fixtures.type(CORE, "System.Exception").listsAllMembers()).isTrue();
    assertThat(Fixtures.type(CORE, "System.Console").listsAllMembers()).isFalse();
    assertThat(Fixtures.namespace(CORE, "System.Net.Http").listsAllTypes()).isTrue();
    assertThat(Fixtures.namespace(CORE, "System.Windows")).isNull();
  }

  @Test
  void aTypeThatIsOnlyNamedHasAnUnknownBase() {
    TypeSymbol sequence = Fixtures.type(CORE, "System.Buffers.ReadOnlySequence`1");
    assertThat(sequence.kind()).isEqualTo(TypeSymbol.Kind.STRUCT);
    assertThat(sequence.baseType()).isInstanceOf(Type.Unknown.class);
    assertThat(sequence.members()).isEmpty();
    assertThat(sequence.listsAllMembers()).isFalse();
  }

  @Test
  void onlyTheHostsOfANameAreParsed() {
    Description linq = Description.of("System.Linq");
    assertThat(linq.extensionHosts("ToList")).containsExactly("Enumerable");
    assertThat(linq.extensionHosts("Where")).containsAtLeast("Enumerable", "Queryable");
    assertThat(linq.extensionHosts("List")).isEmpty();
  }

  @Test
  void everyExtensionMethodIsFoundByItsName() {
    for (TypeSymbol type : described()) {
      for (Member member : type.members()) {
        if (member.is(Trait.EXTENSION_METHOD)) {
          assertThat(Description.of(type.namespace()).extensionHosts(member.name()))
              .contains(type.name());
        }
      }
    }
  }

  private static List<TypeSymbol> described() {
    List<TypeSymbol> types = new ArrayList<>();
    for (String namespace : Description.namespaces()) {
      for (String name : Description.of(namespace).names()) {
        types.addAll(Fixtures.namespace(CORE, namespace).types(name));
      }
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(types.get(i).nestedTypes());
    }
    types.removeIf(type -> type instanceof ListedType);
    return types;
  }
}
