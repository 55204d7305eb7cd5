package pixrom.circuit.verilog;

import java.util.List;
import pixrom.circuit.Event;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression;

/**
 * The statements whose names start with a dollar sign. None can write a file or start a program.
 */
final class SystemTasks {
  private SystemTasks() {}

  static void run(ExpressionReader reader, VerilogExpression.SystemCall call, ProcessState state) {
    Place place = call.place();
    String name = call.name();
    List<VerilogExpression> arguments = call.arguments();
    switch (name) {
      case "$display", "$write", "$info" -> say(reader, call, Event.Kind.PRINT, 'd');
      case "$displayb", "$displayh", "$displayo", "$writeb", "$writeh", "$writeo" ->
          say(reader, call, Event.Kind.PRINT, name.charAt(name.length() - 1));
      case "$warning", "$error" -> say(reader, call, Event.Kind.COMPLAINT, 'd');
      case "$finish", "$stop", "$fatal" -> {
        if (state.isAfterDelay()) {
          reader.scope().tolerate(place, name + " after a delay is left out, as in synthesis");
          return;
        }
        List<VerilogExpression> message =
            arguments.stream().dropWhile(a -> a instanceof VerilogExpression.Literal).toList();
        String prefix = "the design called " + name + (message.isEmpty() ? "" : ": ");
        reader
            .procedure()
            .report(new DisplayFormat(reader, message, 'd').event(Event.Kind.STOP, place, prefix));
      }
      case "$readmemh" -> new MemoryLoader(reader, call, 16).run(state);
      case "$readmemb" -> new MemoryLoader(reader, call, 2).run(state);
      case "$dumpfile", "$dumpvars", "$dumpon", "$dumpoff", "$dumpall", "$timeformat" -> {}
      case "$monitor",
          "$strobe",
          "$writememh",
          "$writememb",
          "$fdisplay",
          "$fwrite",
          "$fflush",
          "$fclose" ->
          reader.scope().tolerate(place, name + " is left out, as in synthesis");
      default -> throw place.unsupported(name);
    }
  }

  private static void say(
      ExpressionReader reader, VerilogExpression.SystemCall call, Event.Kind kind, char usual) {
    boolean bare = kind == Event.Kind.COMPLAINT && call.arguments().isEmpty();
    String prefix = bare ? "the design called " + call.name() : "";
    reader
        .procedure()
        .report(
            new DisplayFormat(reader, call.arguments(), usual).event(kind, call.place(), prefix));
  }
}
