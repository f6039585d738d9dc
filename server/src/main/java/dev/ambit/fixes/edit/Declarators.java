package dev.ambit.fixes.edit;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableListMultimap;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Trivia;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Fields or events that share one declaration, as in {@code int a, b;}. */
public final class Declarators {
  private static final Cache<SourceFile, ImmutableListMultimap<Integer, MemberDeclaration>>
      BY_START = CacheBuilder.newBuilder().weakKeys().build();

  private Declarators() {}

  /** All that the declaration declares, in order; empty if it is no field or event. */
  public static List<MemberDeclaration> sharing(FileView view, Origin origin) {
    if (origin.declaration() instanceof MemberDeclaration member
        && (member.kind() == MemberDeclaration.Kind.FIELD
            || member.kind() == MemberDeclaration.Kind.EVENT)) {
      return BY_START.asMap().computeIfAbsent(view.source(), _ -> index(view)).get(member.from());
    }
    return List.of();
  }

  private static ImmutableListMultimap<Integer, MemberDeclaration> index(FileView view) {
    ImmutableListMultimap.Builder<Integer, MemberDeclaration> members =
        ImmutableListMultimap.builder();
    for (Unit unit : view.units()) {
      if (unit instanceof Unit.MemberHeader header) {
        members.put(header.declaration().from(), header.declaration());
      }
    }
    return members.build();
  }

  /** Starts a new declaration wherever neighbours differ, which keeps the order of initializers. */
  static Optional<List<TextEdit>> reword(
      FileView view, List<MemberDeclaration> all, Function<MemberDeclaration, Rewording> wanted) {
    MemberDeclaration first = all.getFirst();
    String text = view.text().content();
    Span head =
        new Span(view.span(first).start(), view.span(Objects.requireNonNull(first.type())).end());
    List<TextEdit> edits =
        new ArrayList<>(wanted.apply(first).edits(view.syntax(), first.modifiers()));
    for (int i = 1; i < all.size(); i++) {
      MemberDeclaration previous = all.get(i - 1);
      Rewording rewording = wanted.apply(all.get(i));
      if (rewording.equals(wanted.apply(previous))) {
        continue;
      }
      int comma =
          Trivia.skip(
              text, view.span(previous.body() != null ? previous.body() : previous.name()).end());
      int name = view.span(all.get(i).name()).start();
      if (!text.startsWith(",", comma)
          || Trivia.skip(text, comma + 1) != name
          || view.text().slice(head).contains("#")) {
        return Optional.empty();
      }
      SourceText reworded = view.text().apply(rewording.edits(view.syntax(), first.modifiers()));
      String start =
          reworded.slice(new Span(head.start(), head.end() + reworded.length() - text.length()))
              + " ";
      if (text.substring(comma + 1, name).isBlank()) {
        edits.add(
            new TextEdit(
                new Span(comma, name),
                ";" + Indentation.breakBefore(view.text(), head.start()) + start));
      } else {
        edits.add(new TextEdit(new Span(comma, comma + 1), ";"));
        edits.add(TextEdit.insert(name, start));
      }
    }
    return Optional.of(edits);
  }
}
