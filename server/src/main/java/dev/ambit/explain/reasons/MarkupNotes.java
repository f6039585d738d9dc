package dev.ambit.explain.reasons;

import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Page;
import dev.ambit.markup.MarkupFile;
import dev.ambit.project.files.Disk;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifiers;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;

/** Says where an accessibility comes from that no C# states, in the framework's own terms. */
public final class MarkupNotes {
  private MarkupNotes() {}

  /** Adds nothing unless markup declares the symbol, or a part of it. */
  public static void add(Page page, Snapshot snapshot, Symbol symbol) {
    Symbol declared = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    for (Origin origin : declared.origins()) {
      Modifiers modifiers = origin.modifiers();
      FileView view = snapshot.view(origin.file()).orElse(null);
      if (modifiers != null
          && view != null
          && view.syntax() instanceof MarkupFile markup
          && markup.implies(modifiers)) {
        add(page, markup, declared, origin);
      }
    }
  }

  private static void add(Page page, MarkupFile markup, Symbol symbol, Origin origin) {
    Line.At place = new Line.At(origin);
    boolean component = Disk.has(origin.file().path(), ".razor");
    if (markup.restate(origin.name(), "public").isPresent()) {
      page.paragraph(
          symbol instanceof TypeSymbol
              ? "The XAML{} makes a part of this class, and `x:ClassModifier` on its root sets the"
                  + " accessibility. The C# part must agree, or state none."
              : "This field is made from a named element{}. `x:FieldModifier` on the element sets its"
                  + " accessibility.",
          place);
    } else if (component && symbol instanceof TypeSymbol) {
      page.paragraph(
          "A Razor component is always `public`: the build makes a public part of it from its"
              + " markup{}.",
          place);
    } else if (component && symbol instanceof Member member && member.setter() != null) {
      page.paragraph(
          "`@inject` always makes a `private` property{}. For another accessibility, declare the"
              + " property yourself, with `[Inject]`.",
          place);
    }
  }
}
