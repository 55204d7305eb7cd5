package pixrom.syntax.verilog;

import java.util.List;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;

/**
 * All that could be read of a source and the files that it includes.
 *
 * @param items those outside every unit, such as a header's parameters
 * @param problems every one, those of the units too, in the order of the text
 */
public record VerilogFile(
    HdlText text,
    List<VerilogUnit> units,
    List<VerilogItem> items,
    List<VerilogComment> comments,
    List<Refusal> problems) {}
