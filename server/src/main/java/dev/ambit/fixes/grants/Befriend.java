package dev.ambit.fixes.grants;

import com.google.common.collect.Lists;
import dev.ambit.checks.Finding;
import dev.ambit.fixes.Family;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.Problem;
import dev.ambit.fixes.Proposals;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.edit.Indentation;
import dev.ambit.project.Project;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Truth;
import dev.ambit.syntax.Attribute;
import dev.ambit.text.SourceText;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds an {@code InternalsVisibleTo}, where being a friend is all that the site lacks. */
public final class Befriend implements Family {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
  private static final Pattern SIGNED =
      Pattern.compile(
          "<SignAssembly[^>]*>\\s*true|AssemblyKeyFile\\w*\\(\"[^\"]|PublicKey=",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NO_ATTRIBUTES =
      Pattern.compile("<GenerateAssemblyInfo[^>]*>\\s*false", Pattern.CASE_INSENSITIVE);
  private static final Pattern GROUP = Pattern.compile("<(Property|Item)Group");
  private static final Pattern PLAIN_FRIEND =
      Pattern.compile("<ItemGroup>\\s*(<InternalsVisibleTo\\s)");

  @Override
  public void propose(Problem problem, Proposals proposals) {
    if (!(problem.finding() instanceof Finding.OfUse finding)
        || !finding.use().verdict().isDenied()) {
      return;
    }
    Symbol blocked = finding.use().verdict().obstacle().symbol();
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
    if (mentions(snapshot, owner.project(), SIGNED)
        || attributeFiles(snapshot, owner).stream()
            .anyMatch(file -> SIGNED.matcher(file.text().content()).find())) {
      return;
    }
    if (owner.project().kind() == Project.Kind.SDK
        && !mentions(snapshot, owner.project(), NO_ATTRIBUTES)) {
      Path file = owner.project().file();
      snapshot
          .text(file)
          .flatMap(text -> addItem(text, user.name()))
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

  /** Beside the other friends, or else in a group of its own at the end. */
  private static Optional<TextEdit> addItem(SourceText text, String friend) {
    String item = "<InternalsVisibleTo Include=\"" + friend + "\" />";
    String xml = withoutComments(text.content());
    Matcher sibling = PLAIN_FRIEND.matcher(xml);
    if (sibling.find()) {
      return Optional.of(
          TextEdit.insert(
              sibling.start(1), item + Indentation.breakBefore(text, sibling.start(1))));
    }
    int end = xml.lastIndexOf("</Project");
    Matcher group = GROUP.matcher(xml);
    String step = group.find() ? Indentation.indentAt(text, group.start()) : "  ";
    String ending = text.lineEnding();
    boolean spaced = end >= 0 && text.content().substring(0, end).endsWith(ending + ending);
    String lines =
        step
            + "<ItemGroup>"
            + ending
            + step
            + step
            + item
            + ending
            + step
            + "</ItemGroup>"
            + ending
            + (spaced ? ending : "");
    return end < 0 ? Optional.empty() : Optional.of(TextEdit.insert(end, lines));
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

  /** Whether the project file, or a build file in a folder above it, has such a setting. */
  private static boolean mentions(Snapshot snapshot, Project project, Pattern setting) {
    return snapshot.solution().inputs().stream()
        .filter(
            file ->
                file.equals(project.file())
                    || (file.toString().matches(".*\\.(props|targets)")
                        && project.file().startsWith(file.resolveSibling(""))))
        .flatMap(file -> snapshot.text(file).stream())
        .anyMatch(text -> setting.matcher(withoutComments(text.content())).find());
  }

  /** Offsets stay as they are. */
  private static String withoutComments(String xml) {
    return COMMENT.matcher(xml).replaceAll(comment -> " ".repeat(comment.group().length()));
  }
}
