package dev.ambit.explain.remedies;

import com.google.common.collect.Lists;
import dev.ambit.explain.words.Names;
import dev.ambit.fixes.Fix;
import dev.ambit.fixes.IdleGrant;
import dev.ambit.fixes.Remedy;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Accessor;
import dev.ambit.symbols.SourceFile;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeNotation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** What a remedy does, as one line of plain text. */
public final class Titles {
  private static final int MAX_CODE = 30;
  private static final int MAX_NAMED = 3;
  private static final Map<Class<?>, Function<Remedy, String>> TITLES = new HashMap<>();

  static {
    title(Remedy.Restate.class, Titles::restate);
    title(
        Remedy.MatchBase.class,
        r -> make(r.override(), r.accessibility()) + ", to match " + name(r.base()));
    title(
        Remedy.KeepOnly.class,
        r -> "Keep only " + quote(r.accessibility().keywords()) + " on " + name(r.symbol()));
    title(
        Remedy.UniteParts.class,
        r -> "Make every part of " + name(r.symbol()) + " " + r.accessibility().keywords());
    title(Remedy.MoveToProperty.class, Titles::moveToProperty);
    title(Remedy.MakePublicStatic.class, r -> "Make " + name(r.symbol()) + " public and static");
    title(Remedy.MakeFileLocal.class, r -> "Make " + name(r.type()) + " a 'file' type too");
    title(Remedy.RemoveKeywords.class, Titles::removeKeywords);
    title(Remedy.RemoveStrayKeywords.class, Titles::removeStrayKeywords);
    title(Remedy.Hide.class, Titles::hide);
    title(Remedy.AddOverride.class, Titles::addOverride);
    title(
        Remedy.Retype.class,
        r -> "Change the type of " + quote(r.variable()) + " to " + quote(r.type()));
    title(Remedy.Cast.class, Titles::cast);
    title(Remedy.NameThroughType.class, Titles::nameThroughType);
    title(
        Remedy.UseThrough.class,
        r -> "Use " + quote(r.member().name()) + " through " + quote(r.holder()));
    title(
        Remedy.UseGenerated.class,
        r ->
            "Use the generated property "
                + quote(r.property().name())
                + " instead of "
                + quote(r.field().name()));
    title(Remedy.PassOwner.class, Titles::passOwner);
    title(Remedy.Bridge.class, Titles::bridge);
    title(Remedy.Relay.class, Titles::relay);
    title(Remedy.Factory.class, Titles::factory);
    title(Remedy.Forward.class, Titles::forward);
    title(Remedy.Grant.class, Titles::grant);
    title(
        Remedy.AskForNonPublic.class,
        r -> "Ask for a non-public constructor, with 'nonPublic: true'");
    title(
        Remedy.AddFriend.class,
        r -> "Add " + name(r.guest()) + " to the friends of " + name(r.symbol()));
    title(
        Remedy.OpenToOne.class,
        r -> make(r.symbol(), Accessibility.INTERNAL) + ", for " + name(r.guest()) + " only");
    title(
        Remedy.DeclareFriendAttribute.class,
        r ->
            "Declare 'FriendAttribute' in "
                + (r.file() == null ? "a new file" : r.file().getFileName()));
    title(Remedy.RemoveRepeat.class, r -> "Remove the second " + quote(r.keyword()));
    title(Remedy.MendFriendName.class, r -> "Name the friend as " + quote(r.name()) + " alone");
    title(Remedy.Raiser.class, Titles::raiser);
    title(Remedy.RunStaticConstructor.class, Titles::runStaticConstructor);
  }

  private Titles() {}

  /** It names the files that it edits, where none of them is the one that the reader is in. */
  public static String of(Fix fix, Path here) {
    String title = of(fix);
    List<Path> files = List.copyOf(fix.edits().files());
    String first = String.valueOf(files.getFirst().getFileName());
    if (files.contains(here) || title.endsWith(" " + first)) {
      return title;
    }
    boolean grant = fix.remedy() instanceof Remedy.Grant;
    int more = files.size() - (grant ? 2 : 1);
    return title + " (" + first + (more <= 0 ? "" : " and " + count(more, "more file")) + ")";
  }

