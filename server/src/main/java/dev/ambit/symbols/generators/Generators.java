package dev.ambit.symbols.generators;

import dev.ambit.project.Ingredients;
import dev.ambit.project.Ingredients.Toolkit;
import dev.ambit.project.Project;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeSyntax;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the table of {@link Generator}s to a project's types. Nothing is run. */
public final class Generators {
  /** How far known generators account for a partial type. */
  public enum Account {
    /** None acts on it. */
    NONE,
    /** Its generated parts have all that code can name. */
    WHOLE,
    /** They may add further members and interfaces, but no accessibility and no base class. */
    PARTIAL
  }

  private Generators() {}

  /** The parts of a partial type, and after them those that generators add. */
  public static List<Origin> withGeneratedParts(Project project, List<Origin> parts) {
    List<Origin> all = new ArrayList<>(parts);
    if (isBareProgram(parts) && project.ingredients().program() == Ingredients.Program.PUBLIC) {
      all.add(part(parts.getFirst(), List.of(Modifier.PUBLIC, Modifier.PARTIAL), List.of()));
    }
    Set<String> names = new HashSet<>();
    for (Origin part : parts) {
      List<Declaration> members = new ArrayList<>();
      for (Declaration marked : selfAndMembers(part)) {
        for (Attribute attribute : marked.attributes()) {
          Generator generator = actingOn(attribute, part.section(), project);
          if (generator != null && !isNestedContext(generator, marked, part)) {
            for (MemberDeclaration member : generator.declare(marked, attribute)) {
              if (names.add(member.name().text())) {
                members.add(member);
              }
            }
          }
        }
      }
      if (!members.isEmpty()) {
        all.add(part(part, List.of(Modifier.PARTIAL), members));
      }
    }
    return all;
  }

  /** A nested type's own attributes give members to that type. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isNestedContext(Generator generator, Declaration marked, Origin part) {
    return generator.adds == Generator.Adds.MORE && marked != part.declaration();
  }

  /** Whether these are the parts of a {@code Program} that has only top-level statements. */
  public static boolean isBareProgram(List<Origin> parts) {
    Declaration first = SourceType.syntax(parts.getFirst());
    for (Origin part : parts) {
      if (!SourceFile.isUnwritten(part.declaration())) {
        return false;
      }
    }
    return first.name().text().equals("Program")
        && !parts.getFirst().file().outline().statements().isEmpty();
  }

  public static Account accountOf(Project project, List<Origin> parts) {
    Account account = Account.NONE;
    for (Origin part : parts) {
      // Godot asks that every class which derives from one of its own be partial.
      if (!SourceType.syntax(part).bases().isEmpty()
          && uses(Toolkit.GODOT, part.section(), project)) {
        account = Account.WHOLE;
      }
      for (Declaration marked : selfAndMembers(part)) {
        for (Attribute attribute : marked.attributes()) {
          Generator generator = actingOn(attribute, part.section(), project);
          if (generator == null) {
            continue;
          }
          if (generator.adds == Generator.Adds.MORE && !isNestedContext(generator, marked, part)) {
            return Account.PARTIAL;
          }
          account = Account.WHOLE;
        }
      }
    }
    return account;
  }

  /** The known generator that the attribute calls on; null if there is none in this project. */
  public static @Nullable Generator actingOn(
      Attribute attribute, Section section, Project project) {
    Generator generator = Generator.of(attribute);
    return generator != null
            && (generator.toolkit == null || uses(generator.toolkit, section, project))
        ? generator
        : null;
  }

  /** The names of the members that a generator may make of this declaration, in any project. */
  public static List<String> namesFrom(Declaration marked) {
    List<String> names = new ArrayList<>();
    for (Attribute attribute : marked.attributes()) {
      Generator generator = Generator.of(attribute);
      if (generator != null) {
        for (MemberDeclaration member : generator.declare(marked, attribute)) {
          names.add(member.name().text());
        }
      }
    }
    return names;
  }

  /** The generator that declares this member; null if none does. */
  public static @Nullable Generator declaring(Symbol symbol) {
    Attribute attribute = attributeBehind(symbol);
    return attribute == null ? null : Generator.of(attribute);
  }

  private static @Nullable Attribute attributeBehind(Symbol symbol) {
    List<Origin> origins = symbol.origins();
    return !origins.isEmpty()
            && origins.getFirst().declaration() instanceof MemberDeclaration member
            && SourceFile.isUnwritten(member)
            && !member.attributes().isEmpty()
        ? member.attributes().getFirst()
        : null;
  }

  /** The member that a generator makes of this one: a field's property, or a method's command. */
  public static @Nullable Member madeOf(Member written) {
    for (Origin origin : written.origins()) {
      if (origin.declaration() instanceof Declaration marked
          && !marked.attributes().isEmpty()
          && !SourceFile.isUnwritten(marked)) {
        for (String name : namesFrom(marked)) {
          for (Member member : written.container().members(name)) {
            if (declaring(member) != null) {
              return member;
            }
          }
        }
      }
    }
    return null;
  }

  /** The members that a generator makes for the attributes on one part of a type. */
  @SuppressWarnings("ReferenceEquality") // Two parts may have equal attributes.
  public static List<Member> madeFor(SourceType type, TypeDeclaration part) {
    List<Member> made = new ArrayList<>();
    for (Attribute attribute : part.attributes()) {
      for (Member member : Generator.of(attribute) == null ? List.<Member>of() : type.members()) {
        if (attributeBehind(member) == attribute) {
          made.add(member);
        }
      }
    }
    return made;
  }

  /** Whether a generator implements this partial member, whatever modifiers it is given. */
  public static boolean fills(Member member) {
    for (Origin origin : member.origins()) {
      if (origin.declaration() instanceof Declaration marked
          && marked.modifiers().has(Modifier.PARTIAL)
          && member.assembly() instanceof SourceAssembly home) {
        for (Attribute attribute : marked.attributes()) {
          Generator generator = actingOn(attribute, origin.section(), home.project());
          if (generator == Generator.PARTIAL_MEMBER || generator == Generator.OBSERVABLE_PROPERTY) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<Declaration> selfAndMembers(Origin part) {
    TypeDeclaration type = SourceType.syntax(part);
    List<Declaration> marked = new ArrayList<>();
    marked.add(type);
    for (Declaration member : type.members()) {
      if (!member.attributes().isEmpty()) {
        marked.add(member);
      }
    }
    return marked;
  }

  private static Origin part(Origin beside, List<Modifier> modifiers, List<Declaration> members) {
    return new Origin(
        beside.section(), Unwritten.part(SourceType.syntax(beside), modifiers, members));
  }

  /** Loose files may use any toolkit, and show it by their usings. */
  private static boolean uses(Toolkit toolkit, Section section, Project project) {
    if (project.kind() != Project.Kind.LOOSE) {
      return project.ingredients().toolkits().contains(toolkit);
    }
    String vendor = toolkit == Toolkit.GODOT ? "Godot" : "CommunityToolkit";
    for (Section level = section; level != null; level = level.parent()) {
      for (Using using : level.declaration().usings()) {
        if (using.target() instanceof TypeSyntax.Named target && startsWith(target, vendor)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean startsWith(TypeSyntax.Named name, String first) {
    TypeSyntax.Named qualifier = name.qualifier();
    return qualifier == null ? name.name().text().equals(first) : startsWith(qualifier, first);
  }
}
