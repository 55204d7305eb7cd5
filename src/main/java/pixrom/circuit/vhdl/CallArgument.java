package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Message;
import pixrom.circuit.vhdl.Meaning.Overloads;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Name;
import pixrom.syntax.vhdl.VhdlExpression.Open;

/** An argument of a call. Its name is empty if it goes by position. */
record CallArgument(String name, Meaning meaning, Place place) {
  static List<CallArgument> all(Site site, List<Association> arguments) {
    List<CallArgument> actuals = new ArrayList<>(arguments.size());
    for (Association argument : arguments) {
      Place place = argument.value().place();
      String name = "";
      if (!argument.choices().isEmpty()) {
        if (!(argument.choices().get(0) instanceof Name formal)) {
          throw place.unsupported("an argument for only part of a parameter");
        }
        name = formal.key();
      }
      if (name.isEmpty() || !(argument.value() instanceof Open)) {
        Meaning meaning = site.meaning(argument.value());
        actuals.add(
            new CallArgument(
                name,
                meaning instanceof Overloads
                    ? VhdlExpressions.value(site, meaning, place)
                    : meaning,
                place));
      }
    }
    return actuals;
  }

  Value value(Site site) {
    return VhdlExpressions.value(site, meaning, place);
  }

  /** How well this suits a parameter: 0 for not at all, and more for a closer match. */
  int suits(VhdlType type) {
    if (meaning instanceof Pending pending) {
      VhdlType usual = pending.usual();
      return !pending.fits().test(type) ? 0 : usual != null && type.admits(usual) ? 2 : 1;
    }
    VhdlType own = type();
    return own == null || !type.admits(own) ? 0 : own.base() == type.base() ? 3 : 1;
  }

  @Nullable VhdlType type() {
    if (meaning instanceof Part part) {
      return part.type();
    } else if (meaning instanceof Datum datum) {
      return datum.type();
    } else if (meaning instanceof Pending pending) {
      return pending.usual();
    } else if (meaning instanceof TextIo.Line) {
      return Standard.LINE;
    } else if (meaning instanceof TextIo.Source || meaning instanceof TextIo.Console) {
      return Standard.TEXT;
    }
    return meaning instanceof Message ? Standard.STRING : null;
  }
}