  public static String of(Fix fix) {
    return of(fix.remedy());
  }

  public static String of(Remedy remedy) {
    return Objects.requireNonNull(TITLES.get(remedy.getClass())).apply(remedy);
  }

  /** A test holds that these are all the kinds that there are. */
  static Set<Class<?>> kinds() {
    return TITLES.keySet();
  }

  private static <R extends Remedy> void title(Class<R> kind, Function<R, String> words) {
    TITLES.put(kind, remedy -> words.apply(kind.cast(remedy)));
  }

  private static String restate(Remedy.Restate remedy) {
    List<Remedy.Step> steps = remedy.steps();
    int named = steps.size() > MAX_NAMED ? MAX_NAMED - 1 : steps.size();
    List<String> parts = new ArrayList<>(Lists.transform(steps.subList(0, named), Titles::step));
    if (named < steps.size()) {
      parts.add("widen " + count(steps.size() - named, "more declaration"));
    }
    List<Symbol> hiders = remedy.hiders();
    if (!hiders.isEmpty()) {
      parts.add("add 'new' to " + oneOr(hiders, "members that hide it"));
    }
    String last = parts.removeLast();
    return "Make "
        + (parts.isEmpty() ? "" : String.join(", ", parts) + ", and ")
        + last
        + (remedy.movesCalls() ? " (some calls will choose another overload)" : "");
  }

  /** {@code 'Door.Lock()' and its 2 overrides protected}. */
  private static String step(Remedy.Step step) {
    int count = step.overrides().size();
    String keywords = " " + step.accessibility().keywords();
    if (!step.first().equals(step.symbol())) {
      return oneOr(step.overrides(), "overrides") + keywords + ", to match " + name(step.symbol());
    }
    if (step.symbol().origins().stream()
        .allMatch(each -> SourceFile.isUnwritten(each.declaration()))) {
      return name(step.symbol())
          + keywords
          + ", by adding '"
          + keywords.strip()
          + " partial class Program'";
    }
    String overrides = count == 1 ? " and its override" : " and its " + count + " overrides";
    return name(step.symbol()) + (count == 0 ? "" : overrides) + keywords;
  }

  private static String grant(Remedy.Grant remedy) {
    String friend = quote(remedy.friend().name());
    Path file = remedy.file().getFileName();
    IdleGrant idle = remedy.mended();
    String deed =
        idle == null
            ? "add InternalsVisibleTo " + friend + " to " + file
            : idle.cause() == IdleGrant.Cause.OTHER_KEY
                ? "correct the public key of InternalsVisibleTo " + friend + " in " + file
                : "correct InternalsVisibleTo "
                    + quote(idle.name())
                    + " to "
                    + friend
                    + " in "
                    + file;
    return remedy.widening() == null
        ? Character.toUpperCase(deed.charAt(0)) + deed.substring(1)
        : restate(remedy.widening()) + ", and " + deed;
  }

  private static String moveToProperty(Remedy.MoveToProperty remedy) {
    Accessor accessor = remedy.accessor();
    String keywords = quote(accessor.accessibility().keywords());
    return "Move "
        + keywords
        + " from "
        + name(accessor)
        + " to the "
        + Names.kind(accessor.owner());
  }

  private static String removeKeywords(Remedy.RemoveKeywords remedy) {
    String then = remedy.then() == null ? "" : ", and make it " + remedy.then().keywords();
    return "Remove " + quote(remedy.keywords()) + " from " + name(remedy.symbol()) + then;
  }

  private static String removeStrayKeywords(Remedy.RemoveStrayKeywords remedy) {
    String place = remedy.name() == null ? "the extension block" : quote(remedy.name());
    return "Remove " + quote(remedy.keywords()) + " from " + place;
  }

  private static String hide(Remedy.Hide remedy) {
    String purpose = remedy.hidden() == null ? "" : ", to hide " + name(remedy.hidden());
    return "Add 'new' to " + name(remedy.symbol()) + purpose;
  }

