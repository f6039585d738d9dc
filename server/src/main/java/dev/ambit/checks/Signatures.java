package dev.ambit.checks;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.Domains;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Synthesis;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Name;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.TypeParameterSyntax;
import dev.ambit.syntax.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types in a declaration that some who see the declaration could not see. */
public final class Signatures implements Check.OfTypes, Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    Signature signature = member.signature();
    Name at = unit.declaration().name();
    Subject subject = new Subject(member, findings);
    switch (member.kind()) {
      case FIELD -> subject.check(signature.type(), Slot.TYPE, LessAccessible.Codes.CS0052, at);
      case EVENT -> {
        if (!MemberModifiers.isPrivateVirtual(unit) && !MemberModifiers.isProtectedInSealed(unit)) {
          subject.checkDomain(signature.type(), Slot.TYPE, LessAccessible.Codes.CS7025, at);
        }
        if (hasBackingField(unit)) {
          subject.checkFile(signature.type(), Slot.TYPE, at);
        }
      }
      case PROPERTY ->
          subject.check(
              signature, Slot.TYPE, LessAccessible.Codes.CS0053, LessAccessible.Codes.CS0055, at);
      case INDEXER ->
          subject.check(
              signature, Slot.TYPE, LessAccessible.Codes.CS0054, LessAccessible.Codes.CS0055, at);
      case OPERATOR ->
          subject.check(
              signature, Slot.RETURN, LessAccessible.Codes.CS0056, LessAccessible.Codes.CS0057, at);
      case METHOD, CONSTRUCTOR ->
          subject.check(
              signature, Slot.RETURN, LessAccessible.Codes.CS0050, LessAccessible.Codes.CS0051, at);
      case FINALIZER -> {}
    }
    checkGenerated(Generators.madeOf(member), at, findings);
    if (member.is(Trait.OVERRIDE) || member.is(Trait.EXPLICIT)) {
      return;
    }
    List<TypeParameterSyntax> parameters = unit.declaration().typeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      for (TypeSyntax constraint : parameters.get(i).constraints()) {
        Type type =
            unit.assembly()
                .resolver()
                .inMember(constraint, unit.section(), member.container(), member.typeParameters());
        subject.check(type, Slot.CONSTRAINT, LessAccessible.Codes.CS0703, constraint);
      }
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    SourceType type = unit.type();
    TypeDeclaration declaration = unit.declaration();
    Subject subject = new Subject(type, findings);
    checkBases(unit, subject);
    if (type.is(Trait.STATIC)) {
      checkExtensionBlocks(unit, subject);
    }
    for (Member made : Generators.madeFor(type, declaration)) {
      checkGenerated(made, made.origins().getFirst().name(), findings);
    }
    for (TypeParameterSyntax parameter : declaration.typeParameters()) {
      for (TypeSyntax constraint : parameter.constraints()) {
        subject.check(
            resolve(constraint, unit.section(), unit),
            Slot.CONSTRAINT,
            LessAccessible.Codes.CS0703,
            constraint);
      }
    }
    if (type.kind() == TypeSymbol.Kind.DELEGATE) {
      for (Member invoke : type.members("Invoke")) {
        subject.check(
            invoke.signature(),
            Slot.RETURN,
            LessAccessible.Codes.CS0058,
            LessAccessible.Codes.CS0059,
            declaration.name());
      }
    } else if (declaration.parameters() != null) {
      for (Member constructor : type.members(Member.CONSTRUCTOR)) {
        if (!constructor.origins().isEmpty() && Parts.is(constructor.origins().getFirst(), unit)) {
          new Subject(constructor, findings)
              .check(
                  constructor.signature(),
                  Slot.RETURN,
                  LessAccessible.Codes.CS0050,
                  LessAccessible.Codes.CS0051,
                  declaration.name());
        }
      }
    }
  }

  /** A block is as accessible as its class. Its type parameters are the first of each member's. */
  @SuppressWarnings("ReferenceEquality") // Two blocks may be equal, and still be two.
  private static void checkExtensionBlocks(Unit.TypeHeader unit, Subject subject) {
    TypeDeclaration last = null;
    for (Member member : unit.type().members()) {
      TypeDeclaration block = member instanceof SourceMember written ? written.block() : null;
      if (block == null
          || block == last
          || block.typeParameters().isEmpty()
          || unit.declaration().members().stream().noneMatch(each -> each == block)) {
        continue;
      }
      last = block;
      for (TypeParameterSyntax parameter : block.typeParameters()) {
        for (TypeSyntax constraint : parameter.constraints()) {
          Type type =
              unit.assembly()
                  .resolver()
                  .inMember(constraint, unit.section(), unit.type(), member.typeParameters());
          subject.checkDomain(type, Slot.CONSTRAINT, LessAccessible.Codes.CS0703, constraint);
        }
      }
    }
  }

  /** The compiler blames the generated property, which has no place but that of its source. */
  private static void checkGenerated(@Nullable Member made, Node at, List<Finding> findings) {
    if (made != null && made.kind() == Member.Kind.PROPERTY) {
      new Subject(made, findings)
          .check(made.signature().type(), Slot.TYPE, LessAccessible.Codes.CS0053, at);
    }
  }

  private static boolean hasBackingField(Unit.MemberHeader event) {
    Modifiers modifiers = event.declaration().modifiers();
    return event.declaration().accessors().isEmpty()
        && !event.member().is(Trait.ABSTRACT)
        && !modifiers.has(Modifier.EXTERN)
        && !modifiers.has(Modifier.PARTIAL);
  }

  private static void checkBases(Unit.TypeHeader unit, Subject subject) {
    SourceType type = unit.type();
    Name at = unit.declaration().name();
    if (unit.declaration().bases().isEmpty()) {
      return;
    }
    if (type.kind() == TypeSymbol.Kind.CLASS
        && type.baseType() instanceof NamedType base
        && isFirstToName(base, unit)) {
      TypeSymbol culprit = Domains.lessAccessible(base, type);
      if (culprit != null) {
        subject.checkDomain(
            base,
            Slot.BASE,
            culprit.equals(base.definition())
                ? LessAccessible.Codes.CS0060
                : LessAccessible.Codes.CS9338,
            at);
      }
      subject.checkFile(base, Slot.BASE, at);
      if (type.is(Trait.RECORD) && base.definition().is(Trait.RECORD)) {
        new Subject(Synthesis.baseEquals(type, base), subject.findings())
            .check(base, Slot.PARAMETER, LessAccessible.Codes.CS0051, at);
      }
    } else if (type.kind() == TypeSymbol.Kind.INTERFACE
        && type.accessibility() != Accessibility.PRIVATE) {
      for (Type base : type.interfaces()) {
        if (base instanceof NamedType named && isFirstToName(named, unit)) {
          subject.check(base, Slot.BASE, LessAccessible.Codes.CS0061, at);
        }
      }
    }
  }

  private static boolean isFirstToName(NamedType base, Unit.TypeHeader unit) {
    if (unit.type().origins().size() == 1) {
      return true;
    }
    for (Origin part : unit.type().origins()) {
      for (TypeSyntax written : SourceType.syntax(part).bases()) {
        if (Types.sameAsWritten(resolve(written, part.section(), unit), base) == Truth.YES) {
          return Parts.is(part, unit);
        }
      }
    }
    return false;
  }

  private static Type resolve(TypeSyntax syntax, Section section, Unit.TypeHeader unit) {
    return unit.assembly().resolver().inHeader(syntax, section, unit.type());
  }

  /** The {@code file} type that {@code type} is, is nested in or is built from. */
  private static @Nullable TypeSymbol fileLocalIn(Type type) {
    TypeSymbol found = type instanceof NamedType named ? fileLocalAround(named.definition()) : null;
    if (found != null) {
      return found;
    }
    List<Type> parts = Types.parts(type);
    for (int i = 0; i < parts.size() && found == null; i++) {
      found = fileLocalIn(parts.get(i));
    }
    return found;
  }

  private static @Nullable TypeSymbol fileLocalAround(@Nullable TypeSymbol type) {
    if (type == null || type.isPublicEverywhere()) {
      return null;
    }
    return type.localTo() != null ? type : fileLocalAround(type.container());
  }

  /** A declaration whose types are being checked. */
  private record Subject(Symbol owner, List<Finding> findings) {
    void check(
        Signature signature,
        Slot slot,
        LessAccessible.Codes forType,
        LessAccessible.Codes forParameter,
        Node at) {
      check(signature.type(), slot, forType, at);
      List<Signature.Param> parameters = signature.parameters();
      for (int i = 0; i < parameters.size(); i++) {
        check(parameters.get(i).type(), Slot.PARAMETER, forParameter, at);
      }
      if (signature.receiver() != null) {
        checkDomain(signature.receiver(), Slot.RECEIVER, forParameter, at);
      }
    }

    void check(Type type, Slot slot, LessAccessible.Codes code, Node at) {
      boolean leaks = checkFile(type, slot, at);
      if (!leaks || code != LessAccessible.Codes.CS0052) {
        checkDomain(type, slot, code, at);
      }
    }

    void checkDomain(Type type, Slot slot, LessAccessible.Codes code, Node at) {
      TypeSymbol culprit = owner.is(Trait.EXPLICIT) ? null : Domains.lessAccessible(type, owner);
      if (culprit != null && !isReported(code, culprit, at)) {
        findings.add(new LessAccessible(code, at, owner, slot, type, culprit));
      }
    }

    @CanIgnoreReturnValue
    boolean checkFile(Type type, Slot slot, Node at) {
      TypeSymbol culprit = fileLocalIn(type);
      if (culprit == null
          || fileLocalAround(owner instanceof TypeSymbol self ? self : owner.container()) != null) {
        return false;
      }
      FileLocalLeak.Codes code =
          slot == Slot.BASE ? FileLocalLeak.Codes.CS9053 : FileLocalLeak.Codes.CS9051;
      if (!isReported(code, culprit, at)) {
        findings.add(new FileLocalLeak(code, at, owner, slot, culprit));
      }
      return true;
    }

    /** Two parameters of one type are one fault. */
    private boolean isReported(Code code, TypeSymbol culprit, Node at) {
      for (Finding earlier : findings) {
        if (earlier.code().equals(code)
            && earlier.at().from() == at.from()
            && ((earlier instanceof LessAccessible narrow && narrow.culprit().equals(culprit))
                || (earlier instanceof FileLocalLeak leak && leak.culprit().equals(culprit)))) {
          return true;
        }
      }
      return false;
    }
  }

  /** Where a type stands in a declaration. */
  public enum Slot {
    TYPE,
    RETURN,
    PARAMETER,
    RECEIVER,
    BASE,
    CONSTRAINT
  }

  /**
   * A signature names a type that is less accessible than its owner.
   *
   * @param owner a member, a type, or a primary constructor
   * @param written the whole type in that slot
   * @param culprit the type within it, or around one of its types, whose modifier is too narrow
   */
  public record LessAccessible(
      LessAccessible.Codes code, Node at, Symbol owner, Slot slot, Type written, TypeSymbol culprit)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS0050,
      CS0051,
      CS0052,
      CS0053,
      CS0054,
      CS0055,
      CS0056,
      CS0057,
      CS0058,
      CS0059,
      CS0060,
      CS0061,
      CS0703,
      CS7025,
      CS9338
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, culprit);
    }

    @Override
    public List<Demand> demands() {
      return Demand.toAdmit(culprit, owner);
    }
  }

  /**
   * A {@code file} type, the culprit, in a declaration that is not file-local: CS9051 or CS9053.
   */
  public record FileLocalLeak(
      FileLocalLeak.Codes code, Node at, Symbol owner, Slot slot, TypeSymbol culprit)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS9051,
      CS9053
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, culprit);
    }
  }
}
