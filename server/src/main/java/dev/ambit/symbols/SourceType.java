package dev.ambit.symbols;

import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type read from the outlines of its parts. */
public final class SourceType extends TypeSymbol {
  private static final int FEW_PARTS = 8;

  private final SourceHost host;
  private final List<Origin> parts;
  private final @Nullable SourceFile home;
  private final boolean statesAccessibility;
  private final boolean listsAllMembers;
  private final SourceHost.Unseen unseen;
  private volatile @Nullable Map<Node, SourceMember> byDeclaration;

  private SourceType(
      SourceHost host, String namespace, @Nullable TypeSymbol container, List<Origin> parts) {
    super(
        host,
        namespace,
        container,
        kindOf(syntax(parts.getFirst())),
        syntax(parts.getFirst()).name().text(),
        syntax(parts.getFirst()).typeParameters().size(),
        accessibilityOf(container, parts),
        traitsOf(parts));
    this.host = host;
    this.parts = List.copyOf(parts);
    this.home = homeOf(parts);
    this.statesAccessibility = writtenAccessibility(parts) != null;
    this.listsAllMembers = !is(Trait.DOUBTFUL) && host.listsAllMembers(syntax(parts.getFirst()));
    this.unseen =
        syntax(parts.getFirst()).modifiers().has(Modifier.PARTIAL)
            ? host.unseenPart(parts)
            : SourceHost.Unseen.NOTHING;
  }

  /** The types that these declarations of one namespace or type make, with partial ones joined. */
  public static List<TypeSymbol> join(
      SourceHost host,
      String namespace,
      @Nullable TypeSymbol container,
      List<Origin> declarations) {
    Map<String, List<Origin>> groups = new LinkedHashMap<>();
    Set<SourceFile> homes = homesOfFileTypes(declarations);
    for (Origin origin : declarations) {
      TypeDeclaration declaration = syntax(origin);
      String key = declaration.name().text() + "`" + declaration.typeParameters().size();
      if (!declaration.modifiers().has(Modifier.PARTIAL)) {
        key += "#" + groups.size();
      } else if (container == null && homes.contains(origin.file())) {
        key += "@" + origin.file().path();
      }
      groups.computeIfAbsent(key, _ -> new ArrayList<>(1)).add(origin);
    }
    List<TypeSymbol> types = new ArrayList<>(groups.size());
    for (List<Origin> parts : groups.values()) {
      boolean partial = syntax(parts.getFirst()).modifiers().has(Modifier.PARTIAL);
      types.add(
          new SourceType(
              host, namespace, container, partial ? host.withGeneratedParts(parts) : parts));
    }
    return types;
  }

  /** The files in which one of them is a {@code file} type. Only types of one name can be. */
  private static Set<SourceFile> homesOfFileTypes(List<Origin> declarations) {
    Set<SourceFile> files = Set.of();
    for (Origin origin : declarations) {
      if (syntax(origin).modifiers().has(Modifier.FILE)) {
        files = files.isEmpty() ? new HashSet<>() : files;
        files.add(origin.file());
      }
    }
    return files;
  }

  /** The declaration of one part. */
  public static TypeDeclaration syntax(Origin part) {
    return (TypeDeclaration) part.declaration();
  }

  private static Kind kindOf(TypeDeclaration declaration) {
    return switch (declaration.kind()) {
      case CLASS, RECORD, EXTENSION -> Kind.CLASS;
      case STRUCT, RECORD_STRUCT -> Kind.STRUCT;
      case INTERFACE -> Kind.INTERFACE;
      case ENUM -> Kind.ENUM;
      case DELEGATE -> Kind.DELEGATE;
    };
  }

  private static @Nullable Accessibility writtenAccessibility(List<Origin> parts) {
    for (Origin part : parts) {
      Accessibility written = Accessibility.writtenIn(syntax(part).modifiers());
      if (written != null) {
        return written;
      }
    }
    return null;
  }

  private static Accessibility accessibilityOf(@Nullable TypeSymbol container, List<Origin> parts) {
    Accessibility written = writtenAccessibility(parts);
    if (container == null) {
      return written == Accessibility.PUBLIC ? written : Accessibility.INTERNAL;
    }
    return written != null ? written : SourceMember.defaultIn(container);
  }

