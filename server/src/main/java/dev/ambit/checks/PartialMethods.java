package dev.ambit.checks;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.project.Project;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.RefKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partial method with no access modifier may go without a body, so it can promise nothing. One
 * with a modifier may promise anything, and so needs its body.
 */
public final class PartialMethods implements Check.OfUnits, Check.OfMembers {
  private static final ImmutableList<Modifier> PROMISING =
      ImmutableList.of(
          Modifier.OVERRIDE, Modifier.VIRTUAL, Modifier.SEALED, Modifier.NEW, Modifier.EXTERN);

  /** The framework's namespaces that hold no attribute on which a generator fills a method. */
  private static final ImmutableSet<String> NO_GENERATORS =
      ImmutableSet.of(
          "System",
          "System.ComponentModel",
          "System.Diagnostics",
          "System.Diagnostics.CodeAnalysis",
          "System.Runtime.CompilerServices");

  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (unit instanceof Unit.MemberHeader header
        && isPartialMethod(header)
        && Accessibility.writtenIn(header.declaration().modifiers()) != null
        && hasNoBody(header.member())
        && !mayBeGenerated(header, bound)) {
      report(PartialMethodFault.Codes.CS8795, header, null, findings);
    }
  }

  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    MemberDeclaration declaration = unit.declaration();
    if (!isPartialMethod(unit) || Accessibility.writtenIn(declaration.modifiers()) != null) {
      return;
    }
    Modifier promising = Iterables.find(PROMISING, declaration.modifiers()::has, null);
    if (unit.member().signature().type() != Type.Special.VOID) {
      report(PartialMethodFault.Codes.CS8796, unit, null, findings);
    } else if (promising != null) {
      report(PartialMethodFault.Codes.CS8798, unit, promising, findings);
    } else if (declaration.parameters().stream().anyMatch(each -> each.refKind() == RefKind.OUT)) {
      report(PartialMethodFault.Codes.CS8797, unit, null, findings);
    }
  }

  private static boolean isPartialMethod(Unit.MemberHeader unit) {
    Modifiers modifiers = unit.declaration().modifiers();
    return unit.member().kind() == Member.Kind.METHOD
        && modifiers.has(Modifier.PARTIAL)
        && !modifiers.has(Modifier.ABSTRACT)
        && !unit.member().is(Trait.EXPLICIT);
  }

  /** The halves are paired by spelling, so one that spells its types otherwise stands alone. */
  private static boolean hasNoBody(SourceMember method) {
    NamedType home = method.container().selfType();
    for (Member other : home.definition().members(method.name())) {
      if (other instanceof SourceMember written
          && (written.origins().size() > 1 || SourceMember.isImplemented(written.declaration()))
          && Overrides.sameSignature(method, home, other, home) != Truth.NO) {
        return false;
      }
    }
    return true;
  }

  /** Whether a generator, or a file that was not read, may supply the body. */
  private static boolean mayBeGenerated(Unit.MemberHeader unit, Bound bound) {
    Project project = unit.assembly().project();
    Project.Gaps gaps = project.gaps();
    TypeSymbol home = unit.member().container();

    return gaps.generators()
        || gaps.references()
        || gaps.sources()
        || project.kind() == Project.Kind.LOOSE
        || home.mayHaveUnseenPart()
        || home.is(Trait.DOUBTFUL)
        || unit.member().is(Trait.DOUBTFUL)
        || !unit.declaration().attributes().stream().allMatch(each -> isPlain(classOf(each, bound)))
        || unit.assembly().files().stream().anyMatch(SourceFile::isDoubtful);
  }

  private static @Nullable TypeSymbol classOf(Attribute attribute, Bound bound) {
    for (Use use : bound.uses()) {
      if (use.name().from() == attribute.type().name().from()) {
        return use.symbol() instanceof TypeSymbol type ? type : use.symbol().container();
      }
    }
    return null;
  }

  /** The project's own attributes are plain, but for its copies of the framework's. */
  private static boolean isPlain(@Nullable TypeSymbol attribute) {
    return attribute != null
        && (NO_GENERATORS.contains(attribute.namespace())
            || (attribute.isInWorkspace()
                && !attribute.namespace().startsWith("System.")
                && !attribute.namespace().startsWith("Microsoft.")));
  }

  private static void report(
      PartialMethodFault.Codes code,
      Unit.MemberHeader unit,
      @Nullable Modifier keyword,
      List<Finding> findings) {
    findings.add(new PartialMethodFault(code, unit.declaration().name(), unit.member(), keyword));
  }

  /**
   * A partial method that lacks its body, or its access modifier.
   *
   * @param keyword for CS8798, the modifier that calls for an accessibility
   */
  public record PartialMethodFault(Codes code, Node at, Member method, @Nullable Modifier keyword)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS8795,
      CS8796,
      CS8797,
      CS8798
    }
  }
}
