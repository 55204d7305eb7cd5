package pixrom.ui.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.board.Board;
import pixrom.format.Export;
import pixrom.format.registry.ExportJob;
import pixrom.memory.Usage;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.ui.widget.Wording;
import pixrom.workspace.ExportCost;

/**
 * What the panel shows for one state of the project.
 *
 * @param lineToReveal the first line that an edit changed, or the top of a different export
 * @param opaque whether it is of sprites that have no transparent pixel
 * @param refusal why there is no export, or empty
 */
record Preview(
    Optional<ExportJob> job,
    Listing listing,
    OptionalInt lineToReveal,
    List<String> losses,
    Optional<ExportCost> cost,
    boolean opaque,
    String refusal) {
  static final Preview NONE = refused("");

  private static Preview refused(String refusal) {
    return new Preview(
        Optional.empty(),
        Listing.EMPTY,
        OptionalInt.empty(),
        List.of(),
        Optional.empty(),
        false,
        refusal);
  }

  /** The preview to show after this one. It takes as long as an export: not for the UI thread. */
  Preview next(ExportJob wanted, Project project, Board board) {
    try {
      Export export = wanted.prepare(project, "");
      Listing made = Listing.of(export.content(), wanted.exporter().format().syntax());
      return new Preview(
          Optional.of(wanted),
          made,
          job.equals(Optional.of(wanted)) ? made.firstChangeFrom(listing) : OptionalInt.of(0),
          export.losses(),
          ExportCost.of(export, project, board),
          wanted.choose(project).stream().allMatch(Preview::isOpaque),
          "");
    } catch (InputException fault) {
      return refused(Wording.of(fault.getMessage()));
    }
  }

  private static boolean isOpaque(Item item) {
    return item instanceof Sprite sprite && Usage.of(sprite).clearPixels() == 0;
  }
}
