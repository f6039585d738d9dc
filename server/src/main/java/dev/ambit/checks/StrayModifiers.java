package dev.ambit.checks;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.NamespaceDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Stmt;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An access modifier that is written twice, or on something that has no accessibility. */
public final class StrayModifiers implements Check.OfUnits, Check.OfTypes, Check.OfMembers {
  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (unit instanceof Unit.Directives) {
      // A namespace's modifiers stand outside it, so the file's own unit answers for them.
      for (Section section :
          unit.section().parent() == null ? unit.section().file().sections() : List.<Section>of()) {
        NamespaceDeclaration namespace = section.declaration();
        forbid(
            StrayModifier.Codes.CS1671,
            namespace.modifiers(),
            String.join(".", namespace.name()),
            findings);
      }
    } else if (bound.syntax() != null && bound.syntax().errors().isEmpty()) {
      for (Stmt.LocalFunction function : bound.localFunctions()) {
        checkRepeats(function.modifiers(), function.name().text(), findings);
      }
    }
  }

  @Override
  public void type(Unit.TypeHeader unit, List<Finding> findings) {
    checkRepeats(unit.declaration().modifiers(), unit.type().name(), findings);
  }

  @Override
  public void member(Unit.MemberHeader unit, List<Finding> findings) {
    MemberDeclaration declaration = unit.declaration();
    SourceMember member = unit.member();
    String name = declaration.name().text();
    checkRepeats(declaration.modifiers(), name, findings);
    boolean extension = member.is(Trait.EXTENSION_MEMBER) && member.kind() != Member.Kind.OPERATOR;
    if (extension && member.accessibility().involvesProtected()) {
      findings.add(new ProtectedExtension(declaration.name(), member));
    }
    for (int i = 0; i < declaration.accessors().size(); i++) {
      AccessorDeclaration written = declaration.accessors().get(i);
      if (member.kind() == Member.Kind.EVENT) {
        forbid(
            StrayModifier.Codes.CS1609,
            written.modifiers(),
            Ascii.toLowerCase(written.kind().name()),
            findings);
        continue;
      }
      checkRepeats(written.modifiers(), name, findings);
      Accessor accessor = extension ? Parts.accessor(member, written) : null;
      if (accessor != null
          && written.modifiers().has(Modifier.PROTECTED)
          && accessor.accessibility().involvesProtected()) {
        findings.add(new ProtectedExtension(written.keyword(), accessor));
      }
    }
  }

  /** The compiler blames the first modifier alone. */
  private static void forbid(
      StrayModifier.Codes code, Modifiers modifiers, String name, List<Finding> findings) {
    List<Modifiers.Written> written = modifiers.written();
    if (!written.isEmpty() && isAccess(written.getFirst())) {
      List<Modifiers.Written> stray = written.stream().filter(StrayModifiers::isAccess).toList();
      findings.add(new StrayModifier(code, stray, name));
    }
  }

  /** The compiler blames the first repeat alone. */
  private static void checkRepeats(Modifiers modifiers, String name, List<Finding> findings) {
    List<Modifiers.Written> written = modifiers.written();
    if (written.size() < 2) {
      return;
    }
    Set<Modifier> seen = EnumSet.noneOf(Modifier.class);
    for (Modifiers.Written each : written) {
      if (!seen.add(each.modifier())) {
        if (isAccess(each)) {
          findings.add(new StrayModifier(StrayModifier.Codes.CS1004, List.of(each), name));
        }
        return;
      }
    }
  }

  private static boolean isAccess(Modifiers.Written written) {
    return written.modifier().compareTo(Modifier.PRIVATE) <= 0;
  }

  /**
   * Keywords that must go.
   *
   * @param name of the declaration, or an accessor's keyword
   */
  public record StrayModifier(Codes code, List<Modifiers.Written> keywords, String name)
      implements Finding {
    /** Its codes. */
    public enum Codes implements Code {
      CS1004,
      CS1609,
      CS1671
    }

    @Override
    public Node at() {
      return keywords.getFirst();
    }

    /** As they are written. */
    public String text() {
      return String.join(" ", Lists.transform(keywords, each -> each.modifier().keyword()));
    }
  }

  /** A member or accessor in an {@code extension} block is protected. */
  public record ProtectedExtension(Node at, Symbol symbol) implements Finding {
    public static final Code CODE = Code.error("CS9302");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Demand> demands() {
      return Demand.toChange(symbol);
    }
  }
}
