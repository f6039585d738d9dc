package dev.ambit.fixes.api;

import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a declaration alike in every snapshot and target. A key is made from what is written, so it
 * stays the same when an edit lets one of its types resolve.
 */
public final class SymbolKeys {
  private static final List<Trait> LISTED =
      List.of(Trait.STATIC, Trait.VIRTUAL, Trait.ABSTRACT, Trait.OVERRIDE, Trait.SEALED);

  private SymbolKeys() {}

  /** It changes with the signature, and not with the accessibility. */
  public static String of(Symbol symbol) {
    if (symbol instanceof TypeSymbol type) {
      TypeSymbol outer = type.container();
      return (outer == null ? type.namespace() : of(outer))
          + "."
          + type.name()
          + "`"
          + type.arity();
    }
    if (symbol instanceof Accessor accessor) {
      return of(accessor.owner()) + " " + accessor.kind();
    }
    Member member = (Member) symbol;
    StringBuilder key = new StringBuilder(of(member.container()) + "/" + member.name());
    key.append('`').append(member.typeParameters().size());
    if (member instanceof SourceMember written) {
      MemberDeclaration declaration = written.declaration();
      add(declaration.explicitInterface(), key);
      add(declaration.type(), key);
      declaration.parameters().forEach(parameter -> add(parameter, key));
    } else {
      for (Signature.Param parameter : member.signature().parameters()) {
        key.append(' ').append(parameter.name());
        key.append(member.isInWorkspace() ? "" : TypeNotation.of(parameter.type()));
      }
    }
    // An interface's member is abstract in one target and has a body in another.
    if (member.container().kind() != TypeSymbol.Kind.INTERFACE) {
      LISTED.stream().filter(member::is).forEach(trait -> key.append(' ').append(trait));
    }
    return key.toString();
  }

  private static void add(@Nullable Node node, StringBuilder key) {
    if (node instanceof Name name) {
      key.append(name.text());
    } else if (node instanceof TypeSyntax.Predefined predefined) {
      key.append(predefined.keyword());
    } else if (node instanceof Parameter parameter) {
      key.append(parameter.refKind());
      add(parameter.type(), key);
      add(parameter.name(), key);
    } else if (node instanceof TypeSyntax) {
      key.append(node.getClass().getSimpleName());
      key.append(node instanceof TypeSyntax.Array array ? array.rank() : 0);
      Nodes.forEachChild(node, child -> add(child, key));
    }
    key.append(';');
  }
}
