package dev.ambit.grammar.build;

import static dev.ambit.grammar.generated.CSharpParser.CLASS;
import static dev.ambit.grammar.generated.CSharpParser.DELEGATE;
import static dev.ambit.grammar.generated.CSharpParser.ENUM;
import static dev.ambit.grammar.generated.CSharpParser.EXTENSION;
import static dev.ambit.grammar.generated.CSharpParser.GLOBAL;
import static dev.ambit.grammar.generated.CSharpParser.INTERFACE;
import static dev.ambit.grammar.generated.CSharpParser.RULE_arguments;
import static dev.ambit.grammar.generated.CSharpParser.RULE_attributeList;
import static dev.ambit.grammar.generated.CSharpParser.RULE_bases;
import static dev.ambit.grammar.generated.CSharpParser.RULE_caseTypes;
import static dev.ambit.grammar.generated.CSharpParser.RULE_enumBlock;
import static dev.ambit.grammar.generated.CSharpParser.RULE_externAlias;
import static dev.ambit.grammar.generated.CSharpParser.RULE_items;
import static dev.ambit.grammar.generated.CSharpParser.RULE_name;
import static dev.ambit.grammar.generated.CSharpParser.RULE_namespace;
import static dev.ambit.grammar.generated.CSharpParser.RULE_parameters;
import static dev.ambit.grammar.generated.CSharpParser.RULE_skipped;
import static dev.ambit.grammar.generated.CSharpParser.RULE_type;
import static dev.ambit.grammar.generated.CSharpParser.RULE_typeBlock;
import static dev.ambit.grammar.generated.CSharpParser.RULE_usingDirective;
import static dev.ambit.grammar.generated.CSharpParser.STATIC;
import static dev.ambit.grammar.generated.CSharpParser.STRUCT;
import static dev.ambit.grammar.generated.CSharpParser.UNION;

import dev.ambit.grammar.generated.CSharpParser.DelegateDeclarationContext;
import dev.ambit.grammar.generated.CSharpParser.EnumDeclarationContext;
import dev.ambit.grammar.generated.CSharpParser.ItemContext;
import dev.ambit.grammar.generated.CSharpParser.MemberContext;
import dev.ambit.grammar.generated.CSharpParser.ModifierContext;
import dev.ambit.grammar.generated.CSharpParser.NameContext;
import dev.ambit.grammar.generated.CSharpParser.SkippedContext;
import dev.ambit.grammar.generated.CSharpParser.TypeDeclarationContext;
import dev.ambit.grammar.parse.Cursor;
import dev.ambit.grammar.parse.Faults;
import dev.ambit.grammar.parse.Piece;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.ConstructorCall;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Outline;
import dev.ambit.syntax.Stretch;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.Using;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the records of namespaces and types. */
public final class OutlineBuilder {
  private final Builders build;
  private final Marks marks;
  private final Faults faults;
  private final BodyTable bodies;
  private final MemberBuilder members;
  private List<Attribute> attributes = List.of();
  private List<Body> statements = List.of();
  private @Nullable Piece script;

  public OutlineBuilder(Marks marks, Faults faults, BodyTable bodies) {
    this.build = new Builders(marks);
    this.marks = marks;
    this.faults = faults;
    this.bodies = bodies;
    this.members = new MemberBuilder(build, bodies);
  }

  public Outline outline(Piece file, Cursor.Goal goal) {
    script = goal == Cursor.Goal.SCRIPT ? file : null;
    NamespaceDeclaration root = namespace(file);
    return new Outline(root, Lists.done(attributes), Lists.done(statements));
  }

  private NamespaceDeclaration namespace(Piece namespace) {
    List<String> name = List.of();
    for (Piece part = namespace.find(RULE_name); part instanceof NameContext; part = part.next) {
      name = Lists.add(name, marks.name(part).text());
    }
    List<String> aliases = List.of();
    List<Using> usings = List.of();
    List<NamespaceDeclaration> namespaces = List.of();
    List<TypeDeclaration> types = List.of();
    Piece items = namespace.find(RULE_items);
    boolean isScript = namespace.equals(script);
    List<Declaration> topMembers = new ArrayList<>();
    if (!isScript) {
      rejectMisplaced(items);
    }
    for (Piece item = items == null ? null : items.first; item != null; item = item.next) {
      Piece piece = item.first();
      switch (piece.getRuleIndex()) {
        case RULE_externAlias -> aliases = Lists.add(aliases, marks.name(piece.first()).text());
        case RULE_usingDirective -> usings = Lists.add(usings, using(piece));
        case RULE_namespace -> namespaces = Lists.add(namespaces, namespace(piece));
        case RULE_attributeList -> attributes = build.signatures.withAttributes(attributes, piece);
        case RULE_skipped -> statements = Lists.add(statements, bodies.add(piece));
        default -> {
          if (isScript) {
            addMember(piece, faults.touches(piece.from - 1, piece.to), topMembers);
          } else if (isType(piece)) {
            types = Lists.add(types, type(piece));
          }
        }
      }
    }
    if (!topMembers.isEmpty()) {
      types = List.of(scriptClass(namespace, topMembers));
    }
    return new NamespaceDeclaration(
        build.signatures.modifiers(namespace),
        Lists.done(name),
        Lists.done(aliases),
        Lists.done(usings),
        Lists.done(namespaces),
        Lists.done(types));
  }

