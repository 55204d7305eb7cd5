package pixrom.sim.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Parameter;
import pixrom.sim.device.BoardInput;
import pixrom.sim.diagnosis.Code;
import pixrom.sim.live.SignalTrace;
import pixrom.sim.live.SignalValue;
import pixrom.testing.Jvm;
import pixrom.testing.Pixrom;
import pixrom.video.ScreenImage;
import pixrom.video.VideoFrame;

/** A design in its own process, driven as the window drives it. */
class DesignProcessTest {
  private static final int RED = 0xFF0000;

  @TempDir Path folder;
  private final BlockingQueue<FromDesign> heard = new LinkedBlockingQueue<>();
  private DesignProcess process;
  private FromDesign.Shown shown;

  @AfterEach
  void end() {
    if (process != null) {
      process.close();
      process.handle().onExit().join();
    }
  }

  private void start(UnaryOperator<String> change, int megabytes) {
    PlayRequest request =
        new PlayRequest(List.of(Yard.writeTo(folder, change).toString()), Map.of(), "");
    process = new DesignProcess(request, Map.of(), heard::add, megabytes);
    process.send(ToDesign.Transport.PAUSE);
  }

  private <T extends FromDesign> T next(Class<T> kind, Predicate<T> wanted)
      throws InterruptedException {
    while (true) {
      FromDesign message = heard.poll(2, TimeUnit.MINUTES);
      assertThat(message).as("a message comes").isNotNull();
      shown = message instanceof FromDesign.Shown frame ? frame : shown;
      if (kind.isInstance(message) && wanted.test(kind.cast(message))) {
        return kind.cast(message);
      }
      assertThat(message).isNotInstanceOf(FromDesign.Failed.class);
    }
  }

  private <T extends FromDesign> T next(Class<T> kind) throws InterruptedException {
    return next(kind, any -> true);
  }

  private ScreenImage step(int frames) throws InterruptedException {
    for (int n = 0; n < frames; n++) {
      process.send(ToDesign.Transport.STEP);
      next(FromDesign.Shown.class);
    }
    return frame().picture();
  }

  private VideoFrame frame() {
    return shown.frame().unpack(List.of());
  }

  private static int leftOf(ScreenImage picture, int rgb) {
    return IntStream.range(0, picture.width())
        .filter(x -> picture.rgb(x, 0) == rgb)
        .findFirst()
        .orElse(-1);
  }

  private void tap(String input) {
    process.send(new ToDesign.Touch(input, true));
    process.send(new ToDesign.Touch(input, false));
  }

  @Test
  void itIsPlayedLookedIntoRepeatedAndRedrawn() throws Exception {
    start(text -> text, 512);
    FromDesign.Parts parts = next(FromDesign.Parts.class);
    assertThat(parts.inputs())
        .extracting(BoardInput::name, BoardInput::key, BoardInput::isSwitch)
        .containsExactly(
            tuple("btnL", "left", false),
            tuple("KEY[1]", "right", false),
            tuple("sw[0]", "", true));
    next(FromDesign.Shown.class);

    tap("KEY[1]");
    process.send(new ToDesign.Touch("sw[0]", true));
    ScreenImage moved = step(9);
    assertThat(leftOf(moved, RED)).isEqualTo(10 + Fingers.SHORTEST_FRAMES);
    assertThat(moved.rgb(0, 0)).isEqualTo(0x0000FF);
    assertThat(shown.glow().digits()).containsExactly(0x4F, 0x5B, 0x06, 0x3F);
    assertThat(shown.glow().leds().get(0)).isEqualTo(1);

    tap("btnL");
    step(2);
    looksInto();
    repeatsInCheck(step(1));
    redraws();
  }

  private void looksInto() throws InterruptedException {
    VideoFrame frame = frame();
    int x = leftOf(frame.picture(), RED) + 2;
    long tick = frame.tickAt(frame.pictureArea().x() + x, frame.pictureArea().y() + 3);
    process.send(new ToDesign.Inspect(tick, "art[3]"));
    assertThat(next(FromDesign.Values.class).values())
        .extracting(SignalValue::name, SignalValue::value)
        .contains(
            tuple("column", "2"),
            tuple("v", "3"),
            tuple("mood", "WALKING"),
            tuple("rgb", "3840 (0xF00)"),
            tuple("art[3]", "3840 (0xF00)"),
            tuple("unseen", "12 (0xC)"));
    process.send(new ToDesign.Follow("column"));
    SignalTrace trace = next(FromDesign.Followed.class).trace();
    assertThat(trace.write(trace.runs().pinsAt(tick))).isEqualTo("2");
    assertThat(trace.write(trace.runs().pinsAt(tick + 1))).isEqualTo("3");
  }

