package pixrom.engine.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes code into as many classes as it needs, and loads them. They have a class loader of their
 * own, so they go when the design does, and they can see only the JDK and what they are handed. No
 * text of the design gets into them.
 */
final class Assembler {
  /** Stands for the array of slots, whose length is not known until all code has been written. */
  static final Object SLOTS = new Object();

  /** Keeps a class's constant pool well within the JVM's limit. */
  private static final int CLASS_BYTES = 50_000;

  /** A method takes the word of {@link TaskBits}, and returns it or else its value. */
  private static final String DESCRIPTOR = "(J)J";

  private static final String OBJECT = "java/lang/Object";

  private record Written(Part owner, String name) {}

  private final List<Part> parts = new ArrayList<>();
  private final List<Object> objects = new ArrayList<>();
  private final Map<Bytecode, Written> methods = new IdentityHashMap<>();
  private final Deque<Runnable> unwritten = new ArrayDeque<>();

  /** One class. */
  final class Part {
    final String name = "Design" + parts.size();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final MethodVisitor initialiser;
    private final Map<Object, String> fields = new IdentityHashMap<>();
    private int bytes;

    private Part(String... interfaces) {
      writer.visit(
          Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, OBJECT, interfaces);
      initialiser = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
      parts.add(this);
    }

    /** A constant field that holds an object, which the class gets from its loader. */
    String field(Object object, Class<?> type) {
      return fields.computeIfAbsent(object, key -> declare(key, type));
    }

    private String declare(Object object, Class<?> type) {
      String field = "f" + objects.size();
      String function = Type.getInternalName(IntFunction.class);
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, Type.getDescriptor(type), null, null);
      initialiser.visitLdcInsn(Type.getObjectType(name));
      initialiser.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          "java/lang/Class",
          "getClassLoader",
          "()Ljava/lang/ClassLoader;",
          false);
      initialiser.visitTypeInsn(Opcodes.CHECKCAST, function);
      initialiser.visitLdcInsn(objects.size());
      initialiser.visitMethodInsn(
          Opcodes.INVOKEINTERFACE, function, "apply", "(I)Ljava/lang/Object;", true);
      initialiser.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
      initialiser.visitFieldInsn(Opcodes.PUTSTATIC, name, field, Type.getDescriptor(type));
      objects.add(object);
      return field;
    }

    private byte[] finish() {
      initialiser.visitInsn(Opcodes.RETURN);
      initialiser.visitMaxs(0, 0);
      return writer.toByteArray();
    }
  }

  /** Writes the entry, which finds its argument in local 1, and all that it calls. */
  void write(Bytecode entry) {
    Part first = new Part(Type.getInternalName(IntConsumer.class));
    MethodVisitor constructor =
        first.writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    new Method(this, first, constructor, 1).end(Opcodes.RETURN);
    Method accept =
        new Method(
            this,
            first,
            first.writer.visitMethod(Opcodes.ACC_PUBLIC, "accept", "(I)V", null, null),
            2);
    entry.write(accept);
    accept.end(Opcodes.RETURN);
    while (!unwritten.isEmpty()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      unwritten.remove().run();
    }
  }

  void call(Bytecode body, MethodVisitor caller) {
    Written callee = methods.computeIfAbsent(body, this::declare);
    caller.visitMethodInsn(Opcodes.INVOKESTATIC, callee.owner.name, callee.name, DESCRIPTOR, false);
  }

  private Written declare(Bytecode body) {
    Part last = parts.get(parts.size() - 1);
    Part owner = last.bytes > CLASS_BYTES ? new Part() : last;
    owner.bytes += body.bytes() + 20;
    Written written = new Written(owner, "m" + methods.size());
    unwritten.add(
        () -> {
          MethodVisitor out =
              owner.writer.visitMethod(Opcodes.ACC_STATIC, written.name, DESCRIPTOR, null, null);
          Method method = new Method(this, owner, out, 0);
          body.write(method);
          if (!body.isValue()) {
            method.local(Opcodes.LLOAD, method.passed());
          }
          method.end(Opcodes.LRETURN);
        });
    return written;
  }

  IntConsumer load(long[] slots) {
    Map<String, byte[]> classes = new HashMap<>();
    parts.forEach(part -> classes.put(part.name, part.finish()));
    Loader loader =
        new Loader(classes, objects.stream().map(each -> each == SLOTS ? slots : each).toList());
    try {
      for (Part part : parts) {
        Class.forName(part.name, true, loader);
      }
      return (IntConsumer) loader.loadClass(parts.get(0).name).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the compiled design cannot be loaded", e);
    }
  }

  private static final class Loader extends ClassLoader implements IntFunction<Object> {
    private final Map<String, byte[]> classes;
    private final List<Object> objects;

    Loader(Map<String, byte[]> classes, List<Object> objects) {
      super(null);
      this.classes = classes;
      this.objects = objects;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.remove(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public Object apply(int number) {
      return objects.get(number);
    }
  }
}
