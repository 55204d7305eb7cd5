package pixrom.testing;

import java.util.Map;

/** Makes JavaFX run in memory, with Monocle in place of a display. */
public final class Headless {
  private Headless() {}

  /** Call this before JavaFX starts. */
  public static void configure() {
    Map.of(
            "testfx.robot", "glass",
            "testfx.headless", "true",
            "testfx.setup.timeout", "120000",
            // Each step of the pointer restyles and repaints whatever it passes over.
            "testfx.robot.move_max_count", "6",
            "testfx.robot.write_sleep", "0",
            "glass.platform", "Monocle",
            "monocle.platform", "Headless",
            "headless.geometry", "1920x1080-32",
            "prism.order", "sw",
            "java.awt.headless", "true")
        .forEach(System::setProperty);
  }
}
