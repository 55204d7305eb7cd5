package pixrom.workspace;

import java.nio.file.Path;
import java.util.Optional;
import pixrom.model.Project;

/**
 * A project that differs from its file, or has none.
 *
 * @param file where it was opened from or last saved
 * @param stamp what that file held at the time
 */
public record UnsavedWork(Project project, Optional<Path> file, Optional<FileStamp> stamp) {}
