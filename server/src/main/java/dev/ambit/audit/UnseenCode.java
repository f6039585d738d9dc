package dev.ambit.audit;

import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Signature;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Declaration;
import dev.ambit.syntax.MemberDeclaration;
import dev.ambit.syntax.Modifier;
import dev.ambit.syntax.TypeDeclaration;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
  private static final Pattern CREF = Pattern.compile("cref\\s*=\\s*[\"']([^\"'(]{1,300})");

  /** A string that holds a name, a path of names, or a type's name and its assembly's. */
  private static final Pattern NAME_LITERAL =
      Pattern.compile("[@\"]++[\\w.+`:/\\[\\]]++(?:, ?[^\"]*+)?\"++");

  private final Set<String> unresolved = ConcurrentHashMap.newKeySet();
  private final Set<String> unbound = ConcurrentHashMap.newKeySet();
  private final Set<String> inText = ConcurrentHashMap.newKeySet();
  private final Set<String> inHeaders = ConcurrentHashMap.newKeySet();
  private final Set<String> projectNames = ConcurrentHashMap.newKeySet();
  private final Set<String> conditionalNames = ConcurrentHashMap.newKeySet();
  private final Map<String, Set<Path>> crefs = new ConcurrentHashMap<>();
  private final Set<Symbol> conditionalHeaders = ConcurrentHashMap.newKeySet();
  private final Map<Symbol, String> regions = new ConcurrentHashMap<>();
  private final Map<SourceFile, InFile> withInactiveCode = new ConcurrentHashMap<>();
  private final Map<String, Set<InFile>> usersOf = new ConcurrentHashMap<>();
  private final AtomicInteger fewestUnknownArguments = new AtomicInteger(Integer.MAX_VALUE);
  private volatile boolean anythingGoes;

  /** The part that one file plays. */
  final class InFile {
    private final FileView view;
    private final IfBranches directives;
    private final Set<String> inactive;
    private final Map<String, Set<Symbol>> used = new HashMap<>();

    private InFile(FileView view) {
      this.view = view;
      this.directives = new IfBranches(view);
      this.inactive = directives.isEmpty() ? Set.of() : view.syntax().inactiveWords();
    }

    void noteUse(Use use) {
      if (!inactive.isEmpty()) {
        used.computeIfAbsent(use.symbol().name(), unused -> new HashSet<>()).add(use.symbol());
        usersOf
            .computeIfAbsent(use.symbol().name(), unused -> ConcurrentHashMap.newKeySet())
            .add(this);
      }
    }

    void noteDeclaration(Symbol symbol, Declaration declaration) {
      if (directives.isEmpty()) {
        return;
      }
      Span whole = view.span(declaration);
      int end = whole.end();
      if (declaration instanceof TypeDeclaration type) {
        end = view.span(type.block()).start();
      } else if (declaration instanceof MemberDeclaration member
          && member.body() != null
          && member.accessors().isEmpty()) {
        end = view.span(member.body()).start();
      }
      if (directives.bearOn(new Span(whole.start(), Math.max(whole.start(), end)))) {
        conditionalHeaders.add(symbol);
      }
      int region = directives.regionAt(whole.start());
      if (region != IfBranches.UNCONDITIONAL) {
        regions.put(symbol, view.path() + "#" + region);
        conditionalNames.add(symbol.name());
      }
    }

    /** Under other symbols, a receiver may have a type that only the inactive code names. */
    private boolean mayUse(Symbol symbol, TypeSymbol owner) {
      Set<Symbol> namesakes = used.get(symbol.name());
      return namesakes != null
          && inactive.contains(owner.name())
          && !namesakes.equals(Set.of(symbol));
    }
  }

  InFile open(FileView view) {
    InFile file = new InFile(view);
    String text = view.text().content();
    if (view.source().isDoubtful() || !view.syntax().errors().isEmpty()) {
      addUnbound(text);
    }
    if (!file.inactive.isEmpty()) {
      withInactiveCode.put(view.source(), file);
      unbound.addAll(file.inactive);
      addHeaders(text, file.inactive::contains);
      if (file.inactive.contains("new")) {
        addCreations(text);
      }
    }
    for (Matcher cref = CREF.matcher(text.contains("cref") ? text : ""); cref.find(); ) {
      String path = cref.group(1).replaceAll("\\{[^}]*}", "");
      crefs
          .computeIfAbsent(
              path.substring(path.lastIndexOf('.') + 1), unused -> ConcurrentHashMap.newKeySet())
          .add(view.path());
    }
    return file;
  }

  /** Code of any language that may name what the workspace declares. */
  void addUnbound(String code) {
    forEachWord(code, unbound::add);
    addHeaders(code, word -> true);
    addCreations(code);
  }

  /** Markup, from which a framework creates the types that it names. */
  void addMarkup(String markup) {
    forEachWord(markup, inText::add);
  }

  void addUnreadable() {
    anythingGoes = true;
  }

  void addProject(String name) {
    projectNames.add(name);
  }

  void addUnresolved(String name) {
    unresolved.add(name);
  }

  void addUnknownCreation(int arguments) {
    fewestUnknownArguments.accumulateAndGet(arguments, Math::min);
  }

  /**
   * @param inAttribute there, a name may stand amid other text, as in {@code "Count = {Count}"}
   */
  void addLiteral(String spelling, boolean inAttribute) {
    if (inAttribute || NAME_LITERAL.matcher(spelling).matches()) {
      forEachWord(
          spelling,
          word ->
              inText.add(
                  word.startsWith("get_") || word.startsWith("set_")
                      ? word.substring("get_".length())
                      : word));
    }
  }

  /** The projects beside the loaded ones, whose sources were read as words. */
  Set<String> projectNames() {
    return projectNames;
  }

  @Nullable Exemption exemptionOf(Symbol symbol) {
    TypeSymbol owner = Objects.requireNonNull(symbol.container());
    boolean constructor = Declared.isConstructor(symbol);
    String name = constructor ? owner.name() : symbol.name();
    if (anythingGoes
        || unresolved.contains(name)
        || (constructor && mayBeCreatedUnnamed((Member) symbol))) {
      return Exemption.UNRESOLVED;
    }
    if (unbound.contains(name)
        || conditionalHeaders.contains(symbol)
        || (symbol.is(Trait.EXTENSION_METHOD) && conditionalNames.contains(name))
        || usersOf.getOrDefault(symbol.name(), Set.of()).stream()
            .anyMatch(file -> file.mayUse(symbol, owner))) {
      return Exemption.UNSEEN_CODE;
    }
    if (inText.contains(name)) {
      return Exemption.REFLECTION;
    }
    // Other documentation links to it, and a link to what is not documented leads nowhere.
    Path home = symbol.origins().get(0).file().path();
    return !constructor
            && crefs.getOrDefault(name, Set.of()).stream().anyMatch(file -> !file.equals(home))
        ? Exemption.UNSEEN_CODE
        : null;
  }

  boolean isNamedInText(TypeSymbol type) {
    return inText.contains(type.name());
  }

  /** Whether unseen code may add a part or a subclass, and with that an interface. */
  boolean mayExtend(TypeSymbol type) {
    return inHeaders.contains(type.name())
        && (Declared.has(type, Modifier.PARTIAL)
            || !(type.is(Trait.SEALED) || type.is(Trait.STATIC)));
  }

  /** Whether an {@code #if} may give it other attributes, modifiers or bases. */
  boolean hasConditionalHeader(Symbol symbol) {
    return conditionalHeaders.contains(symbol);
  }

  /** Whether it is declared within an {@code #if}. */
  boolean isConditional(Symbol symbol) {
    return regions.containsKey(symbol);
  }

  boolean comeAndGoTogether(Symbol one, Symbol other) {
    return Objects.equals(regions.get(one), regions.get(other));
  }

  boolean hasInactiveCode(TypeSymbol type) {
    return type.origins().stream().anyMatch(part -> withInactiveCode.containsKey(part.file()));
  }

  boolean mayAddFriends(SourceAssembly assembly) {
    return withInactiveCode.values().stream()
        .anyMatch(
            file ->
                file.view.assembly() == assembly
                    && file.inactive.contains("InternalsVisibleTo")
                    && !namesOnlyKnownFriends(file.view.text().content(), assembly));
  }

  /** A signed and an unsigned branch usually name the same friends. */
  private static boolean namesOnlyKnownFriends(String text, SourceAssembly assembly) {
    return Pattern.compile("InternalsVisibleTo\\w*\\s*\\(\\s*\"?([^\",)]*)")
        .matcher(text)
        .results()
        .allMatch(grant -> assembly.friendNames().contains(grant.group(1).strip()));
  }

  /**
   * {@code new(...)} whose type is not known may call any constructor that takes so many arguments.
   */
  private boolean mayBeCreatedUnnamed(Member constructor) {
    List<Signature.Param> parameters = constructor.signature().parameters();
    int fewest = fewestUnknownArguments.get();
    return !constructor.container().is(Trait.ABSTRACT)
        && fewest != Integer.MAX_VALUE
        && (parameters.size() >= fewest || parameters.stream().anyMatch(Signature.Param::isParams));
  }

  private void addCreations(String code) {
    if (TARGET_TYPED_NEW.matcher(code).results().count()
        > NEW_CONSTRAINT.matcher(code).results().count()) {
      addUnknownCreation(0);
    }
  }

  private void addHeaders(String code, Predicate<String> wanted) {
    for (Matcher header = TYPE_HEADER.matcher(code); header.find(); ) {
      forEachWord(
          header.group(),
          word -> {
            if (wanted.test(word)) {
              inHeaders.add(word);
            }
          });
    }
  }

  private static void forEachWord(String text, Consumer<String> action) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || !(text.charAt(i) == '_' || Character.isLetterOrDigit(text.charAt(i)))) {
        if (i > start && !Character.isDigit(text.charAt(start))) {
          action.accept(text.substring(start, i));
        }
        start = i + 1;
      }
    }
  }
}
