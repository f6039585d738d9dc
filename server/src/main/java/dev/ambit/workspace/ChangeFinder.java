package dev.ambit.workspace;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.ambit.project.Project;
import dev.ambit.symbols.Section;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.SourceMember;
import dev.ambit.symbols.generators.Generators;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.syntax.Using;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out what edits to outlines change: first the names whose declarations differ, and then the
 * names whose meaning hangs on a changed type.
 */
final class ChangeFinder {
  /** Past this many changed types, nearly everything would be found to depend on one. */
  private static final int MAX_TYPES = 300;

  private final Keys keys = new Keys();
  private final Keys types = new Keys();
  private final List<Scope> scopes = new ArrayList<>();
  private final List<Change> closed = new ArrayList<>();
  private Change last = Change.NOTHING;
  private int keysInLast;
  private boolean everything;

  private record Scope(Project project, List<Parse> files) {}

  /**
   * Adds the difference between two versions of a file, either of which may be absent.
   *
   * @param neighbours the project's files that stay as they are
   */
  void compare(
      Path file,
      @Nullable ParsedDocument before,
      @Nullable ParsedDocument after,
      List<Parse> neighbours) {
    Digest old = before == null ? Digest.EMPTY : Digest.of(before);
    Digest now = after == null ? Digest.EMPTY : Digest.of(after);
    keys.add(Keys.ANYTHING);
    keys.add(Keys.outline(file));
    everything |= old.global.compareTo(now.global) != 0;
    addMissing(old, now, neighbours);
    addMissing(now, old, neighbours);
  }

  private void addMissing(Digest one, Digest other, List<Parse> neighbours) {
    for (Map.Entry<String, Digest.Entry> pair : one.entries.entrySet()) {
      Digest.Entry entry = pair.getValue();
      Digest.Entry twin = other.entries.get(pair.getKey());
      if (twin == null && goesWithItsType(entry, one, other)) {
        continue;
      }

      if (twin == null || twin.spelling().compareTo(entry.spelling()) != 0) {
        change(entry.owner(), entry.sample(), entry.inBlock());
        everything |= entry.owner().isEmpty() && mayBeUsedUnnamed(pair.getKey());
      }
    }
    for (Map.Entry<String, String> namespace : one.namespaces.entrySet()) {
      if (!other.namespaces.containsKey(namespace.getKey())
          && !opens(neighbours, namespace.getKey())) {
        changeType(namespace.getValue());
      }
    }
  }

  /** The language uses some types of {@code System} without naming them, but no attribute. */
  private static boolean mayBeUsedUnnamed(String key) {
    return key.startsWith(".System")
        && !key.startsWith(".System.Diagnostics")
        && !key.endsWith("Attribute");
  }

  /** Whether it is a member of a type that comes or goes, and is reached only through that type. */
  private static boolean goesWithItsType(Digest.Entry entry, Digest one, Digest other) {
    Digest.Entry holder = one.entries.get(entry.parent());
    return entry.sample() instanceof MemberDeclaration
        && holder != null
        && !other.entries.containsKey(entry.parent())
        && holder.sample() instanceof TypeDeclaration type
        && type.kind() != TypeDeclaration.Kind.EXTENSION
        && !type.modifiers().has(Modifier.STATIC)
        && !type.modifiers().has(Modifier.PARTIAL);
  }

