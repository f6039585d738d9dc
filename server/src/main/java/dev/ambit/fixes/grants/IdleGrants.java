package dev.ambit.fixes.grants;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.io.MoreFiles;
import dev.ambit.fixes.IdleGrant;
import dev.ambit.fixes.Proposal;
import dev.ambit.fixes.Remedy;
import dev.ambit.fixes.edit.Edits;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the grants that were meant for an assembly and do not let it in, and what would mend them.
 */
final class IdleGrants {
  private static final int MAX_TYPOS = 2;

  /** A grant, and the ways to mend it that take no decision. */
  record Found(IdleGrant grant, List<Proposal> mends) {}

  private IdleGrants() {}

  static List<Found> between(
      Snapshot snapshot, SourceAssembly owner, SourceAssembly user, GrantForms forms) {
    List<Found> found = new ArrayList<>();
    for (WrittenGrant grant : WrittenGrant.leftOut(snapshot, owner)) {
      IdleGrant.Cause cause = Objects.requireNonNull(grant.idle());
      if (grant.name().equalsIgnoreCase(user.name())) {
        // Where only its form is wrong, the same grant in a form that works is what was meant.
        boolean misformed =
            switch (cause) {
              case SWITCHED_OFF, OLD_STYLE_PROJECT, TOO_LATE, NOT_AN_ITEM -> true;
              default -> false;
            };
        List<Proposal> mends = misformed ? forms.all() : List.of();
        found.add(
            new Found(
                new IdleGrant(grant.place(), grant.name(), cause, grant.detail(), mends.isEmpty()),
                mends));
      }
    }
    for (WrittenGrant grant : WrittenGrant.applying(snapshot, owner)) {
      if (grant.name().equalsIgnoreCase(user.name())) {
        String key = forms.keyOfUser();
        if (!grant.key().isEmpty() && !grant.key().equals(key)) {
          found.add(
              corrected(
                  grant,
                  IdleGrant.Cause.OTHER_KEY,
                  user,
                  key == null ? Optional.empty() : grant.rekeyed(snapshot, key)));
        }
      } else if (found.isEmpty() && isNobodys(snapshot, grant.name())) {
        boolean project =
            grant.name().equalsIgnoreCase(MoreFiles.getNameWithoutExtension(user.project().file()));
        if (project
            || isNear(Ascii.toLowerCase(grant.name()), Ascii.toLowerCase(user.name()), MAX_TYPOS)) {
          found.add(
              corrected(
                  grant,
                  project ? IdleGrant.Cause.PROJECT_NAME : IdleGrant.Cause.MISSPELT,
                  user,
                  isShared(snapshot, grant, owner)
                      ? Optional.empty()
                      : grant.renamed(snapshot, user.name())));
        }
      }
    }
    return found;
  }

  private static Found corrected(
      WrittenGrant written, IdleGrant.Cause cause, Assembly user, Optional<TextEdit> edit) {
    IdleGrant grant = new IdleGrant(written.place(), written.name(), cause, "", edit.isEmpty());
    Path file = written.place().file();
    return new Found(
        grant,
        edit
            .map(each ->
                new Proposal(
                    new Remedy.Grant(user, file, each.replacement(), grant, null),
                    Edits.builder().add(file, each).build()))
            .stream()
            .toList());
  }

  /** A grant to an assembly that exists is no slip. */
  private static boolean isNobodys(Snapshot snapshot, String name) {
    return snapshot.solution().projects().stream()
        .noneMatch(each -> each.assemblyName().equalsIgnoreCase(name));
  }

  /** Whether other projects compile the attribute too, which would all gain the friend. */
  private static boolean isShared(Snapshot snapshot, WrittenGrant grant, SourceAssembly owner) {
    return snapshot.solution().projectsOf(grant.place().file()).stream()
        .anyMatch(each -> !each.file().equals(owner.project().file()));
  }

  /** Whether so many letters added, dropped or changed make one word of the other. */
  private static boolean isNear(String a, String b, int edits) {
    int same = Strings.commonPrefix(a, b).length();
    String x = a.substring(same);
    String y = b.substring(same);
    if (x.isEmpty() || y.isEmpty()) {
      return x.length() + y.length() <= edits;
    }
    return edits > 0
        && (isNear(x.substring(1), y, edits - 1)
            || isNear(x, y.substring(1), edits - 1)
            || isNear(x.substring(1), y.substring(1), edits - 1));
  }
}
