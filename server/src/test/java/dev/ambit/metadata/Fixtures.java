package dev.ambit.metadata;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.ambit.binding.Environment;
import dev.ambit.project.Project;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.MergedNamespace;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Projects that have only references, and ways to look at the symbols that come of them. */
final class Fixtures {
  private Fixtures() {}

  static Libraries libraries() {
    return new Libraries(Environment::forLibrary);
  }

  static byte[] widgets() throws IOException {
    try (InputStream in = Fixtures.class.getResourceAsStream("/fixtures/Widgets.dll")) {
      return in.readAllBytes();
    }
  }

  static Project project(List<Path> framework, Path... libraries) {
    return project(
        "App",
        framework,
        Stream.of(libraries).map(path -> new Project.Reference(path, ImmutableList.of())).toList());
  }

  static Project project(String name, List<Path> framework, List<Project.Reference> libraries) {
    return Project.builder(Path.of(name + ".csproj").toAbsolutePath(), Project.Kind.SDK)
        .assemblyName(name)
        .targetFramework("net10.0")
        .frameworkLibraries(ImmutableList.copyOf(framework))
        .libraries(ImmutableList.copyOf(libraries))
        .build();
  }

  static Assembly last(Libraries.Loaded loaded) {
    return Iterables.getLast(loaded.references()).assembly();
  }

  static MergedNamespace namespace(Assembly assembly, String name) {
    return new MergedNamespace("", List.of(assembly.root())).descend(name);
  }

  static TypeSymbol type(Assembly assembly, String fullName) {
    int dot = fullName.lastIndexOf('.');
    String name = fullName.substring(dot + 1);
    return Iterables.getOnlyElement(
        namespace(assembly, fullName.substring(0, dot))
            .types(CompiledNames.withoutArity(name))
            .stream()
            .filter(type -> type.arity() == CompiledNames.arity(name))
            .toList());
  }

  static List<TypeSymbol> allTypes(CompiledAssembly assembly) {
    List<TypeSymbol> types = new ArrayList<>();
    for (int row = 2; row <= assembly.dll().metadata().count(Table.TYPE_DEF); row++) {
      Optional.ofNullable(assembly.definition(row)).ifPresent(types::add);
    }
    return types;
  }

  /** The causes of the unknown types in the bases, constraints and signatures of a type. */
  static Set<String> unknownsIn(TypeSymbol type) {
    Deque<Type> pending = new ArrayDeque<>(type.allInterfaces());
    Optional.ofNullable(type.baseType()).ifPresent(pending::add);
    type.typeParameters().forEach(parameter -> pending.addAll(parameter.allConstraints()));
    for (Member member : type.members()) {
      Signature signature = member.signature();
      pending.add(signature.type());
      Optional.ofNullable(signature.explicitInterface()).ifPresent(pending::add);
      Optional.ofNullable(signature.receiver()).ifPresent(pending::add);
      signature.parameters().forEach(parameter -> pending.add(parameter.type()));
      member.typeParameters().forEach(parameter -> pending.addAll(parameter.allConstraints()));
    }
    Set<String> causes = new TreeSet<>();
    while (!pending.isEmpty()) {
      Type next = pending.remove();
      pending.addAll(Types.parts(next));
      if (next instanceof Type.Unknown unknown) {
        causes.add(unknown.cause());
      }
    }
    return causes;
  }
}
