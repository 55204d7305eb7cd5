package pixrom.engine.code;

import java.util.List;

/** Code that is in a method of its own. */
final class Call extends Bytecode {
  static final int BYTES = 5;

  private final Bytecode body;

  /**
   * @param body must already fit a method
   */
  Call(Bytecode body) {
    super(BYTES, List.of());
    this.body = body;
    count();
  }

  /** A call of code that shares no temporary with any other. */
  static Call of(Bytecode body) {
    body.fit();
    body.findHomes(body);
    return new Call(body);
  }

  @Override
  boolean isValue() {
    return body.isValue();
  }

  @Override
  void findHomes(Object home) {
    body.findHomes(body);
  }

  @Override
  void write(Method method) {
    method.call(body);
  }
}
