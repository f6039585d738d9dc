package dev.ambit.fixes.api;

import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.workspace.Snapshot;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the constraints of a type parameter mean for its nullable marks. */
final class TypeParameters {
  private TypeParameters() {}

  /** What its type arguments are known to be. */
  enum Nature {
    VALUE,
    UNCONSTRAINED,
    REFERENCE,
    NON_NULL_REFERENCE,
    UNKNOWN
  }

  /** The {@code where} clause that holds for a type parameter, which may be a base method's. */
  private record WhereClause(SignatureSource source, TypeParameterSyntax syntax) {
    boolean saysNullableClass() {
      Declaration declaration = (Declaration) source.origin().declaration();
      Node body =
          declaration instanceof MemberDeclaration member
              ? member.body()
              : ((TypeDeclaration) declaration).block();
      List<String> words =
          source.words(declaration.name().to(), body == null ? declaration.to() : body.from());
      List<String> clause = List.of("where", syntax.name().text(), ":", "class", "?");
      return Collections.indexOfSubList(words, clause) >= 0;
    }
  }

  static Nature natureOf(TypeParameter parameter, SignatureSource user) {
    Symbol owner = user.owner();
    while (owner != null && !parametersOf(owner).contains(parameter)) {
      owner = owner.container();
    }
    if (owner == null) {
      return Nature.UNKNOWN;
    }
    int index = parametersOf(owner).indexOf(parameter);
    Symbol root = rootOf(owner);
    if (root == null) {
      return Nature.UNKNOWN;
    }
    TypeParameter declared = parametersOf(root).get(index);
    if (declared.has(TypeParameter.Bound.VALUE_TYPE)) {
      return Nature.VALUE;
    }
    boolean isClass =
        declared.has(TypeParameter.Bound.REFERENCE_TYPE)
            || declared.allConstraints().stream().anyMatch(TypeParameters::isClass);
    boolean resolved = declared.allConstraints().stream().noneMatch(Type.Unknown.class::isInstance);
    boolean plain = declared.constraints().stream().noneMatch(TypeParameter.class::isInstance);
    if (!isClass) {
      // In an override, a base's type parameter may have become a class.
      return resolved && (plain || root.equals(owner)) ? Nature.UNCONSTRAINED : Nature.UNKNOWN;
    }
    WhereClause clause = clauseOf(root, index, user.snapshot());
    if (clause == null) {
      return Nature.UNKNOWN;
    }
    TypeParameterSyntax syntax = clause.syntax;
    if (!clause.source.annotates(syntax.name())) {
      return plain ? Nature.REFERENCE : Nature.UNKNOWN;
    }
    if (syntax.referenceType() && !clause.saysNullableClass()) {
      return Nature.NON_NULL_REFERENCE;
    }
    if (!plain) {
      return Nature.UNKNOWN;
    }
    return syntax.constraints().stream().allMatch(TypeSyntax.Annotated.class::isInstance)
        ? Nature.REFERENCE
        : Nature.NON_NULL_REFERENCE;
  }

  /** What the constraints of a type or method say about the tilde before its line. */
  static String tildeOf(Symbol owner, Snapshot snapshot) {
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < parametersOf(owner).size(); i++) {
      Symbol root = rootOf(owner);
      WhereClause clause = root == null ? null : clauseOf(root, i, snapshot);
      if (clause == null) {
        marks.append(root == null || isBound(parametersOf(root).get(i)) ? ApiLine.SOME_MARK : "");
        continue;
      }
      if (clause.syntax.referenceType()
          && !clause.source.annotates(clause.syntax.name())
          && !clause.saysNullableClass()) {
        marks.append(ApiLine.OBLIVIOUS);
      }
      for (TypeSyntax constraint : clause.syntax.constraints()) {
        marks.append(ApiLine.tildeOf(new TypeSpeller(clause.source).spell(constraint)));
      }
    }
    return marks.toString();
  }

  private static boolean isBound(TypeParameter parameter) {
    return parameter.has(TypeParameter.Bound.REFERENCE_TYPE) || !parameter.constraints().isEmpty();
  }

  private static boolean isClass(Type type) {
    return Types.is(type, TypeSymbol.Kind.CLASS)
        && !Types.is(type, Known.ENUM)
        && !Types.is(type, Known.VALUE_TYPE)
        && !Types.is(type, Known.OBJECT);
  }

  private static @Nullable Symbol rootOf(Symbol owner) {
    if (!(owner instanceof Member member && member.is(Trait.OVERRIDE))) {
      return owner;
    }
    Found base = Overrides.overridden(member);
    return base == null ? null : rootOf(base.member());
  }

  /** Null for a library's type parameter, whose annotations are not read. */
  private static @Nullable WhereClause clauseOf(Symbol owner, int index, Snapshot snapshot) {
    WhereClause found = null;
    for (Origin part : owner.isInWorkspace() ? owner.origins() : List.<Origin>of()) {
      List<TypeParameterSyntax> written = ((Declaration) part.declaration()).typeParameters();
      if (written.size() != parametersOf(owner).size()) {
        return null;
      }
      TypeParameterSyntax syntax = written.get(index);
      if (found == null || syntax.referenceType() || !syntax.constraints().isEmpty()) {
        found = new WhereClause(SignatureSource.of(snapshot, part, owner), syntax);
      }
    }
    return found;
  }

  private static List<TypeParameter> parametersOf(Symbol owner) {
    return owner instanceof Member member
        ? member.typeParameters()
        : ((TypeSymbol) owner).typeParameters();
  }
}
