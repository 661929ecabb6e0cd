package org.umibranch.constants;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.ManualTables;

/** The manual's tables of priors, limits and thresholds are made from the code's. */
class ConstantsManualTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        Threshold.class,
        FitLimit.class,
        Prior.class,
        Advice.class,
        ReadingLimit.class,
        AmpliconLimit.class,
        MatchingLimit.class,
        PanelLimit.class,
        ComparisonLimit.class,
        VariantLimit.class,
        CrossTalkLimit.class
      })
  void theManualListsEveryConstant(Class<? extends Constant> kind) throws IOException {
    StringBuilder table = new StringBuilder("| Name | Value | Meaning |\n|---|---|---|\n");
    for (Constant constant : kind.getEnumConstants()) {
      String value = BigDecimal.valueOf(constant.value()).stripTrailingZeros().toPlainString();
      table.append(
          "| "
              + constant.toString().toLowerCase(Locale.ROOT)
              + " | "
              + value
              + " | "
              + constant.meaning()
              + " |\n");
    }
    ManualTables.assertCurrent("constants.md", kind.getSimpleName(), table.toString());
  }
}
