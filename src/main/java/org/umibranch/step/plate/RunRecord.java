package org.umibranch.step.plate;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.umibranch.files.Checksum;
import org.umibranch.files.FileException;
import org.umibranch.files.StagedFiles;

/**
 * What made a run's reports: {@code run.record.json}, field for field. A null is left out of it.
 *
 * @param programSha256 of the jar, which tells two builds of one version apart; null without a jar
 * @param finished false while libraries are being judged, and so after a kill
 * @param sheet null if there was none, and so is {@code sites}
 */
record RunRecord(
    int formatVersion,
    String version,
    String programSha256,
    List<String> command,
    String workingFolder,
    String time,
    boolean finished,
    InputFile sheet,
    List<InputFile> baselines,
    InputFile sites,
    List<Library> libraries) {
  static final String SUFFIX = ".record.json";

  /** Rises only when a field changes its meaning, not when one is added. */
  static final int FORMAT_VERSION = 1;

  private static final Gson JSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .setPrettyPrinting()
          .create();

  /** The size and the checksum are null if the file could not be read to its end. */
  record InputFile(String path, Long size, String sha256) {
    InputFile {
      Objects.requireNonNull(path);
    }

    static InputFile of(Path file, Optional<Checksum> content) {
      return new InputFile(
          file.toString(),
          content.map(Checksum::size).orElse(null),
          content.map(Checksum::sha256).orElse(null));
    }
  }

  /** What came of reading a library. */
  enum Outcome {
    @SerializedName("judged")
    JUDGED,
    @SerializedName("several_libraries")
    SEVERAL_LIBRARIES,
    @SerializedName("unreadable")
    UNREADABLE
  }

  /**
   * One library.
   *
   * @param joined the names that only their likeness to lanes had joined into this one
   * @param options as they were written, by their headings in a sheet
   * @param optionFiles the files that those options name
   * @param reportSha256 null unless it was judged
   */
  record Library(
      String sample,
      Outcome outcome,
      List<String> joined,
      Map<String, String> options,
      List<InputFile> files,
      Map<String, InputFile> optionFiles,
      String reportSha256) {
    Library {
      Objects.requireNonNull(sample);
      Objects.requireNonNull(outcome);
      joined = List.copyOf(joined);
      options = Collections.unmodifiableMap(new TreeMap<>(options));
      files = List.copyOf(files);
      optionFiles = Collections.unmodifiableMap(new TreeMap<>(optionFiles));
    }
  }

  RunRecord {
    libraries = List.copyOf(libraries);
  }

  /** Empty if the file is missing, damaged or of a later format. */
  static Optional<RunRecord> read(Path file) {
    try {
      return Optional.ofNullable(JSON.fromJson(Files.readString(file), RunRecord.class))
          .filter(record -> record.formatVersion == FORMAT_VERSION);
    } catch (IOException | RuntimeException unusable) {
      // Gson passes on a constructor's refusal as a bare RuntimeException.
      return Optional.empty();
    }
  }

  void write(Path file) throws FileException {
    byte[] text = (JSON.toJson(this) + "\n").getBytes(StandardCharsets.UTF_8);
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(file, out -> out.write(text));
      staged.commit();
    }
  }
}
