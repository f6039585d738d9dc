package dev.ambit.checks;

import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Known;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record may write the members that the compiler would give it, but with the same accessibility.
 */
public final class RecordMembers implements Check.OfMembers {
  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    SourceMember member = unit.member();
    if (!member.container().is(Trait.RECORD)
        || member.is(Trait.EXPLICIT)
        || !member.typeParameters().isEmpty()
        || !Parts.isFirst(unit)) {
      return;
    }
    Accessibility required = required(member);
    if (required == null || required == member.accessibility()) {
      return;
    }
    if (member.kind() != Member.Kind.CONSTRUCTOR) {
      RecordMember.Codes code =
          switch (required) {
            case PUBLIC -> RecordMember.Codes.CS8873;
            case PROTECTED -> RecordMember.Codes.CS8875;
            default -> RecordMember.Codes.CS8879;
          };
      findings.add(new RecordMember(code, unit.declaration().name(), member, required));
    } else if (member.accessibility() != Accessibility.PUBLIC) {
      findings.add(
          new RecordMember(RecordMember.Codes.CS8878, unit.declaration().name(), member, required));
    }
  }

  private static @Nullable Accessibility required(Member member) {
    TypeSymbol record = member.container();
    boolean method = member.kind() == Member.Kind.METHOD;
    return switch (member.name()) {
      case Member.CONSTRUCTOR ->
          !record.is(Trait.SEALED) && takesOwnType(member) ? Accessibility.PROTECTED : null;
      case "Equals" -> method && takesOwnType(member) ? Accessibility.PUBLIC : null;
      case "Deconstruct" ->
          method && mirrorsPrimaryConstructor(member) ? Accessibility.PUBLIC : null;
      case "PrintMembers" ->
          method && Types.is(onlyParameter(member), Known.STRING_BUILDER) ? forHeirs(record) : null;
      case "EqualityContract" ->
          member.kind() == Member.Kind.PROPERTY && record.kind() == TypeSymbol.Kind.CLASS
              ? forHeirs(record)
              : null;
      default -> null;
    };
  }

  /** Protected, unless no record stands above or below this one. */
  private static @Nullable Accessibility forHeirs(TypeSymbol record) {
    if (!record.is(Trait.SEALED)) {
      return record.mayHaveUnseenPart() ? null : Accessibility.PROTECTED;
    }
    if (record.kind() == TypeSymbol.Kind.STRUCT || Types.is(record.baseType(), Known.OBJECT)) {
      return Accessibility.PRIVATE;
    }
    return record.baseType() instanceof NamedType ? Accessibility.PROTECTED : null;
  }

  private static boolean takesOwnType(Member member) {
    return Types.same(onlyParameter(member), member.container().selfType()) == Truth.YES;
  }

  private static Type onlyParameter(Member member) {
    List<Signature.Param> parameters = member.signature().parameters();
    return parameters.size() == 1 && parameters.getFirst().refKind() == RefKind.NONE
        ? parameters.getFirst().type()
        : Type.UNKNOWN;
  }

  private static boolean mirrorsPrimaryConstructor(Member deconstruct) {
    List<Signature.Param> outs = deconstruct.signature().parameters();
    for (Member constructor : deconstruct.container().members(Member.CONSTRUCTOR)) {
      if (constructor.is(Trait.SYNTHESIZED) && !constructor.origins().isEmpty()) {
        List<Signature.Param> ins = constructor.signature().parameters();
        boolean same = !ins.isEmpty() && ins.size() == outs.size();
        for (int i = 0; same && i < ins.size(); i++) {
          same =
              outs.get(i).refKind() != RefKind.NONE
                  && Types.sameAsWritten(ins.get(i).type(), outs.get(i).type()) == Truth.YES;
        }
        return same;
      }
    }
    return false;
  }

  /** A member that replaces one of a record's own, with another accessibility than that one's. */
  public record RecordMember(Codes code, Node at, Member member, Accessibility required)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS8873,
      CS8875,
      CS8878,
      CS8879
    }
  }
}
