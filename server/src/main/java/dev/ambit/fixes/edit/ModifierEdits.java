package dev.ambit.fixes.edit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ambit.access.Domains;
import dev.ambit.fixes.verify.Verifier;
import dev.ambit.markup.MarkupFile;
import dev.ambit.project.Project;
import dev.ambit.project.draft.TargetFramework;
import dev.ambit.semantics.DormantDeclarations;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.semantics.Semantics;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.Modifiers;
import dev.ambit.syntax.Node;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes the modifiers of declarations, and nothing around them. Where only some fields of {@code
 * int a, b;} change, the declaration is split.
 */
public final class ModifierEdits {
  private final Snapshot snapshot;
  private final Map<String, Wish> wishes = new LinkedHashMap<>();
  private final Edits.Builder elsewhere = Edits.builder();
  private final Map<String, Edits> echoes = new LinkedHashMap<>();
  private final DormantDeclarations dormant;
  private boolean impossible;

  private record Wish(FileView view, Origin origin, Rewording rewording) {}

  public ModifierEdits(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.dormant = new DormantDeclarations(snapshot);
  }

  /** What a declaration may have in every project and target that compiles it. */
  public static Set<Accessibility> legalFor(Snapshot snapshot, Symbol symbol) {
    Set<Accessibility> legal = EnumSet.allOf(Accessibility.class);
    Semantics.of(snapshot)
        .twinsOf(symbol)
        .forEach(twin -> legal.removeIf(each -> !isLegal(twin, each)));
    return legal;
  }

  /**
   * Whether a symbol in that place, in its project's version of C#, may have that accessibility.
   */
  public static boolean isLegal(Symbol symbol, Accessibility accessibility) {
    TypeSymbol owner = symbol.container();
    Symbol declared = symbol instanceof Accessor accessor ? accessor.owner() : symbol;
    if (owner == null) {
      return accessibility == Accessibility.INTERNAL || accessibility == Accessibility.PUBLIC;
    }
    if (symbol instanceof Member member && member.kind() == Member.Kind.OPERATOR) {
      return accessibility == Accessibility.PUBLIC;
    }
    if (accessibility == Accessibility.PRIVATE) {
      return symbol instanceof Accessor
          ? !declared.is(Trait.ABSTRACT)
          : !OverrideChains.isVirtual(symbol);
    }
    if (accessibility == Accessibility.PRIVATE_PROTECTED && languageOf(symbol) < 72) {
      return false;
    }
    if (accessibility.involvesProtected()
        && owner.kind() == TypeSymbol.Kind.INTERFACE
        && !(symbol instanceof TypeSymbol)
        && hasOldRuntime(symbol)) {
      return false;
    }
    return !accessibility.involvesProtected()
        || declared.is(Trait.OVERRIDE)
        || !(owner.is(Trait.SEALED) || owner.is(Trait.STATIC));
  }

  /**
   * Gives a type, member or accessor an accessibility, in each of its parts. An accessor that ends
   * up no narrower than its property loses its own modifier.
   */
  @CanIgnoreReturnValue
  public ModifierEdits set(Symbol symbol, Accessibility accessibility) {
    if (symbol instanceof Accessor accessor) {
      return setAccessor(accessor, accessibility, accessor.owner().accessibility());
    }
    write(symbol, accessibility);
    for (Accessor accessor : OverrideChains.accessorsOf(symbol)) {
      if (isWritten(accessor)) {
        setAccessor(accessor, Domains.meet(accessor.accessibility(), accessibility), accessibility);
      }
    }
    return this;
  }

  /** Like {@link #set}, and for everything that overrides the symbol as well. */
  @CanIgnoreReturnValue
  public ModifierEdits setWithOverrides(Symbol symbol, Accessibility accessibility) {
    for (Symbol override : Semantics.of(snapshot).overridesOf(symbol)) {
      set(override, OverrideChains.inOverride(accessibility, symbol, override));
    }
    return set(symbol, accessibility);
  }

  /** For an accessor whose property is to have the accessibility {@code ofProperty}. */
  @CanIgnoreReturnValue
  public ModifierEdits setAccessor(
      Accessor accessor, Accessibility accessibility, Accessibility ofProperty) {
    impossible |= accessibility != ofProperty && accessor.origins().isEmpty();
    for (Origin origin : accessor.origins()) {
      state(origin, accessibility == ofProperty ? null : accessibility);
    }
    echo(accessor, accessibility == ofProperty ? null : accessibility);
    return this;
  }

  /** Makes one declaration state an accessibility, or none. */
  @CanIgnoreReturnValue
  public ModifierEdits state(Origin origin, @Nullable Accessibility accessibility) {
    return change(origin, rewording -> rewording.stating(accessibility));
  }

  @CanIgnoreReturnValue
  public ModifierEdits add(Origin origin, Modifier modifier) {
    return change(origin, rewording -> rewording.with(modifier));
  }

  @CanIgnoreReturnValue
  public ModifierEdits remove(Origin origin, Modifier modifier) {
    return change(origin, rewording -> rewording.without(modifier));
  }

