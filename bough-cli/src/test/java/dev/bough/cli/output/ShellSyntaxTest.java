package dev.bough.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellSyntaxTest {
  private static final List<String> WORDS =
      List.of("--comment", "#", "from node", "it's", "a,b", "C:\\my data\\", "5\" pipe", "a&b", "");

  @Test
  void aPosixShellGetsSingleQuotes() {
    assertThat(ShellSyntax.POSIX.line(WORDS))
        .isEqualTo("--comment '#' 'from node' 'it'\\''s' a,b 'C:\\my data\\' '5\" pipe' 'a&b' ''");
  }

  @Test
  void cmdGetsDoubleQuotes() {
    assertThat(ShellSyntax.CMD.line(WORDS).replace('"', '`'))
        .isEqualTo("--comment `#` `from node` `it's` `a,b` `C:\\my data\\\\` `5`` pipe` `a&b` ``");
  }
}