  private static String addOverride(Remedy.AddOverride remedy) {
    boolean same = remedy.accessibility() == remedy.member().accessibility();
    String then = same ? "" : ", and make it " + remedy.accessibility().keywords();
    return "Add 'override' to " + name(remedy.member()) + then;
  }

  private static String cast(Remedy.Cast remedy) {
    String caveat =
        switch (remedy.risk()) {
          case NONE -> "";
          case THROWS -> " (throws if it is not one)";
          case COPIES -> " (works on a boxed copy)";
        };
    return "Cast " + receiver(remedy.receiver()) + " to " + quote(remedy.type()) + caveat;
  }

  private static String nameThroughType(Remedy.NameThroughType remedy) {
    String caveat = remedy.dropped() == null ? "" : " (drops " + receiver(remedy.dropped()) + ")";
    return "Name "
        + quote(remedy.nested().name())
        + " through its type, "
        + quote(remedy.type())
        + caveat;
  }

  private static String passOwner(Remedy.PassOwner remedy) {
    int sites = remedy.creations();
    String more = sites == 0 ? "" : ", and update " + count(sites, "creation site");
    return "Pass the "
        + name(remedy.outer())
        + " to the constructor of "
        + quote(remedy.nested().name())
        + more;
  }

  private static String bridge(Remedy.Bridge remedy) {
    String bridge = "bridge " + quote(remedy.name());
    String keywords = remedy.accessibility().keywords();
    return remedy.exists()
        ? "Call the " + bridge + " of " + name(remedy.base())
        : "Add a "
            + keywords
            + " static "
            + bridge
            + " to "
            + name(remedy.base())
            + ", and call it";
  }

  private static String raiser(Remedy.Raiser remedy) {
    String keywords = remedy.accessibility().keywords();
    return (keywords.startsWith("i") ? "Add an " : "Add a ")
        + keywords
        + " method "
        + quote(remedy.method())
        + " to "
        + name(remedy.owner())
        + ", and raise "
        + quote(remedy.event().name())
        + " through it";
  }

  private static String relay(Remedy.Relay remedy) {
    String call = "Call " + name(remedy.overload()) + " through ";
    return remedy.exists()
        ? call + quote(remedy.name())
        : call
            + "a new internal method, "
            + quote(remedy.name())
            + ", so that no other call moves to it";
  }

  private static String factory(Remedy.Factory remedy) {
    return remedy.exists()
        ? "Create " + name(remedy.nested()) + " through " + quote(remedy.contract())
        : "Add a private factory interface, so that only "
            + name(remedy.outer())
            + " can create "
            + quote(remedy.nested().name());
  }

  private static String forward(Remedy.Forward remedy) {
    int more = remedy.promised().size() - 1;
    List<Symbol> published = remedy.published();
    return "Implement "
        + name(remedy.promised().getFirst())
        + (more == 0 ? "" : " and " + count(more, "more member"))
        + " explicitly, by forwarding"
        + (published.isEmpty() ? "" : ", and make " + oneOr(published, "others") + " public");
  }

  private static String runStaticConstructor(Remedy.RunStaticConstructor remedy) {
    String type = quote(TypeNotation.of(remedy.type()));
    return "Run the static constructor of "
        + type
        + " first, with RuntimeHelpers.RunClassConstructor";
  }

  private static String make(Symbol symbol, Accessibility accessibility) {
    return "Make " + name(symbol) + " " + accessibility.keywords();
  }

  /** {@code 'Safe.Open()'}, or {@code the setter of 'Safe.Code'}. */
  private static String name(Symbol symbol) {
    return symbol instanceof Accessor accessor
        ? "the " + Names.kind(accessor) + " of " + name(accessor.owner())
        : quote(Names.of(symbol));
  }

  private static String oneOr(List<Symbol> symbols, String plural) {
    return symbols.size() == 1 ? name(symbols.getFirst()) : symbols.size() + " " + plural;
  }

  private static String receiver(String code) {
    return code.length() > MAX_CODE || code.lines().count() > 1 ? "the receiver" : quote(code);
  }

  private static String quote(String code) {
    return "'" + code + "'";
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
