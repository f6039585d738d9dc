package dev.ambit.audit;

import com.google.common.collect.Iterables;
import dev.ambit.semantics.conventions.WrittenAttribute;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import java.util.Set;

/** The compiler's warnings that only what is hidden from other assemblies can get. */
final class NewWarnings {
  private final Survey survey;

  NewWarnings(Survey survey) {
    this.survey = survey;
  }

  /** Whether narrowing it could raise one, with any preprocessor symbols. */
  boolean threaten(Symbol symbol) {
    if (symbol instanceof Member member) {
      return isField(member)
          && !(isSurely(member, survey.needOf(member).reads()) && isWritten(member));
    }
    if (!(symbol instanceof TypeSymbol type)) {
      return false;
    }
    for (Symbol inner : Iterables.concat(type.members(), type.nestedTypes())) {
      if (inner.accessibility() == Accessibility.PRIVATE) {
        continue;
      }
      // CS3019 and CS0649.
      if (WrittenAttribute.find(inner, "System", "CLSCompliant") != null
          || (inner instanceof Member member
              ? isField(member) && !isWritten(member)
              : threaten(inner))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isField(Member member) {
    return member instanceof SourceMember
        && member.kind() == Member.Kind.FIELD
        && !member.is(Trait.CONST)
        && member.container().kind() != TypeSymbol.Kind.ENUM;
  }

  private boolean isWritten(Member field) {
    return ((SourceMember) field).declaration().body() != null
        || isSurely(field, survey.needOf(field).writes());
  }

  /** Whether one of some branches is compiled whenever the field is. */
  private boolean isSurely(Member field, Set<String> branches) {
    return branches.contains(IfBranches.ALWAYS) || branches.contains(survey.unseen.branchOf(field));
  }
}
