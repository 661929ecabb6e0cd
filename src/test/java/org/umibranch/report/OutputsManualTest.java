package org.umibranch.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.umibranch.ManualTables;
import org.umibranch.report.csv.Column;
import org.umibranch.report.csv.DecisionTable;
import org.umibranch.report.csv.DetailTables;
import org.umibranch.report.csv.PlanTable;
import org.umibranch.report.csv.Table;
import org.umibranch.report.csv.VariantTable;
import org.umibranch.report.csv.VerdictTables;

class OutputsManualTest {
  private static final Path MANUAL = Path.of("docs", "reference", "outputs.md");

  @Test
  void theColumnTablesAreThoseOfTheDefinitions() throws IOException {
    List<Table<?, ?>> tables =
        new ArrayList<>(List.of(VerdictTables.SUMMARY, VerdictTables.TARGETS));
    tables.add(DecisionTable.DECISIONS);
    tables.addAll(RunReports.TABLES);
    tables.addAll(DetailTables.ALL);
    assertCurrent("outputs.md", tables);
    assertCurrent("plan.md", List.of(PlanTable.FORECASTS));
    assertCurrent("variants.md", List.of(VariantTable.CHANGES));
  }

  private static void assertCurrent(String page, List<Table<?, ?>> tables) throws IOException {
    Set<String> explained = new HashSet<>();
    for (Table<?, ?> table : tables) {
      ManualTables.assertCurrent(
          page, "columns of PREFIX" + table.suffix(), markdown(table, explained));
    }
  }

  @Test
  void everyFileIsListed() throws IOException {
    String manual = Files.readString(MANUAL);
    for (String suffix : Reports.suffixes()) {
      assertTrue(manual.contains("| `PREFIX" + suffix + "` |"), suffix);
    }
  }

  /** Columns of one meaning share a row, and so do all that the page has explained already. */
  private static String markdown(Table<?, ?> table, Set<String> explained) {
    Map<String, List<Column<?>>> byMeaning = new LinkedHashMap<>();
    for (Column<?> column : table.columns()) {
      String meaning =
          explained.add(column.name() + column.meaning()) ? column.meaning() : "As above.";
      byMeaning.computeIfAbsent(meaning, key -> new ArrayList<>()).add(column);
    }
    StringBuilder text = new StringBuilder("| Column | Type | Meaning |\n|---|---|---|\n");
    byMeaning.forEach(
        (meaning, columns) -> {
          List<String> names = columns.stream().map(Column::name).toList();
          List<String> types = columns.stream().map(Column::type).distinct().toList();
          text.append(
              "| `"
                  + String.join("`, `", names)
                  + "` | "
                  + (types.size() == 1 ? types.get(0) + " " : "")
                  + "| "
                  + meaning
                  + " |\n");
        });
    return text.toString();
  }
}
