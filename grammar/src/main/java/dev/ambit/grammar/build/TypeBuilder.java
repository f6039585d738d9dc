package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.COLON_COLON;
import static dev.ambit.grammar.generated.CSharpParser.RULE_functionPointer;
import static dev.ambit.grammar.generated.CSharpParser.RULE_namedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_predefinedType;
import static dev.ambit.grammar.generated.CSharpParser.RULE_tupleType;
import static dev.ambit.grammar.generated.CSharpParser.STAR;

import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.generated.CSharpParser.RankContext;
import dev.ambit.grammar.generated.CSharpParser.TypeContext;
import dev.ambit.grammar.generated.CSharpParser.TypeSuffixContext;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.grammar.scan.IntList;
import dev.ambit.grammar.scan.Limits;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of type references. */
final class TypeBuilder {
  private final Marks marks;

  TypeBuilder(Marks marks) {
    this.marks = marks;
  }

  /** Takes a {@code type} or a {@code boundedType}. */
  TypeSyntax type(Piece type) {
    Piece core = type.first;
    if (core == null) {
      return new TypeSyntax.Omitted(marks.to(type), marks.to(type));
    }

    TypeSyntax element =
        switch (core.getRuleIndex()) {
          case RULE_namedType -> named(core);
          case RULE_predefinedType -> predefined(core);
          case RULE_tupleType -> tuple(core);
          case RULE_functionPointer -> functionPointer(core);
          default -> type(core);
        };
    return core.next == null ? element : withSuffixes(element, core.next);
  }

  @Nullable TypeSyntax optional(@Nullable Piece type) {
    return type == null ? null : type(type);
  }

  /** The types directly within a rule. */
  List<TypeSyntax> all(Piece owner) {
    List<TypeSyntax> types = List.of();
    for (Piece piece = owner.first; piece != null; piece = piece.next) {
      if (piece instanceof TypeContext) {
        types = Lists.add(types, type(piece));
      }
    }
    return Lists.done(types);
  }

  TypeSyntax predefined(Piece keyword) {
    return new TypeSyntax.Predefined(
        marks.tokens.word(keyword.from), marks.from(keyword), marks.to(keyword));
  }

  TypeSyntax.Named named(Piece named) {
    Piece part = named.first();
    String alias = null;
    if (part.next != null && marks.tokens.kind(part.to) == COLON_COLON) {
      alias = marks.name(part).text();
      part = part.next;
    }
    // A missing first name stands at the end of the token before it.
    int from = marks.from(named.first());
    TypeSyntax.Named type =
        new TypeSyntax.Named(
            null, alias, marks.name(part), arguments(part.first), from, marks.to(part));
    int length = 0;
    for (part = part.next; part != null; part = part.next) {
      Limits.checkChain(++length);
      type =
          new TypeSyntax.Named(
              type, null, marks.name(part), arguments(part.first), from, marks.to(part));
    }
    return type;
  }

  List<TypeSyntax> arguments(@Nullable Piece list) {
    List<TypeSyntax> arguments = List.of();
    for (Piece argument = list == null ? null : list.first;
        argument != null;
        argument = argument.next) {
      arguments = Lists.add(arguments, type(argument));
    }
    return Lists.done(arguments);
  }

  /** Applies a run of ranks, {@code ?} and {@code *}. Of adjacent ranks the first is outermost. */
  TypeSyntax withSuffixes(TypeSyntax element, @Nullable Piece suffixes) {
    TypeSyntax type = element;
    Piece suffix = suffixes;
    int length = 0;
    while (suffix instanceof RankContext || suffix instanceof TypeSuffixContext) {
      Limits.checkChain(++length);
      int to = marks.to(suffix);
      if (suffix instanceof TypeSuffixContext) {
        type =
            marks.kind(suffix) == STAR
                ? new TypeSyntax.Pointer(type, type.from(), to)
                : new TypeSyntax.Annotated(type, type.from(), to);
        suffix = suffix.next;
        continue;
      }
      IntList ranks = new IntList();
      for (; suffix instanceof RankContext; suffix = suffix.next) {
        Limits.checkChain(++length);
        ranks.add(Math.max(1, suffix.to - suffix.from - 1));
        to = marks.to(suffix);
      }
      for (int i = ranks.size() - 1; i >= 0; i--) {
        type = new TypeSyntax.Array(type, ranks.get(i), type.from(), to);
      }
    }
    return type;
  }

  private TypeSyntax functionPointer(Piece pointer) {
    List<String> convention = new ArrayList<>();
    List<RefKind> refKinds = List.of();
    RefKind refKind = RefKind.NONE;
    for (Piece piece = pointer.first; piece != null; piece = piece.next) {
      if (piece instanceof NameContext) {
        convention.add(marks.name(piece).text());
      } else if (piece instanceof TypeContext) {
        refKinds = Lists.add(refKinds, refKind);
        refKind = RefKind.NONE;
      } else {
        refKind = SignatureBuilder.passing(refKind, marks.kind(piece));
      }
    }
    convention.remove("managed");
    convention.subList(Math.min(1, convention.size()), convention.size()).sort(null);
    return new TypeSyntax.FunctionPointer(
        List.copyOf(convention),
        all(pointer),
        Lists.done(refKinds),
        marks.from(pointer),
        marks.to(pointer));
  }

  private TypeSyntax tuple(Piece tuple) {
    List<String> names = List.of();
    for (Piece piece = tuple.first; piece != null; piece = piece.next) {
      if (piece instanceof TypeContext) {
        names =
            Lists.add(
                names, piece.next instanceof NameContext ? marks.name(piece.next).text() : "");
      }
    }
    return new TypeSyntax.Tuple(all(tuple), Lists.done(names), marks.from(tuple), marks.to(tuple));
  }
}
