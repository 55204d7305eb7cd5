package pixrom.ui.items;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import pixrom.edit.ItemEdits;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.IndexList;
import pixrom.ui.widget.Latest;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PictureView;
import pixrom.ui.widget.Reordering;
import pixrom.ui.widget.Widgets;

/** The project's items as thumbnails. */
final class ItemsPanel extends VBox {
  private static final int THUMBNAIL_SIDE = 40;

  private final Document document;

  ItemsPanel(Workbench bench, Runnable rename, Runnable delete) {
    document = bench.document();
    IndexList list =
        new IndexList(
            "Project items",
            index -> document.select(document.project().items().get(index).name()));
    list.setId("items");
    list.setCellFactory(unused -> new ItemRow(rename));
    list.setContextMenu(new ContextMenu());
    list.addEventFilter(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        event -> fill(list.getContextMenu().getItems(), bench, PanelPlace.PROJECT_ITEM));
    document
        .stateProperty()
        .subscribe(
            state ->
                list.show(
                    state.project().items().size(), state.project().indexOf(state.focus().item())));
    MenuButton add = Widgets.menu("Add to the project", MaterialDesignP.PLUS);
    MenuButton more = Widgets.menu("Item commands", MaterialDesignD.DOTS_VERTICAL);
    fill(add.getItems(), bench, PanelPlace.PROJECT_ADD);
    fill(more.getItems(), bench, PanelPlace.PROJECT_ITEM);
    // Left to the menus, Delete would clear the canvas.
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            event.consume();
            delete.run();
          }
        });
    setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(Widgets.header("Project", add, more), list);
  }

  private static void fill(List<MenuItem> menu, Workbench bench, PanelPlace place) {
    if (menu.isEmpty()) {
      bench.actions().in(place).forEach(action -> menu.add(action.menuItem()));
    }
  }

  private final class ItemRow extends IndexList.Row<Project> {
    private final PictureView thumbnail = new PictureView(THUMBNAIL_SIDE, THUMBNAIL_SIDE);
    private final Latest<Picture> drawn = new Latest<>(thumbnail::show);
    private final Label name = new Label();
    private final Label detail = new Label();
    private final VBox words = new VBox(name, detail);
    private final HBox content = new HBox(8, thumbnail, words);

    /** Thumbnails follow finished steps only, so that they cost a stroke nothing. */
    ItemRow(Runnable rename) {
      super(document.settledProjectProperty());
      getStyleClass().add("item-row");
      detail.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
      words.setAlignment(Pos.CENTER_LEFT);
      content.setAlignment(Pos.CENTER_LEFT);
      setPrefWidth(0);
      onDoubleClick(rename);
      Reordering.allow(
          this,
          (from, to) -> document.change("Reorder items", state -> ItemEdits.move(state, from, to)));
    }

    @Override
    protected boolean show(Project project, int index) {
      if (index >= project.items().size()) {
        return false;
      }
      Item item = project.items().get(index);
      name.setText(item.name().replaceAll("\\R", " "));
      detail.setText(Thumbnails.detail(item));
      setAccessibleText(item.name() + ", " + item.kind().word());
      drawn.request(() -> Thumbnails.of(project, item));
      setGraphic(content);
      return true;
    }
  }
}
