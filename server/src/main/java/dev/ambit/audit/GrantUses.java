package dev.ambit.audit;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.ambit.access.AccessRule;
import dev.ambit.access.Site;
import dev.ambit.binding.Use;
import dev.ambit.project.GrantItem;
import dev.ambit.semantics.OverrideChains;
import dev.ambit.symbols.Accessibility;
import dev.ambit.symbols.Assembly;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Origin;
import dev.ambit.symbols.SourceAssembly;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.Type;
import dev.ambit.syntax.Node;
import dev.ambit.text.Position;
import dev.ambit.text.Span;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Location;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The uses that hold only through a grant. It is filled on all cores, and then only read. */
final class GrantUses {
  private final Map<Grant, Map<Symbol, Set<Location>>> uses = new ConcurrentHashMap<>();

  /** It stands for all targets of both projects. */
  private record Grant(Path project, String friend) {
    static Grant of(Assembly owner, String friend) {
      return new Grant(((SourceAssembly) owner).project().file(), friend.toLowerCase(Locale.ROOT));
    }
  }

  void add(Use use, FileView view) {
    Site site = use.verdict().site();
    Symbol symbol = use.symbol();
    if (symbol.assembly().equals(site.assembly())
        || symbol.assembly().befriends(site.assembly()) == Truth.NO) {
      return;
    }
    Type receiver = use.verdict().receiver();
    if (takesGrant(symbol, site, receiver)
        || use.accessors().stream().anyMatch(each -> takesGrant(each.symbol(), site, receiver))) {
      add(symbol, view, use.name());
    }
  }

  /** With no grant, an override would have nothing to override, or need another modifier. */
  void addOverride(Symbol symbol, FileView view) {
    if (symbol instanceof Member member && member.is(Trait.OVERRIDE)) {
      Member root = OverrideChains.root(member);
      if (!root.assembly().equals(member.assembly())
          && root.isInWorkspace()
          && Stream.concat(Stream.of(member), OverrideChains.accessorsOf(member).stream())
              .anyMatch(each ->
                  each.accessibility() != Accessibility.PUBLIC
                      && each.accessibility() != Accessibility.PROTECTED
                      && each.accessibility() != Accessibility.PRIVATE)) {
        add(root, view, member.origins().getFirst().name());
      }
    }
  }

  private void add(Symbol symbol, FileView view, Node at) {
    uses.computeIfAbsent(
            Grant.of(symbol.assembly(), view.assembly().name()), _ -> new ConcurrentHashMap<>())
        .computeIfAbsent(symbol, _ -> ConcurrentHashMap.newKeySet())
        .add(view.location(at));
  }

  private static boolean takesGrant(Symbol symbol, Site site, @Nullable Type receiver) {
    boolean own =
        switch (symbol.accessibility()) {
          case INTERNAL, PRIVATE_PROTECTED -> true;
          case PROTECTED_INTERNAL ->
              AccessRule.supposing(Accessibility.PROTECTED, symbol, site, receiver).holds()
                  != Truth.YES;
          default -> false;
        };
    return own || (symbol.container() != null && takesGrant(symbol.container(), site, null));
  }

  List<GrantReport> report(Snapshot snapshot, Survey survey) {
    Map<Grant, List<SourceAssembly>> granting = new LinkedHashMap<>();
    Map<Grant, String> spelled = new HashMap<>();
    for (SourceAssembly assembly : snapshot.assemblies()) {
      if (assembly.project().sources().stream().anyMatch(snapshot.reportedFiles()::contains)) {
        for (String friend : new TreeSet<>(assembly.friendNames())) {
          granting
              .computeIfAbsent(Grant.of(assembly, friend), _ -> new ArrayList<>())
              .add(assembly);
          spelled.put(Grant.of(assembly, friend), friend);
        }
      }
    }
    List<GrantReport> reports = new ArrayList<>();
    granting.forEach((grant, targets) ->
        reports.add(report(snapshot, survey, targets, Objects.requireNonNull(spelled.get(grant)))));
    reports.sort(Comparator.comparing(report -> report.project().file()));
    return reports;
  }

  private GrantReport report(
      Snapshot snapshot, Survey survey, List<SourceAssembly> targets, String friend) {
    SourceAssembly owner = targets.getFirst();
    List<GrantReport.Used> used = used(snapshot, Grant.of(owner, friend));
    boolean loaded =
        snapshot.assemblies().stream()
            .anyMatch(each -> each.project().checked() && each.name().equalsIgnoreCase(friend));
    Location doubt = used.isEmpty() && loaded ? doubt(survey, targets, friend) : null;
    GrantReport.Status status;
    if (!used.isEmpty()) {
      status = GrantReport.Status.NEEDED;
    } else if (loaded) {
      status = doubt == null ? GrantReport.Status.UNNEEDED : GrantReport.Status.UNSURE;
    } else {
      status =
          friend.equals(Exemptions.PROXIES)
              ? GrantReport.Status.FOR_PROXIES
              : GrantReport.Status.ABSENT;
    }
    return new GrantReport(
        owner.project(), friend, placeOf(snapshot, owner, friend), status, used, doubt);
  }

  /** Of a declaration's symbols in several targets, one stands for all. */
  private List<GrantReport.Used> used(Snapshot snapshot, Grant grant) {
    Map<List<Object>, Symbol> symbols = new HashMap<>();
    SetMultimap<List<Object>, Location> places = HashMultimap.create();
    uses.getOrDefault(grant, Map.of())
        .forEach((symbol, found) -> {
          List<Object> key =
              List.of(
                  symbol.toString(),
                  symbol.origins().stream().limit(1).map(snapshot::locate).toList());
          symbols.put(key, symbol);
          places.putAll(key, found);
        });
    return symbols.entrySet().stream()
        .map(each ->
            new GrantReport.Used(
                each.getValue(),
                places.get(each.getKey()).size(),
                places.get(each.getKey()).stream().reduce(Ground::first).orElseThrow()))
        .sorted(
            Comparator.comparing((GrantReport.Used each) -> each.symbol().toString())
                .thenComparing(each -> each.first().file())
                .thenComparingInt(each -> each.first().span().start()))
        .toList();
  }

  private static @Nullable Location doubt(
      Survey survey, List<SourceAssembly> targets, String friend) {
    return targets.stream()
        .flatMap(target -> target.allTypes().stream())
        .flatMap(type -> Stream.<Symbol>concat(Stream.of(type), type.members().stream()))
        .filter(symbol -> symbol.accessibility() != Accessibility.PRIVATE)
        .flatMap(symbol ->
            survey.possible.placesOf(symbol).stream()
                .filter(place ->
                    place.getKey().site().assembly().name().equalsIgnoreCase(friend)
                        && takesGrant(symbol, place.getKey().site(), null)))
        .map(Map.Entry::getValue)
        .reduce(Ground::first)
        .orElse(null);
  }

  private static @Nullable Location placeOf(
      Snapshot snapshot, SourceAssembly owner, String friend) {
    Origin attribute = owner.friendAttribute(friend);
    if (attribute != null) {
      return snapshot.locate(attribute).orElse(null);
    }
    for (GrantItem item : snapshot.solution().settingsOf(owner.project()).grants().written()) {
      if (item.friend().equalsIgnoreCase(friend)) {
        Position line = new Position(item.line() - 1, 0);
        return new Location(item.file(), Span.at(item.offset()), line, line);
      }
    }
    return null;
  }
}
