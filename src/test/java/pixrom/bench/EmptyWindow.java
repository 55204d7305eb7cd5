package pixrom.bench;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The peer of src/bench/launch.py: a JavaFX window of the editor's size with nothing in it. */
public final class EmptyWindow extends Application {
  @Override
  public void start(Stage stage) {
    stage.setScene(new Scene(new StackPane(), 1280, 692));
    stage.show();
  }
}
