package dev.precept.memo;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The known answers come from Python's hashlib and struct, given the documented encoding. */
class DigestTest {
  @Test
  void eachTypeHasItsKnownAnswer() {
    assertThat(Digest.of("abc").toString()).isEqualTo("40786811d93779f5101262b5f0da295c");
    assertThat(Digest.of(new char[] {'a', 'b', 'c'}).toString())
        .isEqualTo("654693384cad7a80da489f5f7bf79f73");
    assertThat(Digest.of(new boolean[] {true, false}).toString())
        .isEqualTo("0abce008d991e38e905e00f9514ba70e");
    assertThat(Digest.of(new byte[] {1, -2}).toString())
        .isEqualTo("99e69d682b327acb547ae3629a3e9abb");
    assertThat(Digest.of(new short[] {1, -2}).toString())
        .isEqualTo("af8cc045940e0a2ae8bfdca74339174e");
    assertThat(Digest.of(new int[] {1, -2}).toString())
        .isEqualTo("45c8c893edc9f347c4dda89d6cdac1a4");
    assertThat(Digest.of(new long[] {1, -2}).toString())
        .isEqualTo("c0e0f2ce802c742dfdf946031a2268a6");
    assertThat(Digest.of(new float[] {1.5f, -0f, Float.NaN}).toString())
        .isEqualTo("ca51a2f35165821c2e1aa8682bd3d32c");
    assertThat(Digest.of(new double[] {1.5, -0.0, Double.NaN}).toString())
        .isEqualTo("4df001bd4f3d14e0bd0a5a1e51cad2eb");
  }

  @Test
  void nullEmptyAndUnpairedSurrogatesHaveTheirOwn() {
    assertThat(Digest.of((String) null).toString()).isEqualTo("e9c9c31ebfbef8587bc91ff93a6705e6");
    assertThat(Digest.of((int[]) null).toString()).isEqualTo("b25ee70ff8995583da248c1f95ec961e");
    assertThat(Digest.of("").toString()).isEqualTo("6603e3b7c2d5fe04d06783c41918d9e8");
    assertThat(Digest.of(new int[0]).toString()).isEqualTo("7244e162a74aac7fdd1961cca8856a9c");
    assertThat(Digest.of(String.valueOf((char) 0xd800)).toString())
        .isEqualTo("ad0e3e720cbf8659b259c93d22129e24");
  }

  @Test
  void longArgumentsAreHashedWhole() {
    assertThat(Digest.of(IntStream.range(0, 2500).toArray()).toString())
        .isEqualTo("e8e7115bea89764ded3f73ce0172c5ea");
    assertThat(Digest.of(IntStream.range(0, 2048).asDoubleStream().toArray()).toString())
        .isEqualTo("4cfbd43da0426e373b58c8e25b794ad2");
    assertThat(Digest.of("abc".repeat(1000)).toString())
        .isEqualTo("ad7df8602956851094c1f78485a9c22b");
  }

  @Test
  void allNansAreAlikeAndTheZerosAreNot() {
    assertThat(Digest.of(new double[] {Double.longBitsToDouble(0x7ff8000000000001L)}))
        .isEqualTo(Digest.of(new double[] {Double.NaN}));
    assertThat(Digest.of(new float[] {Float.intBitsToFloat(0x7fc00001)}))
        .isEqualTo(Digest.of(new float[] {Float.NaN}));
    assertThat(Digest.of(new double[] {0.0})).isNotEqualTo(Digest.of(new double[] {-0.0}));
  }
}
