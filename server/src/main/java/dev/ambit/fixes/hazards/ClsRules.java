package dev.ambit.fixes.hazards;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.ambit.fixes.api.WarningLevels;
import dev.ambit.project.Project;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The warnings of the Common Language Specification that hang on accessibility. They are given in
 * an assembly that is marked {@code [CLSCompliant(true)]}.
 */
final class ClsRules {
  private static final Set<Known> UNSIGNED =
      Sets.immutableEnumSet(Known.SBYTE, Known.USHORT, Known.UINT, Known.ULONG, Known.NUINT);
  private static final ImmutableSet<String> OTHER_OUTCASTS =
      ImmutableSet.of("System.UInt128", "System.TypedReference", "System.IConvertible");

  private final Snapshot snapshot;
  private final SourceAssembly home;
  private final Map<SourceAssembly, Boolean> claims = new HashMap<>();
  private final Map<TypeSymbol, ListMultimap<String, Symbol>> names = new HashMap<>();

  ClsRules(Snapshot snapshot, SourceAssembly home) {
    this.snapshot = snapshot;
    this.home = home;
  }

  Set<String> warningsOn(Symbol symbol) {
    Set<String> codes = new HashSet<>();
    if (!claims(home) || symbol.origins().isEmpty()) {
      return codes;
    }
    TypeSymbol outer = symbol.container();
    if (!FatalWarnings.isVisibleOutside(symbol)) {
      add(codes, "CS3019", declared(symbol) != null);
    } else if (!isCompliant(symbol)) {
      if (outer != null && isCompliant(outer) && symbol instanceof Member) {
        boolean promised = outer.kind() == TypeSymbol.Kind.INTERFACE;
        add(codes, promised ? "CS3010" : "CS3011", promised || symbol.is(Trait.ABSTRACT));
      }
    } else {
      add(codes, "CS3018", outer != null && !isCompliant(outer));
      add(codes, "CS3008", symbol.name().startsWith("_") && !symbol.is(Trait.OVERRIDE));
      if (symbol instanceof TypeSymbol type) {
        checkType(type, codes);
      } else {
        checkMember((Member) symbol, codes);
      }
      checkNamesakes(symbol, codes);
    }
    return codes;
  }

  private void checkType(TypeSymbol type, Set<String> codes) {
    checkConstraints(type.typeParameters(), codes);
    switch (type.kind()) {
      case INTERFACE ->
          add(codes, "CS3027", !type.interfaces().stream().allMatch(this::isCompliant));
      case DELEGATE -> type.members("Invoke").forEach(invoke -> checkMember(invoke, codes));
      case ENUM -> {
        Origin part = type.origins().getFirst();
        for (TypeSyntax base : SourceType.syntax(part).bases()) {
          add(codes, "CS3009", !isCompliant(home.resolver().inHeader(base, part.section(), type)));
        }
      }
      default -> {
        Type base = type.baseType();
        add(codes, "CS3009", base != null && !isCompliant(base));
        add(
            codes,
            "CS3015",
            isAttribute(type)
                && type.members(Member.CONSTRUCTOR).stream().noneMatch(this::servesAttribute));
      }
    }
  }

  private void checkMember(Member member, Set<String> codes) {
    Signature signature = member.signature();
    boolean returns = member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.OPERATOR;
    add(codes, returns ? "CS3002" : "CS3003", !isCompliant(signature.type()));
    add(
        codes,
        "CS3001",
        !signature.parameters().stream().map(Signature.Param::type).allMatch(this::isCompliant));
    checkConstraints(member.typeParameters(), codes);
    if (member instanceof SourceMember written) {
      MemberDeclaration declaration = written.declaration();
      add(codes, "CS3026", declaration.modifiers().has(Modifier.VOLATILE));
      add(codes, "CS3000", declaration.parameters().stream().anyMatch(each -> each.type() == null));
    }
  }

  private void checkConstraints(List<TypeParameter> parameters, Set<String> codes) {
    for (TypeParameter parameter : parameters) {
      add(codes, "CS3024", !parameter.constraints().stream().allMatch(this::isCompliant));
    }
  }

  /**
   * Names that differ only in case, and overloads that differ only in what other languages lack.
   */
  private void checkNamesakes(Symbol symbol, Set<String> codes) {
    for (Symbol other : symbol.is(Trait.OVERRIDE) ? List.<Symbol>of() : namesakesOf(symbol)) {
      if (other.equals(symbol) || !FatalWarnings.isVisibleOutside(other) || !isCompliant(other)) {
        continue;
      }
      add(codes, "CS3005", !other.name().equals(symbol.name()));
      if (symbol instanceof Member one
          && other instanceof Member two
          && one.name().equals(two.name())
          && one.kind() == two.kind()) {
        checkOverloads(one.signature().parameters(), two.signature().parameters(), codes);
      }
    }
  }

