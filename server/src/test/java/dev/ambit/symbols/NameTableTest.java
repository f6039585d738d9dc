package dev.ambit.symbols;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Test
  void anEmptyTableHasNoName() {
    NameTable<Symbol> table = NameTable.of(List.of());

    assertThat(table.has("")).isFalse();
    assertThat(table.get("A")).isEmpty();
  }

  @Test
  void namesWithOneHashStayApart() {
    Symbol first = new Bare("Aa");
    Symbol second = new Bare("BB");
    assertThat(first.name().hashCode()).isEqualTo(second.name().hashCode());

    assertThat(NameTable.of(List.of(first)).has("BB")).isFalse();
    assertThat(NameTable.of(List.of(first, second)).get("BB")).containsExactly(second);
  }

  @Test
  void namesakesKeepTheirOrderInATableOfAnySize() {
    List<Symbol> symbols = new ArrayList<>();
    for (int size = 1; size <= 100; size++) {
      symbols.add(new Bare(size % 3 == 0 ? "" : "M" + size % 40));
      NameTable<Symbol> table = NameTable.of(symbols);

      assertThat(table.all()).isEqualTo(symbols);
      assertThat(table.has("M40")).isFalse();
      for (Symbol symbol : symbols) {
        assertThat(table.has(symbol.name())).isTrue();
        assertThat(table.get(symbol.name()))
            .isEqualTo(symbols.stream().filter(each -> each.name().equals(symbol.name())).toList());
      }
    }
  }

  /** A type that has nothing but a name. */
  private static final class Bare extends TypeSymbol {
    Bare(String name) {
      super(new Nowhere(), "", null, Kind.CLASS, name, 0, Accessibility.PUBLIC, 0);
    }

    @Override
    protected Bases readBases() {
      return new Bases(null, List.of());
    }

    @Override
    protected List<TypeParameter> readTypeParameters() {
      return List.of();
    }

    @Override
    protected List<Member> readMembers() {
      return List.of();
    }

    @Override
    protected List<TypeSymbol> readNestedTypes() {
      return List.of();
    }
  }

  private static final class Nowhere implements Assembly {
    @Override
    public String name() {
      return "Nowhere";
    }

    @Override
    public Namespace root() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Truth befriends(Assembly other) {
      return Truth.NO;
    }
  }
}