  private static int traitsOf(List<Origin> parts) {
    int traits = attributedIn(parts);
    for (Origin part : parts) {
      TypeDeclaration declaration = syntax(part);
      traits |= Trait.of(declaration.modifiers()) | (declaration.isUnion() ? Trait.UNION.bit() : 0);
      traits |=
          switch (declaration.kind()) {
            case RECORD -> Trait.RECORD.bit();
            case RECORD_STRUCT -> Trait.RECORD.bit() | Trait.SEALED.bit();
            case STRUCT, ENUM, DELEGATE -> Trait.SEALED.bit();
            default -> 0;
          };
      traits |=
          declaration.modifiers().has(Modifier.REF)
                  && declaration.kind() == TypeDeclaration.Kind.STRUCT
              ? Trait.REF_STRUCT.bit()
              : 0;
      traits |= declaration.damaged() || part.file().isDoubtful() ? Trait.DOUBTFUL.bit() : 0;
    }
    return traits;
  }

  SourceHost host() {
    return host;
  }

  @Override
  public List<Origin> origins() {
    return parts;
  }

  @Override
  public boolean listsAllMembers() {
    return listsAllMembers;
  }

  @Override
  public boolean mayHaveUnlisted(String name) {
    return is(Trait.DOUBTFUL) || (!listsAllMembers() && host.mayHaveUnlisted(this, name));
  }

  @Override
  public boolean listsAllNestedTypes() {
    return !is(Trait.DOUBTFUL);
  }

  @Override
  public boolean mayHaveUnseenPart() {
    return unseen != SourceHost.Unseen.NOTHING || is(Trait.DOUBTFUL);
  }

  @Override
  public boolean expectsUnseenPart() {
    return mayHaveUnseenPart()
        && (unseen == SourceHost.Unseen.MEMBERS
            || unseen == SourceHost.Unseen.MEMBERS_AND_BASE
            || is(Trait.DOUBTFUL));
  }

  @Override
  public boolean accessibilityInDoubt() {
    return is(Trait.DOUBTFUL)
        || (unseen != SourceHost.Unseen.NOTHING
            && unseen != SourceHost.Unseen.NAMES
            && !statesAccessibility);
  }

  @Override
  public @Nullable SourceFile localTo() {
    return home;
  }

