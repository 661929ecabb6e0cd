package org.umibranch.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Verdict;
import org.umibranch.report.csv.Decimals;
import org.umibranch.report.csv.TargetRow;
import org.umibranch.report.text.Shares;

/**
 * MultiQC custom content. Each file is a fixed description from the resources, the same for every
 * library so that MultiQC merges them, and one sample's data.
 */
enum MultiQc {
  STATS("stats") {
    @Override
    void writeData(LibraryAssessment result, JsonWriter json) throws IOException {
      Assessment whole = result.whole();
      FitFigures figures = whole.figures();
      startSample(json, result, "");
      json.name("verdict").value(whole.verdict().name());
      json.name("reasons").value(reasons(whole));
      known(json, "molecules", whole.molecules().count().estimate());
      known(json, "detection_limit", whole.molecules().detectionLimit());
      known(json, "calling_limit", whole.molecules().callingLimit());
      json.name("reads").value(whole.sizes().reads());
      json.name("families").value(whole.sizes().families());
      known(json, "clusters", figures.clusters());
      known(json, "depth", figures.depth());
      known(json, "cluster_read_share", figures.clusterReadShare());
      known(json, "distance", figures.distance());
      known(json, "p_value", figures.pValue());
      json.endObject();
    }
  },

  FLAGGED("flagged") {
    @Override
    void writeData(LibraryAssessment result, JsonWriter json) throws IOException {
      Assessment whole = result.whole();
      // MultiQC warns of a file with no data, so the libraries that pass share one row.
      json.name(
          whole.verdict() == Verdict.PASS
              ? "(libraries that passed)"
              : MultiQcName.uncuttable(result.library().sample()));
      json.beginObject().name("flag").value(whole.verdict().name());
      json.name("why").value(whole.verdict() == Verdict.PASS ? "" : reasons(whole)).endObject();
    }
  },

  SHARES("shares") {
    @Override
    void writeData(LibraryAssessment result, JsonWriter json) throws IOException {
      if (Shares.recovered(result.whole().shares())) {
        writeBar(result, json, " (expected)", ClusterShare::transferredExact);
        writeBar(result, json, "", share -> share.transferred().estimate());
      }
    }
  },

  FAMILIES("families") {
    @Override
    void writeData(LibraryAssessment result, JsonWriter json) throws IOException {
      FamilySizes sizes = result.whole().sizes();
      if (sizes.reads() > 0) {
        startSample(json, result, "");
        writeReadDensity(sizes, result.library().smallestKnownSize(), json);
        json.endObject();
      }
    }
  };

  /** The bar chart's last category, which every fit can fill: its tail class is never smaller. */
  private static final int LARGEST_SIZE = 5;

  private static final double BIN_GROWTH = 0.125;

  private final String topic;

  MultiQc(String topic) {
    this.topic = topic;
  }

  String suffix() {
    return "." + topic + "_mqc.json";
  }

  void write(LibraryAssessment result, OutputStream out) throws IOException {
    StringWriter data = new StringWriter();
    try (JsonWriter json = new JsonWriter(data)) {
      json.beginObject();
      writeData(result, json);
      json.endObject();
    }
    fill(topic, data.toString(), out);
  }

  /** Writes a description from the resources, with its data. */
  static void fill(String topic, String data, OutputStream out) throws IOException {
    // MultiQC 1.14 looks for the columns under "pconfig", and some later releases only under
    // "headers".
    String file =
        resource(topic)
            .replace("\"COLUMNS\"", resource("columns").strip())
            .replace("\"DATA\"", data);
    out.write(file.getBytes(StandardCharsets.UTF_8));
  }

  abstract void writeData(LibraryAssessment result, JsonWriter json) throws IOException;

  private static String reasons(Assessment whole) {
    return TargetRow.reasons(whole).replace(";", "; ");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = MultiQc.class.getResourceAsStream("multiqc/" + name + ".json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void writeBar(
      LibraryAssessment result, JsonWriter json, String note, ToDoubleFunction<ClusterShare> value)
      throws IOException {
    double[] shares = new double[LARGEST_SIZE + 1];
    for (ClusterShare share : result.whole().shares()) {
      shares[Math.min(share.m(), LARGEST_SIZE)] += value.applyAsDouble(share);
    }
    startSample(json, result, note);
    for (int m = 1; m <= LARGEST_SIZE; m++) {
      known(json, "m" + m, 100 * shares[m]);
    }
    json.endObject();
  }

  /**
   * Percent of the reads per doubling of the family size, against log2 of the size. All libraries
   * share one plot, and on these scales no jackpot or spike of one-read families flattens the rest.
   */
  private static void writeReadDensity(FamilySizes sizes, int smallest, JsonWriter json)
      throws IOException {
    int row = 0;
    double from = smallest;
    while (row < sizes.rows()) {
      double next = from + Math.ceil(from * BIN_GROWTH);
      long reads = 0;
      for (; row < sizes.rows() && (double) sizes.sizeAt(row) < next; row++) {
        reads += sizes.sizeAt(row) * sizes.countAt(row);
      }
      double doublings = log2((next - 0.5) / (from - 0.5));
      // MultiQC sorts the keys as text from 1.25 on, so they all have two whole digits.
      known(
          json,
          String.format(Locale.ROOT, "%07.4f", log2((from + next - 1) / 2)),
          100.0 * reads / sizes.reads() / doublings);
      from = next;
    }
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  private static void startSample(JsonWriter json, LibraryAssessment result, String note)
      throws IOException {
    json.name(MultiQcName.of(result.library().sample()) + note).beginObject();
  }

  private static void known(JsonWriter json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.name(name).jsonValue(Decimals.number(value));
    }
  }
}
