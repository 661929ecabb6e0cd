package org.umibranch.report.csv;

import java.util.function.Function;
import java.util.stream.Stream;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.LibraryAssessment;

/** One of several rows that a file has for each target. */
record TargetItem<T>(String sample, String target, T item) {
  static <T> Function<LibraryAssessment, Stream<TargetItem<T>>> perTarget(
      Function<Assessment, Stream<T>> items) {
    return result ->
        TargetRow.judged(result)
            .flatMap(
                target ->
                    items
                        .apply(target)
                        .map(
                            item ->
                                new TargetItem<>(
                                    result.library().sample(), target.target(), item)));
  }
}
