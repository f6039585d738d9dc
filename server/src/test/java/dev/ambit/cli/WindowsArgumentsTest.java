package dev.ambit.cli;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class WindowsArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          check  --exclude samples/** -> check|--exclude|samples/**
          "C:\\My Files\\名前.sln" --define=A;B -> C:\\My Files\\名前.sln|--define=A;B
          \\\\wsl$\\Debian\\w\\ x -> \\\\wsl$\\Debian\\w\\|x
          "a b\\\\" c -> a b\\|c
          a\\"b "" "c""d" -> a"b||c"d
          "left open -> left open
          """)
  void itSplitsAsWindowsProgramsDo(String line, String words) {
    assertThat(String.join("|", WindowsArguments.split(line))).isEqualTo(words);
  }
}
