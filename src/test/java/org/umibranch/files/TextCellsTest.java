package org.umibranch.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class TextCellsTest {
  @Property(seed = "1")
  void aGuardedCellIsNoFormulaAndReadsBackAsItWas(
      @ForAll @Chars({'=', '+', '-', '@', '\'', '\t', 'a', '1'}) @StringLength(max = 4)
          String text) {
    String cell = TextCells.guard(text);

    assertFalse(cell.matches("[=+\\-@\t].*"));
    assertEquals(text, TextCells.unguard(cell));
  }
}
