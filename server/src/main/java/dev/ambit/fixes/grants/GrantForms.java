package dev.ambit.fixes.grants;

import com.google.common.collect.Iterables;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Project;
import dev.ambit.project.StrongName;
import dev.ambit.project.edit.BuildFile;
import dev.ambit.semantics.Units;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Directive;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.Using;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ways to write a new {@code InternalsVisibleTo} that would work in a project, the best first.
 */
final class GrantForms {
  private static final String FILE = "AssemblyInfo.cs";

  private final Snapshot snapshot;
  private final SourceAssembly owner;
  private final SourceAssembly user;
  private final List<Proposal> all = new ArrayList<>();

  /** What a grant must name; empty where it needs none, and null where that is not known. */
  private final @Nullable String key;

  GrantForms(Snapshot snapshot, SourceAssembly owner, SourceAssembly user) {
    this.snapshot = snapshot;
    this.owner = owner;
    this.user = user;
    this.key = isSigned(owner) ? keyOfUser() : "";
    if (key != null && user.name().matches("[\\p{L}\\p{N}_.\\- ]+")) {
      addItem(key);
      addAttributes(
          "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\""
              + user.name()
              + (key.isEmpty() ? "" : ", PublicKey=" + key)
              + "\")]");
    }
  }

  List<Proposal> all() {
    return all;
  }

  /** The friend's public key; null where it has none, or that is not known. */
  @Nullable String keyOfUser() {
    if (!isSigned(user)) {
      return null;
    }
    String own = user.project().strongName().publicKey();
    if (!own.isEmpty()) {
      return own;
    }
    // Another project's grant to the same friend has its key, unless it is the one at fault.
    Set<String> fellows = new HashSet<>();
    for (SourceAssembly other : snapshot.assemblies()) {
      for (WrittenGrant grant :
          other.project().file().equals(owner.project().file())
              ? List.<WrittenGrant>of()
              : WrittenGrant.applying(snapshot, other)) {
        if (grant.name().equalsIgnoreCase(user.name()) && !grant.key().isEmpty()) {
          fellows.add(grant.key());
        }
      }
    }
    if (fellows.isEmpty()) {
      // So has the owner's grant to a project that is signed with the same file.
      for (WrittenGrant grant : WrittenGrant.applying(snapshot, owner)) {
        if (!grant.key().isEmpty()
            && snapshot.solution().projects().stream()
                .anyMatch(each ->
                    each.assemblyName().equalsIgnoreCase(grant.name())
                        && !each.assemblyName().equals(user.name())
                        && sharesKeyFile(each, user.project()))) {
          fellows.add(grant.key());
        }
      }
    }
    return fellows.size() == 1 ? fellows.iterator().next() : null;
  }

  private static boolean sharesKeyFile(Project one, Project other) {
    return one.strongName().keyFile() != null
        && one.strongName().keyFile().equals(other.strongName().keyFile());
  }

  /** A maybe counts, since a signed assembly with a keyless friend does not build. */
  private boolean isSigned(SourceAssembly assembly) {
    return assembly.project().strongName().signed() != StrongName.Signed.NO
        || assembly.files().stream()
            .flatMap(file -> file.outline().attributes().stream())
            .anyMatch(GrantForms::signs);
  }

  private static boolean signs(Attribute attribute) {
    return attribute.type().name().text().matches("AssemblyKey(File|Name)(Attribute)?")
        && attribute.arguments().stream()
            .noneMatch(
                each -> each.value() instanceof Expr.Literal literal && literal.value().isEmpty());
  }

