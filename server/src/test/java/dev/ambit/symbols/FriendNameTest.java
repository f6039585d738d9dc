package dev.ambit.symbols;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FriendNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Shop.Tests                                          | NONE       | Shop.Tests
          ` My Shop `                                         | NONE       | My Shop
          "Shop, Inc"                                         | NONE       | Shop, Inc
          Shop , publickey = 000000000000000004000000000000AB | NONE       | Shop, PublicKey=000000000000000004000000000000ab
          Shop, PublicKeyToken=0123456789abcdef               | NONE       | Shop
          Shop, PublicKeyToken=null                           | NONE       | Shop
          Shop, Version=*                                     | NONE       | Shop
          Shop, Version=1.0                                   | VERSIONED  | Shop
          Shop, Culture=neutral                               | VERSIONED  | Shop
          Shop, ProcessorArchitecture=MSIL                    | VERSIONED  | Shop
          ``                                                  | UNREADABLE | ``
          `  `                                                | UNREADABLE | ``
          Shop,                                               | UNREADABLE | Shop
          Shop, Tests                                         | UNREADABLE | Shop
          Shop=Tests                                          | UNREADABLE | Shop
          Shop, PublicKey=                                    | UNREADABLE | Shop
          Shop, PublicKey=0024                                | UNREADABLE | Shop
          Shop, PublicKeyToken=0123                           | UNREADABLE | Shop
          Shop, Version=1, Version=2                          | UNREADABLE | Shop
          Shop, Version=1.0, PublicKey=xyz                    | UNREADABLE | Shop
          """)
  void readsANameAsTheCompilerDoes(String text, FriendName.Defect defect, String wellFormed) {
    FriendName name = FriendName.parse(text);
    assertThat(name.defect()).isEqualTo(defect);
    assertThat(name.wellFormed()).isEqualTo(wellFormed);
  }
}
