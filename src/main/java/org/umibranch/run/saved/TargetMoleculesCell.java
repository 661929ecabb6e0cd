package org.umibranch.run.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.umibranch.files.FileException;
import org.umibranch.fit.Interval;

/** Each target's molecules in one cell, as JSON, so that a run's table is a whole baseline. */
public final class TargetMoleculesCell {
  public static final String COLUMN = "target_molecules";

  private TargetMoleculesCell() {}

  public static String cell(List<SavedTarget> targets) {
    JsonObject json = new JsonObject();
    targets.stream()
        .filter(target -> Double.isFinite(target.molecules().estimate()))
        .sorted(Comparator.comparing(SavedTarget::name))
        .forEachOrdered(
            target -> json.addProperty(target.name(), Math.round(target.molecules().estimate())));
    return json.isEmpty() ? "" : json.toString();
  }

  static List<SavedTarget> parse(SavedCsv row) throws FileException {
    List<SavedTarget> targets = new ArrayList<>();
    if (row.text(COLUMN).isEmpty()) {
      return targets;
    }
    try {
      for (Map.Entry<String, JsonElement> target :
          JsonParser.parseString(row.text(COLUMN)).getAsJsonObject().entrySet()) {
        Interval molecules = new Interval(target.getValue().getAsDouble(), Double.NaN, Double.NaN);
        targets.add(SavedTarget.named(target.getKey(), Double.NaN, molecules));
      }
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw row.badCell(COLUMN, "targets with their molecules, such as {\"TP53\":1200}");
    }
    return targets;
  }
}
