package pixrom.ui.scene;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.ui.widget.ColorButton;
import pixrom.ui.widget.LiveText;
import pixrom.ui.widget.Widgets;

/**
 * Makes controls that each show one part of a value in the scene, and change it as one undo step.
 */
final class SceneFields<T> {
  private final SceneModel model;
  private final ObservableValue<Optional<T>> value;

  /** Gives the scene with the value replaced. */
  private final Function<T, Scene> put;

  private SceneFields(
      SceneModel model, ObservableValue<Optional<T>> value, Function<T, Scene> put) {
    this.model = model;
    this.value = value;
    this.put = put;
  }

  static SceneFields<Scene> ofScene(SceneModel model) {
    return new SceneFields<>(
        model, model.settingProperty().map(now -> Optional.of(now.scene())), scene -> scene);
  }

  /** Fields of the chosen thing, while it is of this kind. */
  static <T extends Thing> SceneFields<T> ofThing(SceneModel model, Class<T> kind) {
    return new SceneFields<>(
        model,
        model.settingProperty().map(now -> now.thing().filter(kind::isInstance).map(kind::cast)),
        thing -> Things.replaced(model.setting().scene(), model.setting().chosen(), thing));
  }

  /** Fields of one part of this value. */
  <P> SceneFields<P> part(Function<T, P> get, BiFunction<T, P, T> with) {
    return new SceneFields<>(
        model,
        value.map(now -> now.map(get)),
        part -> put.apply(with.apply(value.getValue().orElseThrow(), part)));
  }

  Spinner<Integer> number(
      String name, int min, int max, Function<T, Integer> get, BiFunction<T, Integer, T> with) {
    Spinner<Integer> spinner = Widgets.number(name, min, max, min);
    link(name, spinner.getValueFactory().valueProperty(), get, with);
    return spinner;
  }

  TextField text(String name, Function<T, String> get, BiFunction<T, String, T> with) {
    TextField field = Widgets.named(new TextField(), name);
    LiveText live = new LiveText(field, typed -> change(name, get, with, typed.strip()));
    value.subscribe(now -> now.map(get).ifPresent(live::show));
    return field;
  }

  CheckBox flag(String name, Function<T, Boolean> get, BiFunction<T, Boolean, T> with) {
    CheckBox box = new CheckBox(name);
    box.setAccessibleText(name);
    link(name, box.selectedProperty(), get, with);
    return box;
  }

  <V> ComboBox<V> choice(
      String name,
      List<V> choices,
      Function<V, String> label,
      Function<T, V> get,
      BiFunction<T, V, T> with) {
    ComboBox<V> box = Widgets.choice(name, choices, label, choices.get(0));
    link(name, box.valueProperty(), get, with);
    return box;
  }

  /** The same for choices that differ from one value to the next. */
  <V> ComboBox<V> choice(
      String name,
      ObservableValue<List<V>> choices,
      Function<V, String> label,
      Function<T, V> get,
      BiFunction<T, V, T> with) {
    ComboBox<V> box = Widgets.choice(name, choices.getValue(), label, choices.getValue().get(0));
    // Replacing the choices moves the box's value, which must not count as the user's doing.
    BooleanProperty following = new SimpleBooleanProperty();
    Runnable follow =
        () -> {
          following.set(true);
          if (!box.getItems().equals(choices.getValue())) {
            box.getItems().setAll(choices.getValue());
          }
          value.getValue().map(get).ifPresent(box::setValue);
          following.set(false);
        };
    choices.subscribe(now -> follow.run());
    value.subscribe(now -> follow.run());
    box.valueProperty()
        .subscribe(
            (was, chosen) -> {
              if (!following.get()) {
                change(name, get, with, chosen);
              }
            });
    return box;
  }

  Node color(String name, Function<T, Rgb444> get, BiFunction<T, Rgb444, T> with) {
    ColorButton button =
        new ColorButton(
            name,
            color ->
                value
                    .getValue()
                    .ifPresent(
                        now -> model.propose(stepName(name), put.apply(with.apply(now, color)))),
            model::acceptProposal);
    value.subscribe(now -> now.map(get).ifPresent(button::show));
    return button;
  }

  /** Shows a node only while there is a value. */
  <N extends Node> N whenPresent(N node) {
    return Widgets.shownWhen(node, value.map(Optional::isPresent));
  }

  private <V> void link(
      String name, Property<V> control, Function<T, V> get, BiFunction<T, V, T> with) {
    value.subscribe(now -> now.map(get).ifPresent(control::setValue));
    control.subscribe((was, typed) -> change(name, get, with, typed));
  }

  private <V> void change(String name, Function<T, V> get, BiFunction<T, V, T> with, V typed) {
    value
        .getValue()
        .filter(now -> !get.apply(now).equals(typed))
        .ifPresent(now -> model.edit(stepName(name), scene -> put.apply(with.apply(now, typed))));
  }

  private static String stepName(String field) {
    return "Change " + field.toLowerCase(Locale.ROOT);
  }
}