  private void repeatsInCheck(ScreenImage played) throws InterruptedException, IOException {
    process.send(ToDesign.Ask.REPLAY);
    Map<Parameter, List<String>> options = next(FromDesign.Replay.class).options();
    assertThat(options.get(Parameter.PRESS))
        .containsExactly("KEY[1]@1-4", "sw[0]@1-12", "btnL@10-12");
    Path png = folder.resolve("again.png");
    List<Object> command = new ArrayList<>(List.of("check", folder, "-o", png));
    options.forEach(
        (option, values) ->
            values.forEach(value -> command.addAll(List.of("--" + option.key(), value))));
    Pixrom.run(command.toArray());
    BufferedImage again = ImageIO.read(png.toFile());
    assertThat(ScreenImage.of(again.getWidth(), again.getHeight(), again::getRGB))
        .isEqualTo(played);
  }

  /** The yard reads its button only 600 clocks after a frame ends. */
  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8})
  void aPressOfOneFrameIsSeenOnceWhicheverFrameItIs(int frame) throws IOException {
    Path png = folder.resolve("moved.png");
    Yard.writeTo(folder, text -> text);
    Pixrom.run("check", folder, "--press", "btnL@" + frame + "-" + frame, "--skip", 12, "-o", png);

    BufferedImage moved = ImageIO.read(png.toFile());
    assertThat(leftOf(ScreenImage.of(moved.getWidth(), moved.getHeight(), moved::getRGB), RED))
        .isEqualTo(9);
  }

  private void redraws() throws InterruptedException {
    tap("btnL");
    int left = leftOf(step(12), RED);
    long number = shown.number();
    process.send(
        new ToDesign.Redraw(Map.of(folder.resolve("art.mem").toString(), "0F0\n".repeat(16))));
    assertThat(next(FromDesign.Shown.class).number()).isEqualTo(number + 1);
    assertThat(leftOf(frame().picture(), 0x00FF00)).isEqualTo(left).isNotEqualTo(10);

    process.send(ToDesign.Transport.RESET);
    assertThat(next(FromDesign.Shown.class).number()).isZero();
    assertThat(leftOf(frame().picture(), 0x00FF00)).isEqualTo(10);
  }

  @Tag("long")
  @Test
  void whatGoesWrongLaterIsReportedAsItRunsOn() throws InterruptedException {
    start(text -> text, 512);
    process.send(new ToDesign.Touch("KEY[1]", true));
    process.send(ToDesign.Transport.RUN);
    next(
        FromDesign.Judged.class,
        judged ->
            judged.verdict().findings().stream().anyMatch(each -> each.code() == Code.ASSERTION));
    FromDesign.Speed speed = next(FromDesign.Speed.class);
    assertThat(speed.reached()).isPositive().isLessThanOrEqualTo(speed.onBoard());
  }

  @Tag("long")
  @Test
  void aDesignThatExhaustsMemoryEndsAlone() throws InterruptedException {
    start(
        text ->
            text.replace("art[0:255]", "art[0:10000000]")
                .replace("scan <=", "art[unseen*99] <= h; scan <="),
        96);
    process.send(ToDesign.Transport.RUN);
    assertThat(next(FromDesign.Failed.class).message()).contains("more than the 96 MB");
  }

  /** Plays a folder, says which process does, and waits to be killed. */
  public static void main(String[] args) throws InterruptedException {
    BlockingQueue<FromDesign> heard = new LinkedBlockingQueue<>();
    DesignProcess process =
        new DesignProcess(new PlayRequest(List.of(args), Map.of(), ""), Map.of(), heard::add);
    heard.take();
    System.out.println(process.handle().pid());
    Thread.currentThread().join();
  }

  @Tag("long")
  @Test
  void itDoesNotOutliveAWindowThatIsKilled() throws Exception {
    Process window =
        new ProcessBuilder(Jvm.command(DesignProcessTest.class, Yard.writeTo(folder, text -> text)))
            .start();
    ProcessHandle design =
        ProcessHandle.of(Long.parseLong(window.inputReader().readLine())).orElseThrow();
    window.toHandle().destroyForcibly();
    design.onExit().get(1, TimeUnit.MINUTES);
    assertThat(design.isAlive()).isFalse();
  }
}
