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
import dev.ambit.symbols.NamedType;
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
      Description outlines = Description.outlinesOf(namespace);
      assertThat(description.names()).containsAtLeastElementsIn(outlines.names());
      for (String name : description.names()) {
        assertWithMessage(name)
            .that(CSharp.parse(outlines.source(name), ImmutableSet.of()).errors())
            .isEmpty();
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
    assertThat(Fixtures.namespace(CORE, "System.Windows.Forms")).isNull();
  }

  @Test
  void aTypeThatIsOnlyNamedHasAnUnknownBase() {
    TypeSymbol named = Fixtures.type(CORE, "System.Text.StringRuneEnumerator");
    assertThat(named.kind()).isEqualTo(TypeSymbol.Kind.STRUCT);
    assertThat(named.baseType()).isInstanceOf(Type.Unknown.class);
    assertThat(named.members()).isEmpty();
    assertThat(named.listsAllMembers()).isFalse();
  }

  @Test
  void anOutlineGivesBasesAndTheNamesOfWhatItLeavesOut() {
    TypeSymbol connection = Fixtures.type(CORE, "System.Data.Common.DbConnection");
    assertThat(((NamedType) connection.baseType()).definition())
        .isSameInstanceAs(Fixtures.type(CORE, "System.ComponentModel.Component"));
    assertThat(
            connection.allInterfaces().stream()
                .map(type -> ((NamedType) type).definition().name())
                .toList())
        .containsExactly("IComponent", "IDisposable", "IAsyncDisposable", "IDbConnection");
    assertThat(connection.members()).isEmpty();
    assertThat(connection.mayHaveUnlisted("Open")).isTrue();
    assertThat(connection.mayHaveUnlisted("CreateDbCommand")).isTrue();
    assertThat(connection.mayHaveUnlisted("Secret")).isFalse();
    assertThat(connection.mayHaveUnlisted(Member.INDEXER)).isFalse();
    assertThat(connection.mayHaveUnlisted(Member.OPERATOR + "==")).isFalse();
  }

  @Test
  void unlistedNamesCoverIndexersOperatorsAndTheOldFramework() {
    assertThat(Fixtures.type(CORE, "System.Data.DataRow").mayHaveUnlisted(Member.INDEXER)).isTrue();
    assertThat(Fixtures.type(CORE, "System.Xml.Linq.XName").mayHaveUnlisted(Member.OPERATOR + "=="))
        .isTrue();
    assertThat(Fixtures.type(CORE, "System.AppDomain").mayHaveUnlisted("DoCallBack")).isTrue();
  }

  @Test
  void everyPartialTypeSaysWhatItLeavesOut() {
    assertThat(described().stream().filter(type -> type.mayHaveUnlisted("NoSuchMember")).toList())
        .isEmpty();
  }

  /** Else a member that implements one could be narrowed unnoticed. */
  @Test
  void anInterfaceListsAllItsMembers() {
    List<TypeSymbol> interfaces =
        described().stream().filter(type -> type.kind() == TypeSymbol.Kind.INTERFACE).toList();
    assertThat(
            interfaces.stream()
                .filter(type -> !type.listsAllMembers())
                .map(TypeSymbol::namespace)
                .distinct()
                .toList())
        .containsExactly("System.Numerics", "System.Runtime.InteropServices.Marshalling");
  }

  @Test
  void whateverCanBeDerivedFromHasAnOutline() {
    List<String> onlyNamed = new ArrayList<>();
    for (String namespace : Description.namespaces()) {
      for (String name : Description.of(namespace).names()) {
        for (TypeSymbol type : Fixtures.namespace(CORE, namespace).types(name)) {
          if (type instanceof ListedType && !type.is(Trait.SEALED) && !type.is(Trait.STATIC)) {
            onlyNamed.add(namespace + "." + name);
          }
        }
      }
    }
    // The processor's instruction sets have no constructor that others can call.
    onlyNamed.removeIf(name -> name.startsWith("System.Runtime.Intrinsics."));
    assertThat(onlyNamed).isEmpty();
  }

  @Test
  void aSplitClassIsParsedOneNameAtATime() {
    List<Member> found = Fixtures.namespace(CORE, "System.Linq").extensions("FirstAsync").all();
    TypeSymbol whole = Fixtures.type(CORE, "System.Linq.AsyncEnumerable");
    assertThat(found).hasSize(3);
    assertThat(found.get(0).container().members()).containsExactlyElementsIn(found);
    assertThat(Spelling.members(whole))
        .containsAtLeastElementsIn(Spelling.members(found.get(0).container()));
  }

  @Test
  void onlyTheHostsOfANameAreParsed() {
    Description linq = Description.of("System.Linq");
    assertThat(linq.extensionHosts("ToList")).containsExactly("Enumerable", "ParallelEnumerable");
    assertThat(linq.extensionHosts("Where")).containsAtLeast("Enumerable", "Queryable");
    assertThat(linq.extensionHosts("List")).isEmpty();
  }

  @Test
  void everyExtensionMethodIsFoundByItsName() {
    for (TypeSymbol type : described()) {
      for (Member member : type.members()) {
        if (member.is(Trait.EXTENSION_METHOD)) {
          assertWithMessage("%s", member)
              .that(
                  Fixtures.namespace(CORE, type.namespace())
                      .extensions(member.name())
                      .all()
                      .stream()
                      .filter(found -> found.container().sameAs(type))
                      .count())
              .isEqualTo(type.extensions(member.name()).size());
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
