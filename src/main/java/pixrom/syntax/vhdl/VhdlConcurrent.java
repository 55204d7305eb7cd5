package pixrom.syntax.vhdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression.Association;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** A statement of an architecture. */
public sealed interface VhdlConcurrent {
  Place place();

  /**
   * A process; also a lone assignment, assertion or call, as the process that it stands for.
   *
   * @param sensitivity a lone statement's is {@code all}, as a name
   */
  record Process(
      Place place,
      @Nullable Name label,
      List<VhdlExpression> sensitivity,
      List<VhdlDeclaration> declarations,
      List<VhdlStatement> statements)
      implements VhdlConcurrent {}

  /** An instance of a component, an entity or a configuration. */
  record Instance(Place place, Name label, Binding unit) implements VhdlConcurrent {}

  /** What a {@link Binding} names. */
  enum Aspect {
    COMPONENT,
    ENTITY,
    CONFIGURATION,
    OPEN
  }

  /** A unit with its generic map and port map. The architecture is empty if none is named. */
  record Binding(
      Aspect aspect,
      VhdlExpression name,
      String architecture,
      List<Association> generics,
      List<Association> ports) {}

  /** Declarations and the statements that see them. */
  record Body(List<VhdlDeclaration> declarations, List<VhdlConcurrent> statements) {}

  /** A {@code block}. */
  record Block(Place place, Name label, Body body) implements VhdlConcurrent {}

  /** A body made once for each value of a range. */
  record ForGenerate(Place place, Name label, Name variable, VhdlExpression range, Body body)
      implements VhdlConcurrent {}

  /**
   * An {@code if generate}, whose alternatives have a condition each as their only choice, or a
   * {@code case generate}, which has a subject. An {@code else} is the choice {@code others}.
   */
  record ChosenGenerate(
      Place place, Name label, @Nullable VhdlExpression subject, List<Alternative> alternatives)
      implements VhdlConcurrent {}

  /** One way that a {@link ChosenGenerate} can go. */
  record Alternative(List<VhdlExpression> choices, Body body) {}

  /** Text that could not be read. */
  record Broken(Place place, Refusal why) implements VhdlConcurrent {}
}
