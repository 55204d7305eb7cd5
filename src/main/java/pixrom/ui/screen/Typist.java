package pixrom.ui.screen;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import pixrom.edit.Focus;
import pixrom.edit.Mask;
import pixrom.edit.Point;
import pixrom.edit.Selection;
import pixrom.edit.glyph.Typing;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Rect;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.ui.canvas.CanvasView;
import pixrom.ui.shell.Document;

/**
 * Takes over the canvas's clicks and keys while the user types. The caret is a selection of one
 * cell, so that it shows on the canvas and undo puts it back.
 */
final class Typist {
  private final Document document;
  private final ScreenViewModel model;
  private final CanvasView view;
  private final Consumer<String> warnings;
  private int margin;

  /** The shortcut that starts typing is followed by its own character, which is not text. */
  private boolean keySeen;

  private Typist(
      Document document, ScreenViewModel model, CanvasView view, Consumer<String> warnings) {
    this.warnings = warnings;
    this.document = document;
    this.model = model;
    this.view = view;
  }

  static void connect(
      Document document, ScreenViewModel model, CanvasView view, Consumer<String> warnings) {
    Typist typist = new Typist(document, model, view, warnings);
    typist.intercept(MouseEvent.MOUSE_PRESSED, typist::clicked);
    typist.intercept(KeyEvent.KEY_PRESSED, typist::pressed);
    typist.intercept(KeyEvent.KEY_TYPED, typist::typed);
    model.mode.subscribe(typist::modeChanged);
    model.foreground.subscribe(typist::takeKeyboardBack);
    model.background.subscribe(typist::takeKeyboardBack);
  }

  private <T extends Event> void intercept(EventType<T> type, Consumer<T> handler) {
    view.addEventFilter(
        type,
        event -> {
          if (model.mode.get() == ScreenViewModel.Mode.TYPE) {
            handler.accept(event);
          }
        });
  }

  private void modeChanged(ScreenViewModel.Mode was, ScreenViewModel.Mode now) {
    if (document.state().item(TextScreen.class).isEmpty()) {
      return;
    }
    if (now == ScreenViewModel.Mode.TYPE) {
      keySeen = false;
      startAt(view.cursor().orElse(typing().caret()));
    } else if (was == ScreenViewModel.Mode.TYPE) {
      document.refocus(focus -> focus.withSelection(Selection.NONE));
    }
  }

  private void takeKeyboardBack(Number was, Number now) {
    if (model.mode.get() == ScreenViewModel.Mode.TYPE) {
      view.requestFocus();
    }
  }

  private void clicked(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && !event.isAltDown()) {
      startAt(view.cellAt(event.getX(), event.getY()));
      event.consume();
    }
  }

  private void startAt(Point cell) {
    Point caret = inside(cell);
    margin = caret.x();
    document.refocus(focus -> withCaret(focus, caret));
    view.requestFocus();
  }

  private void pressed(KeyEvent event) {
    keySeen = true;
    Typing typing = typing();
    if (event.isShortcutDown()
        && event.getCode() == KeyCode.V
        && Clipboard.getSystemClipboard().hasString()) {
      type(Clipboard.getSystemClipboard().getString());
    } else if (isCommand(event)
        || event.getCode().isFunctionKey()
        || event.getCode() == KeyCode.TAB) {
      return;
    }
    switch (event.getCode()) {
      case ESCAPE -> model.mode.set(ScreenViewModel.Mode.STAMP);
      case ENTER ->
          document.refocus(focus -> withCaret(focus, typing.type("\n", TextCell.BLANK).caret()));
      case BACK_SPACE -> store(typing.step(-1).delete());
      case DELETE -> store(typing.delete());
      case LEFT -> startAt(typing.step(-1).caret());
      case RIGHT -> startAt(typing.step(1).caret());
      case UP -> startAt(typing.step(-typing.cells().width()).caret());
      case DOWN -> startAt(typing.step(typing.cells().width()).caret());
      default -> {
        // Its character follows as a typed event; here it is only kept from being a shortcut.
      }
    }
    event.consume();
  }

  private void typed(KeyEvent event) {
    if (keySeen
        && !isCommand(event)
        && event.getCharacter().chars().noneMatch(Character::isISOControl)) {
      type(event.getCharacter());
    }
  }

  /** AltGr, which types characters, is reported as Ctrl with Alt. */
  private static boolean isCommand(KeyEvent event) {
    return event.isShortcutDown() && !event.isAltDown();
  }

  private void type(String text) {
    Font font = document.project().get(Font.class, ScreenViewModel.screen(document.state()).font());
    String lacking =
        text.codePoints()
            .filter(
                code ->
                    !Character.isWhitespace(code)
                        && !Character.isISOControl(code)
                        && (code >= Font.ROM_CODES || font.glyph(code).isEmpty()))
            .distinct()
            .limit(20)
            .mapToObj(Character::toString)
            .collect(Collectors.joining(" "));
    if (!lacking.isEmpty()) {
      warnings.accept(
          "The screen cannot show "
              + lacking
              + ": its font has no such glyph among its 256 codes.");
    }
    store(typing().type(text, model.cell(0)));
  }

  private void store(Typing typed) {
    document.carryOn(
        "Type",
        state ->
            state
                .with(ScreenViewModel.screen(state).withWords(typed.cells()))
                .withFocus(withCaret(state.focus(), typed.caret())));
  }

  private Typing typing() {
    Rect selected = document.focus().selection().mask().bounds();
    Grid cells = ScreenViewModel.screen(document.state()).words();
    return new Typing(
        cells, inside(new Point(selected.x(), selected.y())), Math.min(margin, cells.width() - 1));
  }

  private Point inside(Point cell) {
    return cell.within(ScreenViewModel.screen(document.state()).words().bounds());
  }

  private static Focus withCaret(Focus focus, Point caret) {
    return focus.withSelection(Selection.of(Mask.of(new Rect(caret.x(), caret.y(), 1, 1))));
  }
}