  /** Empty if nothing changes, or if a declaration is not the user's to edit. */
  public Optional<Edits> build() {
    Edits.Builder edits = Edits.builder();
    for (Wish wish : wishes.values()) {
      List<MemberDeclaration> siblings = Declarators.sharing(wish.view(), wish.origin());
      Optional<List<TextEdit>> made =
          wish.view().syntax() instanceof MarkupFile markup
                  && markup.implies(modifiersOf(wish.origin()))
              ? MarkupEdits.reword(
                  markup, wish.origin().name(), modifiersOf(wish.origin()), wish.rewording())
              : siblings.size() < 2
                  ? Optional.of(
                      wish.rewording().edits(wish.view().syntax(), modifiersOf(wish.origin())))
                  : Declarators.reword(
                      wish.view(), siblings, sibling -> rewordingOf(wish.view(), sibling));
      if (made.isEmpty()
          || (!made.get().isEmpty() && !Verifier.isEditable(snapshot, wish.view().path()))) {
        return Optional.empty();
      }
      made.get().forEach(edit -> edits.add(wish.view().path(), edit));
    }
    edits.addAll(elsewhere.build());
    echoes.values().forEach(each -> edits.addAll(each));
    return Optional.of(edits.build()).filter(all -> !impossible && !all.isEmpty());
  }

  public static boolean isWritten(Symbol symbol) {
    return symbol.origins().stream().anyMatch(origin -> writtenAt(origin) != null);
  }

  public static @Nullable Accessibility writtenAt(Origin origin) {
    Modifiers modifiers = origin.modifiers();
    return modifiers == null ? null : Accessibility.writtenIn(modifiers);
  }

  public static boolean has(Origin origin, Modifier modifier) {
    Modifiers modifiers = origin.modifiers();
    return modifiers != null && modifiers.has(modifier);
  }

  /** Before .NET Core 3 and .NET Standard 2.1, an interface's member cannot be protected. */
  private static boolean hasOldRuntime(Symbol symbol) {
    return symbol.assembly() instanceof SourceAssembly source
        && !source.project().targetFramework().isEmpty()
        && TargetFramework.parse(source.project().targetFramework()).defaultLanguageVersion() < 80;
  }

  static int languageOf(Symbol symbol) {
    return symbol.assembly() instanceof SourceAssembly source
        ? source.project().languageVersion()
        : Project.LATEST_LANGUAGE;
  }

  private void write(Symbol symbol, Accessibility accessibility) {
    boolean written = isWritten(symbol);
    if (!written && accessibility == symbol.accessibility()) {
      return;
    }
    List<Origin> parts = new ArrayList<>(symbol.origins());
    parts.removeIf(part -> SourceFile.isUnwritten(part.declaration()));
    if (parts.isEmpty() && symbol instanceof TypeSymbol && !symbol.origins().isEmpty()) {
      declareProgram(symbol.origins().getFirst(), accessibility);
      return;
    }
    echo(symbol, accessibility);
    if (symbol instanceof TypeSymbol) {
      // One part speaks for all, so a part that is silent, perhaps a generated one, stays so.
      parts.removeIf(part ->
          written ? writtenAt(part) == null : !Verifier.isEditable(snapshot, part.file().path()));
      parts = written || parts.isEmpty() ? parts : parts.subList(0, 1);
    } else if (!written && !parts.isEmpty() && has(parts.getFirst(), Modifier.PARTIAL)) {
      // A partial method may state an accessibility since C# 9, and then needs its implementation.
      impossible |=
          (parts.size() < 2 && !Generators.fills((Member) symbol)) || languageOf(symbol) < 90;
    }
    impossible |= parts.isEmpty() || symbol.is(Trait.SYNTHESIZED) || symbol.is(Trait.EXPLICIT);
    parts.forEach(part -> state(part, accessibility));
  }

  /** The class of top-level statements has no declaration to edit, so it gets a part. */
  private void declareProgram(Origin statements, Accessibility accessibility) {
    FileView view = snapshot.view(statements.file()).orElseThrow();
    elsewhere.addAll(
        Indentation.atEnd(view, List.of(accessibility.keywords() + " partial class Program { }")));
  }

  /** Does the same in the branches that no target compiles. */
  private void echo(Symbol symbol, @Nullable Accessibility accessibility) {
    for (DormantDeclarations.Found found : dormant.of(symbol)) {
      Accessibility own =
          accessibility == Accessibility.PROTECTED_INTERNAL && found.abroad()
              ? Accessibility.PROTECTED
              : accessibility;
      Edits.Builder edits = Edits.builder();
      Rewording.of(found.modifiers())
          .stating(own)
          .edits(found.syntax(), found.modifiers())
          .forEach(edit -> edits.add(found.file(), edit));
      echoes.put(
          found.file() + ":" + found.syntax().offset(found.modifiers().from()), edits.build());
    }
  }

  @CanIgnoreReturnValue
  private ModifierEdits change(Origin origin, UnaryOperator<Rewording> change) {
    FileView view = snapshot.view(origin.file()).orElse(null);
    if (view == null || origin.modifiers() == null) {
      impossible = true;
    } else {
      String key = keyOf(view, origin.name());
      Wish earlier = wishes.get(key);
      wishes.put(
          key,
          new Wish(
              view,
              origin,
              change.apply(
                  earlier != null ? earlier.rewording() : Rewording.of(modifiersOf(origin)))));
    }
    return this;
  }

  private Rewording rewordingOf(FileView view, MemberDeclaration declaration) {
    Wish wish = wishes.get(keyOf(view, declaration.name()));
    return wish != null ? wish.rewording() : Rewording.of(declaration.modifiers());
  }

  private static Modifiers modifiersOf(Origin origin) {
    return Objects.requireNonNull(origin.modifiers());
  }

  /** By place, since a file in two projects declares everything twice. */
  private static String keyOf(FileView view, Node name) {
    return view.path() + ":" + view.span(name).start();
  }
}
