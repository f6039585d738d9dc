package dev.ambit.symbols;

import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A member read from an outline. A partial one has two origins: its definition, then its
 * implementation.
 */
public final class SourceMember extends Member {
  private final @Nullable TypeDeclaration block;

  SourceMember(SourceType container, List<Origin> origins, @Nullable TypeDeclaration block) {
    this(container, header(container, origins.getFirst(), block), origins, block);
  }

  private SourceMember(
      SourceType container, Header header, List<Origin> origins, @Nullable TypeDeclaration block) {
    super(
        container,
        header,
        origins,
        halves(origins, header.accessibility()),
        self -> ((SourceMember) self).readTypeParameters(block),
        self -> ((SourceMember) self).readSignature());
    this.block = block;
  }

  private static Header header(
      SourceType container, Origin origin, @Nullable TypeDeclaration block) {
    MemberDeclaration declaration = (MemberDeclaration) origin.declaration();
    return new Header(
        kindOf(declaration),
        nameOf(declaration),
        accessibilityOf(container, declaration),
        traitsOf(container, declaration)
            | (block == null ? 0 : Trait.EXTENSION_MEMBER.bit())
            | (origin.file().isDoubtful() ? Trait.DOUBTFUL.bit() : 0));
  }

  /** The name under which the declaration is looked up. */
  public static String nameOf(MemberDeclaration declaration) {
    return switch (declaration.kind()) {
      case INDEXER -> INDEXER;
      case CONSTRUCTOR ->
          declaration.modifiers().has(Modifier.STATIC) ? STATIC_CONSTRUCTOR : CONSTRUCTOR;
      case FINALIZER -> FINALIZER;
      case OPERATOR, CONVERSION -> OPERATOR + declaration.name().text();
      default -> declaration.name().text();
    };
  }

  /** The accessibility of a member or nested type that states none. */
  public static Accessibility defaultIn(TypeSymbol container) {
    return container.kind() == TypeSymbol.Kind.INTERFACE || container.kind() == TypeSymbol.Kind.ENUM
        ? Accessibility.PUBLIC
        : Accessibility.PRIVATE;
  }

  /** Whether the declaration has code, rather than only a signature. */
  public static boolean isImplemented(MemberDeclaration declaration) {
    for (AccessorDeclaration accessor : declaration.accessors()) {
      if (accessor.body() != null) {
        return true;
      }
    }
    return declaration.modifiers().has(Modifier.EXTERN)
        || (declaration.body() != null && declaration.accessors().isEmpty());
  }

  private static Kind kindOf(MemberDeclaration declaration) {
    return switch (declaration.kind()) {
      case FIELD, ENUM_MEMBER -> Kind.FIELD;
      case PROPERTY -> Kind.PROPERTY;
      case INDEXER -> Kind.INDEXER;
      case EVENT -> Kind.EVENT;
      case METHOD -> Kind.METHOD;
      case CONSTRUCTOR -> Kind.CONSTRUCTOR;
      case FINALIZER -> Kind.FINALIZER;
      case OPERATOR, CONVERSION -> Kind.OPERATOR;
    };
  }

  private static Accessibility accessibilityOf(
      SourceType container, MemberDeclaration declaration) {
    if (declaration.explicitInterface() != null || nameOf(declaration).equals(STATIC_CONSTRUCTOR)) {
      return Accessibility.PRIVATE;
    }
    if (declaration.kind() == MemberDeclaration.Kind.FINALIZER) {
      return Accessibility.PROTECTED;
    }
    Accessibility written = Accessibility.writtenIn(declaration.modifiers());
    if (written != null) {
      return written;
    }
    return declaration.modifiers().has(Modifier.PARTIAL)
        ? Accessibility.PRIVATE
        : defaultIn(container);
  }

  private static int traitsOf(SourceType container, MemberDeclaration declaration) {
    int traits = Trait.of(declaration.modifiers());
    traits |=
        declaration.kind() == MemberDeclaration.Kind.ENUM_MEMBER
            ? Trait.STATIC.bit() | Trait.CONST.bit()
            : 0;
    traits |= declaration.explicitInterface() != null ? Trait.EXPLICIT.bit() : 0;
    traits |=
        declaration.kind() == MemberDeclaration.Kind.FIELD
                && declaration.modifiers().has(Modifier.READONLY)
            ? Trait.READONLY.bit()
            : 0;
    traits |= declaration.damaged() ? Trait.DOUBTFUL.bit() : 0;
    traits |=
        !declaration.parameters().isEmpty() && declaration.parameters().getFirst().isThis()
            ? Trait.EXTENSION_METHOD.bit()
            : 0;
    int fixed =
        Trait.STATIC.bit() | Trait.SEALED.bit() | Trait.ABSTRACT.bit() | Trait.EXPLICIT.bit();
    if (container.kind() == TypeSymbol.Kind.INTERFACE
        && (traits & fixed) == 0
        && accessibilityOf(container, declaration) != Accessibility.PRIVATE) {
      traits |= isImplemented(declaration) ? Trait.VIRTUAL.bit() : Trait.ABSTRACT.bit();
    }
    return traits;
  }

