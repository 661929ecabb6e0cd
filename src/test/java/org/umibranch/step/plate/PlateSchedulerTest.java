package org.umibranch.step.plate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlateSchedulerTest {
  private static final long GB = 1L << 30;

  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final AtomicInteger running = new AtomicInteger();

  @Test
  void smallLibrariesRunOnEveryThreadAtOnce() throws InterruptedException {
    Phaser together = new Phaser(4);
    PlateScheduler.run(jobs(8, 1000, threads -> together.arriveAndAwaitAdvance()), 4, GB);
    assertEquals(2, together.getPhase());
  }

  @Test
  void librariesThatWouldNotFitTogetherTakeTurnsWithAllThreads() throws InterruptedException {
    List<String> seen = new CopyOnWriteArrayList<>();
    IntConsumer work =
        threads -> {
          LockSupport.parkNanos(20_000_000);
          seen.add(running.get() + " on " + threads);
        };
    PlateScheduler.run(jobs(3, 10 * GB, work), 4, GB);
    assertEquals(List.of("1 on 4", "1 on 4", "1 on 4"), seen);
  }

  @Test
  void aLibraryThatRunsOutOfMemoryBesideOthersIsDoneAgainAlone() throws InterruptedException {
    Phaser together = new Phaser(2);
    AtomicInteger tries = new AtomicInteger();
    List<Integer> companyWhenDone = new CopyOnWriteArrayList<>();
    IntConsumer work =
        threads -> {
          if (tries.incrementAndGet() <= 2) {
            together.arriveAndAwaitAdvance();
            throw new IllegalStateException(new OutOfMemoryError());
          }
          companyWhenDone.add(running.get());
        };
    PlateScheduler.run(jobs(2, 1000, work), 2, GB);
    assertEquals(List.of(1, 1), companyWhenDone);
    assertTrue(failures.isEmpty());
  }

  @Test
  void oneThatRunsOutAloneFailsOnce() throws InterruptedException {
    IntConsumer work =
        threads -> {
          throw new OutOfMemoryError();
        };
    PlateScheduler.run(jobs(3, 1000, work), 2, GB);
    assertEquals(3, failures.size());
  }

  private List<PlateScheduler.Job> jobs(int count, long bytes, IntConsumer work) {
    return Stream.<PlateScheduler.Job>generate(() -> new Job(bytes, work)).limit(count).toList();
  }

  private final class Job implements PlateScheduler.Job {
    private final long bytes;
    private final IntConsumer work;

    Job(long bytes, IntConsumer work) {
      this.bytes = bytes;
      this.work = work;
    }

    @Override
    public long inputBytes() {
      return bytes;
    }

    @Override
    public void run(int threads) {
      running.incrementAndGet();
      try {
        work.accept(threads);
      } finally {
        running.decrementAndGet();
      }
    }

    @Override
    public void failed(Throwable failure) {
      failures.add(failure);
    }
  }
}
