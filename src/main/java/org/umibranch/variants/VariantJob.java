package org.umibranch.variants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.umibranch.files.FileException;
import org.umibranch.files.SameFile;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.text.Figures;
import org.umibranch.variants.counts.Allele;
import org.umibranch.variants.counts.Change;
import org.umibranch.variants.counts.CountsFile;
import org.umibranch.variants.counts.SampleCounts;
import org.umibranch.variants.counts.SampleCounts.Counted;
import org.umibranch.variants.counts.SiteCounts;

/**
 * Reads one library's counts, its report and its normals, and checks that they belong together.
 *
 * @param sites a VCF of the only changes to test
 * @param remarks sentences for the page, on normals that the caller left out
 */
public record VariantJob(
    Source calls, Path like, List<Source> normals, Optional<Path> sites, List<String> remarks) {
  private static final int MOST_NAMED = 10;

  /**
   * A file of counts.
   *
   * @param sample picks from a file of several. Without it the library is the report's sample, and
   *     every other is a normal
   */
  public record Source(Path file, Optional<String> sample) {}

  /** The library's counts, which fit its report. */
  private record Fitted(
      SavedCounts report, CountsFile file, SampleCounts own, SiteTargets located, CountsFit fit) {}

  /** Throws what {@link #run} would throw of the library's own counts. */
  public void check() throws FileException {
    fitted();
  }

  /** The result is the same on any number of threads. */
  public LibraryVariants run(int threads) throws FileException {
    Fitted library = fitted();
    SavedCounts report = library.report();
    SampleCounts own = library.own();
    List<Counted> changes = sites.isPresent() ? listed(sites.get(), own) : own.mutated();
    Set<String> notes = new LinkedHashSet<>(remarks);
    notes.addAll(library.file().notes());
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      Normals known = new Normals(changes.stream().map(Counted::change).toList());
      int cutoff = report.settings().consensusCutoff();
      // A few at a time, since only their sum is kept.
      List<Source> files = distinctNormals();
      for (int first = 0; first < files.size(); first += threads) {
        List<Source> batch = files.subList(first, Math.min(files.size(), first + threads));
        List<CountsFile> read =
            jobs.map(batch.size(), i -> CountsFile.read(batch.get(i).file(), cutoff, false));
        for (int i = 0; i < batch.size(); i++) {
          add(batch.get(i), read.get(i), own, known);
          notes.addAll(read.get(i).notes());
        }
      }
      Interpreter.Figures figures =
          new Interpreter(report, own.sites(), library.located(), library.fit())
              .figures(changes, sites.isPresent(), known, jobs);
      boolean sure =
          calls.sample().isPresent()
              || library.fit().exact()
              || alike(own.name(), report.library().sample());
      return new LibraryVariants(
          report,
          library.file(),
          sites.isPresent(),
          figures.rows(),
          figures.targets(),
          known.names(),
          figures.tests(),
          sure ? Optional.empty() : Optional.of(own.name()),
          List.copyOf(notes));
    }
  }

  private Fitted fitted() throws FileException {
    SavedCounts report = readReport();
    CountsFile file = CountsFile.read(calls.file(), report.settings().consensusCutoff(), true);
    SampleCounts own =
        file.samples().size() == 1 && calls.sample().isEmpty()
            ? file.samples().get(0)
            : pick(file, calls.sample().orElse(report.library().sample()));
    if (report.counted() && file.everySite() && own.sites().size() == 0) {
      throw new FileException(
          file.name(),
          "has no counts, though the report " + like + " has consensus families. Write it again.");
    }
    SiteTargets located = new SiteTargets(own.sites(), report.targets());
    CountsFit fit = new CountsFit(own.sites(), located, report);
    fit.check(file);
    return new Fitted(report, file, own, located, fit);
  }

  private SavedCounts readReport() throws FileException {
    SavedCounts report = SavedCounts.read(like);
    if (report.targets().stream()
        .anyMatch(
            target ->
                target.basis().counted()
                    && Double.isNaN(target.basis().consensus().firstTaggings()))) {
      throw new FileException(
          like.toString(),
          "is a report of an earlier release, which does not say what its molecules rest on. Run qc"
              + " again.");
    }
    return report;
  }

  private static SampleCounts pick(CountsFile file, String wanted) throws FileException {
    return file.samples().stream()
        .filter(one -> one.name().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new FileException(
                    file.name(),
                    "has no sample '"
                        + wanted
                        + "', only '"
                        + Figures.names(
                            file.samples().stream().map(SampleCounts::name).toList(), MOST_NAMED)
                        + "'. Name the library's with --sample, or give it the report's name."));
  }

  /** Pipelines add a lane or a folder to a sample's name. */
  private static boolean alike(String first, String second) {
    String one = first.toLowerCase(Locale.ROOT);
    String other = second.toLowerCase(Locale.ROOT);
    return one.contains(other) || other.contains(one);
  }

  private List<Counted> listed(Path file, SampleCounts own) throws FileException {
    List<Counted> listed = new ArrayList<>();
    for (Change change : CountsFile.changes(file)) {
      int site = own.sites().find(change.contig(), change.position());
      Optional<Allele> ref = site == SiteCounts.ABSENT ? Optional.empty() : own.sites().ref(site);
      if (ref.isPresent() && !change.ref().startsWith(ref.get().toString())) {
        throw otherGenome(file.toString(), own.sites(), site);
      }
      listed.add(own.count(change));
    }
    return listed;
  }

  private List<Source> distinctNormals() {
    List<Source> distinct = new ArrayList<>();
    for (Source normal : normals) {
      if (distinct.stream()
          .noneMatch(
              other ->
                  other.sample().equals(normal.sample())
                      && SameFile.is(other.file(), normal.file()))) {
        distinct.add(normal);
      }
    }
    return distinct;
  }

  private void add(Source source, CountsFile file, SampleCounts own, Normals known)
      throws FileException {
    boolean several = file.samples().size() > 1;
    boolean mayBeOwn = several || SameFile.is(source.file(), calls.file());
    List<SampleCounts> meant =
        several && source.sample().isPresent()
            ? List.of(pick(file, source.sample().get()))
            : file.samples();
    List<SampleCounts> others =
        meant.stream().filter(one -> !(mayBeOwn && one.name().equals(own.name()))).toList();
    if (others.isEmpty()) {
      throw new FileException(
          file.name(), "is the library itself, which cannot be its own normal. Leave it out.");
    }
    for (SampleCounts normal : others) {
      SiteCounts counts = normal.sites();
      for (int site = 0; site < counts.size(); site++) {
        int same = own.sites().find(counts.contig(site), counts.position(site));
        if (same != SiteCounts.ABSENT
            && counts.ref(site).isPresent()
            && own.sites().ref(same).isPresent()
            && !counts.ref(site).equals(own.sites().ref(same))) {
          throw otherGenome(file.name(), own.sites(), same);
        }
      }
      known.add(
          source
              .sample()
              .orElse(several ? normal.name() : String.valueOf(source.file().getFileName())),
          counts);
    }
  }

  private FileException otherGenome(String file, SiteCounts counts, int site) {
    return new FileException(
        file,
        "has another reference base at "
            + counts.contig(site)
            + ":"
            + counts.position(site)
            + " than the "
            + counts.ref(site).orElseThrow()
            + " of "
            + calls.file()
            + ". Use files of one genome build.");
  }
}
