package dev.ambit.fixes.edit;

import dev.ambit.markup.MarkupFile;
import dev.ambit.symbols.Accessibility;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What may be changed in a Razor or XAML file: its C#, and the attributes that state modifiers. */
public final class MarkupEdits {
  private MarkupEdits() {}

  /** Whether no edit would put C# where a file has markup. */
  public static boolean areInPlace(Snapshot snapshot, Edits edits) {
    for (Path file : edits.changes().keySet()) {
      for (FileView view : snapshot.views(file)) {
        if (view.syntax() instanceof MarkupFile markup
            && !edits.changes().get(file).stream().allMatch(each -> markup.allows(each.span()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** For modifiers that are not written as C#. Empty where the markup has no way to say it. */
  static Optional<List<TextEdit>> reword(
      MarkupFile markup, Node name, Modifiers implied, Rewording wanted) {
    Rewording present = Rewording.of(implied);
    if (present.equals(wanted)) {
      return Optional.of(List.of());
    }
    for (Accessibility each : Accessibility.values()) {
      if (present.stating(each).equals(wanted)) {
        return markup.restate(name, each.keywords()).map(List::of);
      }
    }
    return Optional.empty();
  }
}
