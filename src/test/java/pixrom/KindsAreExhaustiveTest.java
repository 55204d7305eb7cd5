package pixrom;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Item;
import pixrom.model.Painting;
import pixrom.model.Thing;

/**
 * A new kind of item or thing must not compile until every place handles it. A method may ask for
 * one kind; one that tells several apart uses {@code match}, or a switch expression with no
 * default.
 */
class KindsAreExhaustiveTest {
  private static final String CLASSES =
      Stream.of(Item.class, Painting.class, Thing.class)
          .flatMap(type -> Arrays.stream(type.getPermittedSubclasses()))
          .map(Class::getSimpleName)
          .collect(Collectors.joining("|", "(?:", ")"));
  private static final String CONSTANTS =
      Arrays.stream(Item.Kind.values())
          .map(Enum::name)
          .collect(Collectors.joining("|", "(?:", ")"));
  private static final Pattern ONE_KIND =
      Pattern.compile("(" + CLASSES + ")(?:\\.class)?|(?:Item\\.)?Kind\\.(" + CONSTANTS + ")");
  private static final Pattern WORTH_PARSING =
      Pattern.compile(
          "instanceof %1$s\\b|\\(%1$s\\)|\\b%1$s\\.class::|(Kind\\.|case )%2$s\\b"
              .formatted(CLASSES, CONSTANTS));

  @Test
  void noMethodWouldPassOverANewKind() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file);
        if (WORTH_PARSING.matcher(text).find()) {
          sources.add(new Source(file.getFileName().toString(), text));
        }
      }
    }

    assertThat(sources).isNotEmpty();
    assertThat(faults(sources)).as("use Item.match, Thing.match or a switch expression").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return i instanceof Sprite ? 1 : i instanceof Font ? 2 : 0;",
        "return t instanceof PlacedBox ? 1 : ((PlacedSprite) t).x();",
        "return i.kind() == Item.Kind.FONT || i.kind() == Item.Kind.SCREEN;",
        "return all.filter(Font.class::isInstance).filter(Scene.class::isInstance);",
        "return i.kind() != Item.Kind.PALETTE;",
        "return all.filter(i -> !(i instanceof Palette));",
        "return switch (i.kind()) { case SPRITE -> 1; default -> 0; };",
        "switch (i.kind()) { case SPRITE -> draw(); case FONT -> print(); }"
      })
  void theRuleFindsEachWayOfPassingOverOne(String body) throws IOException {
    assertThat(faults(List.of(new Source("A.java", "class A { Object f() { " + body + " } }"))))
        .hasSize(1);
  }

  private static List<String> faults(List<Source> sources) throws IOException {
    List<String> faults = new ArrayList<>();
    JavacTask javac =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, sources);
    javac
        .parse()
        .forEach(unit -> new Rule(unit.getSourceFile().getName(), faults).scan(unit, null));
    return faults;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String name, String text) {
      super(URI.create("source:/" + name), JavaFileObject.Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return text;
    }
  }

  /** Goes through one file, and notes the kinds that each method asks for. */
  private static final class Rule extends TreeScanner<Void, Void> {
    private final String file;
    private final List<String> faults;
    private String method = "";
    private Set<String> asked = new TreeSet<>();

    Rule(String file, List<String> faults) {
      this.file = file;
      this.faults = faults;
    }

    private void fault(String what) {
      faults.add(file + ": " + method + " " + what);
    }

    private boolean ask(Tree kind) {
      Matcher matcher = ONE_KIND.matcher(kind.toString());
      if (matcher.matches()) {
        asked.add(matcher.group(1) == null ? matcher.group(2) : matcher.group(1));
      }
      return matcher.matches();
    }

    private static boolean isOverKinds(List<? extends CaseTree> cases) {
      List<String> labels =
          cases.stream()
              .flatMap(each -> each.getExpressions().stream())
              .map(Tree::toString)
              .toList();
      return !labels.isEmpty() && labels.stream().allMatch(label -> label.matches(CONSTANTS));
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
      method = tree.getName().toString();
      asked = new TreeSet<>();
      super.visitMethod(tree, null);
      if (asked.size() > 1) {
        fault("tells " + asked + " apart by hand");
      }
      return null;
    }

    @Override
    public Void visitInstanceOf(InstanceOfTree tree, Void unused) {
      ask(tree.getType());
      return super.visitInstanceOf(tree, null);
    }

    @Override
    public Void visitTypeCast(TypeCastTree tree, Void unused) {
      ask(tree.getType());
      return super.visitTypeCast(tree, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
      if (tree.getName().contentEquals("isInstance")) {
        ask(tree.getQualifierExpression());
      }
      return super.visitMemberReference(tree, null);
    }

    @Override
    public Void visitBinary(BinaryTree tree, Void unused) {
      boolean differs = tree.getKind() == Tree.Kind.NOT_EQUAL_TO;
      if ((differs || tree.getKind() == Tree.Kind.EQUAL_TO)
          && ask(tree.getRightOperand())
          && differs) {
        fault("takes every kind but one");
      }
      return super.visitBinary(tree, null);
    }

    @Override
    public Void visitUnary(UnaryTree tree, Void unused) {
      if (tree.toString().matches("!\\(\\S+ instanceof " + CLASSES + "\\)")) {
        fault("takes every kind but one");
      }
      return super.visitUnary(tree, null);
    }

    @Override
    public Void visitSwitch(SwitchTree tree, Void unused) {
      if (isOverKinds(tree.getCases())) {
        fault("has a switch statement, in which javac allows a case to be missing");
      }
      return super.visitSwitch(tree, null);
    }

    @Override
    public Void visitSwitchExpression(SwitchExpressionTree tree, Void unused) {
      if (!isOverKinds(tree.getCases())) {
        return super.visitSwitchExpression(tree, null);
      }
      if (tree.getCases().stream().anyMatch(each -> each.getExpressions().isEmpty())) {
        fault("has a default");
      }
      return null;
    }
  }
}
