package pixrom.syntax.vhdl;

import java.util.List;
import pixrom.syntax.vhdl.VhdlConcurrent.Body;
import pixrom.syntax.vhdl.VhdlDeclaration.Configured;
import pixrom.syntax.vhdl.VhdlDeclaration.Data;
import pixrom.syntax.vhdl.VhdlExpression.Name;

/** A design unit. What could not be read of it is a {@code Broken} item inside it. */
public sealed interface VhdlUnit {
  Name name();

  /** The {@code library} and {@code use} clauses before it. */
  List<VhdlDeclaration> context();

  /** The outside of a piece of hardware. */
  record Entity(
      Name name, List<VhdlDeclaration> context, List<Data> generics, List<Data> ports, Body body)
      implements VhdlUnit {}

  /** The inside of an {@link Entity}. */
  record Architecture(Name name, List<VhdlDeclaration> context, Name entity, Body body)
      implements VhdlUnit {}

  /** A package, or its body. */
  record Package(
      Name name, List<VhdlDeclaration> context, boolean isBody, List<VhdlDeclaration> declarations)
      implements VhdlUnit {}

  /** An entity with a choice of architecture, and of the entities inside it. */
  record Configuration(Name name, List<VhdlDeclaration> context, Name entity, Configured root)
      implements VhdlUnit {}

  /** A name for some {@code library} and {@code use} clauses. */
  record Context(Name name, List<VhdlDeclaration> context) implements VhdlUnit {}
}
