package dev.vitrine.texture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureDataTest {
    private static ByteBuffer dds(String code, int width, int height, long... words) {
        ByteBuffer file = ByteBuffer.allocate(128 + words.length * 8).order(ByteOrder.LITTLE_ENDIAN);
        file.put(0, "DDS ".getBytes(UTF_8))
                .putInt(12, height)
                .putInt(16, width)
                .putInt(80, 4)
                .put(84, code.getBytes(UTF_8));
        file.slice(128, words.length * 8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .put(words);
        return file;
    }

    private static int[] row(TextureData picture, int y) {
        return IntStream.range(0, picture.width()).map(x -> picture.argb(x, y)).toArray();
    }

    @Property(tries = 30, seed = "5")
    void aSavedPngReadsBackTheSame(@ForAll @IntRange(min = 1, max = 20) int width, @ForAll long seed)
            throws IOException {
        TextureData picture =
                TextureData.ofArgb(width, 3, new Random(seed).ints(width * 3L).toArray());
        TextureData read = TextureData.decode(ByteBuffer.wrap(PngEncoder.encode(width, 3, picture.pixels())));
        assertThat(read.format()).isEqualTo(PixelFormat.RGBA8_SRGB);
        assertThat(read.pixels()).isEqualTo(picture.pixels());
        assertThat(read.asLinear().format()).isEqualTo(PixelFormat.RGBA8);
    }

    @Property(seed = "6")
    void anSrgbColourSurvivesLinearLight(@ForAll int argb) {
        assertThat(Rgba.ofArgb(argb).toArgb()).isEqualTo(argb);
    }

    @Test
    void middleGreyIsAFifthOfTheLight() {
        assertThat(Rgba.hex("#808080").red()).isCloseTo(0.2159f, within(1e-4f));
    }

    @Test
    void unpacksColourBlocks() throws IOException {
        // Red and blue, then the indices 0, 1, 2 and 3.
        assertThat(row(TextureData.decode(dds("DXT1", 4, 1, 0xe4_001f_f800L)), 0))
                .containsExactly(0xffff0000, 0xff0000ff, 0xffaa0055, 0xff5500aa);
        assertThat(row(TextureData.decode(dds("DXT1", 4, 1, 0xe4_f800_001fL)), 0))
                .containsExactly(0xff0000ff, 0xffff0000, 0xff800080, 0);
    }

    @Test
    void unpacksAlphaAndNormalBlocks() throws IOException {
        long green = 0x07e0;
        long ramp = (1L << 19) | (2L << 22) | 0xe0;
        assertThat(row(TextureData.decode(dds("DXT3", 3, 1, 0xf80, green)), 0))
                .containsExactly(0x0000ff00, 0x8800ff00, 0xff00ff00);
        assertThat(row(TextureData.decode(dds("DXT5", 3, 1, ramp, green)), 0))
                .containsExactly(0xe000ff00, 0x0000ff00, 0xc000ff00);
        assertThat(row(TextureData.decode(dds("ATI1", 3, 1, ramp)), 0))
                .containsExactly(0xffe0e0e0, 0xff000000, 0xffc0c0c0);
        assertThat(TextureData.decode(dds("ATI2", 1, 1, 0x80, 0x80)).argb(0, 0)).isEqualTo(0xff8080ff);
    }

    @Test
    void unpacksPixelsByTheirMasks() throws IOException {
        ByteBuffer file = dds("", 2, 1, 0x07e0_f800L)
                .putInt(80, 0x40)
                .putInt(88, 16)
                .putInt(92, 0xf800)
                .putInt(96, 0x07e0)
                .putInt(100, 0x1f);
        assertThat(row(TextureData.decode(file), 0)).containsExactly(0xffff0000, 0xff00ff00);
    }

    @Test
    void turnsABottomUpTgaTopRowFirst() throws IOException {
        byte[] tga = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 24, 0, -1, 0, 0, 0, 0, -1};
        TextureData picture = TextureData.decode(ByteBuffer.wrap(tga));
        assertThat(new int[] {picture.argb(0, 0), picture.argb(0, 1)}).containsExactly(0xffff0000, 0xff0000ff);
    }

    @Test
    void keepsTheRangeOfRadiancePictures() throws IOException {
        byte[] hdr =
                "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n\u0080@ \u0092".getBytes(StandardCharsets.ISO_8859_1);
        float[] rgba = new float[4];
        TextureData.decode(ByteBuffer.wrap(hdr)).pixels().asFloatBuffer().get(rgba);
        assertThat(rgba).containsExactly(131_072, 65_536, 32_768, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "people/blue_eye.dds,2048",
        "textures/crate01_color_height_rgba.ktx,512",
        "environments/venice_sunset_1k.hdr,1024"
    })
    void readsRealFiles(String name, int width) throws IOException {
        assertThat(TextureData.read(TestFiles.corpus(name)).width()).isEqualTo(width);
    }

    @Test
    void saysWhatIsWrongWithAPicture(@TempDir Path folder) {
        assertThatThrownBy(() -> TextureData.read(folder.resolve("gone.png")))
                .hasMessageContainingAll("gone.png", "no such file");
        assertThatThrownBy(() -> TextureData.decode(dds("DXT1", 64, 64, 0))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> TextureData.decode(dds("DXT1", 60_000, 60_000)))
                .hasMessageContainingAll("60000x60000", "16384");
        assertThatThrownBy(() -> TextureData.decode(dds("YUY2", 1, 1, 0))).hasMessageContaining("YUY2");
    }

    @Property(tries = 300, seed = "7")
    void aCorruptDdsIsDecodedOrRefused(@ForAll long seed) {
        var random = new Random(seed);
        ByteBuffer file = dds("DXT5", 8, 8, random.longs(8).toArray());
        file.put(random.nextInt(4, 108), (byte) random.nextInt()).limit(random.nextInt(100, 400) % file.limit() + 1);
        try {
            assertThat(TextureData.decode(file).width()).isEqualTo(file.getInt(16));
        } catch (IOException e) {
            assertThat(e).hasMessageStartingWith("Cannot decode the picture: it");
        }
    }
}
