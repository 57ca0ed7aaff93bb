package dev.vitrine.texture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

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
        assertThat(read.format()).isEqualTo(TexelFormat.RGBA8_SRGB);
        assertThat(read.pixels()).isEqualTo(picture.pixels());
        assertThat(read.asLinear().format()).isEqualTo(TexelFormat.RGBA8);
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

    /** A random block in each mode of BC7 (98) and BC6H (95), and one of its pixels as Pillow decodes it. */
    @ParameterizedTest
    @CsvSource({
        "98,f5b165224a58b791df6af1d8303e61cd,2ca761",
        "98,c6bb86c3d1c427103c344c4189eb2f1e,684cc1",
        "98,7cd5d47e446fcec2a3d811736110e578,8c1829",
        "98,18cccea696762e6116c6e9c92d99bf35,89c549",
        "98,902e0718822ce47ca8c74107e66cb0e4,80190848",
        "98,a0b3f4d58d82ca6386d2c96e760e819b,d3d4a1dd",
        "98,c0c924c3597164c4a6058a00581a22b2,2734536a",
        "98,80e50472433d2e44fed8b6b8357e44cd,961cf75d",
        "95,c839f5a40be542a246bf633e0fb45a09,80e193",
        "95,1997626cf4bd9e9f58618b0b06eb2c7e,4c943e",
        "95,42e7ca71ceb21d871e73b503779fa715,36742f",
        "95,86778c5d6ead6907246e1ac24dcafe45,bb202a",
        "95,ca6ac4151f83e92fc22c7fed7b70c04f,3e6a6d",
        "95,ee1874aea115a2ffccc13cdc042050dc,2b8e5c",
        "95,b20bb1e5dc801f03cc6e08f7bee2d9b7,781f36",
        "95,76cc34ff66853139b207ed9536a7abf2,5f216e",
        "95,7a2fb61a43cbf766e804757379b4b55c,c85874",
        "95,1eca360892a58c5b62a7b51430117161,951f3b",
        "95,a3324d281910df975959b97f8b1c3087,75517c",
        "95,e7e1df911e8422fade51577b1164ed38,3c3333",
        "95,abd1425916365d3dc921d063150fe7d1,35337c",
        "95,2f48efac40576c7247167f1d7f30a146,a7538a"
    })
    void unpacksEveryModeOfBc6hAndBc7(int dxgiFormat, String block, String rgba) throws IOException {
        ByteBuffer file = dds("DX10", 4, 4, dxgiFormat, 0, 0, 0, 0)
                .put(148, HexFormat.of().parseHex(block));
        ByteBuffer pixels = TextureData.decode(file).pixels();
        byte[] expected = HexFormat.of().parseHex(rgba);
        for (int i = 0; i < expected.length; i++) {
            float value = dxgiFormat == 95 ? pixels.getFloat((56 + i) * 4) * 255 : pixels.get(56 + i) & 255;
            assertThat(value).isCloseTo(expected[i] & 255, within(dxgiFormat == 95 ? 1.5f : 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"d,0xffff0000", "u,0xff0000ff"})
    void followsTheRowOrderOfAKtx(String direction, long top) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(104).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\u00abKTX 11".getBytes(StandardCharsets.ISO_8859_1))
                .putInt(12, 0x04030201)
                .putInt(28, 0x8058)
                .putInt(36, 1)
                .putInt(40, 2)
                .putInt(60, 28);
        file.put(68, ("KTXorientation\0S=r,T=" + direction).getBytes(UTF_8))
                .putInt(96, 0xff0000ff)
                .putInt(100, 0xffff0000);
        assertThat(TextureData.decode(file.rewind()).argb(0, 0)).isEqualTo((int) top);
    }

    @ParameterizedTest
    @CsvSource({"BC1,0x83F1", "BC2,0x83F2", "BC3,0x83F3", "BC4,0x8DBB", "BC5,0x8DBD"})
    void aBottomUpKtxIsTurnedOverAndStaysCompressed(BlockCompression compression, int glFormat) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
        new Random(3).nextBytes(file.array());
        file.put(0, new byte[64])
                .put(0, "\u00abKTX 11".getBytes(StandardCharsets.ISO_8859_1))
                .putInt(12, 0x04030201)
                .putInt(28, glFormat)
                .putInt(36, 12)
                .putInt(40, 8)
                .putInt(56, 4);
        List<ByteBuffer> turned = TextureData.decode(file).blocks();
        assertThat(turned).hasSize(4);
        for (int level = 0, at = 68; level < 4; at += turned.get(level++).limit() + 4) {
            int width = 12 >> level;
            int height = 8 >> level;
            TextureData before = TextureData.ofBlocks(
                    compression,
                    width,
                    height,
                    List.of(file.slice(at, turned.get(level).limit())));
            TextureData after = TextureData.ofBlocks(compression, width, height, List.of(turned.get(level)));
            for (int y = 0; y < height; y++) {
                assertThat(row(after, y)).isEqualTo(row(before, height - 1 - y));
            }
        }
    }

    /** One pixel of 2.5, -1, 0.25 and an alpha of 0.5 if it has one. */
    @ParameterizedTest
    @CsvSource({
        "10,0x881A,97,004100bc00340038,0.5",
        "2,0x8814,109,00002040000080bf0000803e0000003f,0.5",
        "6,0x8815,106,00002040000080bf0000803e,1"
    })
    void readsFloatsFromDdsAndKtx(int dxgiFormat, int glFormat, int vkFormat, String hex, float alpha)
            throws IOException {
        byte[] pixel = HexFormat.of().parseHex(hex);
        ByteBuffer ktx = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
        ktx.put(0, "\u00abKTX 11".getBytes(StandardCharsets.ISO_8859_1))
                .putInt(12, 0x04030201)
                .putInt(28, glFormat)
                .putInt(36, 1)
                .putInt(40, 1)
                .put(68, pixel);
        for (ByteBuffer file :
                List.of(dds("DX10", 1, 1, dxgiFormat, 0, 0, 0, 0).put(148, pixel), ktx, ktx2(vkFormat, pixel))) {
            float[] values = new float[4];
            TextureData.decode(file).pixels().asFloatBuffer().get(values);
            assertThat(values).containsExactly(2.5f, 0, 0.25f, alpha);
        }
    }

    /** Has libktx write a file of one pixel. */
    private static ByteBuffer ktx2(int vkFormat, byte[] pixel) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.mallocPointer(1);
            PointerBuffer size = stack.mallocPointer(1);
            ktxTextureCreateInfo shape = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(vkFormat)
                    .baseWidth(1)
                    .baseHeight(1)
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(1)
                    .numLayers(1)
                    .numFaces(1);
            assertThat(KTX.ktxTexture2_Create(shape, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, result))
                    .isZero();
            ktxTexture texture = ktxTexture.create(result.get(0));
            texture.pData().put(pixel);
            assertThat(KTX.ktxTexture_WriteToMemory(texture, result, size)).isZero();
            ByteBuffer written = result.getByteBuffer(0, (int) size.get(0));
            ByteBuffer file = ByteBuffer.allocate(written.limit()).put(0, written, 0, written.limit());
            LibCStdlib.free(written);
            KTX.ktxTexture_Destroy(texture);
            return file;
        }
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

    @Test
    void aKtxWithNoOrientationHasItsBottomRowFirst() throws IOException {
        TextureData panorama = TextureData.read(TestFiles.corpus("environments/syferfontein_0d_clear_2k.ktx"));
        FloatBuffer values = panorama.pixels().asFloatBuffer();
        int sun = IntStream.range(0, values.limit()).reduce(0, (a, b) -> values.get(b) > values.get(a) ? b : a);
        assertThat(sun / 4 / panorama.width()).isLessThan(panorama.height() / 2);
    }

    @Test
    void keepsTheMipLevelsOfADds() throws IOException {
        TextureData picture =
                TextureData.decode(dds("DXT1", 8, 4, 1, 2, 3, 4, 5).putInt(28, 4));
        assertThat(picture.blocks()).extracting(level -> level.getLong(0)).containsExactly(1L, 3L, 4L, 5L);
    }

    @ParameterizedTest
    @CsvSource({"1234ftypavif0000,AVIF"})
    void namesAFormatThatItCannotRead(String head, String name) {
        assertThatThrownBy(() -> TextureData.decode(ByteBuffer.wrap(head.getBytes(UTF_8))))
                .hasMessageContainingAll(name, "not supported");
    }
}
