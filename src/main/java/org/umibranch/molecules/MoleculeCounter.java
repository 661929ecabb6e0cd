package org.umibranch.molecules;

import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.Recovery;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.StatedInput;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.estimate.histogram.FilteredSizes;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Observation;
import org.umibranch.model.Umis;

/** Counts the molecules of a library's targets, as far as their findings allow. */
public final class MoleculeCounter {
  private final LibraryEstimate library;
  private final FitSettings settings;
  private final RateGrid grid;

  public MoleculeCounter(LibraryEstimate library) {
    this.library = library;
    settings = library.settings();
    grid = RateGrid.of(settings, library.priors());
  }

  /** For reads that were misunderstood, so that not even a bound holds. */
  public TargetCount none(TargetEstimate target) {
    return uncounted(TargetMolecules.unbounded(origins(target, Optional.empty())));
  }

  public TargetCount count(TargetEstimate target, Premises premises) {
    // With the UMIs used up, there can be more molecules than families.
    if (target.recovery() instanceof Recovery.NoData missing
        && missing.lack() == Recovery.Lack.UMI_SPACE) {
      return none(target);
    }
    if (target.recovery() instanceof Recovered found && premises.protocolHolds()) {
      return counted(target, found, premises);
    }
    boolean explained = !(target.recovery() instanceof Recovery.Unexplained);
    double most =
        premises.mostInput(settings.inputCopies()).orElse(Double.POSITIVE_INFINITY)
            * StatedInput.slack(library.priors())
            * RateWeighing.mostPerCopy(settings.barcoding());
    return uncounted(
        TargetMolecules.bounded(origins(target, target.model().filter(model -> explained)), most));
  }

  private TargetCount uncounted(TargetMolecules molecules) {
    return new TargetCount(
        molecules.at(settings, library.library().smallestKnownSize(), Double.NaN, Double.NaN),
        Interval.UNKNOWN);
  }

  private TargetCount counted(TargetEstimate target, Recovered found, Premises premises) {
    Optional<ReadModel> model = target.model();
    FamilyOrigins origins = origins(target, model);
    // The fit reports only the clusters that are large enough to be fitted.
    double fitted =
        model
            .map(fit -> fit.atLeast(library.smallest()).clusters() / Vectors.sum(fit.clusters()))
            .filter(share -> share > 0)
            .orElse(1.0);
    Interval read = found.figures().clusters();
    Interval transferred =
        new Interval(read.estimate() / fitted, read.low() / fitted, read.high() / fitted);
    RateWeighing weighing =
        RateWeighing.of(
            grid,
            new CountedClusters(transferred, found.shares().multiStrandShare()),
            settings.inputCopies(),
            premises);
    double growth = model.map(fit -> fit.late().growth()).orElse(Double.NaN);
    double tagged =
        model.isEmpty()
            ? 0
            : ConsensusCounts.taggedShare(growth, found.figures().efficiency(), library.priors());
    boolean attached = settings.barcoding().umis() == Umis.ATTACHED;
    return new TargetCount(
        TargetMolecules.counted(origins, weighing, tagged)
            .at(settings, library.library().smallestKnownSize(), transferred.estimate(), growth),
        premises.weakBarcoding()
            ? Interval.UNKNOWN
            : weighing.copies(attached ? tagged * origins.atLeast(1, 1).lateUmis() : 0));
  }

  private FamilyOrigins origins(TargetEstimate target, Optional<ReadModel> model) {
    FamilySizes sizes = target.target().sizes();
    return new FamilyOrigins(
        sizes,
        model,
        library.observation() == Observation.DIRECT,
        FilteredSizes.smallestPresent(sizes, library.smallest()));
  }

  /** Takes the count of each target, in the library's order. */
  public TargetCount whole(List<TargetCount> targets) {
    return new LibraryMolecules(library, targets).total();
  }
}
