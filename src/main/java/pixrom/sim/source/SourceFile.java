package pixrom.sim.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One HDL file, scanned.
 *
 * @param path as the user would name it
 * @param tokens without those that the Verilog preprocessor leaves out
 * @param includes the files that it includes, by the string token that names each
 */
record SourceFile(
    Path path,
    SourceLanguage language,
    String text,
    SourceTokens tokens,
    List<DesignUnit> units,
    Map<SourceToken, Path> includes) {}
