package org.umibranch.report.csv;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * One CSV file: how a source of type {@code S} becomes rows of type {@code R}, and those cells.
 *
 * @param suffix what follows the prefix in the file's name
 */
public record Table<S, R>(String suffix, Function<S, Stream<R>> rows, List<Column<R>> columns) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** The same file with more columns at its end. */
  Table<S, R> plus(List<Column<R>> more) {
    return new Table<>(suffix, rows, Stream.concat(columns.stream(), more.stream()).toList());
  }

  public List<String> header() {
    return columns.stream().map(Column::name).toList();
  }

  public void write(S source, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    FORMAT.printRecord(text, header().toArray());
    for (R row : rows.apply(source).toList()) {
      Object[] cells = new Object[columns.size()];
      Arrays.setAll(cells, column -> columns.get(column).cell().apply(row));
      FORMAT.printRecord(text, cells);
    }
    text.flush();
  }
}