  /** A script's declarations are members of the unwritten class that holds its statements. */
  private TypeDeclaration scriptClass(Piece file, List<Declaration> declarations) {
    int at = marks.start(0);
    return new TypeDeclaration(
        TypeDeclaration.Kind.CLASS,
        List.of(),
        new Modifiers(List.of(new Modifiers.Written(Modifier.PARTIAL, at, at)), at),
        new Name("Program", at, at),
        List.of(),
        null,
        null,
        List.of(),
        null,
        List.copyOf(declarations),
        new Stretch(at, at),
        faults.touches(0, file.to),
        at,
        at);
  }

  /** What has fallen out of a type damages it, so this comes before any type is built. */
  private void rejectMisplaced(@Nullable Piece items) {
    boolean afterType = false;
    for (Piece item = items == null ? null : items.first; item != null; item = item.next) {
      Piece piece = item.first();
      if (piece instanceof MemberContext && !isType(piece)) {
        faults.misplaced(piece.from, piece.to, "Expected a type or a namespace");
      } else if (piece instanceof SkippedContext && afterType) {
        faults.misplaced(piece.from, piece.to, "Top-level statements must come before types");
      }
      afterType |= piece instanceof MemberContext;
    }
  }

  private Using using(Piece using) {
    boolean isStatic = false;
    for (Piece piece = using.first; piece instanceof ModifierContext; piece = piece.next) {
      isStatic |= marks.kind(piece) == STATIC;
    }
    return new Using(
        marks.kind(using) == GLOBAL,
        isStatic,
        marks.optionalName(using.find(RULE_name)),
        build.types.type(using.last()),
        marks.from(using),
        marks.to(using));
  }

  /** Whether a member is a type that has got as far as its name. */
  private boolean isType(Piece member) {
    Piece piece = member.last;
    if (piece instanceof TypeDeclarationContext
        || piece instanceof EnumDeclarationContext
        || piece instanceof DelegateDeclarationContext) {
      Piece name = piece.find(RULE_name);
      return name == null ? marks.kind(piece) == EXTENSION : name.to > name.from;
    }
    return false;
  }

  private TypeDeclaration type(Piece member) {
    SignatureBuilder signatures = build.signatures;
    Piece type = member.last();
    Piece name = type.find(RULE_name);
    Piece parameters = type.find(RULE_parameters);
    Piece cases = type.find(RULE_caseTypes);
    Piece bases = type.find(RULE_bases);
    Piece block =
        type.find(type instanceof EnumDeclarationContext ? RULE_enumBlock : RULE_typeBlock);
    return new TypeDeclaration(
        kind(type),
        signatures.attributes(member),
        signatures.modifiers(member),
        marks.word(name == null ? type.from : name.from),
        signatures.typeParameters(type),
        parameters == null ? null : signatures.parameters(parameters),
        build.types.optional(type.find(RULE_type)),
        cases != null ? build.types.all(cases) : marks.kind(type) == UNION ? List.of() : null,
        bases == null ? List.of() : build.types.all(bases),
        baseArguments(bases == null ? null : bases.find(RULE_arguments)),
        block == null ? List.of() : members(block),
        block == null ? marks.stretch(type.to - 1) : marks.stretch(block),
        faults.touches(member.from - 1, member.to) || isFollowedByDebris(member),
        marks.from(member),
        marks.to(member));
  }

  private boolean isFollowedByDebris(Piece member) {
    return member.parent instanceof ItemContext && faults.touches(member.to, member.to + 1);
  }

  private TypeDeclaration.Kind kind(Piece type) {
    return switch (marks.kind(type)) {
      case CLASS -> TypeDeclaration.Kind.CLASS;
      case STRUCT, UNION -> TypeDeclaration.Kind.STRUCT;
      case INTERFACE -> TypeDeclaration.Kind.INTERFACE;
      case ENUM -> TypeDeclaration.Kind.ENUM;
      case DELEGATE -> TypeDeclaration.Kind.DELEGATE;

      case EXTENSION -> TypeDeclaration.Kind.EXTENSION;
      default ->
          marks.kind(type, 1) == STRUCT
              ? TypeDeclaration.Kind.RECORD_STRUCT
              : TypeDeclaration.Kind.RECORD;
    };
  }

  private @Nullable ConstructorCall baseArguments(@Nullable Piece list) {
    if (list == null) {
      return null;
    }
    return new ConstructorCall(
        true,
        build.expressions.arguments(list),
        marks.stretch(list),
        marks.from(list),
        marks.to(list));
  }

  private List<Declaration> members(Piece block) {
    List<Declaration> declarations = new ArrayList<>();
    Damage damage = new Damage(marks.tokens, faults, block);
    for (Piece member = block.first; member != null; member = member.next) {
      addMember(member, damage.reaches(member), declarations);
    }
    return List.copyOf(declarations);
  }

  private void addMember(Piece member, boolean damaged, List<Declaration> into) {
    if (isType(member)) {
      into.add(type(member));
    } else {
      members.add(member, damaged, into);
    }
  }
}
