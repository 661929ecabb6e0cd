package org.umibranch.input;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.text.NaturalOrder;

/** Takes a folder among the inputs for the read files in it, at any depth. */
public final class ReadFolders {
  private static final int MOST_FILES = 100_000;
  private static final Pattern READS =
      Pattern.compile("(?is)[^.].*\\.(fastq|fq|bam|sam|cram|counts|counts\\.tsv)(\\.b?gz)?");

  /** Hidden folders, and those where nanopore's software puts the reads that failed its filter. */
  private static final Pattern PASSED_OVER = Pattern.compile("(?s)\\..*|(fastq|bam)_(fail|skip)");

  private ReadFolders() {}

  /** The files as they are, and in place of each folder its files, in the order of their paths. */
  public static List<Path> expand(List<Path> inputs) throws FileException {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      boolean folder = !Input.isStandardInput(input) && Files.isDirectory(input);
      files.addAll(folder ? filesIn(input) : List.of(input));
    }
    return files;
  }

  private static List<Path> filesIn(Path folder) throws FileException {
    Search search = new Search(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(folder.toString(), "cannot be listed. Name the files in it.", e);
    }
    if (search.found.isEmpty()) {
      throw new FileException(
          folder.toString(),
          "is a folder with no FASTQ, BAM, SAM, CRAM or count file. Files with other endings must"
              + " be named themselves.");
    }
    search.found.sort(Comparator.comparing(Path::toString, NaturalOrder::compare));
    return search.found;
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final List<Path> found = new ArrayList<>();

    Search(Path top) {
      this.top = top;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return !folder.equals(top) && PASSED_OVER.matcher(folder.getFileName().toString()).matches()
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      if (READS.matcher(file.getFileName().toString()).matches()) {
        found.add(file);
      }
      if (found.size() > MOST_FILES) {
        throw new FileException(
            top.toString(),
            "has more read files than the limit of 100,000. Give one run's folder.");
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
      if (cause instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      // To pass it over could lose a lane in silence.
      throw new FileException(file.toString(), "cannot be listed. Make it readable.", cause);
    }
  }
}
