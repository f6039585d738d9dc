package dev.ambit.fixes.api;

import static java.util.stream.Collectors.joining;

import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines for the members that the compiler adds to a type. */
final class ImplicitMembers {
  private final LineSpeller speller;
  private final TypeSymbol type;
  private final ApiList list;
  private final SignatureSource source;
  private final TypeSpeller types;
  private final List<String> drafts = new ArrayList<>();

  /** Follows each line that only some versions of the analyzer want. */
  private String doubt = "";

  ImplicitMembers(LineSpeller speller, Snapshot snapshot, TypeSymbol type, ApiList list) {
    this.speller = speller;
    this.type = type;
    this.list = list;
    Origin primary =
        type.origins().stream()
            .filter(part -> SourceType.syntax(part).parameters() != null)
            .findFirst()
            .orElse(type.origins().getFirst());
    this.source = SignatureSource.of(snapshot, primary, type);
    this.types = new TypeSpeller(source);
  }

  List<String> drafts(AnalyzerVersion version) {
    if (!list.takes(type)) {
      return List.of();
    }
    TypeDeclaration declaration = SourceType.syntax(source.origin());
    List<Parameter> primary = Objects.requireNonNullElse(declaration.parameters(), List.of());
    boolean isRecordClass = type.is(Trait.RECORD) && type.kind() == TypeSymbol.Kind.CLASS;
    for (Member member : type.members()) {
      if (!member.is(Trait.SYNTHESIZED) || type.kind() == TypeSymbol.Kind.ENUM) {
        continue;
      }
      if (member.kind() == Member.Kind.CONSTRUCTOR && !member.origins().isEmpty()) {
        addConstructor(member, speller.parameters(primary, source));
      } else if (member.kind() == Member.Kind.CONSTRUCTOR && !isRecordClass) {
        addConstructor(member, "");
      } else if (!member.origins().isEmpty()
          && member.origins().getFirst().declaration() instanceof Parameter positional) {
        addPositional(member, positional);
      }
    }
    if (version.listsImplicitMembers() != Truth.NO) {
      doubt = version.listsImplicitMembers() == Truth.YES ? "" : ApiLine.SOMETHING;
      TypeSyntax returned = declaration.returnType();
      if (returned != null) {
        String parameters = speller.parameters(primary, source);
        add("virtual ", "Invoke(" + parameters + ") -> " + types.spell(returned));
      } else if (type.is(Trait.RECORD)) {
        addRecordMembers(primary);
      }
    }
    return List.copyOf(drafts);
  }

  private void addPositional(Member property, Parameter parameter) {
    TypeSyntax written = Objects.requireNonNull(parameter.type());
    Member inherited = inherited(property.name());
    if (inherited != null && !inherited.is(Trait.ABSTRACT)) {
      return;
    }
    // A base that is not resolved may have the property already.
    String unsure = type.baseType() instanceof NamedType ? "" : ApiLine.SOMETHING;
    String modifiers = inherited == null ? "" : "override ";
    String spelled = types.spell(written);
    boolean mutable =
        type.kind() == TypeSymbol.Kind.STRUCT
            && type.origins().stream()
                .noneMatch(part -> SourceType.syntax(part).modifiers().has(Modifier.READONLY));
    add(modifiers, property.name() + ".get -> " + spelled + unsure);
    add(
        modifiers,
        property.name()
            + (mutable ? ".set" : ".init")
            + " -> void"
            + ApiLine.tildeOf(spelled)
            + unsure);
  }

