package org.umibranch.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Runs jobs on a fixed number of threads, of which the caller is one: it works while it waits.
 * Results and failures are taken in the order of the jobs, so they do not depend on the threads.
 */
public final class ParallelJobs implements AutoCloseable {
  private static final int JOBS_PER_THREAD = 4;

  /** The job of one number. */
  @FunctionalInterface
  public interface Job<T, E extends Exception> {
    T run(int number) throws E;
  }

  private final int threads;
  private final boolean callerWorks;
  private final ExecutorService helpers;

  /** What ended a thread between two jobs, as a lack of memory can. */
  private volatile Throwable lostThread;

  public ParallelJobs(int threads) {
    this(threads, true);
  }

  private ParallelJobs(int threads, boolean callerWorks) {
    Validate.isTrue(threads >= 1, "there must be at least one thread");
    this.threads = threads;
    this.callerWorks = callerWorks;
    helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), this::newThread);
  }

  /** Runs jobs one after another, on a thread beside the caller's. */
  public static ParallelJobs inBackground() {
    return new ParallelJobs(2, false);
  }

  public int threads() {
    return threads;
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
    Line<T> line = newLine();
    for (int number = 0; number < count; number++) {
      int own = number;
      line.add(() -> job.run(own));
    }
    while (line.size() > 0) {
      results.add(line.take());
    }
    return results;
  }

  public <T> Line<T> newLine() {
    return new Line<>();
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "umibranch-worker");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((ended, failure) -> lostThread = failure);
    return thread;
  }

  /** Jobs that are added as results are taken, for work that is too large to hold at once. */
  public final class Line<T> {
    private final Deque<FutureTask<T>> jobs = new ArrayDeque<>();

    private Line() {}

    public void add(Callable<T> job) {
      FutureTask<T> task = new FutureTask<>(job);
      jobs.add(task);
      if (threads > 1) {
        helpers.execute(task);
      }
    }

    public int size() {
      return jobs.size();
    }

    /** Whether enough jobs wait to keep every thread busy. */
    public boolean isFull() {
      // One thread gains nothing by looking ahead, and would push its data out of the cache.
      return jobs.size() >= (threads == 1 ? 1 : JOBS_PER_THREAD * threads);
    }

    /** The result of the oldest job. What that job threw is thrown as it is, even if checked. */
    public T take() {
      FutureTask<T> first = jobs.element();
      // Running a task that another thread has begun returns at once.
      Iterator<FutureTask<T>> job = jobs.iterator();
      while (callerWorks && job.hasNext() && !first.isDone()) {
        job.next().run();
      }
      if (lostThread != null) {
        throw ExceptionUtils.asRuntimeException(lostThread);
      }
      try {
        return jobs.remove().get();
      } catch (ExecutionException e) {
        throw ExceptionUtils.asRuntimeException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted", e);
      }
    }
  }
}
