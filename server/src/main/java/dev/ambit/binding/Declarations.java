package dev.ambit.binding;

import dev.ambit.access.Site;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.List;
import java.util.Objects;

/** Binds what declarations mention, and sets the scene for their bodies. */
final class Declarations {
  private final Binder binder;

  Declarations(Binder binder) {
    this.binder = binder;
  }

  void header(Unit unit) {
    if (unit instanceof Unit.TypeHeader type) {
      typeHeader(type);
    } else if (unit instanceof Unit.MemberHeader member) {
      memberHeader(member);
    } else {
      directives(unit.section());
    }
  }

  void body(Unit.Code unit, Node root) {
    Unit.MemberHeader header = unit.header();
    if (header == null) {
      enter(unit.type(), false, List.of());
      binder.declare("args", new Type.Array(binder.core(Known.STRING), 1), null);
      binder.statements.body(root);
      return;
    }
    SourceMember member = header.member();
    MemberDeclaration declaration = header.declaration();
    Type type = member.signature().type();
    AccessorDeclaration accessor = unit.accessor();
    enter(unit.type(), false, member.typeParameters());
    declareParameters(member, declaration);
    boolean initializer =
        accessor == null
            && (member.kind() == Member.Kind.FIELD
                || member.kind() == Member.Kind.PROPERTY
                || member.kind() == Member.Kind.EVENT);
    if (initializer) {
      declarePrimaryParameters(unit.type());
    }
    if (accessor != null
        && member.kind() == Member.Kind.PROPERTY
        && binder.environment.languageVersion() >= 140) {
      binder.backingField = type;
    }
    if (accessor != null && accessor.kind() != AccessorDeclaration.Kind.GET) {
      binder.declare("value", type, null);
      type = Type.Special.VOID;
    }
    if (declaration.initializer() != null) {
      binder.creations.chain(unit.type(), declaration.initializer());
    }
    binder.returns =
        Returns.to(declaration.modifiers().has(Modifier.ASYNC) ? Returns.awaited(type) : type);
    binder.statements.body(root);
    if (member.is(Trait.DOUBTFUL)) {
      binder.recorder.silenceSince(0, Withheld.Cause.DOUBTFUL_CODE);
    }
  }

  private void enter(TypeSymbol type, boolean header, List<TypeParameter> typeParameters) {
    binder.context = new Context(binder.context.scope(), Site.in(type), header, typeParameters);
  }

  private void directives(Section section) {
    Context inside = binder.context;
    Context outside = new Context(inside.scope().withoutUsings(), inside.site(), false, List.of());
    for (Using using : section.declaration().usings()) {
      if (using.alias() != null || using.isStatic()) {
        binder
            .types
            .blaming(using.alias() != null ? using.alias() : using.target())
            .typeOrNamespace(using.target(), outside);
      }
    }
    if (section.parent() == null) {
      binder.attributes.bind(section.file().outline().attributes());
    }
  }

  private void typeHeader(Unit.TypeHeader unit) {
    SourceType type = unit.type();
    TypeDeclaration declaration = unit.declaration();
    enter(type, true, List.of());
    TypeNames types = binder.types.blaming(declaration.name());
    for (TypeSyntax base : declaration.bases()) {
      new BaseLists(types, binder.environment, binder.recorder).bind(base, binder.context);
    }
    binder.types.types(
        Objects.requireNonNullElse(declaration.caseTypes(), List.of()), binder.context);
    if (declaration.returnType() != null) {
      types.type(declaration.returnType(), binder.context);
    }
    constraints(declaration.typeParameters());
    List<Parameter> parameters = Objects.requireNonNullElse(declaration.parameters(), List.of());
    parameterTypes(parameters);
    enter(type, false, List.of());
    if (type.kind() == TypeSymbol.Kind.DELEGATE) {
      declare(type.members("Invoke").getFirst().signature().parameters());
    }
    binder.attributes.bind(declaration.attributes());
    if (!parameters.isEmpty()) {
      declarePrimaryParameters(type);
    }
    parameterValues(parameters, declaration.typeParameters());
    if (declaration.baseArguments() != null) {
      binder.creations.chain(type, declaration.baseArguments());
    } else if (callsBaseImplicitly(type, declaration)) {
      binder.creations.chainImplicitly(type, declaration.name());
    }
    extensionBlocks(type, declaration);
    if (declaration.damaged()) {
      binder.recorder.silenceSince(0, Withheld.Cause.DOUBTFUL_CODE);
    }
  }

