package org.umibranch.step.plate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.umibranch.files.FileException;
import org.umibranch.report.text.Failures;

/**
 * Works through a plate's libraries side by side, largest first, as far as threads and memory
 * allow. A library's memory follows its distinct UMIs, which only reading tells, so it is guessed
 * from the size of its files; one that runs out beside others is done again alone.
 */
final class PlateScheduler {
  /** What the fits, the reports and the read buffers need, whatever the input. */
  private static final long BASE_BYTES = 64L << 20;

  /** The UMIs of a BAM file of amplicons take a quarter of its size; shallow ones take more. */
  private static final double MEMORY_PER_INPUT_BYTE = 0.5;

  /** One library. */
  interface Job {
    long inputBytes();

    void run(int threads) throws FileException;

    /** Called at most once, after the last try. */
    void failed(Throwable failure);
  }

  private record Started(Job job, int threads, long memory) {}

  private final int threads;
  private final long memory;
  private final Deque<Job> waiting;
  private final Queue<Job> starved = new ConcurrentLinkedQueue<>();
  private long waitingBytes;
  private long memoryInUse;

  private PlateScheduler(List<? extends Job> jobs, int threads, long memory) {
    this.threads = threads;
    this.memory = memory;
    waiting =
        new ArrayDeque<>(
            jobs.stream().sorted(Comparator.comparingLong(Job::inputBytes).reversed()).toList());
    waitingBytes = jobs.stream().mapToLong(Job::inputBytes).sum();
  }

  /** Returns when every job has run or failed. */
  static void run(List<? extends Job> jobs, int threads, long memory) throws InterruptedException {
    PlateScheduler scheduler = new PlateScheduler(jobs, threads, memory);
    int sideBySide = Math.min(threads, jobs.size());
    List<Thread> workers = new ArrayList<>();
    for (int worker = 0; worker < sideBySide; worker++) {
      workers.add(new Thread(() -> scheduler.work(sideBySide > 1), "umibranch-library"));
      workers.get(worker).setDaemon(true);
      workers.get(worker).start();
    }
    for (Thread worker : workers) {
      worker.join();
    }
    scheduler.starved.forEach(job -> attempt(job, threads).ifPresent(job::failed));
  }

  private void work(boolean besideOthers) {
    for (Optional<Started> next = next(); next.isPresent(); next = next()) {
      Started started = next.get();
      try {
        Optional<Throwable> failure = attempt(started.job, started.threads);
        if (failure.isPresent() && besideOthers && Failures.isOutOfMemory(failure.get())) {
          starved.add(started.job);
        } else {
          failure.ifPresent(started.job::failed);
        }
      } finally {
        release(started.memory);
      }
    }
  }

  private static Optional<Throwable> attempt(Job job, int threads) {
    try {
      job.run(threads);
      return Optional.empty();
    } catch (FileException | RuntimeException | Error failure) {
      return Optional.of(failure);
    }
  }

  private synchronized Optional<Started> next() {
    while (!waiting.isEmpty() && memoryInUse + need(waiting.element()) > memory) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Optional.empty();
      }
    }
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    Job job = waiting.remove();
    // A library that is much of the work left, or that keeps others out, gets as much of the cores.
    double share =
        Math.max(
            Math.max(
                (double) job.inputBytes() / Math.max(1, waitingBytes), 1.0 / (waiting.size() + 1)),
            (double) need(job) / memory);
    waitingBytes -= job.inputBytes();
    memoryInUse += need(job);
    return Optional.of(new Started(job, (int) Math.max(1, Math.round(threads * share)), need(job)));
  }

  private synchronized void release(long bytes) {
    memoryInUse -= bytes;
    notifyAll();
  }

  private long need(Job job) {
    return Math.min(memory, BASE_BYTES + (long) (MEMORY_PER_INPUT_BYTE * job.inputBytes()));
  }
}
