package org.umibranch.sheet;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.LibraryOption.Stage;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.options.ValueType.Form;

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
            PipelineSheet::checkRow));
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
    json.name("lanes").beginArray();
    for (List<Path> lane : library.lanes()) {
      write(lane.stream().map(Path::toString).toList(), json);
    }
    json.endArray();
    LibraryOptions options = library.options();
    for (LibraryOption<?> option : Options.all()) {
      if (option.cell().isPresent() && option.type().form() == Form.PATH) {
        write(options.text(option).stream().toList(), json.name(option.heading()));
      } else if (option.stage() == Stage.PLATE && option.type().form() == Form.FLAG) {
        json.name(option.heading()).value(options.text(option).equals(Optional.of("true")));
      }
    }
    write(words(options, Stage.COUNTING), json.name("count"));
    write(words(options, Stage.GROUPING, Stage.FIT), json.name("qc"));
    json.endObject();
  }

  private static void write(List<String> texts, JsonWriter json) throws IOException {
    json.beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  /** Files are left to the pipeline, which may move them. */
  private static List<String> words(LibraryOptions options, Stage... stages) {
    return options.stated().stream()
        .filter(
            one ->
                one.option().stage() == Stage.COUNTING_AND_FIT
                    || List.of(stages).contains(one.option().stage()))
        .filter(one -> one.option().type().form() != Form.PATH && !one.value().equals(false))
        .map(LibraryOption.Stated::word)
        .toList();
  }

  private static Optional<String> pathProblem(Path path) {
    return path.toString().chars().anyMatch(letter -> UNSAFE_IN_PATHS.indexOf(letter) >= 0)
        ? Optional.of("has one of " + UNSAFE_IN_PATHS + " in its path; rename it or link to it")
        : Optional.empty();
  }

  /** The pipeline may add options of its own, such as the copies in one ng. */
  private static void checkRow(LibraryOptions options) {
    Validate.isTrue(options.statesBarcoding(), "needs a protocol or cycles");
    options.reading().build();
  }
}
