package dev.ambit.binding;

import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.SourceType;
import dev.ambit.syntax.AccessorDeclaration;
import dev.ambit.syntax.Body;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.TypeDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Pairs each declaration of a file with its symbol. */
final class UnitWalk {
  private final SourceAssembly assembly;
  private final List<Unit> units = new ArrayList<>();

  UnitWalk(SourceAssembly assembly) {
    this.assembly = assembly;
  }

  List<Unit> of(SourceFile file) {
    boolean statementsAdded = false;
    for (Section section : file.sections()) {
      units.add(new Unit.Directives(assembly, section));
      for (TypeDeclaration declaration : section.types()) {
        SourceType type = assembly.typeOf(section, declaration);
        if (!SourceFile.isUnwritten(declaration)) {
          addType(section, type, declaration);
          continue;
        }
        // A script's declarations are members of its unwritten class.
        addMembers(section, type, declaration);
        for (Body body : statementsAdded ? List.<Body>of() : file.outline().statements()) {
          units.add(new Unit.Code(assembly, section, type, null, null, body));
        }
        statementsAdded = true;
      }
    }
    return units;
  }

  private void addType(Section section, SourceType type, TypeDeclaration declaration) {
    units.add(new Unit.TypeHeader(assembly, section, type, declaration));
    addMembers(section, type, declaration);
  }

  private void addMembers(Section section, SourceType type, TypeDeclaration declaration) {
    addMembers(section, type, declaration, type.membersByDeclaration());
  }

  private void addMembers(
      Section section, SourceType type, TypeDeclaration holder, Map<Node, SourceMember> symbols) {
    for (Declaration declaration : holder.members()) {
      SourceMember symbol = symbols.get(declaration);
      if (declaration instanceof MemberDeclaration member && symbol != null) {
        addMember(type, new Unit.MemberHeader(assembly, section, symbol, member));
      } else if (declaration instanceof TypeDeclaration inner
          && holder.kind() != TypeDeclaration.Kind.EXTENSION) {
        if (inner.kind() == TypeDeclaration.Kind.EXTENSION) {
          addMembers(section, type, inner, symbols);
        } else {
          addType(
              section,
              SourceAssembly.among(type.nestedTypes(inner.name().text()), section, inner),
              inner);
        }
      }
    }
  }

  private void addMember(SourceType type, Unit.MemberHeader header) {
    units.add(header);
    for (AccessorDeclaration accessor : header.declaration().accessors()) {
      if (accessor.body() != null) {
        units.add(
            new Unit.Code(assembly, header.section(), type, header, accessor, accessor.body()));
      }
    }
    Body body = header.declaration().body();
    if (body != null) {
      units.add(new Unit.Code(assembly, header.section(), type, header, null, body));
    }
  }
}
