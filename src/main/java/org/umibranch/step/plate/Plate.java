package org.umibranch.step.plate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.umibranch.files.FileException;
import org.umibranch.input.FileStart;
import org.umibranch.input.ReadFolders;
import org.umibranch.input.stream.Input;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.sheet.LibraryFiles;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.sheet.SampleSheet;
import org.umibranch.sheet.SheetException;
import org.umibranch.text.Figures;

/** The libraries of one sequencing run, each with its files and its options. */
public final class Plate {
  private final List<Path> inputs;
  private final List<String> notes = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final Optional<Path> sheet;
  private final List<PlateLibrary> libraries;

  private Plate(List<Path> inputs, LibraryOptions common) throws FileException, SheetException {
    this.inputs = List.copyOf(inputs);
    sheet = hasSheet() ? Optional.of(inputs.get(0)) : Optional.empty();
    List<PlateLibrary> own = sheet.isPresent() ? fromSheet(common) : fromFiles(common);
    Validate.isTrue(
        !common.has(Options.SINGLETONS) || own.size() == 1,
        "--singletons belongs to one library. Give each its own in a sample sheet's column"
            + " singletons");
    for (LibraryOption.Stated<?> stated : common.stated()) {
      if (stated.value() instanceof Path file) {
        Input.checkReadable(file);
      }
      if (own.stream().allMatch(library -> library.options().settles(stated.option()))) {
        notes.add(
            stated.option() + " applies to no library, since every row of the sheet has its own.");
      }
    }
    libraries = own.stream().map(library -> library.over(common)).toList();
  }

  /**
   * Finds the libraries, and checks all that can be checked without reading them.
   *
   * @param inputs one sample sheet, or any inputs of {@code qc}, folders too
   * @param common the options of each library whose row does not say otherwise
   * @throws IllegalArgumentException if the options or the mix of inputs make no sense
   */
  public static Plate of(List<Path> inputs, LibraryOptions common)
      throws FileException, SheetException {
    Validate.isTrue(!inputs.isEmpty(), "give a sample sheet or files");
    Validate.isTrue(
        !common.has(Options.SAMPLE),
        "--sample is an option of qc. Name the libraries in a sample sheet");
    return new Plate(inputs, common);
  }

  public List<PlateLibrary> libraries() {
    return libraries;
  }

  /** What the user should know of how the inputs were taken, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  Optional<Path> sheet() {
    return sheet;
  }

  /** The names of the files of reads that no index claimed. */
  List<String> leftOut() {
    return leftOut;
  }

  /** Every file that the run reads. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(inputs);
    libraries.forEach(library -> files.addAll(library.files()));
    return files;
  }

  private boolean hasSheet() throws FileException {
    for (Path input : inputs) {
      if (!Files.isDirectory(input)) {
        Input.checkReadable(input);
      }
    }
    List<Path> sheets =
        inputs.stream()
            .filter(input -> Files.isRegularFile(input) && SampleSheet.hasHeader(input))
            .toList();
    if (inputs.size() > 1 && !sheets.isEmpty()) {
      throw new IllegalArgumentException(
          sheets.get(0) + " is a sample sheet. Give one sheet, or only files");
    }
    Path first = inputs.get(0);
    // A sheet with a faulty header is best told so as a sheet.
    return !sheets.isEmpty()
        || (inputs.size() == 1 && Files.isRegularFile(first) && FileStart.isOtherText(first));
  }

  private List<PlateLibrary> fromSheet(LibraryOptions common) throws FileException, SheetException {
    // The rows may yet state the protocol.
    check(common.statesBarcoding() ? common : common.with(Options.CYCLES.of(3)));
    Path file = inputs.get(0);
    SampleSheet rows =
        SampleSheet.read(
            file,
            new SampleSheet.Demands(
                file, true, path -> Optional.empty(), row -> checkRow(row.over(common))));
    if (!rows.messages().isEmpty()) {
      throw new SheetException(rows.messages());
    }
    List<PlateLibrary> listed = new ArrayList<>();
    for (PlateLibrary library : rows.libraries()) {
      listed.add(library.withFoldersListed());
    }
    return listed;
  }

  private static void checkRow(LibraryOptions options) {
    Validate.isTrue(
        options.statesBarcoding(), "needs a protocol or cycles, in its own cells or as an option");
    check(options);
  }

  private static void check(LibraryOptions options) {
    options.fitting();
    options.reading().build();
  }

  private List<PlateLibrary> fromFiles(LibraryOptions common) throws FileException {
    check(common);
    List<Path> files = ReadFolders.expand(inputs);
    LibraryFiles sorted = LibraryFiles.sort(files);
    sorted.leftOut().forEach(file -> leftOut.add(String.valueOf(file.getFileName())));
    notes.add(
        Figures.count(sorted.libraries().size(), "library", "libraries")
            + " in "
            + Figures.count(files.size() - leftOut.size(), "file", "files")
            + ".");
    return sorted.libraries();
  }
}
