package dev.ambit.project.csproj;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import dev.ambit.project.BuildSettings;
import dev.ambit.project.Cause.Gap;
import dev.ambit.project.GrantItem;
import dev.ambit.project.GrantItem.Idle;
import dev.ambit.project.GrantItem.Reason;
import dev.ambit.project.files.Strings;
import dev.ambit.project.files.Xml;
import dev.ambit.project.msbuild.Evaluation;
import dev.ambit.project.msbuild.Item;
import dev.ambit.project.msbuild.Items;
import dev.ambit.project.msbuild.Placed;
import dev.ambit.project.msbuild.Targets;
import dev.ambit.project.msbuild.expression.Guess;
import dev.ambit.project.msbuild.expression.Properties;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the friends that build files name, and why a grant that is written there does nothing. */
final class GrantReader {
  private static final String ITEM = "internalsvisibleto";
  private static final String ATTRIBUTE = "assemblyattribute";

  private final Evaluation evaluation;
  private final Properties properties;
  private final Items items;
  private final ImmutableList.Builder<GrantItem> written = ImmutableList.builder();
  private final Set<String> friends = new LinkedHashSet<>();
  private final ImmutableSetMultimap.Builder<String, String> keys = ImmutableSetMultimap.builder();
  private final Set<String> keyless = new HashSet<>();

  /** A friend that is only possible counts, which silences less than a gap would. */
  GrantReader(Evaluation evaluation, Items items) {
    this.evaluation = evaluation;
    this.properties = evaluation.properties;
    this.items = items;
    read(ITEM);
    read(ATTRIBUTE);
    Placed property = evaluation.assignmentOf(ITEM);
    for (String name :
        property == null ? List.<String>of() : Strings.split(properties.text(ITEM), ";")) {
      note(
          Strings.before(name, ','),
          "",
          Objects.requireNonNull(property),
          idle(Reason.NOT_AN_ITEM, "InternalsVisibleTo", property));
    }
    for (String type : items.types()) {
      // An SDK or package that is out of sight may read such a list.
      if (!type.equals(ITEM)
          && Targets.mentionsFriends(type)
          && !items.isListedIn(type, List.of(ITEM, ATTRIBUTE))) {
        evaluation.doubts.unevaluated(evaluation.project, Gap.FRIENDS);
      }
    }
  }

  Set<String> friends() {
    return friends;
  }

  ImmutableSetMultimap<String, String> keys() {
    ImmutableSetMultimap.Builder<String, String> sure = ImmutableSetMultimap.builder();
    for (Map.Entry<String, String> key : keys.build().entries()) {
      if (!keyless.contains(key.getKey())) {
        sure.put(key);
      }
    }
    return sure.build();
  }

  BuildSettings.Grants settings() {
    return new BuildSettings.Grants(
        switchedOff(ITEM) == null, StrongNames.hex(properties.text("PublicKey")), written.build());
  }

  private void read(String type) {
    if (items.steps(type).isEmpty()) {
      return;
    }
    Idle off = switchedOff(type);
    Set<String> live = new HashSet<>();
    for (Item item : items.of(type)) {
      Guess grant = grantOf(type, item);
      if (grant == null) {
        continue;
      }
      live.add(placeOf(item));
      Placed.Within target = item.origin().target();
      boolean late =
          target != null
              && target.stage() == Placed.Stage.LATE
              && !evaluation.sdks.writesOwnFriends();
      Idle idle =
          off != null
              ? off
              : late
                  ? idle(Reason.TOO_LATE, Objects.requireNonNull(target).name(), item.origin())
                  : null;
      note(grant, item, idle);
      if (idle == null) {
        admit(grant, item);
      }
    }
    for (Items.Step step : items.steps(type)) {
      Xml guard = items.guardOf(step);
      for (Item item :
          step.element().attribute("include").isEmpty() ? List.<Item>of() : items.wouldAdd(step)) {
        Guess grant = grantOf(type, item);
        if (grant != null && !live.contains(placeOf(item))) {
          note(
              grant,
              item,
              guard == null
                  ? removal(type, step)
                  : new Idle(
                      Reason.CONDITION,
                      guard.attribute("condition").trim(),
                      item.file(),
                      guard.line()));
        }
      }
    }
  }

