package dev.ambit.explain;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.explain.render.Places;
import dev.ambit.explain.summary.Counts;
import dev.ambit.explain.words.Line;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.semantics.Caret;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Usages;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Adds to a declaration's hover who really uses it, beside who may. */
public final class UsersHover {
  private static final int NAMED = 4;

  private UsersHover() {}

  /** The hover as it is where no sound declaration is there, or the search takes too long. */
  public static Hover after(
      Hover usual, Snapshot snapshot, Path file, int offset, Hovers.Options options) {
    FileView view = snapshot.views(file, offset).getFirst();
    if (!(view.unitAt(offset) instanceof Unit.Code)) {
      Caret caret = Semantics.at(view, offset);
      Caret.Declared declared = caret.declared();
      if (declared != null && !declared.symbol().is(Trait.EXPLICIT) && caret.findings().isEmpty()) {
        try {
          return with(users(declared.symbol(), snapshot, options), usual, snapshot);
        } catch (CancellationException _) {
          options.checkpoint().pass();
        }
      }
    }
    return usual;
  }

  private static Hover with(Line users, Hover usual, Snapshot snapshot) {
    Page page = new Page();
    page.add(usual.blocks().getFirst());
    page.paragraph("{}", users);
    usual.blocks().stream().skip(1).forEach(page::add);
    return new Hover(usual.span(), page.blocks(), new Places(snapshot));
  }

  private static Line users(Symbol declared, Snapshot snapshot, Hovers.Options options) {
    Symbol root =
        OverrideChains.rootOf(declared instanceof Accessor accessor ? accessor.owner() : declared);
    Semantics semantics = Semantics.of(snapshot);
    List<Symbol> named = new ArrayList<>(List.of(root));
    named.addAll(semantics.overridesOf(root));
    long started = System.nanoTime();
    Usages usages =
        semantics.usesOf(
            named,
            () -> {
              options.checkpoint().pass();
              if (Duration.ofNanos(System.nanoTime() - started).compareTo(options.patience()) > 0) {
                throw new CancellationException();
              }
            });

    // Each target finds the same use again.
    Set<Location> places = new HashSet<>();
    Multiset<String> users = LinkedHashMultiset.create();
    for (Usages.Usage usage : usages.all()) {
      Use use = usage.use();
      if (runs(use, declared) && places.add(usage.view().location(use.name()))) {
        TypeSymbol user = use.verdict().site().type();
        users.add(
            user == null ? String.valueOf(usage.view().path().getFileName()) : Names.of(user));
      }
    }
    if (users.isEmpty()) {
      return Line.of(
          usages.unsure().isEmpty()
              ? "No code here names it."
              : "No use is found, but unresolved code may hold one.");
    }
    List<Line> shown =
        Multisets.copyHighestCountFirst(users).entrySet().stream()
            .limit(NAMED)
            .map(each ->
                Line.of(
                    "{} ({})",
                    Line.code(String.valueOf(each.getElement())),
                    Counts.digits(each.getCount())))
            .toList();
    int more = users.elementSet().size() - shown.size();
    return Line.of(
        "Used by {}{}.",
        Line.join(", ", shown),
        more == 0 ? "" : " and " + Counts.of(more, "more type"));
  }

  private static boolean runs(Use use, Symbol declared) {
    if (use.status() == Use.Status.POSSIBLE) {
      return false;
    }
    return !(declared instanceof Accessor accessor)
        || use.form() == Use.Form.READ_WRITE
        || (use.form() == Use.Form.WRITE) != (accessor.kind() == Accessor.Kind.GET);
  }
}
