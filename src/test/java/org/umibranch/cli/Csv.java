package org.umibranch.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads the reports of {@code qc} back for its tests. */
final class Csv {
  private Csv() {}

  static List<CSVRecord> rows(Path file) throws IOException {
    try (Reader in = Files.newBufferedReader(file)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
    }
  }

  static List<CSVRecord> table(Path prefix, String name) throws IOException {
    return rows(Path.of(prefix + "." + name + ".csv"));
  }

  static CSVRecord summary(Path prefix) throws IOException {
    return table(prefix, "summary").get(0);
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
