package pixrom.ui;

import java.util.Set;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.model.Project;
import pixrom.video.ColorDepth;
import pixrom.video.Hardware;

/**
 * Does on a second processor what the UI thread would otherwise wait for at its first use. None of
 * it may touch a node's class: those initialise each other, and two threads in them could deadlock.
 */
final class Warmup {
  private Warmup() {}

  /** Starts on what needs no toolkit, while JavaFX starts that. */
  static void beforeToolkit() {
    inBackground(
        () -> {
          KeyCombination.keyCombination("Shortcut+N");
          // The first use of a record as a key builds machinery that the others share.
          Set.of(ColorDepth.FULL, Hardware.IDEAL, Project.EMPTY).contains(Hardware.IDEAL);
        });
  }

  /** Loads the fonts, while the features are installed. */
  static void afterToolkit() {
    inBackground(
        () -> {
          IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance())
              .resolve(MaterialDesignP.PENCIL.getDescription());
          Font.getDefault();
        });
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "pixrom-warmup");
    thread.setDaemon(true);
    thread.start();
  }
}
