package dev.ambit.symbols;

import dev.ambit.syntax.Parameter;
import dev.ambit.syntax.RefKind;
import dev.ambit.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds the members that the compiler gives a type: constructors, a delegate's {@code Invoke}, a
 * record's.
 */
public final class Synthesis {
  private final SourceType type;
  private final List<Member> members;
  private final Resolver resolver;
  private final @Nullable Origin primary;

  Synthesis(SourceType type, List<Member> members) {
    this.type = type;
    this.members = members;
    this.resolver = type.host().resolver();
    Origin found = null;
    for (Origin part : type.origins()) {
      found = found == null && SourceType.syntax(part).parameters() != null ? part : found;
    }
    this.primary = found;
  }

  /** The {@code Equals} by which a derived record overrides its base's. */
  public static Member baseEquals(SourceType record, NamedType base) {
    int traits = Trait.OVERRIDE.bit() | Trait.SEALED.bit() | Trait.SYNTHESIZED.bit();
    return new Member(
        record,
        new Member.Header(Member.Kind.METHOD, "Equals", Accessibility.PUBLIC, traits),
        List.of(),
        List.of(),
        self ->
            new Signature(
                record.host().resolver().core(Known.BOOL, List.of()),
                List.of(new Signature.Param("other", base))));
  }

  void run() {
    if (type.kind() == TypeSymbol.Kind.DELEGATE) {
      addInvoke();
    } else if (type.kind() != TypeSymbol.Kind.INTERFACE
        && !type.is(Trait.STATIC)
        && showsItsConstructors()) {
      addConstructors();
    }
    if (type.is(Trait.RECORD)) {
      addPositionalMembers();
      addRecordMembers();
    }
    if (type.is(Trait.UNION)) {
      addUnionMembers();
    }
  }

  /** A constructor for each case type, and the value. */
  private void addUnionMembers() {
    for (Origin part : type.origins()) {
      for (TypeSyntax each :
          Objects.requireNonNullElse(SourceType.syntax(part).caseTypes(), List.<TypeSyntax>of())) {
        add(
            Member.Kind.CONSTRUCTOR,
            Member.CONSTRUCTOR,
            Accessibility.PUBLIC,
            0,
            List.of(),
            () ->
                new Signature(
                    Type.Special.VOID,
                    List.of(
                        new Signature.Param(
                            "value", resolver.inHeader(each, part.section(), type)))));
      }
    }
    if (!declares("Value", member -> true)) {
      add(
          Member.Kind.PROPERTY,
          "Value",
          Accessibility.PUBLIC,
          0,
          List.of(),
          () -> new Signature(core(Known.OBJECT), List.of()));
    }
  }

  /** An outline that leaves members out may have left out the constructors. */
  private boolean showsItsConstructors() {
    return type.kind() == TypeSymbol.Kind.STRUCT
        || type.host().listsAllMembers(SourceType.syntax(type.origins().getFirst()));
  }

  private void addInvoke() {
    Origin part = type.origins().getFirst();
    TypeSyntax returned = SourceType.syntax(part).returnType();
    method(
        "Invoke",
        Accessibility.PUBLIC,
        0,
        () ->
            Signature.returning(
                returned == null ? Type.UNKNOWN : resolver.inHeader(returned, part.section(), type),
                SourceType.syntax(part).modifiers().refKind(),
                primaryParameters()));
    method("BeginInvoke", Accessibility.PUBLIC, 0, () -> new Signature(Type.UNKNOWN, List.of()));
    method("EndInvoke", Accessibility.PUBLIC, 0, () -> new Signature(Type.UNKNOWN, List.of()));
  }

  private void addConstructors() {
    Accessibility open = type.is(Trait.ABSTRACT) ? Accessibility.PROTECTED : Accessibility.PUBLIC;
    boolean any = primary != null;
    boolean parameterless = primary != null && writtenParameters().isEmpty();
    boolean copy = false;
    for (Member member : members) {
      if (member.name().equals(Member.CONSTRUCTOR) && member instanceof SourceMember written) {
        boolean copies = type.is(Trait.RECORD) && takesOwnType(written);
        copy |= copies;
        any |= !copies;
        parameterless |= written.declaration().parameters().isEmpty();
      }
    }
    if (primary != null) {
      add(
          Member.Kind.CONSTRUCTOR,
          Member.CONSTRUCTOR,
          open,
          0,
          List.of(primary),
          () -> new Signature(Type.Special.VOID, primaryParameters()));
    }
    if (type.kind() == TypeSymbol.Kind.CLASS ? !any : !parameterless) {
      add(
          Member.Kind.CONSTRUCTOR,
          Member.CONSTRUCTOR,
          open,
          0,
          List.of(),
          () -> new Signature(Type.Special.VOID, List.of()));
    }
    if (type.is(Trait.RECORD) && type.kind() == TypeSymbol.Kind.CLASS && !copy) {
      add(
          Member.Kind.CONSTRUCTOR,
          Member.CONSTRUCTOR,
          type.is(Trait.SEALED) ? Accessibility.PRIVATE : Accessibility.PROTECTED,
          0,
          List.of(),
          () ->
              new Signature(
                  Type.Special.VOID, List.of(new Signature.Param("original", type.selfType()))));
    }
  }

