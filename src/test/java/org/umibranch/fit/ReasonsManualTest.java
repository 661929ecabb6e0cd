package org.umibranch.fit;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umibranch.ManualTables;

class ReasonsManualTest {
  @Test
  void theManualListsEveryReasonAsTheCodeWordsIt() throws IOException {
    ManualTables.assertCurrent(
        "verdicts.md",
        "Reason",
        Stream.of(Reason.values())
            .map(r -> "| `" + r.code() + "` | " + r.meaning() + " | " + r.causes() + " |\n")
            .collect(
                Collectors.joining("", "| Code | Meaning | Likely causes |\n|---|---|---|\n", "")));
  }
}