  private void addItem(String key) {
    BuildSettings.Grants grants = snapshot.solution().settingsOf(owner.project()).grants();
    Path file = owner.project().file();
    // The SDK gives an item with no key the project's own, which an unsigned friend lacks.
    boolean keyless = key.equals(grants.defaultKey());
    if (grants.takesItems() && (keyless || !key.isEmpty())) {
      snapshot
          .text(file)
          .flatMap(BuildFile::of)
          .ifPresent(build -> {
            TextEdit edit =
                build.addItem(
                    "InternalsVisibleTo", user.name(), keyless ? Map.of() : Map.of("Key", key));
            add(
                file,
                "<InternalsVisibleTo Include=\""
                    + user.name()
                    + (keyless ? "" : "\" Key=\"" + key)
                    + "\" />",
                Edits.builder().add(file, edit));
          });
    }
  }

  /** Beside its fellows, or in a file of its own, or else at the top of any file. */
  private void addAttributes(String attribute) {
    List<FileView> files =
        owner.files().stream()
            .flatMap(file -> snapshot.view(file).stream())
            .filter(this::isOwnedAlone)
            .toList();
    for (FileView file : files) {
      List<Attribute> fellows = file.syntax().outline().attributes();
      int end =
          fellows.isEmpty()
              ? -1
              : afterLineOutsideBranches(file, file.span(fellows.getLast()).end());
      if (end >= 0 && end <= firstDeclaration(file)) {
        add(
            file.path(),
            attribute,
            Edits.builder().insert(file, end, file.text().lineEnding() + attribute));
      }
    }
    Path beside = files.isEmpty() ? null : homeOfNewFile(files.getFirst());
    if (beside != null) {
      add(
          beside,
          attribute,
          Edits.builder().create(beside, attribute + files.getFirst().text().lineEnding()));
    }
    for (FileView file :
        Iterables.limit(
            Iterables.filter(
                files,
                each ->
                    each.syntax().directives().stream()
                        .noneMatch(directive -> directive.kind().isConditional())),
            1)) {
      List<Using> usings = file.syntax().outline().root().usings();
      String ending = file.text().lineEnding();
      if (!usings.isEmpty()) {
        add(
            file.path(),
            attribute,
            Edits.builder()
                .insert(file, file.span(usings.getLast()).end(), ending + ending + attribute));
      } else if (file.syntax().outline().root().externAliases().isEmpty()
          && file.syntax().directives().isEmpty()) {
        add(file.path(), attribute, Edits.builder().insert(file, 0, attribute + ending + ending));
      }
    }
  }

  private @Nullable Path homeOfNewFile(FileView sample) {
    for (Path path :
        List.of(owner.project().file().resolveSibling(FILE), sample.path().resolveSibling(FILE))) {
      List<Project> takers = snapshot.solution().projectsTaking(path);
      if (!takers.isEmpty()
          && takers.stream().allMatch(each -> each.file().equals(owner.project().file()))
          && snapshot.text(path).isEmpty()) {
        return path;
      }
    }
    return null;
  }

  /** Whether the user may edit it, and every target of this project, and no other, compiles it. */
  private boolean isOwnedAlone(FileView file) {
    return Verifier.isEditable(snapshot, file.path())
        && snapshot.solution().projectsOf(file.path()).stream()
            .allMatch(each -> each.file().equals(owner.project().file()));
  }

  /**
   * The end of an offset's line, or of the outermost {@code #endif} that closes a branch around it.
   */
  private static int afterLineOutsideBranches(FileView file, int offset) {
    int end = file.text().lineSpan(file.text().position(offset).line()).end();
    int depth = 0;
    for (Directive directive : file.syntax().directives()) {
      if (directive.start() > offset && depth == 0) {
        break;
      }
      depth +=
          directive.kind() == Directive.Kind.IF
              ? 1
              : directive.kind() == Directive.Kind.ENDIF ? -1 : 0;
      end = Math.max(end, directive.end());
    }
    return end;
  }

  private static int firstDeclaration(FileView file) {
    return file.units().stream()
        .map(Units::declarationOf)
        .filter(Objects::nonNull)
        .mapToInt(each -> file.span(each).start())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private void add(Path file, String code, Edits.Builder edits) {
    all.add(new Proposal(new Remedy.Grant(user, file, code, null, null), edits.build()));
  }
}
