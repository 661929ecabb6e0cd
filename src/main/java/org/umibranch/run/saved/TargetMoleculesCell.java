package org.umibranch.run.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;

/** Each target's molecules in one cell, as JSON, so that a run's table is a whole baseline. */
public final class TargetMoleculesCell {
  public static final String COLUMN = "target_molecules";

  private TargetMoleculesCell() {}

  public static String cell(Map<String, Interval> molecules) {
    JsonObject json = new JsonObject();
    new TreeMap<>(molecules)
        .forEach(
            (target, count) -> {
              if (Double.isFinite(count.estimate())) {
                json.addProperty(target, Math.round(count.estimate()));
              }
            });
    return json.isEmpty() ? "" : json.toString();
  }

  static Map<String, Interval> parse(SavedCsv row) throws FileException {
    Map<String, Interval> molecules = new HashMap<>();
    if (row.text(COLUMN).isEmpty()) {
      return molecules;
    }
    try {
      for (Map.Entry<String, JsonElement> target :
          JsonParser.parseString(row.text(COLUMN)).getAsJsonObject().entrySet()) {
        molecules.put(
            target.getKey(), new Interval(target.getValue().getAsDouble(), Double.NaN, Double.NaN));
      }
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw row.badCell(COLUMN, "targets with their molecules, such as {\"TP53\":1200}");
    }
    return molecules;
  }
}
