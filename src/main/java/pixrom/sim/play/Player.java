package pixrom.sim.play;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.sim.Check;
import pixrom.sim.CheckedDesign;
import pixrom.sim.Request;
import pixrom.sim.run.MissingProgramException;
import pixrom.syntax.DeepStack;
import pixrom.syntax.Refusal;

/** The main class of a {@link DesignProcess}. It checks a design, and then runs it at its pace. */
public final class Player {
  private static final int INTERNAL_ERROR = 70;

  /** A key that is held down asks for steps faster than a slow design can take them. */
  private static final int MAX_STEPS = 8;

  private final Outbox<FromDesign> out = new Outbox<>(new FileOutputStream(FileDescriptor.out));
  private final BlockingQueue<ToDesign> orders = new LinkedBlockingQueue<>();
  private final Pacer pacer = new Pacer();
  private boolean paused;

  /** The frames that are to be run even if it is paused. */
  private int steps = 1;

  private Player() {}

  public static void main(String[] args) {
    System.setOut(System.err);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace(System.err);
          Runtime.getRuntime().halt(INTERNAL_ERROR);
        });
    new Player().listen();
    Runtime.getRuntime().halt(0);
  }

  /** This thread only reads, so it sees the pipe close whatever the design is doing. */
  private void listen() {
    try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(System.in))) {
      ToDesign.Start start = (ToDesign.Start) in.readObject();
      new Thread(() -> play(start), "player").start();
      while (true) {
        ToDesign order = (ToDesign) in.readObject();
        if (order == ToDesign.Ask.TOPS) {
          new Thread(() -> out.send(new FromDesign.Tops(tops(start))), "tops").start();
        } else {
          orders.add(order);
        }
      }
    } catch (IOException | ClassNotFoundException windowHasGone) {
      out.close();
    }
  }

  private static List<String> tops(ToDesign.Start start) {
    try {
      return DeepStack.call(() -> Check.tops(start.request().files()));
    } catch (InputException | Refusal reportedByTheCheck) {
      return List.of();
    }
  }

  private void play(ToDesign.Start start) {
    try {
      Request request = start.request().check();
      CheckedDesign checked = Check.toPlay(request, start.unsaved(), new Reporter());
      out.send(new FromDesign.Judged(Verdict.of(checked.report())));
      DeepStack.call(
          () ->
              run(
                  checked.rigged().isPresent()
                      ? new LiveShow(start.request(), checked, out, orders::add)
                      : new RecordedShow(checked.report().frames(), out)));
    } catch (Refusal refusal) {
      out.send(new FromDesign.Failed(refusal.getMessage()));
    } catch (InputException | MissingProgramException refusal) {
      out.send(new FromDesign.Failed(String.valueOf(refusal.getMessage())));
    }
  }

  private Void run(Show show) {
    try {
      while (true) {
        boolean running = show.hasMore() && (steps > 0 || !paused);
        long wait = running ? pacer.waitAt(System.nanoTime()) : Long.MAX_VALUE;
        ToDesign order = orders.poll(wait, TimeUnit.NANOSECONDS);
        if (order != null) {
          obey(order, show);
        } else {
          runFrame(show);
        }
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private void runFrame(Show show) {
    steps = Math.max(0, steps - 1);
    double seconds = show.showFrame();
    pacer.frameDone(System.nanoTime(), seconds).ifPresent(out::sendNewest);
    if ((paused && steps == 0) || !show.hasMore()) {
      halt();
    }
  }

  private void halt() {
    pacer.rest();
    out.send(new FromDesign.Halted());
  }

  private void obey(ToDesign order, Show show) {
    if (!(order instanceof ToDesign.Transport transport)) {
      steps = Math.max(steps, show.obey(order) ? 1 : 0);
      return;
    }
    switch (transport) {
      case RUN -> paused = false;
      case PAUSE, STEP -> {
        paused = true;
        steps = Math.min(MAX_STEPS, steps + (transport == ToDesign.Transport.STEP ? 1 : 0));
      }
      case RESET -> {
        show.reset();
        steps = 1;
      }
    }
    if (!show.hasMore() || (paused && steps == 0)) {
      halt();
    }
  }

  private final class Reporter implements Feedback {
    private double told;

    @Override
    public void warn(String message) {
      out.send(new FromDesign.Remark(message));
    }

    @Override
    public void progress(double fraction) {
      Feedback.super.progress(fraction);
      if (Math.abs(fraction - told) >= 0.02) {
        told = fraction;
        out.sendNewest(new FromDesign.Progress(fraction));
      }
    }
  }
}
