package dev.ambit.binding;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.ambit.conformance.Case;
import dev.ambit.conformance.Cases;
import dev.ambit.conformance.Mark;
import dev.ambit.symbols.Member;
import dev.ambit.symbols.Truth;
import dev.ambit.workspace.FileView;
import dev.ambit.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MisblamesTest {
  @TempDir Path folder;

  static Stream<Case> cases() {
    return Stream.of("misblamed", "implied-model-labelled")
        .flatMap(set -> Cases.in(set).stream())
        .filter(each -> each.labels().stream().anyMatch(label -> label.code().equals("AMB004")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theComplaintIsTheCodeThatTheCompilerGives(Case sample) {
    Snapshot snapshot = sample.open(folder);
    int compared = 0;
    for (Path file : snapshot.reportedFiles()) {
      for (FileView view : snapshot.views(file)) {
        for (Use use :
            view.units().stream()
                .flatMap(unit -> Binder.bind(unit, view.syntax()).uses().stream())
                .toList()) {
          Complaint complaint = use.complaint();
          if (complaint != null && use.status() == Use.Status.MISBLAMED) {
            int line = view.location(use.name()).start().line() + 1;
            List<String> labels =
                sample.labels().stream()
                    .filter(
                        label -> label.line() == line && folder.resolve(label.file()).equals(file))
                    .map(Mark::code)
                    .toList();
            assertWithMessage("%s:%s", sample, line).that(labels).contains("?" + complaint.code());
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(0);
  }

  @Test
  void aRefusedCallNamesTheOverloadThatWouldWin() {
    Sample sample =
        Sample.of(
            "class A { void Put(long n) { } void Put(int n) { } } class U { void M(A a) { a.Put(1); a.Put(); } }",
            folder);
    Use fitting = sample.use("a.Put(1)");
    assertThat(fitting.fit()).isEqualTo(Truth.YES);
    assertThat(((Member) fitting.symbol()).signature().parameters().get(0).type().toString())
        .isEqualTo("Int32");
    assertThat(sample.use("a.Put()").fit()).isEqualTo(Truth.NO);
  }
}
