package dev.ambit.fixes.grants;

import com.google.common.collect.Lists;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.project.edit.BuildFile;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Attribute;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Adds an {@code InternalsVisibleTo}, where being a friend is all that the site lacks. */
public final class Befriend {

  private Befriend() {}

  public static void propose(Symbol blocked, Proposals proposals) {
    Problem problem = proposals.problem();
    SourceAssembly user = problem.view().assembly();
    if (!(blocked.assembly() instanceof SourceAssembly owner)
        || owner.befriends(user) != Truth.NO
        || owner == user
        || blocked.accessibility() == Accessibility.PRIVATE
        || blocked.accessibility() == Accessibility.PROTECTED
        || !user.name().matches("[\\p{L}\\p{N}_.\\- ]+")) {
      return;
    }
    Snapshot snapshot = problem.snapshot();
    // A signed assembly's friend must be named with its public key, which only a build knows.
    var settings = snapshot.solution().settingsOf(owner.project());
    if (settings.signed()
        || attributeFiles(snapshot, owner).stream().anyMatch(Befriend::showsKey)) {
      return;
    }
    if (settings.takesFriendItems()) {
      Path file = owner.project().file();
      snapshot
          .text(file)
          .flatMap(BuildFile::of)
          .map(build -> build.addItem("InternalsVisibleTo", user.name(), Map.of()))
          .ifPresent(edit -> proposals.add(fix(user, file, edit)));
    } else {
      proposals.addFirstOf(
          Lists.transform(
              attributeFiles(snapshot, owner),
              file -> fix(user, file.path(), addAttribute(file, user.name()))));
    }
  }

  private static Fix fix(Assembly user, Path file, TextEdit edit) {
    return new Fix(
        new Remedy.Grant(user, file),
        Edits.builder().add(file, edit).build(),
        Fix.Exposure.FRIEND_ASSEMBLY,
        Fix.Standing.ALTERNATIVE);
  }

  /** Whether an attribute names the assembly's key file, or a friend's key. */
  private static boolean showsKey(FileView file) {
    for (Attribute attribute : file.syntax().outline().attributes()) {
      String text = file.text().slice(file.span(attribute));
      if (attribute.type().name().text().startsWith("AssemblyKeyFile")
          ? !text.contains("\"\"")
          : text.contains("PublicKey=")) {
        return true;
      }
    }
    return false;
  }

  private static TextEdit addAttribute(FileView file, String friend) {
    List<Attribute> attributes = file.syntax().outline().attributes();
    int last = file.span(attributes.get(attributes.size() - 1)).end();
    return TextEdit.insert(
        file.text().lineSpan(file.text().position(last).line()).end(),
        file.text().lineEnding()
            + "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\""
            + friend
            + "\")]");
  }

  /** The files that have assembly attributes, and that no other project shares. */
  private static List<FileView> attributeFiles(Snapshot snapshot, SourceAssembly assembly) {
    return assembly.files().stream()
        .filter(
            file ->
                !file.outline().attributes().isEmpty() && snapshot.views(file.path()).size() == 1)
        .flatMap(file -> snapshot.view(file).stream())
        .toList();
  }
}
