package dev.ambit.fixes.grants;

import com.google.common.base.Ascii;
import dev.ambit.fixes.IdleGrant;
import dev.ambit.grammar.CSharp;
import dev.ambit.project.GrantItem;
import dev.ambit.project.edit.BuildFile;
import dev.ambit.semantics.InactiveCode;
import dev.ambit.symbols.FriendName;
import dev.ambit.symbols.Grant;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.syntax.Attribute;
import dev.ambit.syntax.Expr;
import dev.ambit.syntax.SyntaxFile;
import dev.ambit.text.SourceText;
import dev.ambit.text.Span;
import dev.ambit.text.TextEdit;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An {@code InternalsVisibleTo} in a project's build files or source, whether or not it applies.
 *
 * @param key in lower-case hex; empty for none, or where it is not written out
 * @param idle why the build leaves it out; null if it does not
 * @param item what it is, if a build file has it
 * @param literal where an attribute's argument stands
 */
record WrittenGrant(
    Location place,
    String name,
    String key,
    IdleGrant.@Nullable Cause idle,
    String detail,
    @Nullable GrantItem item,
    @Nullable Span literal) {
  private static final String ATTRIBUTE = "InternalsVisibleTo";

  static List<WrittenGrant> applying(Snapshot snapshot, SourceAssembly assembly) {
    List<WrittenGrant> found = new ArrayList<>();
    addItems(snapshot, assembly, found);
    found.removeIf(each -> each.idle != null);
    for (Grant grant : assembly.grants()) {
      snapshot
          .view(grant.origin().file())
          .ifPresent(view ->
              add(
                  view.path(),
                  view.text(),
                  view.syntax(),
                  grant.attribute(),
                  grant.friend(),
                  null,
                  "",
                  found));
    }
    return found;
  }

  static List<WrittenGrant> leftOut(Snapshot snapshot, SourceAssembly assembly) {
    List<WrittenGrant> found = new ArrayList<>();
    addItems(snapshot, assembly, found);
    found.removeIf(each -> each.idle == null);
    for (SourceFile file : assembly.files()) {
      FileView view = snapshot.view(file).orElseThrow();
      for (InactiveCode.Reading reading : InactiveCode.around(List.of(view), ATTRIBUTE)) {
        for (Attribute attribute : reading.syntax().outline().attributes()) {
          if (reading.syntax().start(attribute.type().name()) == reading.offset()) {
            addLeftOut(
                view.path(),
                view.text(),
                reading.syntax(),
                attribute,
                IdleGrant.Cause.INACTIVE,
                reading.condition(),
                found);
          }
        }
      }
    }
    for (Path file : snapshot.solution().leftOutOf(assembly.project())) {
      SourceText text =
          snapshot.text(file).filter(each -> each.content().contains(ATTRIBUTE)).orElse(null);
      if (text != null
          && snapshot.solution().projectsOf(file).stream()
              .allMatch(each -> each.file().equals(assembly.project().file()))) {
        SyntaxFile syntax = CSharp.parse(text.content(), assembly.project().defines());
        syntax
            .outline()
            .attributes()
            .forEach(each ->
                addLeftOut(file, text, syntax, each, IdleGrant.Cause.NOT_COMPILED, "", found));
      }
    }
    return found;
  }

  /** The edit that gives it another name; empty where the name is not written out. */
  Optional<TextEdit> renamed(Snapshot snapshot, String friend) {
    return item != null
        ? buildFile(snapshot).flatMap(file -> file.rename(item, friend))
        : replace(snapshot, name, friend);
  }

  Optional<TextEdit> rekeyed(Snapshot snapshot, String newKey) {
    return item != null
        ? buildFile(snapshot).flatMap(file -> file.rekey(item, newKey))
        : replace(snapshot, key, newKey);
  }

  private Optional<BuildFile> buildFile(Snapshot snapshot) {
    return snapshot.text(place.file()).flatMap(BuildFile::of);
  }

  private Optional<TextEdit> replace(Snapshot snapshot, String old, String replacement) {
    Span span = Objects.requireNonNull(literal);
    int at =
        Ascii.toLowerCase(snapshot.text(place.file()).orElseThrow().slice(span))
            .indexOf(Ascii.toLowerCase(old));
    return at < 0
        ? Optional.empty()
        : Optional.of(
            new TextEdit(
                new Span(span.start() + at, span.start() + at + old.length()), replacement));
  }

  private static void addItems(
      Snapshot snapshot, SourceAssembly assembly, List<WrittenGrant> found) {
    for (GrantItem item : snapshot.solution().settingsOf(assembly.project()).grants().written()) {
      GrantItem.Idle idle = item.idle();
      snapshot
          .text(item.file())
          .ifPresent(text ->
              found.add(
                  new WrittenGrant(
                      Location.in(item.file(), text, new Span(item.offset(), item.offset())),
                      item.friend(),
                      item.key(),
                      idle == null ? null : causeOf(idle.reason()),
                      idle == null ? "" : idle.detail(),
                      item,
                      null)));
    }
  }

  private static IdleGrant.Cause causeOf(GrantItem.Reason reason) {
    return switch (reason) {
      case CONDITION -> IdleGrant.Cause.CONDITION;
      case SWITCHED_OFF -> IdleGrant.Cause.SWITCHED_OFF;
      case OLD_STYLE_PROJECT -> IdleGrant.Cause.OLD_STYLE_PROJECT;
      case REMOVED -> IdleGrant.Cause.REMOVED;
      case TOO_LATE -> IdleGrant.Cause.TOO_LATE;
      case NOT_AN_ITEM -> IdleGrant.Cause.NOT_AN_ITEM;
    };
  }

  /** Code that is not compiled has no constants, so only a literal's beginning is read. */
  private static void addLeftOut(
      Path file,
      SourceText text,
      SyntaxFile syntax,
      Attribute attribute,
      IdleGrant.Cause idle,
      String detail,
      List<WrittenGrant> found) {
    Expr first = attribute.arguments().isEmpty() ? null : attribute.arguments().getFirst().value();
    while (first instanceof Expr.Binary sum) {
      first = sum.left();
    }
    if (attribute.type().name().text().matches(ATTRIBUTE + "(Attribute)?")
        && first instanceof Expr.Literal literal) {
      add(
          file,
          text,
          syntax,
          attribute,
          FriendName.parse(literal.value().replaceFirst(",.*", "")),
          idle,
          detail,
          found);
    }
  }

  private static void add(
      Path file,
      SourceText text,
      SyntaxFile syntax,
      Attribute attribute,
      FriendName friend,
      IdleGrant.@Nullable Cause idle,
      String detail,
      List<WrittenGrant> found) {
    Expr argument = attribute.arguments().getFirst().value();
    if (!friend.name().isEmpty()) {
      found.add(
          new WrittenGrant(
              Location.in(file, text, new Span(syntax.start(attribute), syntax.end(attribute))),
              friend.name(),
              Ascii.toLowerCase(friend.key()),
              idle,
              detail,
              null,
              new Span(syntax.start(argument), syntax.end(argument))));
    }
  }
}
