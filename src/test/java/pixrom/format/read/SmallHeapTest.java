package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.model.Lists;
import pixrom.testing.Jvm;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;

/** Tiny files that claim to be huge are refused before anything is allocated for them. */
class SmallHeapTest {
  private static final List<String> TEXTS =
      List.of(
          "DEPTH=4000000000; WIDTH=12; CONTENT BEGIN [0..3999999999]:0; END;",
          "DEPTH=67108864; WIDTH=32; CONTENT BEGIN 0:0; END;",
          "DEPTH=16000000; WIDTH=8; CONTENT BEGIN " + "[0..F42300]:0;".repeat(50) + " END;",
          "#File_format=Hex\n#Address_depth=4000000000\n#Data_width=8\n00\n",
          "v2.0 raw\n4000000000*fff\n",
          "@EE6B2800 fff\n",
          "@3FFFFFF ffffffff\n",
          ":0100000000FF\n:02000004EE6BA1\n:0100000000FF\n:00000001FF\n",
          "// pixrom memory, header version 1\n// words: a\n// width: 8\n// depth: 60000000\n00\n",
          "type t is array (0 to 3999999999) of bit;\nconstant a : t := ('1', others => '0');",
          "module m; reg [7:0] a [0:3999999999]; initial begin a[0]=1; a[1]=1; a[2]=1; a[3]=1; end",
          "char a[4000000000] = {1};",
          "JASC-PAL\n0100\n4000000000\n0 0 0\n",
          "STARTFONT 2.1\nFONTBOUNDINGBOX 60000 60000 0 0\n",
          "{\"piskel\":{\"width\":60000,\"height\":60000,\"layers\":[{\"frameCount\":1}]}}");

  private static final List<String> BYTES =
      List.of(
          "72B54A8600000000200000000000000000286BEE080000000800000008000000",
          "474946383961FFFFFFFF0000002C0000000001000100000202440100",
          "424D360000000000000036000000280000000060000000600000010018" + "00".repeat(25),
          "80000000E0A50100FFFFFFFF2000" + "00".repeat(114));

  /** Prints the exit code and message for each file, all in one process. */
  public static void main(String[] files) {
    for (String file : files) {
      Result result = Pixrom.run("info", file);
      System.out.println(result.exit() + " " + result.err().strip());
    }
  }

  private static byte[] png(int side) throws IOException {
    ByteBuffer png = ByteBuffer.wrap(SampleImages.png("F00")).putInt(16, side).putInt(20, side);
    return ImportFuzzer.withChecksums(png.array());
  }

  @Test
  void eachIsRefusedInAHeapOf64Megabytes(@TempDir Path folder) throws IOException {
    List<byte[]> contents = new ArrayList<>(List.of(png(60000), png(5000)));
    TEXTS.forEach(text -> contents.add(text.getBytes(StandardCharsets.UTF_8)));
    BYTES.forEach(hex -> contents.add(HexFormat.of().parseHex(hex)));
    List<Path> files = new ArrayList<>();
    for (byte[] content : contents) {
      files.add(Files.write(folder.resolve("claim-" + files.size()), content));
    }
    List<String> command =
        Lists.inserted(Jvm.command(SmallHeapTest.class, files.toArray()), 1, "-Xmx64m");
    assertThat(Programs.run(folder, command.toArray()).ok().lines())
        .hasSameSizeAs(files)
        .allSatisfy(
            line ->
                assertThat(line)
                    .startsWith("2 pixrom: " + folder)
                    .containsAnyOf("cannot be", "limit", "more than", "too few", "says"));
  }
}