  private static @Nullable SourceFile homeOf(List<Origin> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (syntax(parts.get(i)).modifiers().has(Modifier.FILE)) {
        return parts.get(i).file();
      }
    }
    return null;
  }

  @Override
  protected Bases readBases() {
    Type base = null;
    List<Type> interfaces = new ArrayList<>();
    for (Origin part : parts) {
      List<TypeSyntax> written = kind() == Kind.ENUM ? List.of() : syntax(part).bases();
      for (int i = 0; i < written.size(); i++) {
        Type type = host.resolver().inBaseList(written.get(i), part.section(), this);
        if (i > 0 || kind() != Kind.CLASS || isInterface(type)) {
          interfaces.add(isInterface(type) || type instanceof Type.Unknown ? type : Type.UNKNOWN);
        } else if (!(base instanceof NamedType)) {
          base = Types.is(type, Kind.CLASS) || type instanceof Type.Unknown ? type : Type.UNKNOWN;
        }
      }
    }
    if (is(Trait.RECORD)) {
      interfaces.add(host.resolver().core(Known.EQUATABLE, List.of(selfType())));
    }
    if (is(Trait.UNION)
        && host.resolver().library("System.Runtime.CompilerServices", "IUnion")
            instanceof NamedType union) {
      interfaces.add(union);
    }
    return new Bases(base != null ? base : implicitBase(), List.copyOf(interfaces));
  }

  /** An unresolved {@code IName} is taken for an interface, as the naming convention has it. */
  private static boolean isInterface(Type type) {
    if (!(type instanceof Type.Unknown unknown)) {
      return Types.is(type, Kind.INTERFACE);
    }
    String name = unknown.cause();
    return name.length() > 2
        && name.charAt(0) == 'I'
        && Character.isUpperCase(name.charAt(1))
        && Character.isLowerCase(name.charAt(2));
  }

  private @Nullable Type implicitBase() {
    if (kind() == Kind.INTERFACE || known() == Known.OBJECT) {
      return null;
    }
    if (kind() == Kind.CLASS
        && (unseen == SourceHost.Unseen.MEMBERS_AND_BASE || is(Trait.DOUBTFUL))) {
      return new Type.Unknown(name());
    }
    Known base =
        switch (kind()) {
          case STRUCT -> Known.VALUE_TYPE;
          case ENUM -> Known.ENUM;
          case DELEGATE -> Known.MULTICAST_DELEGATE;
          default -> Known.OBJECT;
        };
    return host.resolver().core(base, List.of());
  }

  @Override
  protected List<TypeParameter> readTypeParameters() {
    List<TypeParameter> parameters = new ArrayList<>();
    for (int i = 0; i < arity(); i++) {
      Origin part = partThatConstrains(i);
      TypeParameterSyntax written = syntax(part).typeParameters().get(i);
      parameters.add(TypeParameter.of(written, () -> constraints(written, part)));
    }
    return List.copyOf(parameters);
  }

  private Origin partThatConstrains(int index) {
    for (Origin part : parts) {
      TypeParameterSyntax written = syntax(part).typeParameters().get(index);
      if (!written.constraints().isEmpty()
          || written.constructor()
          || written.allowsRefStruct()
          || written.valueType()
          || written.referenceType()) {
        return part;
      }
    }
    return parts.getFirst();
  }

  private List<Type> constraints(TypeParameterSyntax written, Origin part) {
    List<Type> types = new ArrayList<>();
    for (TypeSyntax constraint : written.constraints()) {
      types.add(host.resolver().inHeader(constraint, part.section(), this));
    }
    return List.copyOf(types);
  }

  @Override
  protected List<TypeSymbol> readNestedTypes() {
    List<Origin> nested = new ArrayList<>();
    for (Origin part : parts) {
      for (Declaration member : syntax(part).members()) {
        if (member instanceof TypeDeclaration type
            && type.kind() != TypeDeclaration.Kind.EXTENSION) {
          nested.add(new Origin(part.section(), type));
        }
      }
    }
    return nested.isEmpty() ? List.of() : join(host, namespace(), this, nested);
  }

  @Override
  protected List<Member> readMembers() {
    List<Member> members = new ArrayList<>();
    Map<String, List<Integer>> partials = new HashMap<>();
    for (Origin part : parts) {
      for (Declaration declaration : syntax(part).members()) {
        if (declaration instanceof MemberDeclaration member) {
          add(
              members,
              partials,
              new SourceMember(this, List.of(new Origin(part.section(), member)), null));
        } else if (declaration instanceof TypeDeclaration block
            && block.kind() == TypeDeclaration.Kind.EXTENSION) {
          for (Declaration inner : block.members()) {
            if (inner instanceof MemberDeclaration) {
              members.add(
                  new SourceMember(this, List.of(new Origin(part.section(), inner)), block));
            }
          }
        }
      }
    }
    new Synthesis(this, members).run();
    return members;
  }

  /**
   * Joins the two parts of a partial member.
   *
   * @param partials the places of the partial members so far, by name
   */
  private void add(List<Member> members, Map<String, List<Integer>> partials, SourceMember member) {
    if (!member.declaration().modifiers().has(Modifier.PARTIAL)) {
      members.add(member);
      return;
    }
    List<Integer> namesakes = partials.computeIfAbsent(member.name(), _ -> new ArrayList<>(1));
    for (int i : namesakes) {
      if (members.get(i) instanceof SourceMember other && other.isOtherHalfOf(member)) {
        Origin first = other.origins().getFirst();
        Origin second = member.origins().getFirst();
        members.set(
            i,
            new SourceMember(
                this,
                SourceMember.isImplemented(other.declaration())
                    ? List.of(second, first)
                    : List.of(first, second),
                null));
        return;
      }
    }
    namesakes.add(members.size());
    members.add(member);
  }

  /** Its written members, by the identity of their declarations. */
  @SuppressWarnings("IdentityHashMapUsage") // Two declarations may be equal, and still be two.
  public Map<Node, SourceMember> membersByDeclaration() {
    Map<Node, SourceMember> symbols = byDeclaration;
    if (symbols == null) {
      symbols = new IdentityHashMap<>(members().size());
      for (Member member : members()) {
        if (member instanceof SourceMember written) {
          for (Origin origin : member.origins()) {
            symbols.put(origin.declaration(), written);
          }
        }
      }
      // With few parts it is cheaper to make again than to keep.
      byDeclaration = parts.size() > FEW_PARTS ? symbols : null;
    }
    return symbols;
  }
}
