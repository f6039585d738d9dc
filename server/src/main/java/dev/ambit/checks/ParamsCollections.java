package dev.ambit.checks;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import dev.ambit.access.Domains;
import dev.ambit.binding.Bound;
import dev.ambit.binding.Unit;
import dev.ambit.binding.Use;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.Trait;
import dev.ambit.symbols.Truth;
import dev.ambit.symbols.TypeSymbol;
import dev.ambit.syntax.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller builds a {@code params} collection, so whoever can call must reach what builds it. */
public final class ParamsCollections implements Check.OfUnits {
  @Override
  public void code(Unit unit, Bound bound, List<Finding> findings) {
    if (unit instanceof Unit.MemberHeader header && !header.member().is(Trait.EXPLICIT)) {
      check(header.member(), header.declaration().parameters(), bound, findings);
    } else if (unit instanceof Unit.TypeHeader header
        && header.declaration().parameters() != null) {
      check(header.type(), header.declaration().parameters(), bound, findings);
    }
  }

  private static void check(
      Symbol taker, List<Parameter> parameters, Bound bound, List<Finding> findings) {
    Parameter last = parameters.isEmpty() ? null : parameters.getLast();
    if (last == null || !last.isParams()) {
      return;
    }
    // The constructor and Add are both needed, and of several Add methods any one will do.
    ListMultimap<String, Symbol> builders =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Use use : bound.uses()) {
      if (use.name().from() == last.from()
          && use.symbol() instanceof Member builder
          && use.verdict().reachable() == Truth.YES) {
        builders.put(builder.name(), builder);
      }
    }
    Symbol owner = taker instanceof TypeSymbol type ? primaryOf(type) : taker;
    for (List<Symbol> choice : Multimaps.asMap(builders).values()) {
      Symbol narrow = narrowStep(choice.getFirst(), owner);
      if (narrow != null && choice.stream().allMatch(each -> narrowStep(each, owner) != null)) {
        findings.add(new BuilderLessAccessible(last, owner, choice.getFirst(), narrow));
      }
    }
  }

  /**
   * A primary constructor, which is protected in an abstract class; a delegate stands for itself.
   */
  private static Symbol primaryOf(TypeSymbol type) {
    for (Member constructor : type.members(Member.CONSTRUCTOR)) {
      if (constructor.is(Trait.SYNTHESIZED) && !constructor.origins().isEmpty()) {
        return constructor;
      }
    }
    return type;
  }

  /** The builder, or a type around it, that surely shuts out some who reach the owner. */
  private static @Nullable Symbol narrowStep(Symbol builder, Symbol owner) {
    for (Symbol step = builder; step != null; step = step.container()) {
      if (Domains.admitsAll(step, owner) == Truth.NO) {
        return step;
      }
    }
    return null;
  }

  /**
   * Some who can call the owner could not build its {@code params} argument.
   *
   * @param narrow the builder, or a type around it
   */
  public record BuilderLessAccessible(Parameter at, Symbol owner, Symbol builder, Symbol narrow)
      implements Finding {
    public static final Code CODE = Code.error("CS9224");

    @Override
    public Code code() {
      return CODE;
    }

    @Override
    public List<Related> related() {
      return Related.to(Related.Role.OBSTACLE, narrow);
    }

    @Override
    public List<Demand> demands() {
      return Demand.toAdmit(narrow, owner);
    }
  }
}