  private static void checkOverloads(
      List<Signature.Param> left, List<Signature.Param> right, Set<String> codes) {
    if (left.size() != right.size()) {
      return;
    }
    boolean jagged = false;
    boolean subtle = false;
    for (int i = 0; i < left.size(); i++) {
      Type one = left.get(i).type();
      Type two = right.get(i).type();
      if (one instanceof Type.Array a && two instanceof Type.Array b) {
        boolean alike = Types.same(a.element(), b.element()) == Truth.YES;
        if (!alike && !(a.element() instanceof Type.Array && b.element() instanceof Type.Array)) {
          return;
        }
        jagged |= !alike;
        subtle |= a.rank() != b.rank();
      } else if (Types.same(one, two) != Truth.YES) {
        return;
      }
      subtle |= (left.get(i).refKind() == RefKind.NONE) != (right.get(i).refKind() == RefKind.NONE);
    }
    add(codes, jagged ? "CS3007" : "CS3006", jagged || subtle);
  }

  private List<Symbol> namesakesOf(Symbol symbol) {
    String name = symbol.name().toLowerCase(Locale.ROOT);
    TypeSymbol outer = symbol.container();
    if (outer == null) {
      String namespace = ((TypeSymbol) symbol).namespace();
      return home.allTypes().stream()
          .filter(type -> type.container() == null && type.namespace().equals(namespace))
          .filter(type -> type.name().equalsIgnoreCase(name))
          .<Symbol>map(type -> type)
          .toList();
    }
    List<Symbol> found = new ArrayList<>();
    for (Type step = outer.selfType();
        step instanceof NamedType named;
        step = named.definition().baseType()) {
      if (step == outer.selfType() || !name.equals(Member.CONSTRUCTOR)) {
        found.addAll(names.computeIfAbsent(named.definition(), ClsRules::byLowerCase).get(name));
      }
    }
    return List.copyOf(found);
  }

  private static ListMultimap<String, Symbol> byLowerCase(TypeSymbol type) {
    return Multimaps.index(
        Iterables.<Symbol>concat(type.members(), type.nestedTypes()),
        each -> each.name().toLowerCase(Locale.ROOT));
  }

  private static boolean isAttribute(TypeSymbol type) {
    return type.baseType() instanceof NamedType base
        && (base.is(Known.ATTRIBUTE) || isAttribute(base.definition()));
  }

  private boolean servesAttribute(Member constructor) {
    return constructor.accessibility().covers(Accessibility.PROTECTED)
        && isCompliant(constructor)
        && constructor.signature().parameters().stream()
            .noneMatch(each -> each.type() instanceof Type.Array);
  }

  private boolean isCompliant(Type type) {
    if (type instanceof Type.Pointer || type instanceof Type.FunctionPointer) {
      return false;
    }
    return (!(type instanceof NamedType named) || isCompliant(named.definition()))
        && Types.parts(type).stream().allMatch(this::isCompliant);
  }

  /** A library's own marks are not read, so only its well-known types fail. */
  private boolean isCompliant(Symbol symbol) {
    if (!(symbol.assembly() instanceof SourceAssembly assembly)) {
      return !(symbol instanceof TypeSymbol type
          && (UNSIGNED.contains(type.known())
              || OTHER_OUTCASTS.contains(type.namespace() + "." + type.name())));
    }
    Boolean declared = declared(symbol);
    TypeSymbol outer = symbol.container();
    return declared != null ? declared : outer != null ? isCompliant(outer) : claims(assembly);
  }

  private boolean claims(SourceAssembly assembly) {
    return claims.computeIfAbsent(
        assembly,
        _ ->
            claimsByItem(assembly.project())
                || assembly.files().stream()
                    .anyMatch(file ->
                        file.outline().attributes().stream()
                            .filter(each -> WrittenAttribute.nameOf(each).equals("CLSCompliant"))
                            .anyMatch(each ->
                                each.target().equals("assembly") && isTrue(each, file, assembly))));
  }

  private boolean claimsByItem(Project project) {
    return snapshot.solution().settingsOf(project).attributes().entrySet().stream()
        .anyMatch(item ->
            item.getKey().matches("(System\\.)?CLSCompliant(Attribute)?")
                && item.getValue().equalsIgnoreCase("true"));
  }

  private @Nullable Boolean declared(Symbol symbol) {
    WrittenAttribute mark = WrittenAttribute.find(symbol, "System", "CLSCompliant");
    return mark == null ? null : isTrue(mark.syntax(), mark.place().file(), symbol.assembly());
  }

  private boolean isTrue(Attribute attribute, SourceFile file, Assembly assembly) {
    FileView view = WarningLevels.viewOf(snapshot, file, assembly);
    return attribute.arguments().stream()
        .anyMatch(each -> view.text().slice(view.span(each.value())).equals("true"));
  }

  private static void add(Set<String> codes, String code, boolean holds) {
    if (holds) {
      codes.add(code);
    }
  }
}
