package dev.ambit.binding;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithheldTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Code EARLIER_ERROR    | class A { A Next; int Code; } class U { int M(A a) => a.Next.Code; }
          Code UNRESOLVED_BASE  | class A : Gone { int Code; } class U { int M(A a) => a.Code; }
          Code UNRESOLVED_BASE  | class A { protected static int Code; } class U : Gone { int M() => A.Code; }
          A UNSEEN_PART         | [GeneratedCopy] partial class A { A() { } } class U { object M() => new A(); }
          Code DOUBTFUL_CODE    | class A { int Code; } class U : A { void M() { int x = Code + ; } }
          Code DOUBTFUL_MEANING | class A { void Code(int n) { } public void Code() { } } class U { void M(A a) => a.Code(Gone.N); }
          """)
  void aRefusalThatIsHeldBackHasItsPlaceAndCause(String expected, String source) {
    assertThat(withheld(source)).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { int Code; } class U { int M(A a) => a.Code; }
          class A : Gone { bool Ok(string s) => true; } class B : A { bool Ok(string s) => Ok(Text); }
          class A : Gone { public int Code; } class U { int M(A a) => a.Code + a.Other; }
          class A { void Put(int n) { } public void Put(long n) { } } class U { void M(A a) => a.Put(1); }
          """)
  void whatIsReportedOrAllowedIsNotHeldBack(String source) {
    assertThat(withheld(source)).isEmpty();
  }

  private List<String> withheld(String source) {
    Sample sample = Sample.of(source, folder);
    return sample.units().stream()
        .flatMap(bound -> bound.withheld().stream())
        .map(each -> sample.text(each.use().name()) + " " + each.cause())
        .toList();
  }
}
