package org.umibranch.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs numbered jobs on several threads. The results, and the failure thrown, go by number. */
public final class ParallelJobs implements AutoCloseable {
  /** The job of one number. */
  @FunctionalInterface
  public interface Job<T, E extends Exception> {
    T run(int number) throws E;
  }

  private final int threads;
  private final ExecutorService pool;

  public ParallelJobs(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Runs the jobs 0 to count − 1, and throws what the first one to fail threw. */
  public <T, E extends Exception> List<T> map(int count, Job<T, E> job) throws E {
    List<T> results = new ArrayList<>();
    if (threads == 1 || count == 1) {
      for (int number = 0; number < count; number++) {
        results.add(job.run(number));
      }
      return results;
    }
    List<Future<T>> running = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      int own = number;
      running.add(pool.submit(() -> job.run(own)));
    }
    running.forEach(future -> results.add(await(future)));
    return results;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      // The cause is unchecked or an E, which map declares.
      throw ExceptionUtils.asRuntimeException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
