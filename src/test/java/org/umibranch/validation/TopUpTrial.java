package org.umibranch.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.umibranch.decide.Decision;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.model.Binomials;
import org.umibranch.run.RunNotes;
import org.umibranch.step.Qc;
import org.umibranch.step.Summarize;
import org.umibranch.step.Summarize.Decided;
import org.umibranch.text.OwnColumns;

/** Sequences a deep library bit by bit, and follows the advice that its decision gives. */
final class TopUpTrial {
  /**
   * What came of the advice.
   *
   * @param first the decision that gave it; the rest is false unless that is to sequence more
   * @param halfWouldDo whether half of the extra reads were enough
   * @param halfInAllWouldDo whether half of the reads in all were
   */
  record Result(Decided first, Decided last, boolean halfWouldDo, boolean halfInAllWouldDo) {
    boolean advised() {
      return first.decision() == Decision.SEQUENCE_MORE;
    }

    boolean kept() {
      return last.decision() == Decision.KEEP;
    }
  }

  private final List<long[]> all = new ArrayList<>();
  private final List<long[]> read = new ArrayList<>();
  private final FitSettings settings;
  private final Path prefix;
  private final SplittableRandom random;
  private double share;

  TopUpTrial(List<FamilySizes> deep, FitSettings settings, Path prefix, SplittableRandom random) {
    this.settings = settings;
    this.prefix = prefix;
    this.random = random;
    for (FamilySizes target : deep) {
      long[] sizes =
          IntStream.range(0, target.rows())
              .boxed()
              .flatMapToLong(
                  row -> LongStream.range(0, target.countAt(row)).map(any -> target.sizeAt(row)))
              .toArray();
      all.add(sizes);
      read.add(new long[sizes.length]);
    }
  }

  /** The worst calling limit of a target once this share of the reads has been read. */
  double limitAt(double wanted) {
    return sequence(wanted).targets().stream()
        .mapToDouble(target -> target.molecules().callingLimit())
        .max()
        .orElseThrow();
  }

  /** Starts anew from this share of the reads. */
  Result follow(double start, OptionalDouble limit) {
    share = 0;
    read.replaceAll(sizes -> new long[sizes.length]);
    double reads = (double) sequence(start).whole().sizes().reads();
    Decided first = decide(limit);
    if (first.decision() != Decision.SEQUENCE_MORE) {
      return new Result(first, first, false, false);
    }
    double factor = 1 + (double) first.extraReads().orElseThrow() / reads;
    boolean halfInAll = factor > 2 && at(start * factor / 2, limit).decision() == Decision.KEEP;
    boolean half = at(start * (1 + factor) / 2, limit).decision() == Decision.KEEP;
    return new Result(first, at(start * factor, limit), half, halfInAll);
  }

  private Decided at(double wanted, OptionalDouble limit) {
    sequence(wanted);
    return decide(limit);
  }

  /** Adds reads to those that there are, as far as the deep library has any. */
  private LibraryAssessment sequence(double wanted) {
    double chance = share == 1 ? 0 : (Math.min(1, wanted) - share) / (1 - share);
    share = Math.min(1, wanted);
    List<FamilySizes> targets = new ArrayList<>();
    for (int target = 0; target < all.size(); target++) {
      long[] sizes = read.get(target);
      FamilySizes.Builder seen = FamilySizes.builder();
      for (int family = 0; family < sizes.length; family++) {
        sizes[family] += Binomials.sample(random, all.get(target)[family] - sizes[family], chance);
        if (sizes[family] > 0) {
          seen.add(sizes[family], 1);
        }
      }
      targets.add(seen.build());
    }
    try {
      return Qc.run(Experiment.library(targets), settings, 1, prefix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Decided decide(OptionalDouble limit) {
    try {
      return Summarize.run(
              List.of(prefix),
              new Summarize.Settings(List.of(), limit, false, 1),
              RunNotes.of(List.of(), OwnColumns.NONE),
              Path.of(prefix + "-run"))
          .decisions()
          .get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
