package dev.ambit.audit;

import dev.ambit.audit.Escapes.Conduit;
import dev.ambit.audit.Escapes.Escape;
import dev.ambit.audit.Escapes.Latent;
import dev.ambit.audit.Escapes.Level;
import dev.ambit.audit.Escapes.Sink;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the arguments and receivers of one unit's calls to where they go. */
final class Passing {
  private static final Pattern FORGETFUL =
      Pattern.compile("\\b([oO]bject|dynamic|Delegate|IEnumerable(?!<))\\b");

  private final BoundUnit typed;
  private final ValueSources sources;
  private final NameStrings strings;
  private final IdentityHashMap<Node, Object> latent;

  /**
   * @param latent gets the conduit of each expression of type {@code Type} that goes into one
   */
  Passing(
      BoundUnit typed,
      ValueSources sources,
      NameStrings strings,
      IdentityHashMap<Node, Object> latent) {
    this.typed = typed;
    this.sources = sources;
    this.strings = strings;
    this.latent = latent;
  }

  void passReceiver(Expr.Member member, List<Use> uses) {
    if (uses.isEmpty()) {
      sources.hand(member.target(), valueEscapesAt(member.name()));
    }
    for (Use use : uses) {
      if (Declared.isExtension(use.symbol())) {
        passTo(use, member.target());
      }
    }
  }

  /** A local function or a delegate is followed no further. */
  void passToFunction(Expr.Call call) {
    Type callee = typed.typeOf(call.target());
    if (callee == null ? mayForget(call.target()) : ValueSources.forgets(callee)) {
      call.arguments()
          .forEach(argument -> sources.hand(argument.value(), new Conduit(Latent.UNTYPED)));
    }
  }

  /** Whether a local function of that name is generic, or takes an {@code object}. */
  private boolean mayForget(Expr callee) {
    Name name = PlainCode.nameOf(callee);
    return name == null
        || typed.bound().localFunctions().stream()
            .filter(function -> function.name().text().equals(name.text()))
            .findFirst()
            .map(function ->
                !function.typeParameters().isEmpty()
                    || function.parameters().stream()
                        .anyMatch(each ->
                            FORGETFUL
                                .matcher(typed.view().text().slice(typed.view().span(each)))
                                .find()))
            .orElse(true);
  }

  /** Takes what the call may mean, which is nothing if it is unresolved. */
  void pass(List<Use> uses, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (uses.isEmpty()) {
        toLibrary(argument.value());
      }
      uses.forEach(use -> passTo(use, argument.value()));
    }
  }

  private void passTo(Use use, Expr value) {
    if (!(use.symbol() instanceof Member member)) {
      return;
    }
    boolean own = member.isInWorkspace();
    if (!own && !PlainCode.includes(member)) {
      toLibrary(value);
      return;
    }
    if (!own && !PlainCode.isCollection(member.container())) {
      strings.markPlain(value, member);
      return;
    }
    for (Signature.Param parameter : member.signature().parameters()) {
      Type type = use.owner() == null ? parameter.type() : use.owner().apply(parameter.type());
      if (isType(type)
          && own
          && member.kind() == Member.Kind.METHOD
          && member.container().kind() != TypeSymbol.Kind.DELEGATE
          && member.signature().parameters().stream()
              .noneMatch(each -> ValueSources.forgets(each.type()))) {
        latent.put(value, new Escapes.TypesOf(member.name()));
      } else if (own
          && Types.is(type, Known.OBJECT)
          && member.signature().parameters().stream().noneMatch(each -> isType(each.type()))) {
        latent.put(value, Latent.KEY);
      }
      if (ValueSources.forgets(type)) {
        sources.hand(
            value, new Conduit(ValueSources.canBeFollowed(member) ? member : Latent.UNTYPED));
      }
      for (TypeParameter each : own ? member.typeParameters() : List.<TypeParameter>of()) {
        if (Types.mentions(type, each)) {
          handToGeneric(value, member, each);
        }
      }
    }
  }

  void toLibrary(Expr value) {
    strings.markLookedUp(value);
    sources.hand(value, valueEscapesAt(value));
  }

  void handToGeneric(Node argument, Symbol generic, TypeParameter parameter) {
    sources.hand(argument, new Conduit(parameter));
    if (OverrideChains.isVirtual(generic)) {
      sources.hand(argument, new Conduit(generic.name()));
    }
  }

  static boolean isType(@Nullable Type type) {
    return type instanceof NamedType named && named.definition().name().equals("Type");
  }

  private Sink valueEscapesAt(Node at) {
    return new Escape(Level.VALUE, typed.view().location(at));
  }
}
