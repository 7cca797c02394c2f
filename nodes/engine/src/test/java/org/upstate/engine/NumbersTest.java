package org.upstate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.upstate.engine.internal.text.DecimalText;

class NumbersTest {
  private static final Pattern DECIMAL = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  @Property(seed = "11", tries = 5_000)
  void aDecimalIsWhatItsGrammarSays(
      @ForAll @Chars({'0', '7', '.', 'e', 'E', '+', '-', 'd'}) @StringLength(max = 6) String text) {
    Matcher start = DECIMAL.matcher(text);
    boolean number = text.matches("[+-]?" + DECIMAL);

    assertThat(DecimalText.end(text, 0)).isEqualTo(start.lookingAt() ? start.end() : 0);
    assertThat(Numbers.parse(text))
        .isEqualByComparingTo(number ? Double.parseDouble(text) : Double.NaN);
  }

  @Test
  void infinityIsTheOnlyWord() {
    assertThat(Numbers.parse(" -Infinity")).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(new String[] {"Infinity1", "NaN", "0x10", "1f", "", "-"})
        .allMatch(text -> Double.isNaN(Numbers.parse(text)));
  }
}
