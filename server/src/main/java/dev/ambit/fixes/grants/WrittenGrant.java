package dev.ambit.fixes.grants;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.ambit.fixes.IdleGrant;
import dev.ambit.grammar.CSharp;
import dev.ambit.project.GrantItem;
import dev.ambit.project.edit.BuildFile;
import dev.ambit.semantics.InactiveCode;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code InternalsVisibleTo} in a project's build files or source, whether or not it applies.
 *
 * @param key in lower-case hex; empty for none, or where it is not written out
 * @param idle why the build leaves it out; null if it does not
 * @param item what it is, if a build file has it
 * @param literal the string that begins an attribute's argument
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
  private static final Pattern KEY = Pattern.compile("(?i)PublicKey\\s*=\\s*([0-9a-f]+)");

  static List<WrittenGrant> applying(Snapshot snapshot, SourceAssembly assembly) {
    List<WrittenGrant> found = new ArrayList<>();
    addItems(snapshot, assembly, found);
    found.removeIf(each -> each.idle != null);
    for (SourceFile file : assembly.files()) {
      for (Attribute attribute : file.outline().attributes()) {
        snapshot
            .view(file)
            .ifPresent(
                view -> add(view.path(), view.text(), view.syntax(), attribute, null, "", found));
      }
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
            add(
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
            .forEach(
                each -> add(file, text, syntax, each, IdleGrant.Cause.NOT_COMPILED, "", found));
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
          .ifPresent(
              text ->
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

  private static void add(
      Path file,
      SourceText text,
      SyntaxFile syntax,
      Attribute attribute,
      IdleGrant.@Nullable Cause idle,
      String detail,
      List<WrittenGrant> found) {
    if (!attribute.type().name().text().matches(ATTRIBUTE + "(Attribute)?")
        || attribute.arguments().isEmpty()) {
      return;
    }
    Expr argument = attribute.arguments().get(0).value();
    StringBuilder value = new StringBuilder();
    boolean whole = spell(argument, value);
    Matcher key = KEY.matcher(value);
    String name = Splitter.on(',').trimResults().splitToList(value).get(0);
    if (!name.isEmpty()) {
      found.add(
          new WrittenGrant(
              Location.in(file, text, new Span(syntax.start(attribute), syntax.end(attribute))),
              name,
              whole && key.find() ? Ascii.toLowerCase(key.group(1)) : "",
              idle,
              detail,
              null,
              new Span(syntax.start(argument), syntax.end(argument))));
    }
  }

  /** Appends the literal beginning of a string expression, and says whether that was all of it. */
  private static boolean spell(Expr expression, StringBuilder text) {
    if (expression instanceof Expr.Literal literal) {
      text.append(literal.value());
      return true;
    }
    return expression instanceof Expr.Binary sum
        && spell(sum.left(), text)
        && spell(sum.right(), text);
  }
}
