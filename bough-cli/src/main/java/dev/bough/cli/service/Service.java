package dev.bough.cli.service;

import dev.bough.cli.option.UsageException;
import dev.bough.cli.run.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The child process of the Python and R packages. It answers one request at a time, tells of its
 * progress, and can be asked to cancel. It ends when its input closes, when its parent ends, and
 * after any failure that is no fault of a request.
 */
public final class Service {
  /** The packages send the same number, so that one of another release is refused. */
  static final int PROTOCOL = 1;

  private static final long TICK_MILLIS = 250;

  /** Work that has lasted this many ticks gets reports of progress. */
  private static final int QUIET_TICKS = 8;

  private final Channel channel;
  private final Session session;
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread worker = daemon("bough-service", this::work);

  // Guarded by this. Requests are numbered as they come.
  private long received;
  private long answered;
  private long cancelled;

  private Service(Channel channel, String version) {
    this.channel = channel;
    session = new Session(version);
  }

  /** Serves until the end. */
  public static void run(InputStream in, OutputStream out, String version)
      throws IOException, InterruptedException {
    Service service = new Service(new Channel(in, out), version);
    Thread listener = service.daemon("bough-listener", service::listen);
    service.worker.start();
    listener.start();
    try {
      service.watch();
    } finally {
      service.worker.interrupt();
    }
  }

  private interface Loop {
    void run() throws IOException, InterruptedException;
  }

  private Thread daemon(String name, Loop loop) {
    Thread thread =
        new Thread(
            () -> {
              try {
                loop.run();
              } catch (InterruptedException stopped) {
                // The service has ended.
              } catch (OutOfMemoryError exhausted) {
                session.clear();
                tellFailure(Failures.outOfMemory());
              } catch (IOException | RuntimeException | LinkageError | AssertionError bug) {
                tellFailure(Failures.internal(bug));
              } finally {
                ended.countDown();
              }
            },
            name);
    thread.setDaemon(true);
    return thread;
  }

  private void tellFailure(String cause) {
    try {
      channel.send(new Message().with("failure", cause));
    } catch (IOException unheard) {
      // The parent has gone.
    }
  }

  /** A forked copy of the parent may keep the input open, so the parent itself is watched too. */
  private void watch() throws IOException, InterruptedException {
    Optional<Long> parent = parent();
    long lastAnswered = 0;
    int busyTicks = 0;
    while (!ended.await(TICK_MILLIS, TimeUnit.MILLISECONDS) && parent.equals(parent())) {
      synchronized (this) {
        boolean unchanged = answered == lastAnswered;
        lastAnswered = answered;
        busyTicks = unchanged && received > answered ? busyTicks + 1 : 0;
        if (busyTicks >= QUIET_TICKS) {
          channel.send(new Message().with("progress", session.rowsMade()));
        } else if (unchanged && received == answered) {
          session.releaseMemory();
        }
      }
    }
  }

  private static Optional<Long> parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }

  private void listen() throws IOException {
    for (Message message = channel.receive(); message != null; message = channel.receive()) {
      session.free(message.list("free"));
      synchronized (this) {
        if (message.is("cancel") && received > answered) {
          cancelled = received;
          worker.interrupt();
        } else if (message.has("op")) {
          received++;
          requests.add(message);
        }
      }
    }
  }

  private void work() throws IOException {
    while (ended.getCount() > 0) {
      Message reply = answerNext();
      if (reply != null) {
        synchronized (this) {
          answered++;
          Thread.interrupted();
        }
        channel.send(reply);
      }
    }
  }

  /** Returns null if it was interrupted while it waited. */
  private @Nullable Message answerNext() {
    Message request;
    try {
      request = requests.take();
    } catch (InterruptedException early) {
      return null;
    }
    Message reply =
        request.has("spool") ? new Message().with("spool", request.text("spool")) : new Message();
    try {
      if (isCancelled()) {
        throw new CancellationException();
      }
      session.answer(request, reply);
      return reply;
    } catch (UsageException fault) {
      return new Message()
          .with("error", String.valueOf(fault.getMessage()))
          .with("notes", reply.list("notes"));
    } catch (CancellationException stopped) {
      return new Message().with("error", "the request was cancelled");
    }
  }

  private synchronized boolean isCancelled() {
    return cancelled > answered;
  }
}
