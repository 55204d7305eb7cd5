package pixrom.format.read;

import java.util.List;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;

/** Reads pixrom's own projects, so that they can stand wherever an input can. */
public final class ProjectImporter implements Importer {
  @Override
  public String name() {
    return "pixrom";
  }

  @Override
  public String title() {
    return "pixrom project";
  }

  @Override
  public boolean recognizes(Source source) {
    return ProjectFile.recognizes(source.head());
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    return List.of(new Imported.Items(ProjectFile.read(source.text())));
  }
}
