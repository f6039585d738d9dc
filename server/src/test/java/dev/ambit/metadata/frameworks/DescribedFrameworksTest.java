package dev.ambit.metadata.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.ambit.binding.Environment;
import dev.ambit.grammar.CSharp;
import dev.ambit.metadata.Libraries;
import dev.ambit.project.Ingredients;
import dev.ambit.project.Ingredients.Toolkit;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The descriptions hold together, and only a project that needs one gets it. */
final class DescribedFrameworksTest {
  private static final Project.Gaps MISSING =
      new Project.Gaps(true, false, false, false, ImmutableSet.of());

  private final Libraries libraries = new Libraries(Environment::forLibrary);

  @Test
  void aProjectGetsOnlyWhatItUsesAndLacks() {
    assertThat(namesOf(load(MISSING))).containsExactly("System.Runtime");
    assertThat(namesOf(load(Project.Gaps.NONE, Toolkit.GODOT))).containsExactly("System.Runtime");
    assertThat(namesOf(load(MISSING, Toolkit.GODOT)))
        .containsExactly("System.Runtime", "GodotSharp");
  }

  @Test
  void projectsShareADescription() {
    assertThat(load(MISSING, Toolkit.UNITY)).isEqualTo(load(MISSING, Toolkit.UNITY));
  }

  @ParameterizedTest
  @EnumSource(KnownFramework.class)
  void everyTypeIsFoundAndEveryBaseOfTheFrameworkResolves(KnownFramework framework) {
    FrameworkLibrary library = libraryOf(framework);
    NameList names = library.files().names();
    List<String> found = new ArrayList<>();
    for (String namespace : names.namespaces()) {
      for (List<NameList.Entry> entries : names.in(namespace).values()) {
        for (NameList.Entry entry : entries) {
          if (library.isSupplied(namespace, entry.name())) {
            continue;
          }
          TypeSymbol type = typeOf(library, namespace, entry.name(), entry.arity());
          found.add(namespace + "." + entry.name());
          String base = NameList.withoutArity(entry.base());
          int dot = base.lastIndexOf('.');
          if (dot > 0 && names.in(base.substring(0, dot)).containsKey(base.substring(dot + 1))) {
            assertWithMessage(entry.name()).that(type.baseType()).isInstanceOf(NamedType.class);
          }
        }
      }
    }
    assertThat(found).contains(framework.landmark);
  }

  @ParameterizedTest
  @EnumSource(KnownFramework.class)
  void everySignatureIsOfAListedMemberAndHasAKnownResult(KnownFramework framework) {
    FrameworkLibrary library = libraryOf(framework);
    String source = library.files().read(".api");
    assertThat(CSharp.parse(source, ImmutableSet.of()).errors()).isEmpty();
    for (var part : library.files().parse(source).entries()) {
      Origin origin = part.getValue();
      String name = SourceType.syntax(origin).name().text();
      int arity = SourceType.syntax(origin).typeParameters().size();
      TypeSymbol type = typeOf(library, part.getKey(), name, arity);
      NameList.Entry entry =
          Iterables.find(library.files().entries(part.getKey(), name), e -> e.arity() == arity);
      assertThat(type.members()).isNotEmpty();
      for (Member member : type.members()) {
        String what = name + "." + member.name();
        assertWithMessage(what).that(member.signature().type()).isNotInstanceOf(Type.Unknown.class);
        if (entry.members() != null && member.kind() != Member.Kind.CONSTRUCTOR) {
          assertWithMessage(what).that(entry.members() + " ").contains(" " + member.name() + " ");
        }
      }
    }
  }

  @Test
  void aClassMayHaveOnlyTheNamesThatAreListed() {
    FrameworkLibrary unity = libraryOf(KnownFramework.UNITY);
    TypeSymbol behaviour = typeOf(unity, "UnityEngine", "MonoBehaviour", 0);

    assertThat(behaviour.mayHaveUnlisted("StartCoroutine")).isTrue();
    assertThat(behaviour.mayHaveUnlisted(Member.CONSTRUCTOR)).isTrue();
    assertThat(behaviour.mayHaveUnlisted("Update")).isFalse();
    assertThat(typeOf(unity, "UnityEngine", "Vector3", 0).mayHaveUnlisted("Update")).isTrue();
  }

  private FrameworkLibrary libraryOf(KnownFramework framework) {
    return (FrameworkLibrary)
        Iterables.find(
            load(MISSING, framework.toolkit), each -> each.name().equals(framework.assemblyName));
  }

  private static TypeSymbol typeOf(Assembly library, String namespace, String name, int arity) {
    MergedNamespace home = new MergedNamespace("", List.of(library.root())).descend(namespace);
    assertWithMessage(namespace).that(home).isNotNull();
    return Iterables.getOnlyElement(
        Iterables.filter(home.types(name), type -> type.arity() == arity));
  }

  private List<Assembly> load(Project.Gaps gaps, Toolkit... toolkits) {
    Project project =
        Project.builder(Path.of("App.csproj").toAbsolutePath(), Project.Kind.SDK)
            .ingredients(
                new Ingredients(ImmutableSet.copyOf(toolkits), Ingredients.Program.INTERNAL))
            .gaps(gaps)
            .build();
    return libraries.load(project).references().stream()
        .map(SourceAssembly.Reference::assembly)
        .toList();
  }

  private static List<String> namesOf(List<Assembly> assemblies) {
    return assemblies.stream().map(Assembly::name).toList();
  }
}