  /** For a partial member, its definition. */
  public MemberDeclaration declaration() {
    return (MemberDeclaration) origins().getFirst().declaration();
  }

  /** The {@code extension} block around it. */
  public @Nullable TypeDeclaration block() {
    return block;
  }

  /** Types cannot be resolved yet, so the parameters are matched by their spelling. */
  boolean isOtherHalfOf(SourceMember other) {
    MemberDeclaration mine = declaration();
    MemberDeclaration theirs = other.declaration();
    if (origins().size() > 1
        || !mine.modifiers().has(Modifier.PARTIAL)
        || !name().equals(other.name())
        || isImplemented(mine) == isImplemented(theirs)
        || mine.typeParameters().size() != theirs.typeParameters().size()
        || mine.parameters().size() != theirs.parameters().size()) {
      return false;
    }
    return Spelling.ofParameters(mine).equals(Spelling.ofParameters(theirs));
  }

  private static List<Half> halves(List<Origin> origins, Accessibility inherited) {
    if (((MemberDeclaration) origins.getFirst().declaration()).accessors().isEmpty()) {
      return List.of();
    }
    List<Half> halves = new ArrayList<>(2);
    for (Accessor.Kind kind : Accessor.Kind.values()) {
      List<Origin> found = new ArrayList<>(1);
      for (Origin origin : origins) {
        for (AccessorDeclaration accessor :
            ((MemberDeclaration) origin.declaration()).accessors()) {
          if (accessor.kind().name().equals(kind.name())) {
            found.add(new Origin(origin.section(), accessor));
          }
        }
      }
      if (!found.isEmpty()) {
        Accessibility written =
            Accessibility.writtenIn(
                ((AccessorDeclaration) found.getFirst().declaration()).modifiers());
        halves.add(new Half(kind, written != null ? written : inherited, List.copyOf(found)));
      }
    }
    return List.copyOf(halves);
  }

  private List<TypeParameter> readTypeParameters(@Nullable TypeDeclaration block) {
    MemberDeclaration declaration = declaration();
    if (block == null && declaration.typeParameters().isEmpty()) {
      return List.of();
    }
    List<TypeParameterSyntax> written =
        new ArrayList<>(block == null ? List.of() : block.typeParameters());
    written.addAll(declaration.typeParameters());
    List<TypeParameter> parameters = new ArrayList<>();
    for (TypeParameterSyntax syntax : written) {
      int index = parameters.size();
      parameters.add(
          TypeParameter.of(
              syntax,
              () -> constraints(syntax, index),
              () -> inheritsConstraints() ? resolver().inheritedParameter(this, index) : null));
    }
    return List.copyOf(parameters);
  }

  private boolean inheritsConstraints() {
    return is(Trait.OVERRIDE) || is(Trait.EXPLICIT);
  }

  private List<Type> constraints(TypeParameterSyntax syntax, int index) {
    if (inheritsConstraints()) {
      return resolver().inheritedConstraints(this, index);
    }
    List<Type> types = new ArrayList<>();
    for (TypeSyntax constraint : syntax.constraints()) {
      types.add(resolve(constraint));
    }
    return List.copyOf(types);
  }

  private Signature readSignature() {
    MemberDeclaration declaration = declaration();
    Type type;
    if (declaration.type() != null) {
      type =
          declaration.modifiers().has(Modifier.FIXED)
              ? new Type.Pointer(resolve(declaration.type()))
              : resolve(declaration.type());
    } else {
      type = kind() == Kind.FIELD ? container().selfType() : Type.Special.VOID;
    }
    List<Parameter> extended = block == null ? null : block.parameters();
    return new Signature(
        type,
        parameters(declaration.parameters(), this::resolve),
        declaration.explicitInterface() == null ? null : resolve(declaration.explicitInterface()),
        extended == null || extended.isEmpty()
            ? null
            : parameters(extended, this::resolve).getFirst().type(),
        declaration.modifiers().refKind(),
        extended == null || extended.isEmpty() ? RefKind.NONE : extended.getFirst().refKind());
  }

  /** The parameters, with their types resolved by the given function. */
  public static List<Signature.Param> parameters(
      List<Parameter> written, Function<TypeSyntax, Type> resolve) {
    if (written.isEmpty()) {
      return List.of();
    }
    Signature.Param[] parameters = new Signature.Param[written.size()];
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = written.get(i);
      TypeSyntax type = parameter.type();
      parameters[i] =
          new Signature.Param(
              parameter.name().text(),
              type == null ? Type.UNKNOWN : resolve.apply(type),
              parameter.refKind(),
              isOptional(parameter),
              parameter.isParams());
    }
    return List.of(parameters);
  }

  private static boolean isOptional(Parameter parameter) {
    for (Attribute attribute : parameter.attributes()) {
      String name = attribute.type().name().text();
      if (name.equals("Optional") || name.equals("OptionalAttribute")) {
        return true;
      }
    }
    return parameter.defaultValue() != null;
  }

  private Type resolve(TypeSyntax syntax) {
    return resolver()
        .inMember(syntax, origins().getFirst().section(), container(), typeParameters());
  }

  private Resolver resolver() {
    return ((SourceType) container()).host().resolver();
  }
}
