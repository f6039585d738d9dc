package dev.ambit.explain.reach;

import com.google.common.collect.ImmutableList;
import dev.ambit.access.Verdict;
import dev.ambit.binding.Found;
import dev.ambit.binding.Overrides;
import dev.ambit.binding.Use;
import dev.ambit.checks.FriendList;
import dev.ambit.explain.Hovers;
import dev.ambit.explain.Neighbours;
import dev.ambit.explain.reasons.DeclarationHover;
import dev.ambit.explain.reasons.Permission;
import dev.ambit.explain.render.Places;
import dev.ambit.explain.words.Block;
import dev.ambit.explain.words.Names;
import dev.ambit.explain.words.Page;
import dev.ambit.semantics.Caret;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Usages;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers "Who can reach this?" for the member or type at an offset. */
public final class Reaches {
  private final Snapshot snapshot;
  private final FileView view;
  private final @Nullable TypeSymbol here;
  private final Reach.@Nullable Supposition supposition;
  private final Checkpoint checkpoint;

  private Reaches(
      Snapshot snapshot,
      FileView view,
      @Nullable TypeSymbol here,
      Reach.@Nullable Supposition supposition,
      Checkpoint checkpoint) {
    this.supposition = supposition;
    this.snapshot = snapshot;
    this.view = view;
    this.here = here;
    this.checkpoint = checkpoint;
  }

  /** Empty where nothing is there that code could name, or the file is in no project. */
  public static Optional<Reach> at(
      Snapshot snapshot,
      Path file,
      int offset,
      Reach.@Nullable Supposition supposition,
      Checkpoint checkpoint) {
    List<FileView> views = snapshot.views(file, offset);
    if (views.isEmpty()) {
      return Optional.empty();
    }
    FileView view = views.getFirst();
    Caret caret = Semantics.at(view, offset);
    Caret.Declared declared = caret.declared();
    if (declared != null) {
      Symbol symbol = declared.symbol();
      return isNameable(symbol)
          ? Optional.of(new Reaches(snapshot, view, null, supposition, checkpoint).of(symbol))
          : Optional.empty();
    }
    List<Use> uses = caret.uses();
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    Use use = uses.getFirst();
    TypeSymbol here = use.verdict().site().type();
    return Optional.of(new Reaches(snapshot, view, here, supposition, checkpoint).of(subject(use)));
  }

  private static boolean isNameable(Symbol symbol) {
    Symbol whole = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    return !whole.is(Trait.EXPLICIT)
        && !whole.name().equals(Member.FINALIZER)
        && !whole.name().equals(Member.STATIC_CONSTRUCTOR);
  }

  /** The accessor that refuses, else the last one that runs, else the symbol. */
  private static Symbol subject(Use use) {
    if (use.verdict().symbol() instanceof Accessor refusing) {
      return refusing;
    }
    List<Verdict> accessors = use.accessors();
    return accessors.isEmpty() ? use.symbol() : accessors.getLast().symbol();
  }

  private Reach of(Symbol subject) {
    snapshot.prepare(checkpoint);
    Symbol symbol = original(subject instanceof Accessor accessor ? accessor.owner() : subject);
    return new Reach(
        Names.of(symbol),
        Names.kind(symbol),
        new Places(snapshot).of(symbol).orElse(null),
        pictures(symbol, subject));
  }

  /** Lookup passes over overrides, so access is decided by the member that they override. */
  private static Symbol original(Symbol symbol) {
    Found overridden = symbol instanceof Member member ? Overrides.overridden(member) : null;
    return overridden == null ? symbol : original(overridden.member());
  }

  private ImmutableList<Reach.Picture> pictures(Symbol symbol, Symbol subject) {
    Semantics semantics = Semantics.of(snapshot);
    List<Symbol> named = new ArrayList<>(List.of(symbol));
    named.addAll(semantics.overridesOf(symbol));
    Usages uses = semantics.usesOf(named, checkpoint);
    Accessor narrow = narrowAccessor(symbol);
    if (narrow == null) {
      return ImmutableList.of(picture("use", symbol, uses));
    }
    boolean narrowReads = narrow.kind() == Accessor.Kind.GET;
    ImmutableList<Reach.Picture> narrowFirst =
        ImmutableList.of(
            picture(narrowReads ? "read" : "set", narrow, uses),
            picture(narrowReads ? "set" : "read", symbol, uses));
    boolean onOther =
        subject instanceof Accessor accessor
            && (accessor.kind() == Accessor.Kind.GET) != narrowReads;
    return onOther ? narrowFirst.reverse() : narrowFirst;
  }

  /** The one that its modifier or a friend list sets apart from its property. */
  private static @Nullable Accessor narrowAccessor(Symbol symbol) {
    Accessor narrow = Permission.narrowAccessor(symbol);
    if (narrow != null || !(symbol instanceof Member property)) {
      return narrow;
    }
    for (Accessor accessor : Arrays.asList(property.setter(), property.getter())) {
      if (accessor != null && FriendList.of(accessor) != null) {
        return accessor;
      }
    }
    return null;
  }

  private Reach.Picture picture(String action, Symbol symbol, Usages uses) {
    boolean supposed =
        supposition != null
            && supposition.action().equals(action)
            && ReachSurvey.levelsOf(symbol).contains(supposition.accessibility());
    Accessibility level =
        supposed ? Objects.requireNonNull(supposition).accessibility() : symbol.accessibility();
    // A file also counts as unsure for a use that is known, but refused.
    Set<FileView> explained =
        uses.all().stream()
            .filter(each -> each.use().status() != Use.Status.BOUND)
            .map(Usages.Usage::view)
            .collect(Collectors.toSet());
    return new ReachSurvey(snapshot, symbol, level, here, checkpoint)
        .picture(
            action,
            summary(symbol),
            uses.all().stream().filter(each -> does(each.use(), action)).toList(),
            uses.all().stream().noneMatch(each -> each.use().status() == Use.Status.POSSIBLE)
                && explained.containsAll(uses.unsure()));
  }

  private static boolean does(Use use, String action) {
    boolean sets = use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE;
    return use.status() != Use.Status.POSSIBLE
        && (action.equals("set") ? sets : action.equals("use") || use.form() != Use.Form.WRITE);
  }

  /** How the hover on its declaration begins. */
  private String summary(Symbol symbol) {
    Page page = new Page();
    new DeclarationHover(new Neighbours(snapshot, view.assembly()), page)
        .explain(symbol, Hovers.Options.EVERYTHING);
    return page.blocks().getFirst() instanceof Block.Paragraph first
        ? TypeRights.prose(first.line())
        : "";
  }
}
