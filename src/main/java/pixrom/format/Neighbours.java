package pixrom.format;

import java.util.List;
import java.util.Optional;

/** The files beside one that is imported: its includes, packages, memory files and ROM modules. */
public interface Neighbours {
  /** For pasted text, and for anything else that is in no folder. */
  Neighbours NONE =
      new Neighbours() {
        @Override
        public Optional<Source> named(String path) {
          return Optional.empty();
        }

        @Override
        public List<Source> mentioning(String word) {
          return List.of();
        }
      };

  /** The file that a source names, with or without folders. */
  Optional<Source> named(String path);

  /** The other HDL files whose text holds a word, in any letter case, nearest first. */
  List<Source> mentioning(String word);
}
