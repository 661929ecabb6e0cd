package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.umibranch.report.csv.Column;
import org.umibranch.report.csv.DetailTables;
import org.umibranch.report.csv.PlanTable;
import org.umibranch.report.csv.Table;
import org.umibranch.report.csv.VerdictTables;

class OutputsManualTest {
  private static final Path MANUAL = Path.of("docs", "outputs.md");

  @Test
  void theColumnTablesAreThoseOfTheDefinitions() throws IOException {
    List<Table<?, ?>> tables =
        new ArrayList<>(List.of(VerdictTables.SUMMARY, VerdictTables.TARGETS));
    tables.addAll(RunReports.TABLES);
    tables.addAll(DetailTables.ALL);
    assertCurrent(MANUAL, tables);
    assertCurrent(Path.of("docs", "plan.md"), List.of(PlanTable.FORECASTS));
  }

  private static void assertCurrent(Path manual, List<Table<?, ?>> tables) throws IOException {
    String current = Files.readString(manual);
    for (Table<?, ?> table : tables) {
      String marker = "<!-- columns of PREFIX" + table.suffix() + " -->\n";
      assertTrue(current.contains(marker), marker);
      current =
          current.replaceFirst(
              Pattern.quote(marker) + "(\n(\\|.*\n)+)?",
              Matcher.quoteReplacement(marker + markdown(table)));
    }
    if (Boolean.getBoolean("umibranch.updateDocs")) {
      Files.writeString(manual, current);
    }
    assertEquals(
        current,
        Files.readString(manual),
        "rewrite the tables with: mvn test -Dtest=OutputsManualTest -Dumibranch.updateDocs=true");
  }

  @Test
  void everyFileIsListed() throws IOException {
    String manual = Files.readString(MANUAL);
    for (String suffix : Reports.suffixes()) {
      assertTrue(manual.contains("| `PREFIX" + suffix + "` |"), suffix);
    }
  }

  private static String markdown(Table<?, ?> table) {
    StringBuilder text = new StringBuilder("\n| column | type | meaning |\n|---|---|---|\n");
    for (Column<?> column : table.columns()) {
      text.append(
          "| `" + column.name() + "` | " + column.type() + " | " + column.meaning() + " |\n");
    }
    return text.toString();
  }
}
