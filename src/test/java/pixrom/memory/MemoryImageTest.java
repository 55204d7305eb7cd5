package pixrom.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.model.InputException;

class MemoryImageTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 12, 31, 63, 64, 65, 128, 1021})
  void wordsOfAnyWidthKeepTheirBitsAndSpareTheirNeighbours(int bits) {
    Random random = new Random(bits);
    BigInteger[] words = new BigInteger[40];
    Arrays.fill(words, BigInteger.ZERO);
    MemoryImage.Builder builder = MemoryImage.builder(bits, words.length);
    for (int i = 0; i < 200; i++) {
      int address = random.nextInt(words.length);
      words[address] = new BigInteger(bits, random);
      builder.set(address, words[address]);
    }
    MemoryImage image = builder.build().paddedTo(41);

    for (int address = 0; address < words.length; address++) {
      assertThat(image.bigWord(address)).isEqualTo(words[address]);
      assertThat(image.word(address)).isEqualTo(words[address].longValue());
      for (Radix radix : Radix.values()) {
        int at = address;
        assertThat(
                new BigInteger(
                    CodeWriter.toText(Language.C, code -> code.word(image, at, radix)),
                    radix.base()))
            .isEqualTo(words[address]);
      }
    }
    assertThat(image.bigWord(40)).isZero();
  }

  @Test
  void refusesAHugeMemoryBeforeAllocatingIt() {
    assertThatThrownBy(() -> MemoryImage.builder(1 << 16, 1 << 26))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("size in bits");
  }
}
