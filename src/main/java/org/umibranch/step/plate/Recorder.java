package org.umibranch.step.plate;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.umibranch.files.Checksum;
import org.umibranch.files.FileException;
import org.umibranch.step.Version;
import org.umibranch.step.plate.RunRecord.InputFile;

/** Keeps a run's record up to date on the disk, so that a kill loses no finished library. */
final class Recorder {
  private final Path file;
  private final List<String> command;
  private final String version = Version.current();
  private final String program = programChecksum().map(Checksum::sha256).orElse(null);
  private final String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final Optional<InputFile> sheet;
  private final List<InputFile> baselines;
  private final Optional<InputFile> sites;
  private final Optional<RunRecord> earlier;

  /** The earlier run's libraries stay until they are replaced, as their reports do. */
  private final List<RunRecord.Library> soFar;

  Recorder(
      Path file,
      List<String> command,
      Optional<Path> sheet,
      List<Path> baselines,
      Optional<Path> sites) {
    this.file = file;
    this.command = command;
    this.sheet = sheet.map(Recorder::asItIsNow);
    this.baselines = baselines.stream().map(Recorder::asItIsNow).toList();
    this.sites = sites.map(Recorder::asItIsNow);
    earlier = RunRecord.read(file);
    soFar = new ArrayList<>(earlierLibraries());
  }

  /** Those of the record that was in the folder, if this same program wrote it. */
  List<RunRecord.Library> earlierLibraries() {
    return earlier.filter(this::isOwn).map(RunRecord::libraries).orElse(List.of());
  }

  /** Why no earlier report can be kept, whatever its library. */
  Optional<String> obstacle() {
    if (earlier.isEmpty()) {
      return Optional.of(file + (file.toFile().exists() ? " cannot be read" : " does not exist"));
    }
    return isOwn(earlier.get())
        ? Optional.empty()
        : Optional.of(file + " was written by another build of umibranch");
  }

  synchronized void add(RunRecord.Library library) throws FileException {
    soFar.removeIf(
        old -> old.sample().equals(library.sample()) && old.joined().equals(library.joined()));
    soFar.add(library);
    write(soFar, false);
  }

  /** Takes all of this run's libraries, in an order that does not depend on the threads. */
  synchronized void finish(List<RunRecord.Library> libraries) throws FileException {
    write(libraries, true);
  }

  private void write(List<RunRecord.Library> libraries, boolean finished) throws FileException {
    new RunRecord(
            RunRecord.FORMAT_VERSION,
            version,
            program,
            command,
            Path.of("").toAbsolutePath().toString(),
            time,
            finished,
            sheet.orElse(null),
            baselines,
            sites.orElse(null),
            libraries)
        .write(file);
  }

  private boolean isOwn(RunRecord record) {
    return version.equals(record.version()) && Objects.equals(program, record.programSha256());
  }

  private static InputFile asItIsNow(Path file) {
    return InputFile.of(file, Checksum.of(file));
  }

  private static Optional<Checksum> programChecksum() {
    CodeSource source = Recorder.class.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? Optional.empty()
          : Checksum.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException noPath) {
      return Optional.empty();
    }
  }
}
