package pixrom.ui.export;

import java.util.List;
import java.util.Optional;
import pixrom.board.Board;
import pixrom.format.Export;
import pixrom.format.registry.ExportJob;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.workspace.ExportCost;

/**
 * What the panel shows for one state of the project.
 *
 * @param refusal why there is no export, or empty
 */
record Preview(Listing listing, List<String> losses, Optional<ExportCost> cost, String refusal) {
  static final Preview NONE = new Preview(Listing.EMPTY, List.of(), Optional.empty(), "");

  /** Takes as long as the export does, so it is not for the UI thread. */
  static Preview of(ExportJob job, Project project, Board board) {
    try {
      Export export = job.prepare(project, "");
      return new Preview(
          Listing.of(export.content(), job.exporter().format().syntax()),
          export.losses(),
          ExportCost.of(export, project, board),
          "");
    } catch (InputException refusal) {
      return new Preview(Listing.EMPTY, List.of(), Optional.empty(), refusal.getMessage());
    }
  }
}
