package org.umibranch.input.stream;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

/** A fixed number of threads, of which the caller is one: it works while it waits for a result. */
public final class Workers implements AutoCloseable {
  /** One thread takes the results in order, and more than this many cannot keep it busier. */
  private static final int MOST_USEFUL = 8;

  private final int threads;
  private final ExecutorService helpers;

  public Workers(int threads) {
    this.threads = Math.min(threads, MOST_USEFUL);
    helpers = Executors.newFixedThreadPool(Math.max(1, this.threads - 1), Workers::daemon);
  }

  public int threads() {
    return threads;
  }

  public <T> Line<T> newLine() {
    return new Line<>();
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "umibranch-reader");
    thread.setDaemon(true);
    // Failures reach the caller as results. Only an idle thread's lack of memory ends up here.
    thread.setUncaughtExceptionHandler((ignored, failure) -> {});
    return thread;
  }

  /** Jobs that run in any order, and whose results are taken in the order added. */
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
      return jobs.size() >= (threads == 1 ? 1 : 4 * threads);
    }

    public T take() {
      FutureTask<T> first = jobs.element();
      // Running a task that another thread has begun returns at once.
      for (Iterator<FutureTask<T>> job = jobs.iterator(); job.hasNext() && !first.isDone(); ) {
        job.next().run();
      }
      try {
        return jobs.remove().get();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new UncheckedIOException(new InterruptedIOException("interrupted"));
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e.getCause().getMessage(), e.getCause());
      }
    }
  }
}