  private static boolean opens(List<Parse> files, String namespace) {
    String prefix = namespace + ".";
    for (Parse parse : files) {
      ParsedDocument file = parse.ifDone();
      for (Section section : file == null ? List.<Section>of() : file.source().sections()) {
        if ((Digest.namespaceOf(section) + ".").startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The change for one more project: an edited one, or one that refers to it. Projects must come
   * after those that they refer to, and after every comparison.
   */
  synchronized Change changeFor(Project project, List<Parse> files) {
    if (everything || types.size() == 0) {
      return current();
    }
    int index = scopes.size();
    scopes.add(new Scope(project, files));
    return Change.later(() -> closedThrough(index));
  }

  /** Takes in what has been found in a project that is referred to. */
  void include(ChangeFinder other) {
    keys.addAll(other.keys);
    types.addAll(other.types);
    everything |= other.everything || types.size() > MAX_TYPES;
  }

  boolean foundEverything() {
    return everything;
  }

  /** The change for the last project, worked out now. */
  synchronized Change settle(Project project, List<Parse> files) {
    close(new Scope(project, files));
    return current();
  }

  private synchronized Change closedThrough(int index) {
    while (closed.size() <= index) {
      close(scopes.get(closed.size()));
      closed.add(current());
    }
    return closed.get(index);
  }

  /** Follows the changed types through the declarations of one project that mention them. */
  private void close(Scope scope) {
    everything |= importsChangedType(scope.project());
    int known = 0;
    while (!everything && types.size() > known) {
      known = types.size();
      for (Parse parse : scope.files()) {
        // Nothing can have been concluded from a file that is not parsed yet.
        ParsedDocument file = parse.ifDone();
        if (file != null && !everything && types.containsAny(file.mentions())) {
          follow(file.source());
        }
      }
    }
  }

  private Change current() {
    if (everything) {
      return Change.EVERYTHING;
    }
    if (keys.version() != keysInLast) {
      last = Change.of(keys);
      keysInLast = keys.version();
    }
    return last;
  }

  private boolean importsChangedType(Project project) {
    for (Project.GlobalUsing using : project.usings()) {
      for (String part : Splitter.on(CharMatcher.anyOf(".:<>,[]?() ")).split(using.target())) {
        if (types.contains(Keys.type(part))) {
          return true;
        }
      }
    }
    return false;
  }

  private void follow(SourceFile file) {
    everything |= types.containsAny(Mentions.inGlobalAttributes(file));
    Set<Section> changedScopes = new HashSet<>();
    for (Section section : file.sections()) {
      boolean changed = changedScopes.contains(section.parent());
      for (Using using : section.declaration().usings()) {
        if (types.containsAny(Mentions.in(using))) {
          everything |= using.global();
          changed = true;
        }
      }
      if (changed) {
        changedScopes.add(section);
      }
      for (TypeDeclaration type : section.types()) {
        if (changed) {
          change("", type, false);
        }
        follow("", type, false);
      }
    }
  }

  private void follow(String owner, Declaration declaration, boolean inBlock) {
    if (types.containsAny(Mentions.inHeader(declaration))) {
      change(owner, declaration, inBlock);
    }
    if (!(declaration instanceof TypeDeclaration type)) {
      return;
    }
    boolean isBlock = type.kind() == TypeDeclaration.Kind.EXTENSION;
    String holder = isBlock ? owner : type.name().text();
    boolean changed = types.contains(Keys.type(holder));
    boolean shifted = false;
    for (Declaration member : type.members()) {
      // The members of an enum count on from one another.
      shifted |=
          type.kind() == TypeDeclaration.Kind.ENUM
              && types.contains(Keys.type(member.name().text()));
      if (shifted || (changed && isReachedWithoutItsType(member))) {
        change(holder, member, isBlock);
      }
      follow(holder, member, isBlock);
    }
  }

  static boolean isReachedWithoutItsType(Declaration declaration) {
    return !(declaration instanceof MemberDeclaration member)
        || (!member.parameters().isEmpty() && member.parameters().getFirst().isThis());
  }

  private void change(String owner, Declaration declaration, boolean inBlock) {
    keys.add(Keys.members(owner));
    for (String generated : Generators.namesFrom(declaration)) {
      keys.add(Keys.name(generated));
    }
    if (declaration instanceof MemberDeclaration member) {
      String name = nameOf(member, owner);
      keys.add(
          inBlock || isReachedWithoutItsType(member) ? Keys.name(name) : Keys.member(owner, name));
      if (member.constant() != null || member.kind() == MemberDeclaration.Kind.ENUM_MEMBER) {
        // Other constants may be made from it, so it is followed as a type is.
        types.add(Keys.type(member.name().text()));
      }
    } else if (declaration instanceof TypeDeclaration type
        && type.kind() == TypeDeclaration.Kind.EXTENSION) {
      for (Declaration member : type.members()) {
        change(owner, member, true);
      }
    } else {
      changeType(declaration.name().text());
    }
  }

  /** The name that a use of the member counts as. */
  static String nameOf(MemberDeclaration member, String owner) {
    return member.kind() == MemberDeclaration.Kind.CONSTRUCTOR
        ? owner
        : SourceMember.nameOf(member);
  }

  private void changeType(String name) {
    keys.add(Keys.name(name));
    keys.add(Keys.type(name));
    types.add(Keys.type(name));
    everything |= types.size() > MAX_TYPES;
  }
}
