package org.umibranch.sheet;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umibranch.sheet.SheetColumn.Kind;

/** A sample sheet as the pipelines take it: under their stricter rules, and as JSON. */
public final class PipelineSheet {
  /** One engine or the other would take these for a pattern or a variable. */
  private static final String UNSAFE_IN_PATHS = "$*?{}[]\"'`\\";

  private PipelineSheet() {}

  /**
   * A sheet that is a staged copy of another has its files elsewhere, so they are not looked for.
   */
  public static SampleSheet read(Path file, Optional<Path> stagedFrom) {
    return SampleSheet.read(
        file,
        new SampleSheet.Demands(
            stagedFrom.orElse(file),
            stagedFrom.isEmpty(),
            PipelineSheet::pathProblem,
            PipelineSheet::optionProblem));
  }

  public static void write(SampleSheet sheet, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    json.beginObject().name("problems").beginArray();
    for (SampleSheet.Problem problem : sheet.problems()) {
      json.beginObject().name("row").value(problem.row());
      json.name("message").value(sheet.message(problem)).endObject();
    }
    json.endArray().name("files").beginArray();
    for (SampleSheet.NamedFile file : sheet.namedFiles()) {
      json.beginObject().name("row").value(file.row()).name("sample").value(file.sample());
      json.name("column").value(file.column().toString()).name("cell").value(file.cell());
      json.name("path").value(file.path().toString()).endObject();
    }
    json.endArray().name("libraries").beginArray();
    for (PlateLibrary library : sheet.libraries()) {
      write(library, json);
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  private static void write(PlateLibrary library, JsonWriter json) throws IOException {
    json.beginObject().name("id").value(library.id()).name("sample").value(library.sample());
    json.name("pooled").value(library.pooled());
    json.name("lanes").beginArray();
    for (List<Path> lane : library.lanes()) {
      write(lane.stream().map(Path::toString).toList(), json);
    }
    json.endArray();
    for (SheetColumn column : List.of(SheetColumn.TARGETS, SheetColumn.REFERENCE)) {
      json.name(column.toString());
      write(Optional.ofNullable(library.options().get(column)).stream().toList(), json);
    }
    write(options(library, Kind.READING), json.name("count"));
    write(options(library, Kind.FIT), json.name("qc"));
    json.endObject();
  }

  private static void write(List<String> texts, JsonWriter json) throws IOException {
    json.beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  private static List<String> options(PlateLibrary library, Kind step) {
    return library.options().entrySet().stream()
        .filter(cell -> List.of(step, Kind.READING_AND_FIT).contains(cell.getKey().kind()))
        .flatMap(cell -> cell.getKey().words(cell.getValue()).stream())
        .toList();
  }

  private static Optional<String> pathProblem(Path path) {
    return path.toString().chars().anyMatch(letter -> UNSAFE_IN_PATHS.indexOf(letter) >= 0)
        ? Optional.of("has one of " + UNSAFE_IN_PATHS + " in its path; rename it or link to it")
        : Optional.empty();
  }

  private static Optional<String> optionProblem(Map<SheetColumn, String> options) {
    return options.containsKey(SheetColumn.PROTOCOL)
            || options.containsKey(SheetColumn.CYCLES)
            || "attached".equalsIgnoreCase(options.get(SheetColumn.UMIS))
        ? Optional.empty()
        : Optional.of("needs a protocol or cycles");
  }
}
