package dev.ambit.audit;

import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Modifier;
import dev.ambit.workspace.Location;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known, by its words alone, of code that was not bound. Safe across threads. */
final class UnseenCode {
  private static final Pattern TYPE_HEADER =
      Pattern.compile(
          "\\b(?:partial\\s+(?:class|struct|record)\\s[^{;]{0,500}|(?:class|record)\\s[^{;:]{0,500}:[^{;]{0,500})");
  private static final Pattern TARGET_TYPED_NEW = Pattern.compile("\\bnew\\s*\\(");
  private static final Pattern NEW_CONSTRAINT =
      Pattern.compile("\\bwhere\\s+\\w+\\s*:[^{;=]{0,200}?\\bnew\\s*\\(\\s*\\)");

  /** The words of files that no loaded project compiles, which may stand in any assembly. */
  private final Map<String, Location> unloaded = new ConcurrentHashMap<>();

  private final Set<String> inHeaders = ConcurrentHashMap.newKeySet();
  private final Set<String> projectNames = ConcurrentHashMap.newKeySet();
  private final Set<String> conditionalNames = ConcurrentHashMap.newKeySet();
  private final Set<Symbol> conditionalHeaders = ConcurrentHashMap.newKeySet();
  private final Set<Symbol> withUnseenHeader = ConcurrentHashMap.newKeySet();
  private final Set<Symbol> withUnseenMembers = ConcurrentHashMap.newKeySet();
  private final Set<Assembly> withUnseenGrants = ConcurrentHashMap.newKeySet();
  private final Map<Symbol, String> branches = new ConcurrentHashMap<>();
  private final Map<TypeSymbol, Set<String>> shownBy = new ConcurrentHashMap<>();
  private volatile @Nullable Location unreadable;

  /** Code of any language that may name what the workspace declares. */
  void addUnloaded(Path file, String code) {
    Location where = Location.startOf(file);
    String words = file.toString().endsWith(".cs") ? TextWords.withoutComments(code) : code;
    TextWords.forEach(words, (word, offset) -> unloaded.merge(word, where, Ground::first));
    addHeaders(words);
    if (createsUnnamed(words)) {
      unloaded.merge(Member.CONSTRUCTOR, where, Ground::first);
    }
  }

  void addUnreadable(Path file) {
    unreadable = Location.startOf(file);
  }

  void addProject(String name) {
    projectNames.add(name);
  }

  void addHeaders(String code) {
    for (Matcher header = TYPE_HEADER.matcher(code); header.find(); ) {
      TextWords.forEach(header.group(), (word, offset) -> inHeaders.add(word));
    }
  }

  /** The type stands in the signature of a type or member. */
  void addShown(TypeSymbol type, Symbol by) {
    TypeSymbol owner = by.container();
    boolean unnamed = Declared.isConstructor(by) || by.name().equals(Member.INDEXER);
    shownBy
        .computeIfAbsent(type, _ -> ConcurrentHashMap.newKeySet())
        .add(owner != null && unnamed ? owner.name() : by.name());
  }

  void addConditional(Symbol symbol, String branch) {
    branches.put(symbol, branch);
  }

  /** An {@code #if} may give it other attributes, modifiers or bases. */
  void addConditionalHeader(Symbol symbol) {
    conditionalHeaders.add(symbol);
  }

  /** And no target shows what they would be. */
  void addUnseenHeader(Symbol symbol) {
    withUnseenHeader.add(symbol);
  }

  /** In some configuration that no target has, a declaration of this name may be absent. */
  void addSometimesAbsent(String name) {
    conditionalNames.add(name);
  }

  void addUnseenMembers(TypeSymbol type) {
    withUnseenMembers.add(type);
  }

  void addUnseenGrant(Assembly assembly) {
    withUnseenGrants.add(assembly);
  }

  /** The projects beside the loaded ones, whose sources were read as words. */
  Set<String> projectNames() {
    return projectNames;
  }

  @Nullable Ground groundOf(Symbol symbol) {
    if (unreadable != null) {
      return new Ground(Exemption.UNSEEN_CODE, unreadable);
    }
    if (conditionalHeaders.contains(symbol)
        || (symbol.is(Trait.EXTENSION_METHOD) && conditionalNames.contains(symbol.name()))) {
      return new Ground(Exemption.UNSEEN_CODE);
    }
    Location where = unloadedUseOf(symbol);
    return where == null ? null : new Ground(Exemption.UNSEEN_CODE, where);
  }

  private @Nullable Location unloadedUseOf(Symbol symbol) {
    if (symbol instanceof Member constructor && Declared.isConstructor(symbol)) {
      TypeSymbol type = constructor.container();
      // A `new(...)` takes its type from a signature, whose member that code must name.
      boolean mayBeTarget =
          !type.is(Trait.ABSTRACT)
              && shownBy.getOrDefault(type, Set.of()).stream().anyMatch(unloaded::containsKey);
      return unloaded.getOrDefault(
          type.name(), mayBeTarget ? unloaded.get(Member.CONSTRUCTOR) : null);
    }
    Location where = unloaded.get(symbol.name());
    if (symbol instanceof TypeSymbol type && type.is(Trait.STATIC)) {
      for (Member member : type.members()) {
        where = where == null && Declared.isExtension(member) ? unloaded.get(member.name()) : where;
      }
    }
    return where;
  }

  /** Whether unseen code may add a part or a subclass, and with that an interface. */
  boolean mayExtend(TypeSymbol type) {
    return inHeaders.contains(type.name())
        && (Declared.has(type, Modifier.PARTIAL)
            || !(type.is(Trait.SEALED) || type.is(Trait.STATIC)));
  }

  boolean hasUnseenHeader(Symbol symbol) {
    return withUnseenHeader.contains(symbol);
  }

  boolean hasUnseenMembers(TypeSymbol type) {
    return withUnseenMembers.contains(type);
  }

  /** The {@code #if} branch that it is declared in, or {@link IfBranches#ALWAYS}. */
  String branchOf(Symbol symbol) {
    return branches.getOrDefault(symbol, IfBranches.ALWAYS);
  }

  boolean mayAddFriends(Assembly assembly) {
    return withUnseenGrants.contains(assembly);
  }

  static boolean createsUnnamed(String code) {
    return TARGET_TYPED_NEW.matcher(code).results().count()
        > NEW_CONSTRAINT.matcher(code).results().count();
  }
}