  /** Whether this part stands for a default or primary constructor with no base arguments. */
  @SuppressWarnings("ReferenceEquality") // Two parts may be equal, and still be two.
  private static boolean callsBaseImplicitly(SourceType type, TypeDeclaration declaration) {
    if (type.kind() != TypeSymbol.Kind.CLASS || type.mayHaveUnseenPart()) {
      return false;
    }
    for (Member constructor : type.members(Member.CONSTRUCTOR)) {
      if (constructor.is(Trait.SYNTHESIZED)
          && constructor.origins().isEmpty()
          && constructor.signature().parameters().isEmpty()) {
        return type.origins().getFirst().declaration() == declaration;
      }
    }
    return declaration.parameters() != null;
  }

  private void extensionBlocks(SourceType type, TypeDeclaration declaration) {
    for (Declaration inner :
        type.is(Trait.STATIC) ? declaration.members() : List.<Declaration>of()) {
      if (inner instanceof TypeDeclaration block
          && block.kind() == TypeDeclaration.Kind.EXTENSION) {
        enter(type, false, List.of());
        enter(
            type,
            false,
            binder.environment.silent().parameters(block.typeParameters(), binder.context));
        List<Parameter> receiver = Objects.requireNonNullElse(block.parameters(), List.of());
        constraints(block.typeParameters());
        parameterTypes(receiver);
        parameterValues(receiver, block.typeParameters());
      }
    }
    enter(type, false, List.of());
  }

  private void memberHeader(Unit.MemberHeader unit) {
    SourceMember member = unit.member();
    MemberDeclaration declaration = unit.declaration();
    enter(member.container(), false, member.typeParameters());
    if (declaration.type() != null) {
      binder.types.blaming(declaration.name()).type(declaration.type(), binder.context);
    }
    if (declaration.explicitInterface() != null) {
      binder.type(declaration.explicitInterface());
      ExplicitImplementations.checkReach(member, declaration.name(), binder);
    }
    binder.bindIfPresent(declaration.bufferSize(), null);
    constraints(declaration.typeParameters());
    parameterTypes(declaration.parameters());
    declareParameters(member, declaration);
    binder.attributes.bind(declaration.attributes());
    parameterValues(declaration.parameters(), declaration.typeParameters());
    for (AccessorDeclaration accessor : declaration.accessors()) {
      if (accessor.kind() != AccessorDeclaration.Kind.GET && !accessor.attributes().isEmpty()) {
        binder.declare("value", member.signature().type(), null);
      }
      binder.attributes.bind(accessor.attributes());
    }
    boolean constructs =
        member.name().equals(Member.CONSTRUCTOR)
            && member.container().kind() == TypeSymbol.Kind.CLASS;
    if (constructs && declaration.initializer() == null && declaration.body() != null) {
      binder.creations.chainImplicitly(member.container(), declaration.name());
    }
    if (member.is(Trait.DOUBTFUL)) {
      binder.recorder.silenceSince(0, Withheld.Cause.DOUBTFUL_CODE);
    }
  }

  private void constraints(List<TypeParameterSyntax> parameters) {
    for (TypeParameterSyntax parameter : parameters) {
      binder.types.blaming(parameter.name()).types(parameter.constraints(), binder.context);
    }
  }

  private void parameterTypes(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (parameter.type() != null) {
        binder.types.blaming(parameter.name()).type(parameter.type(), binder.context);
      }
    }
  }

  private void parameterValues(
      List<Parameter> parameters, List<TypeParameterSyntax> typeParameters) {
    for (Parameter parameter : parameters) {
      binder.attributes.bind(parameter.attributes());
      binder.bindIfPresent(parameter.defaultValue(), Type.UNKNOWN);
    }
    for (TypeParameterSyntax parameter : typeParameters) {
      binder.attributes.bind(parameter.attributes());
    }
  }

  private void declareParameters(SourceMember member, MemberDeclaration declaration) {
    Signature signature = member.signature();
    TypeDeclaration block = member.block();
    List<Parameter> extended = block == null ? null : block.parameters();
    if (extended != null && signature.receiver() != null) {
      binder.declare(
          extended.getFirst().name().text(), signature.receiver(), extended.getFirst().type());
    }
    for (int i = 0; i < declaration.parameters().size(); i++) {
      Parameter parameter = declaration.parameters().get(i);
      binder.declare(
          parameter.name().text(), signature.parameters().get(i).type(), parameter.type());
    }
  }

  /** In initializers and base arguments they come before members; elsewhere, after. */
  private void declarePrimaryParameters(TypeSymbol type) {
    declare(SimpleNames.primaryParameters(type));
  }

  private void declare(List<Signature.Param> parameters) {
    for (Signature.Param parameter : parameters) {
      binder.declare(parameter.name(), parameter.type(), null);
    }
  }
}
