package org.umibranch.run.crosstalk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.umibranch.files.FileException;

/** Runs numbered jobs on several threads. The results, and the failure named, go by number. */
final class ParallelJobs implements AutoCloseable {
  @FunctionalInterface
  interface Job<T> {
    T run(int number) throws FileException;
  }

  private final ExecutorService pool;

  ParallelJobs(int threads) {
    pool = Executors.newFixedThreadPool(threads);
  }

  <T> List<T> map(int count, Job<T> job) throws FileException {
    List<CompletableFuture<T>> running = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      running.add(start(job, number));
    }
    try {
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof FileException refusal) {
        throw refusal;
      }
      throw e;
    }
  }

  private <T> CompletableFuture<T> start(Job<T> job, int number) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return job.run(number);
          } catch (FileException e) {
            throw new CompletionException(e);
          }
        },
        pool);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