  private static String placeOf(Item item) {
    return item.file() + ":" + item.origin().element().span().start() + item.name().text();
  }

  private Idle removal(String type, Items.Step added) {
    for (Items.Step step : items.steps(type)) {
      if (step.order() > added.order()
          && !step.element().attribute("remove").isEmpty()
          && items.guardOf(step) == null) {
        return new Idle(
            Reason.REMOVED,
            step.element().attribute("remove"),
            step.group().file(),
            step.element().line());
      }
    }
    return new Idle(Reason.REMOVED, "", added.group().file(), added.element().line());
  }

  /** The attribute's argument; null for an attribute of another kind. */
  private @Nullable Guess grantOf(String type, Item item) {
    if (type.equals(ATTRIBUTE)) {
      return Targets.mentionsFriends(item.name().text())
              || (!item.name().isSure() && !item.origin().inPackage())
          ? item.metadata().getOrDefault("_parameter1", Guess.UNKNOWN)
          : null;
    }
    for (Guess key :
        List.of(
            item.metadata().getOrDefault("publickey", Guess.EMPTY),
            item.metadata().getOrDefault("key", Guess.EMPTY),
            properties.setting("PublicKey"))) {
      if (!item.name().text().isEmpty()
          && item.name().isSure()
          && (!key.text().isEmpty() || !key.isSure())) {
        return Guess.of(item.name().text() + ", PublicKey=" + key.text()).given(key);
      }
    }
    return item.name();
  }

  private void admit(Guess grant, Item item) {
    // Doubt about the key, which follows the comma, is no doubt about the name.
    if (!grant.isSure() && grant.text().indexOf(',') <= 0) {
      evaluation.doubts.unevaluated(item.file(), Gap.FRIENDS);
    }
    String name = nameIn(grant);
    if (name.isEmpty()) {
      return;
    }
    friends.add(name);
    if (keyIn(grant).isEmpty() || evaluation.isBlind()) {
      keyless.add(Strings.lower(name));
    } else {
      keys.put(Strings.lower(name), keyIn(grant));
    }
  }

  private static String nameIn(Guess grant) {
    return Strings.before(grant.plain().replace("\"", ""), ',');
  }

  private static String keyIn(Guess grant) {
    for (String part :
        grant.isSure() ? Strings.split(grant.plain().replace("\"", ""), ",") : List.<String>of()) {
      if (Strings.before(part, '=').equalsIgnoreCase("PublicKey")) {
        return StrongNames.hex(part.substring(part.indexOf('=') + 1));
      }
    }
    return "";
  }

  private void note(Guess grant, Item item, @Nullable Idle idle) {
    note(nameIn(grant), keyIn(grant), item.origin(), idle);
  }

  private void note(String friend, String key, Placed place, @Nullable Idle idle) {
    if (!friend.isEmpty()) {
      written.add(
          new GrantItem(
              friend,
              key,
              place.file(),
              place.element().line(),
              place.element().span().start(),
              idle));
    }
  }

  /** Why no item of a type becomes an attribute; null if they do. */
  private @Nullable Idle switchedOff(String type) {
    if (type.equals(ITEM) && evaluation.sdks.writesOwnFriends()) {
      return null;
    }
    if (!evaluation.sdks.isSdkStyle()) {
      return new Idle(Reason.OLD_STYLE_PROJECT, "", evaluation.project, 1);
    }
    for (String name :
        type.equals(ITEM)
            ? List.of("GenerateAssemblyInfo", "GenerateInternalsVisibleToAttributes")
            : List.of("GenerateAssemblyInfo")) {
      if (properties.isFalse(name) && properties.setting(name).isSure()) {
        Placed setting = evaluation.assignmentOf(Strings.lower(name));
        return setting == null
            ? new Idle(Reason.SWITCHED_OFF, name, evaluation.project, 1)
            : idle(Reason.SWITCHED_OFF, name, setting);
      }
    }
    return null;
  }

  private static Idle idle(Reason reason, String detail, Placed place) {
    return new Idle(reason, detail, place.file(), place.element().line());
  }
}