  private void addRecordMembers(List<Parameter> primary) {
    boolean isClass = type.kind() == TypeSymbol.Kind.CLASS;
    Type base = type.baseType();
    boolean derived = isClass && !Types.is(base, Known.OBJECT);
    String self = types.self(type);
    String operand = isClass ? self + ApiLine.NULLABLE : self;
    String open = type.is(Trait.SEALED) ? "" : "virtual ";
    add("static ", "operator ==(" + operand + " left, " + operand + " right) -> bool");
    add("static ", "operator !=(" + operand + " left, " + operand + " right) -> bool");
    add(
        "override ",
        "Equals(object" + (isClass ? ApiLine.NULLABLE : ApiLine.OBLIVIOUS) + " obj) -> bool");
    if (!declares(type, "GetHashCode")) {
      add("override ", "GetHashCode() -> int");
    }
    Member printer = inherited("ToString");
    if (!declares(type, "ToString") && (printer == null || !printer.is(Trait.SEALED))) {
      add("override ", "ToString() -> string" + (isClass ? ApiLine.NOT_NULL : ApiLine.OBLIVIOUS));
    }
    if (isAdded("Equals")) {
      add(open, "Equals(" + operand + " other) -> bool");
    }
    if (isAdded("Deconstruct")) {
      add(
          "",
          primary.stream()
              .map(each -> "out " + spell(each.type()) + " " + each.name().text())
              .collect(joining(", ", "Deconstruct(", ") -> void")));
    }
    if (!isClass) {
      return;
    }
    for (Member constructor : type.members(Member.CONSTRUCTOR)) {
      if (constructor.is(Trait.SYNTHESIZED) && constructor.origins().isEmpty()) {
        boolean copies = !constructor.signature().parameters().isEmpty();
        addConstructor(constructor, copies ? self + ApiLine.NOT_NULL + " original" : "");
      }
    }
    String inheritance = derived ? "override " : open;
    if (!inheritance.isEmpty() && list.takes(Accessibility.PROTECTED, type)) {
      if (isAdded("EqualityContract")) {
        add(inheritance, "EqualityContract.get -> System.Type" + ApiLine.NOT_NULL);
      }
      if (isAdded("PrintMembers")) {
        add(
            inheritance,
            "PrintMembers(System.Text.StringBuilder" + ApiLine.NOT_NULL + " builder) -> bool");
      }
    }
    if (derived) {
      add("override sealed ", "Equals(" + plainName(base) + ApiLine.NULLABLE + " other) -> bool");
    }
    // An override can return its own type only from .NET 5 on.
    String clone = derived && !source.targetsAtLeast("NET5_0") ? plainName(rootRecord()) : self;
    add(
        type.is(Trait.ABSTRACT) ? (derived ? "override abstract " : "abstract ") : inheritance,
        "<Clone>$() -> " + clone + ApiLine.NOT_NULL);
  }

  private void addConstructor(Member constructor, String parameters) {
    if (list.takes(constructor)) {
      add("", type.name() + "(" + parameters + ") -> void");
    }
  }

  private void add(String modifiers, String rest) {
    drafts.add(modifiers + TypeSpeller.definition(type) + "." + rest + doubt);
  }

  private String spell(@Nullable TypeSyntax syntax) {
    return syntax == null ? ApiLine.SOMETHING : types.spell(syntax);
  }

  private boolean isAdded(String name) {
    return type.members(name).stream().anyMatch(member -> member.is(Trait.SYNTHESIZED));
  }

  private static boolean declares(TypeSymbol owner, String name) {
    return owner.members(name).stream().anyMatch(member -> member.is(Trait.OVERRIDE));
  }

  private @Nullable Member inherited(String name) {
    for (Type step = type.baseType(); step instanceof NamedType base; step = base.baseType()) {
      for (Member member : base.definition().members(name)) {
        if (member.accessibility() != Accessibility.PRIVATE
            && (member.kind() != Member.Kind.METHOD || member.is(Trait.OVERRIDE))) {
          return member;
        }
      }
    }
    return null;
  }

  private @Nullable Type rootRecord() {
    Type root = type.baseType();
    while (root instanceof NamedType named && !Types.is(named.baseType(), Known.OBJECT)) {
      root = named.baseType();
    }
    return root;
  }

  /** The annotations of a base's type arguments are not kept, so only one with none is spelled. */
  private static String plainName(@Nullable Type base) {
    return base instanceof NamedType named && named.arguments().isEmpty()
        ? TypeSpeller.definition(named.definition())
        : ApiLine.SOMETHING;
  }
}
