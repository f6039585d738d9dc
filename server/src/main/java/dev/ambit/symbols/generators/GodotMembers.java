package dev.ambit.symbols.generators;

import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;

/** What Godot's generators declare, but for overrides and for names that its classes all have. */
final class GodotMembers {
  private static final String SUFFIX = "EventHandler";

  private GodotMembers() {}

  /** The delegate {@code DiedEventHandler} gives the event {@code Died}, and a way to raise it. */
  static List<MemberDeclaration> signal(Declaration marked, Attribute attribute) {
    Name name = marked.name();
    if (!(marked instanceof TypeDeclaration handler)
        || handler.parameters() == null
        || !name.text().endsWith(SUFFIX)) {
      return List.of();
    }
    String signal = name.text().substring(0, name.text().length() - SUFFIX.length());
    Unwritten made = new Unwritten(name, attribute);
    return List.of(
        made.member(
            MemberDeclaration.Kind.EVENT,
            signal,
            new TypeSyntax.Named(null, null, name, List.of(), name.from(), name.to()),
            List.of(Modifier.PUBLIC),
            List.of(),
            AccessorDeclaration.Kind.ADD,
            AccessorDeclaration.Kind.REMOVE),
        made.member(
            MemberDeclaration.Kind.METHOD,
            "EmitSignal" + signal,
            handler.returnType(),
            List.of(Modifier.PROTECTED),
            handler.parameters()));
  }
}
