package pixrom.sim.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.sim.source.SourceLanguage;

/**
 * Finds the loops that might never end, since a simulator that is stuck in one cannot say which.
 */
final class Loops {
  private static final int MOST_NAMED = 4;
  private static final Pattern VERILOG_COMMENT = Pattern.compile("(?s)//[^\\n]*|/\\*.*?(\\*/|\\z)");
  private static final Pattern VHDL_COMMENT = Pattern.compile("--.*");
  private static final Pattern VERILOG_LOOP =
      Pattern.compile("\\b(while|forever)\\b|\\balways\\s+begin\\b");

  /** A while loop, a bare loop, or a process with no sensitivity list. */
  private static final Pattern VHDL_LOOP =
      Pattern.compile(
          "(?im)\\bwhile\\b|(^|[:;]|\\bthen|\\bbegin) *loop\\b|(?<!\\bend\\s{1,9})\\bprocess\\b(?!\\s*[(;])");

  private static final Pattern GENERATE_LOOP =
      Pattern.compile("(?s)\\bgenvar\\b(?:\\s+\\w+\\s*=|.{0,400}?\\bfor\\b)");

  private Loops() {}

  /** Those in which simulated time can stand still, each as the user's file and line. */
  static List<String> whileRunning(Job job) throws IOException {
    return find(job, job.design().language() == SourceLanguage.VHDL ? VHDL_LOOP : VERILOG_LOOP);
  }

  /** Those that a compiler unrolls. */
  static List<String> whileCompiling(Job job) throws IOException {
    return find(job, GENERATE_LOOP);
  }

  private static List<String> find(Job job, Pattern loop) throws IOException {
    Pattern comment =
        job.design().language() == SourceLanguage.VHDL ? VHDL_COMMENT : VERILOG_COMMENT;
    List<String> places = new ArrayList<>();
    for (String name : job.copy().sources()) {
      String text =
          Files.readString(job.copy().folder().resolve(name), StandardCharsets.ISO_8859_1);
      String code =
          comment.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", ""));
      for (Matcher found = loop.matcher(code); places.size() < MOST_NAMED && found.find(); ) {
        long line = code.substring(0, found.end()).lines().count();
        places.add(job.copy().withUsersNames(name) + ":" + line);
      }
    }
    return places.stream().distinct().toList();
  }
}
