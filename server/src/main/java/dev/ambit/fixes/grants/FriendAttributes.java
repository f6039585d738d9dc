package dev.ambit.fixes.grants;

import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.binding.Unit;
import dev.ambit.checks.Finding;
import dev.ambit.checks.FriendList;
import dev.ambit.checks.FriendUses.NotAFriend;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Rank;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.Node;
import dev.ambit.syntax.Nodes;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declares {@code FriendAttribute}, which the compiler needs and Ambit does not. */
public final class FriendAttributes {
  private static final String NAME = "FriendAttribute";

  /** It compiles in every version of C#, and with any usings. */
  private static final List<String> DECLARATION =
      List.of(
          "/// <summary>Only the declaring type and the named ones may use this. Ambit checks it.</summary>",
          "[System.AttributeUsage(System.AttributeTargets.All, AllowMultiple = true, Inherited = false)]",
          "internal sealed class FriendAttribute : System.Attribute",
          "{",
          "    public FriendAttribute(params System.Type[] friends) { }",
          "}");

  private FriendAttributes() {}

  /**
   * The verified ways to declare it, for a caret on a {@code [Friend]} that lacks it, or on a use
   * that one refuses.
   */
  public static List<Fix> at(Snapshot snapshot, Path file, int offset, Checkpoint checkpoint) {
    List<FileView> views = snapshot.views(file);
    FileView view = views.isEmpty() ? null : holderAt(snapshot, views.getFirst(), offset);
    if (view == null || visibleFrom(view.assembly()) != null) {
      return List.of();
    }
    List<Proposal> fixes = new ArrayList<>();
    Path beside = view.project().file().resolveSibling(NAME + ".cs");
    if (snapshot.solution().projectsTaking(beside).contains(view.project())) {
      String ending = view.text().lineEnding();
      fixes.add(
          fix(
              null,
              Edits.builder().create(beside, String.join(ending, DECLARATION) + ending).build()));
    }
    fixes.add(fix(view.path(), inFile(view)));
    Verifier verifier = new Verifier(snapshot, checkpoint);
    return fixes.stream()
        .flatMap(each -> verifier.verify(each, Rank.MANUAL, List.of()).stream())
        .toList();
  }

  /** The one that the project declares, or can reach in another; null if there is none. */
  static @Nullable TypeSymbol visibleFrom(SourceAssembly assembly) {
    List<Assembly> candidates = new ArrayList<>(List.of(assembly));
    assembly.references().forEach(reference -> candidates.add(reference.assembly()));
    for (Assembly candidate : candidates) {
      for (TypeSymbol type :
          candidate instanceof SourceAssembly source ? source.allTypes() : List.<TypeSymbol>of()) {
        if (type.name().equals(NAME)
            && !AccessRule.check(type, new Site(assembly, null), null).isDenied()) {
          return type;
        }
      }
    }
    return null;
  }

  /** At the end of a file, which every kind of project compiles and every editor can change. */
  static Edits inFile(FileView view) {
    return Indentation.atEnd(view, DECLARATION);
  }

  private static Proposal fix(@Nullable Path file, Edits edits) {
    return new Proposal(new Remedy.DeclareFriendAttribute(file), edits);
  }

  /** The file whose {@code [Friend]} is at stake at that offset. */
  private static @Nullable FileView holderAt(Snapshot snapshot, FileView view, int offset) {
    Unit unit = view.unitAt(offset);
    Node header =
        unit instanceof Unit.MemberHeader member
            ? member.declaration()
            : unit instanceof Unit.TypeHeader type ? type.declaration() : null;
    if (header != null && isOnAttribute(view, header, offset)) {
      return view;
    }
    for (Finding finding : view.findings(unit)) {
      if (finding instanceof NotAFriend refused && view.span(finding.at()).touches(offset)) {
        return snapshot.view(refused.list().attribute().file()).orElse(null);
      }
    }
    return null;
  }

  private static boolean isOnAttribute(FileView view, Node node, int offset) {
    if (node instanceof Attribute attribute) {
      return FriendList.isFriendAttribute(attribute)
          && !FriendList.typesIn(attribute).isEmpty()
          && view.span(node).touches(offset);
    }
    boolean[] found = {false};
    Nodes.forEachChild(
        node,
        child -> found[0] |= !(child instanceof Declaration) && isOnAttribute(view, child, offset));
    return found[0];
  }
}
