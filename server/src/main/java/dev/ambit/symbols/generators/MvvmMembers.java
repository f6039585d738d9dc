package dev.ambit.symbols.generators;

import static dev.ambit.syntax.AccessorDeclaration.Kind.GET;
import static dev.ambit.syntax.AccessorDeclaration.Kind.SET;

import dev.ambit.syntax.Argument;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the generators of the MVVM Toolkit declare. */
final class MvvmMembers {
  private static final List<Modifier> PUBLIC = List.of(Modifier.PUBLIC);
  private static final String ASYNC = "Async";

  private MvvmMembers() {}

  /** {@code _heading}, {@code m_heading} and {@code heading} each give {@code Heading}. */
  static List<MemberDeclaration> property(Declaration marked, Attribute attribute) {
    if (!(marked instanceof MemberDeclaration field)
        || field.kind() != MemberDeclaration.Kind.FIELD
        || field.type() == null) {
      return List.of();
    }
    String written = field.name().text();
    int start = written.startsWith("m_") ? 2 : 0;
    while (written.startsWith("_") && written.startsWith("_", start)) {
      start++;
    }
    if (start == written.length()) {
      return List.of();
    }
    String name = Character.toUpperCase(written.charAt(start)) + written.substring(start + 1);
    return name.equals(written)
        ? List.of()
        : List.of(
            new Unwritten(field.name(), attribute).property(name, field.type(), PUBLIC, GET, SET));
  }

  /** {@code Steer}, {@code OnSteer} and a task's {@code SteerAsync} give {@code SteerCommand}. */
  static List<MemberDeclaration> command(Declaration marked, Attribute attribute) {
    if (!(marked instanceof MemberDeclaration method)
        || method.kind() != MemberDeclaration.Kind.METHOD) {
      return List.of();
    }
    String stem = method.name().text();
    if (stem.length() > 2 && stem.startsWith("On") && !Character.isLowerCase(stem.charAt(2))) {
      stem = stem.substring(2);
    }
    boolean async = method.type() instanceof TypeSyntax.Named;
    if (async && stem.endsWith(ASYNC)) {
      stem = stem.substring(0, stem.length() - ASYNC.length());
    }
    Unwritten made = new Unwritten(method.name(), attribute);
    String face = "CommunityToolkit.Mvvm.Input." + (async ? "IAsyncRelayCommand" : "IRelayCommand");
    TypeSyntax argument = argumentOf(method);
    List<MemberDeclaration> members = new ArrayList<>();
    members.add(
        made.property(
            stem + "Command",
            argument == null ? made.type(face) : made.type(face, argument),
            PUBLIC,
            GET));
    for (Argument option : attribute.assignments()) {
      Name name = option.name();
      if (name != null && name.text().equals("IncludeCancelCommand")) {
        members.add(
            made.property(
                stem + "CancelCommand", made.type("System.Windows.Input.ICommand"), PUBLIC, GET));
      }
    }
    return List.copyOf(members);
  }

  private static @Nullable TypeSyntax argumentOf(MemberDeclaration method) {
    TypeSyntax first = method.parameters().isEmpty() ? null : method.parameters().getFirst().type();
    return first instanceof TypeSyntax.Named named
            && named.name().text().equals("CancellationToken")
        ? null
        : first;
  }
}
