package dev.ambit.checks;

import dev.ambit.access.Site;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code [Friend(typeof(A), ...)]} attributes of one symbol say. They are matched by name.
 * One with any other kind of argument is somebody else's attribute, and means nothing here.
 *
 * @param friends an unresolved one is {@link Type.Unknown}
 * @param attribute the first of them
 */
public record FriendList(Symbol symbol, List<Type> friends, Origin attribute) {
  /** The symbol's own list, or that of the member which it overrides; null if there is none. */
  public static @Nullable FriendList of(Symbol symbol) {
    FriendList own = writtenOn(symbol);
    if (own != null) {
      return own;
    }
    Member member =
        symbol instanceof Accessor accessor
            ? accessor.owner()
            : symbol instanceof Member self ? self : null;
    Found base =
        member != null && member.is(Trait.OVERRIDE) && hasMarkedNamesake(member)
            ? Overrides.overridden(member)
            : null;
    if (base == null) {
      return null;
    }
    Symbol inherited = base.member();
    if (symbol instanceof Accessor accessor) {
      inherited =
          accessor.kind() == Accessor.Kind.GET
              ? Overrides.getter(base.member())
              : Overrides.setter(base.member());
    }
    return inherited == null ? null : of(inherited);
  }

  public static boolean isFriendAttribute(Attribute attribute) {
    String name = attribute.type().name().text();
    return name.equals("Friend") || name.equals("FriendAttribute");
  }

  /** The types that an attribute names, in any spelling of a {@code params} list; else none. */
  public static List<TypeSyntax> typesIn(Attribute attribute) {
    List<TypeSyntax> types = new ArrayList<>();
    for (Argument argument : attribute.arguments()) {
      for (Expr element : elementsOf(argument.value())) {
        if (!(element instanceof Expr.TypeOperator operator)) {
          return List.of();
        }
        types.add(operator.type());
      }
    }
    return List.copyOf(types);
  }

  /** The type that needs no invitation: the one that declares the symbol, or else the symbol. */
  public TypeSymbol home() {
    TypeSymbol container = symbol.container();
    return container != null ? container : (TypeSymbol) symbol;
  }

  public boolean admits(Site site) {
    return (site.type() != null && site.type().isWithin(home())) || friendAround(site) != null;
  }

  /** The site's type, or the one around it, that is on the list. */
  public @Nullable TypeSymbol friendAround(Site site) {
    for (TypeSymbol around = site.type(); around != null; around = around.container()) {
      for (Type friend : friends) {
        // An unresolved friend may be any type of its name.
        if (friend instanceof NamedType named
            ? named.definition().equals(around)
            : friend instanceof Type.Unknown unknown && unknown.cause().equals(around.name())) {
          return around;
        }
      }
    }
    return null;
  }

  private static List<Expr> elementsOf(Expr argument) {
    if (argument instanceof Expr.NewArray array && array.initializer() != null) {
      return array.initializer().elements();
    }
    return argument instanceof Expr.CollectionLiteral list ? list.elements() : List.of(argument);
  }

  private static @Nullable FriendList writtenOn(Symbol symbol) {
    if (!isMarked(symbol)
        || symbol.is(Trait.DOUBTFUL)
        || !(symbol.assembly() instanceof SourceAssembly assembly)) {
      return null;
    }
    TypeSymbol scope =
        symbol instanceof TypeSymbol type ? type : Objects.requireNonNull(symbol.container());
    List<Type> friends = new ArrayList<>();
    Origin first = null;
    for (Origin origin : symbol.origins()) {
      for (Attribute attribute : origin.attributes()) {
        if (!isFriendAttribute(attribute) || !targets(attribute, symbol)) {
          continue;
        }
        List<TypeSyntax> written = typesIn(attribute);
        if (written.isEmpty()) {
          return null;
        }
        first = first != null ? first : new Origin(origin.section(), attribute);
        for (TypeSyntax syntax : written) {
          Type friend = assembly.resolver().inMember(syntax, origin.section(), scope, List.of());
          friends.add(
              friend instanceof Type.Unknown && syntax instanceof TypeSyntax.Named named
                  ? new Type.Unknown(named.name().text())
                  : friend);
        }
      }
    }
    return first == null ? null : new FriendList(symbol, List.copyOf(friends), first);
  }

  /** A primary constructor and a record's property share their declaration with something else. */
  private static boolean targets(Attribute attribute, Symbol symbol) {
    String target = attribute.target();
    if (symbol instanceof TypeSymbol) {
      return target.isEmpty() || target.equals("type");
    }
    if (symbol instanceof Member member && member.is(Trait.SYNTHESIZED)) {
      return target.equals(member.kind() == Member.Kind.CONSTRUCTOR ? "method" : "property");
    }
    return !target.equals("return") && !target.equals("param");
  }

  /** This runs for every use, so it allocates nothing and resolves nothing. */
  private static boolean isMarked(Symbol symbol) {
    if (!symbol.isAttributed()) {
      return false;
    }
    List<Origin> origins = symbol.origins();
    for (int i = 0; i < origins.size(); i++) {
      List<Attribute> attributes = origins.get(i).attributes();
      for (int j = 0; j < attributes.size(); j++) {
        if (isFriendAttribute(attributes.get(j))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasMarkedNamesake(Member member) {
    for (Type base = member.container().baseType();
        base instanceof NamedType named && named.definition().isInWorkspace();
        base = named.definition().baseType()) {
      List<Member> namesakes = named.definition().members(member.name());
      for (int i = 0; i < namesakes.size(); i++) {
        Accessor getter = namesakes.get(i).getter();
        Accessor setter = namesakes.get(i).setter();
        if (isMarked(namesakes.get(i))
            || (getter != null && isMarked(getter))
            || (setter != null && isMarked(setter))) {
          return true;
        }
      }
    }
    return false;
  }
}
