package pixrom.ui.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.ReferenceEdits;
import pixrom.format.convert.ReferenceImages;
import pixrom.format.registry.Input;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.ReferenceImage;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.InputFiles;

/** The commands for a sprite's reference image, and the controls that show while it is placed. */
final class ReferenceCommands {
  private final Workbench bench;
  private final Document document;
  private final Toolbox toolbox;
  private final Action choose;
  private final Action show;
  private final Action inFront;
  private final Action fit;
  private final Action remove;

  private boolean following;

  ReferenceCommands(Workbench bench, Toolbox toolbox) {
    this.bench = bench;
    this.toolbox = toolbox;
    document = bench.document();
    choose =
        Action.of("Choose a reference image…", this::choose)
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
            .enabledWhen(document.selects(Sprite.class));
    show =
        change("Show the reference image", reference -> reference.withVisible(!reference.visible()))
            .icon(MaterialDesignE.EYE_OUTLINE)
            .keys("Shift+F3")
            .checkedWhen(when(ReferenceImage::visible));
    inFront =
        change("Reference image in front", reference -> reference.withInFront(!reference.inFront()))
            .icon(MaterialDesignF.FLIP_TO_FRONT)
            .checkedWhen(when(ReferenceImage::inFront));
    fit =
        change(
                "Fit the reference image",
                reference -> reference.fittedTo(document.state().sprite()))
            .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE);
    remove =
        document
            .action("Remove the reference image", ReferenceEdits::remove)
            .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
            .enabledWhen(when(reference -> true));
  }

  void install() {
    bench
        .actions()
        .add(
            PanelPlace.TOOLS,
            Action.of("Reference image", this::place)
                .icon(MaterialDesignI.IMAGE_OUTLINE)
                .keys("Shift+I")
                .checkedWhen(toolbox.placing)
                .enabledWhen(document.selects(Sprite.class)));
    bench
        .actions()
        .addAll(PanelPlace.SPRITE_REFERENCE, List.of(choose, show, inFront, fit, remove));
    document.onSelection(() -> toolbox.placing.set(false));
    document.onLoad(() -> toolbox.placing.set(false));
    when(reference -> true)
        .subscribe((was, now) -> toolbox.placing.set(toolbox.placing.get() && now));
  }

  private ObservableValue<Boolean> when(Predicate<ReferenceImage> test) {
    return document.derive(state -> ReferenceEdits.of(state).filter(test).isPresent());
  }

  private Action change(String label, UnaryOperator<ReferenceImage> change) {
    return document
        .action(label, state -> ReferenceEdits.change(state, change))
        .enabledWhen(when(reference -> true));
  }

  private void place() {
    Optional<ReferenceImage> reference = ReferenceEdits.of(document.state());
    if (reference.isEmpty()) {
      choose();
    } else if (toolbox.placing.get()) {
      toolbox.placing.set(false);
    } else {
      if (!reference.get().visible()) {
        show.run();
      }
      toolbox.placing.set(true);
    }
  }

  private void choose() {
    Sprite sprite = document.state().sprite();
    bench.readFile(
        "Choose a reference image",
        (file, feedback) -> read(file, sprite, feedback),
        colors -> {
          // Another item may have been selected while the file was read.
          document.select(sprite.name());
          if (document.state().item(Sprite.class).isPresent()) {
            document.change("Reference image", state -> ReferenceEdits.set(state, colors));
            toolbox.placing.set(ReferenceEdits.of(document.state()).isPresent());
            bench
                .notices()
                .status("The reference image is saved with the project, and never exported");
          }
        });
  }

  private static Grid read(Path file, Sprite sprite, Feedback feedback) {
    Input input = InputFiles.read(file, "", feedback);
    try {
      return ReferenceImages.colorsOf(input.contents(), sprite);
    } catch (InputException e) {
      throw e.inFile(input.label());
    }
  }

  /** What the options bar holds while the reference image is being placed. */
  List<Node> controls() {

    Spinner<Integer> opacity =
        Widgets.number("Opacity in %", 1, ReferenceImage.OPAQUE, ReferenceImage.OPAQUE);
    document
        .derive(state -> ReferenceEdits.of(state).map(ReferenceImage::opacity))
        .subscribe(
            percent -> {
              following = true;
              percent.ifPresent(opacity.getValueFactory()::setValue);
              following = false;
            });
    opacity.valueProperty().subscribe((was, now) -> setOpacity(now));
    return List.of(
        Widgets.row(new Label("Opacity in %"), opacity),
        show.iconButton(),
        inFront.iconButton(),
        fit.iconButton(),
        choose.iconButton(),
        remove.iconButton(),
        ToolActions.wayBack("Done", () -> toolbox.placing.set(false)));
  }

  private void setOpacity(int percent) {
    if (!following && ReferenceEdits.of(document.state()).isPresent()) {
      document.carryOn(
          "Reference image's opacity",
          state -> ReferenceEdits.change(state, reference -> reference.withOpacity(percent)));
    }
  }
}
