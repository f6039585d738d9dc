package dev.ambit.access;

import static com.google.common.truth.Truth.assertThat;

import dev.ambit.conformance.Case;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Symbol;
import dev.ambit.symbols.TypeSymbol;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "public, public, public, public, ''",
    "internal, public, public, internal, Outer",
    "internal, protected, public, private protected, Inner Outer",
    "public, protected internal, internal, internal, x",
    "internal, public, private, private, x",
    "internal, internal, internal, internal, x",
    "public, protected, protected, protected, x Inner",
  })
  void containersCutAnAccessibilityDown(
      String outer, String inner, String field, String effective, String limits) {
    Case each =
        Case.of(outer + " class Outer { " + inner + " class Inner { " + field + " int x; } }");
    TypeSymbol type = each.open(folder).assemblies().get(0).root().types("Outer").get(0);
    Member x = type.nestedTypes("Inner").get(0).members("x").get(0);
    assertThat(Domains.effective(x).keywords()).isEqualTo(effective);
    assertThat(String.join(" ", Domains.limits(x).stream().map(Symbol::name).toList()))
        .isEqualTo(limits);
  }
}
