package dev.ambit.explain.words;

import dev.ambit.binding.Receiver;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeNotation;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.ReservedWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Symbols and types as the reader would write them. */
public final class Names {
  private static final int MAX_PARAMETERS = 4;

  /** Beginnings that are spoken with a vowel: some words in U, and some letters said by name. */
  private static final Pattern VOWEL_SOUND = Pattern.compile("Un[^i]|Up|Ul|Um|[FHLMNRSX](?![a-z])");

  private Names() {}

  /**
   * {@code Tree<T>.Walker}, {@code Entry.Owner}, {@code Step.Run(int)}. An accessor is its
   * property.
   */
  public static String of(Symbol symbol) {
    if (symbol instanceof TypeSymbol type) {
      return of(type.selfType());
    }
    Member member = member(symbol);
    boolean special =
        member.kind() == Member.Kind.CONSTRUCTOR || member.kind() == Member.Kind.FINALIZER;
    return special ? simple(member) : of(member.container()) + "." + simple(member);
  }

  /** The same without the types around it. */
  public static String simple(Symbol symbol) {
    if (symbol instanceof TypeSymbol type) {
      return escaped(type.name()) + TypeNotation.arguments(type.typeParameters());
    }
    Member member = member(symbol);
    return switch (member.kind()) {
      case CONSTRUCTOR -> escaped(member.container().name()) + "(" + parameters(member) + ")";
      case FINALIZER -> "~" + member.container().name() + "()";
      case INDEXER -> "this[" + parameters(member) + "]";
      case METHOD ->
          escaped(member.name())
              + TypeNotation.arguments(member.typeParameters())
              + "("
              + parameters(member)
              + ")";
      case OPERATOR ->
          member.name().endsWith("plicit")
              ? member.name().substring(Member.OPERATOR.length())
                  + " operator "
                  + of(member.signature().type())
              : member.name();
      default -> escaped(member.name());
    };
  }

  public static String of(Type type) {
    return TypeNotation.of(type);
  }

  /** What to call its kind: "field", "setter", "interface". */
  public static String kind(Symbol symbol) {
    if (symbol instanceof Accessor accessor) {
      return accessor.kind() == Accessor.Kind.GET ? "getter" : "setter";
    }
    if (symbol instanceof TypeSymbol type) {
      return type.is(Trait.RECORD) ? "record" : type.kind().name().toLowerCase(Locale.ROOT);
    }
    return symbol.is(Trait.CONST)
        ? "constant"
        : ((Member) symbol).kind().name().toLowerCase(Locale.ROOT);
  }

  /** The symbol as the subject of a sentence. */
  public static Line subject(Symbol symbol) {
    if (symbol instanceof Accessor) {
      return Line.of("the {} of {}", kind(symbol), symbol);
    }
    return isConstructor(symbol) ? Line.of("the constructor {}", symbol) : Line.of("{}", symbol);
  }

  /** Its {@link #simple} name, quoted and linked. */
  public static Line brief(Symbol symbol) {
    return Line.of(
        "{}",
        new Line.Quoted(isToldApart(symbol) ? simple(symbol) : shortened((Member) symbol), symbol));
  }

  /** Parameters are worth their room only where they tell overloads apart. */
  private static boolean isToldApart(Symbol symbol) {
    return !(symbol instanceof Member member)
        || (member.kind() != Member.Kind.METHOD && member.kind() != Member.Kind.CONSTRUCTOR)
        || member.signature().parameters().isEmpty()
        || member.container().members(member.name()).size() > 1;
  }

  private static String shortened(Member member) {
    String simple = simple(member);
    return simple.substring(0, simple.indexOf('(')) + "(…)";
  }

  /** The same as the subject of a sentence. */
  public static Line briefSubject(Symbol symbol) {
    if (symbol instanceof Accessor) {
      return Line.of("the {} of {}", kind(symbol), brief(symbol));
    }
    return isConstructor(symbol) ? Line.of("the constructor {}", brief(symbol)) : brief(symbol);
  }

  /** "a {@code Folder}", "an {@code Entry}". */
  public static Line a(Type type) {
    String name = of(type);
    boolean vowel =
        "AEIOaeio".indexOf(name.charAt(0)) >= 0 || VOWEL_SOUND.matcher(name).lookingAt();
    return Line.of(vowel ? "an {}" : "a {}", type);
  }

  /** What the reader calls the receiver of a use, if it has a short name. */
  public static Line receiver(Use use) {
    return receiverText(use).map(Line::code).orElse(Line.of("the object"));
  }

  public static Optional<String> receiverText(Use use) {
    Receiver receiver = use.receiver();
    return Optional.ofNullable(receiver == null ? null : spell(receiver.syntax()));
  }

  public static boolean isConstructor(Symbol symbol) {
    return symbol instanceof Member member && member.kind() == Member.Kind.CONSTRUCTOR;
  }

  private static String escaped(String name) {
    return ReservedWords.contains(name) ? "@" + name : name;
  }

  private static @Nullable String spell(@Nullable Expr expression) {
    return switch (expression) {
      case Expr.Identifier identifier -> escaped(identifier.name().text());
      case Expr.Parenthesized parenthesized -> spell(parenthesized.inner());
      case Expr.Unary unary when unary.operator() == Expr.UnaryOperator.FORGIVE ->
          spell(unary.operand());
      case Expr.Member member ->
          extend(spell(member.target()), "." + escaped(member.name().text()));
      case Expr.Call call ->
          extend(spell(call.target()), call.arguments().isEmpty() ? "()" : "(…)");
      case Expr.Index index -> extend(spell(index.target()), "[…]");
      case Expr.This _ -> "this";
      case null, default -> null;
    };
  }

  private static @Nullable String extend(@Nullable String start, String rest) {
    return start == null || start.length() + rest.length() > 40 ? null : start + rest;
  }

  private static Member member(Symbol symbol) {
    return symbol instanceof Accessor accessor ? accessor.owner() : (Member) symbol;
  }

  private static String parameters(Member member) {
    List<Signature.Param> parameters = member.signature().parameters();
    List<String> texts = new ArrayList<>();
    for (Signature.Param parameter : parameters) {
      if (texts.size() == MAX_PARAMETERS) {
        texts.add("…");
        break;
      }
      String passing =
          parameter.refKind() == RefKind.NONE
              ? ""
              : parameter.refKind().name().toLowerCase(Locale.ROOT) + " ";
      texts.add(passing + of(parameter.type()));
    }
    return String.join(", ", texts);
  }
}