  private void addPositionalMembers() {
    if (primary == null || writtenParameters().isEmpty()) {
      return;
    }
    for (Parameter parameter : writtenParameters()) {
      TypeSyntax written = parameter.type();
      Section section = primary.section();
      if (written != null && !declares(parameter.name().text(), member -> true)) {
        add(
            Member.Kind.PROPERTY,
            parameter.name().text(),
            Accessibility.PUBLIC,
            0,
            List.of(new Origin(section, parameter)),
            () -> new Signature(resolver.inHeader(written, section, type), List.of()));
      }
    }
    if (!declares(
        "Deconstruct",
        member -> member.declaration().parameters().size() == writtenParameters().size())) {
      method(
          "Deconstruct",
          Accessibility.PUBLIC,
          0,
          () -> {
            List<Signature.Param> outs = new ArrayList<>();
            for (Signature.Param parameter : primaryParameters()) {
              outs.add(
                  new Signature.Param(
                      parameter.name(), parameter.type(), RefKind.OUT, false, false));
            }
            return new Signature(Type.Special.VOID, outs);
          });
    }
  }

  /** A derived record's members are overrides, and protected even where it is sealed. */
  private void addRecordMembers() {
    boolean closed = type.is(Trait.SEALED);
    if (closed && type.kind() == TypeSymbol.Kind.CLASS && hasBaseList()) {
      addProtectedPair(Accessibility.PROTECTED, 0);
    } else {
      addProtectedPair(
          closed ? Accessibility.PRIVATE : Accessibility.PROTECTED,
          closed ? 0 : Trait.VIRTUAL.bit());
    }
    if (!declares("Equals", this::takesOwnType)) {
      method(
          "Equals",
          Accessibility.PUBLIC,
          closed ? 0 : Trait.VIRTUAL.bit(),
          () ->
              new Signature(
                  core(Known.BOOL), List.of(new Signature.Param("other", type.selfType()))));
    }
  }

  private void addProtectedPair(Accessibility accessibility, int traits) {
    if (type.kind() == TypeSymbol.Kind.CLASS && !declares("EqualityContract", member -> true)) {
      add(
          Member.Kind.PROPERTY,
          "EqualityContract",
          accessibility,
          traits,
          List.of(),
          () -> new Signature(core(Known.TYPE), List.of()));
    }
    if (!declares("PrintMembers", member -> member.declaration().parameters().size() == 1)) {
      method(
          "PrintMembers",
          accessibility,
          traits,
          () ->
              new Signature(
                  core(Known.BOOL),
                  List.of(new Signature.Param("builder", core(Known.STRING_BUILDER)))));
    }
  }

  private boolean hasBaseList() {
    for (Origin part : type.origins()) {
      if (!SourceType.syntax(part).bases().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean takesOwnType(SourceMember member) {
    List<Parameter> parameters = member.declaration().parameters();
    TypeSyntax written = parameters.size() == 1 ? parameters.getFirst().type() : null;
    written = written instanceof TypeSyntax.Annotated annotated ? annotated.element() : written;
    return written instanceof TypeSyntax.Named named
        && named.name().text().equals(type.name())
        && named.arguments().size() == type.arity();
  }

  private boolean declares(String name, Predicate<SourceMember> test) {
    for (Member member : members) {
      if (member instanceof SourceMember written
          && member.name().equals(name)
          && !member.is(Trait.EXPLICIT)
          && test.test(written)) {
        return true;
      }
    }
    return false;
  }

  private List<Parameter> writtenParameters() {
    return primary == null
        ? List.of()
        : Objects.requireNonNull(SourceType.syntax(primary).parameters());
  }

  private List<Signature.Param> primaryParameters() {
    Origin part = primary;
    return part == null
        ? List.of()
        : SourceMember.parameters(
            writtenParameters(), syntax -> resolver.inHeader(syntax, part.section(), type));
  }

  private Type core(Known known) {
    return resolver.core(known, List.of());
  }

  private void method(
      String name, Accessibility accessibility, int traits, Supplier<Signature> signature) {
    add(Member.Kind.METHOD, name, accessibility, traits, List.of(), signature);
  }

  private void add(
      Member.Kind kind,
      String name,
      Accessibility accessibility,
      int traits,
      List<Origin> origins,
      Supplier<Signature> signature) {
    List<Member.Half> halves = new ArrayList<>(0);
    if (kind == Member.Kind.PROPERTY) {
      halves.add(new Member.Half(Accessor.Kind.GET, accessibility, List.of()));
      origins.forEach(
          positional -> halves.add(new Member.Half(Accessor.Kind.INIT, accessibility, List.of())));
    }
    Member.Header header =
        new Member.Header(kind, name, accessibility, traits | Trait.SYNTHESIZED.bit());
    members.add(
        new Member(type, header, origins, halves, self -> List.of(), self -> signature.get()));
  }
}
