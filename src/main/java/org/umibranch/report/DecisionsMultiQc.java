package org.umibranch.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.LibraryDecision;

/** A run's decisions as a table of MultiQC's. */
final class DecisionsMultiQc {
  static final String SUFFIX = ".decisions_mqc.json";

  private DecisionsMultiQc() {}

  static void write(DecidedRun run, OutputStream out) throws IOException {
    StringWriter data = new StringWriter();
    try (JsonWriter json = new JsonWriter(data)) {
      json.beginObject();
      for (LibraryDecision library : run.decisions()) {
        json.name(MultiQcName.of(library.name())).beginObject();
        json.name("decision").value(library.decision().code());
        json.name("grounds")
            .value(MultiQcName.withLookAlikes(String.join("; ", library.reasons())));
        if (library.extraReads().isPresent()) {
          json.name("extra_reads").value(library.extraReads().getAsLong());
        }
        json.endObject();
      }
      json.endObject();
    }
    MultiQc.fill("decisions", data.toString(), out);
  }
}
