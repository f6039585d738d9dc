package dev.ambit.audit;

import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.semantics.BoundUnit;
import dev.ambit.semantics.Semantics;
import dev.ambit.semantics.Units;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.NamedType;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Type;
import dev.ambit.symbols.TypeParameter;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.symbols.Types;
import dev.ambit.syntax.ParsedBody;
import dev.ambit.workspace.Checkpoint;
import dev.ambit.workspace.Diagnostic;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import dev.ambit.workspace.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the code of a snapshot asks of its symbols. It is filled on all cores, and then only
 * read.
 */
final class Survey {
  final UnseenCode unseen = new UnseenCode();
  final Set<Diagnostic> failures = ConcurrentHashMap.newKeySet();
  private final Map<Symbol, Need> needs = new ConcurrentHashMap<>();
  private final Set<Symbol> pinned = ConcurrentHashMap.newKeySet();
  private final Map<TypeSymbol, Reflection.Escape> escapes = new ConcurrentHashMap<>();

  private Survey() {}

  static Survey of(Snapshot snapshot, Checkpoint checkpoint) {
    Set<Path> sources = Semantics.of(snapshot).sources();
    List<Path> files = List.copyOf(sources);
    Survey survey = new Survey();
    Workers.forEach(
        files.size() + 1,
        i -> {
          if (i == 0) {
            Surroundings.read(snapshot, sources, survey.unseen, checkpoint);
            return;
          }
          Path file = files.get(i - 1);
          if (snapshot.text(file).isEmpty() && Files.exists(file)) {
            survey.unseen.addUnreadable();
          }
          snapshot.views(file).forEach(view -> survey.add(view, checkpoint));
        });
    return survey;
  }

  Need needOf(Symbol symbol) {
    return needs.computeIfAbsent(symbol, unused -> new Need());
  }

  /** Whether some use looks it up by its name, or asks that it be public. */
  boolean isPinned(Symbol symbol) {
    return pinned.contains(symbol);
  }

  Map<TypeSymbol, Reflection.Escape> escapes() {
    return escapes;
  }

  void escape(Type type, Reflection.Escape escape) {
    if (type instanceof NamedType named && named.definition().assembly().isWorkspace()) {
      escapes.merge(named.definition(), escape, Reflection.Escape::wider);
    } else if (type instanceof TypeParameter parameter) {
      for (Type constraint : parameter.allConstraints()) {
        if (constraint instanceof NamedType named && named.definition().assembly().isWorkspace()) {
          escapes.merge(named.definition(), escape, Reflection.Escape::wider);
        }
      }
    }
    for (Type part : Types.parts(type)) {
      escape(part, escape);
    }
  }

  private void add(FileView view, Checkpoint checkpoint) {
    UnseenCode.InFile file = unseen.open(view);
    List<Diagnostic> failed = Semantics.forEachUnit(view, checkpoint, unit -> add(unit, file));
    if (!failed.isEmpty()) {
      // Any name in the file may then be in use.
      unseen.addUnbound(view.text().content());
      failures.addAll(failed);
    }
  }

  private void add(BoundUnit typed, UnseenCode.InFile file) {
    FileView view = typed.view();
    Unit unit = typed.unit();
    Bound bound = typed.bound();
    ParsedBody body = bound.syntax();
    if (unit instanceof Unit.Code code && body != null && !body.errors().isEmpty()) {
      unseen.addUnbound(view.text().slice(view.span(code.body())));
    }
    bound.unresolved().forEach(access -> unseen.addUnresolved(access.name().text()));
    Symbol owner =
        unit instanceof Unit.MemberHeader member
            ? member.member()
            : unit instanceof Unit.TypeHeader type ? type.type() : null;
    for (Use use : bound.uses()) {
      if (use.symbol().assembly().isWorkspace() && use.symbol().container() != null) {
        add(use, formOf(use, view), owner);
        file.noteUse(use);
      }
    }
    if (owner != null) {
      file.noteDeclaration(owner, Objects.requireNonNull(Units.declarationOf(unit)));
    }
    new Handovers(this, typed).run();
  }

  /**
   * @param owner the member or type whose header holds the use
   */
  private void add(Use use, Use.Form form, @Nullable Symbol owner) {
    Symbol symbol = use.symbol();
    boolean meetsConstraint = use.form() == Use.Form.IMPLIED && Declared.isConstructor(symbol);
    if ((use.form() == Use.Form.NAMEOF && symbol instanceof Member) || meetsConstraint) {
      pinned.add(symbol);
    }
    needOf(symbol).add(symbol, use, form);
    Accessor setter = symbol instanceof Member member ? member.setter() : null;
    if (setter != null && (use.form() == Use.Form.WRITE || use.form() == Use.Form.READ_WRITE)) {
      needOf(setter).add(setter, use, form);
    }
    for (TypeSymbol type = symbol instanceof TypeSymbol named ? named : symbol.container();
        type != null && type.container() != null;
        type = type.container()) {
      // An alias or an heir may lead to a nested type's members without naming it.
      if (type != symbol) {
        needOf(type).addReach(type, use.verdict().site(), null);
      }
      if (owner != null && symbol instanceof TypeSymbol && !isWithin(owner, type)) {
        needOf(type).addExposure(type, owner);
      }
    }
  }

  /** To the binder, which asks only about access, a field passed as {@code out} is read. */
  private static Use.Form formOf(Use use, FileView view) {
    if (use.form() != Use.Form.READ
        || !(use.symbol() instanceof Member member)
        || member.kind() != Member.Kind.FIELD) {
      return use.form();
    }
    String text = view.text().content();
    int end = view.syntax().start(use.syntax());
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    boolean out =
        end > "out".length()
            && text.startsWith("out", end - "out".length())
            && !Character.isJavaIdentifierPart(text.charAt(end - "out".length() - 1));
    return out ? Use.Form.WRITE : use.form();
  }

  private static boolean isWithin(Symbol symbol, TypeSymbol type) {
    return (symbol instanceof TypeSymbol self ? self : Objects.requireNonNull(symbol.container()))
        .isWithin(type);
  }
}
