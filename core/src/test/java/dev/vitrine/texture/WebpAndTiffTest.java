package dev.vitrine.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.internal.load.TextureLoader;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebpAndTiffTest {
    // cwebp made these of 8 by 8 pixels: red above, and half-clear blue below.
    private static final String LOSSLESS = "UklGRiAAAABXRUJQVlA4TBQAAAAvB8ABEA8Q+z//D/yPCvMf0f+ABw==";
    private static final String LOSSY =
            "UklGRoIAAABXRUJQVlA4WAoAAAAQAAAABwAABwAAQUxQSA0AAAABD/DA/4iIMP8R/Q94AFZQOCBOAAAA"
                    + "EAMAnQEqCAAIAAIANCWoAnS6ASYD+AfgBd/92AfwAHIAAP74KH/7m/+R1v//I1j/xv2QJv+B/Y8Z//ID/+QH//M1xnRH9irZ5iilIAAA";
    private static final String RAW_ALPHA = "UklGRrYAAABXRUJQVlA4WAoAAAAQAAAABwAABwAAQUxQSEEAAAAA"
            + "//////////////////////////////////////////+AgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgABWUDggTgAAABADAJ0B"
            + "KggACAACADQlqAJ0ugEmA/gH4AXf/dgH8AByAAD++Ch/+5v/kdb//yNY/8b9kCb/gf2PGf/yA//kB//zNcZ0R/Yq2eYopSAAAA==";

    /** Returns a grey TIFF whose rows are 1 2 3 and 4 5 6, and which claims this size. */
    private static ByteBuffer tiff(int width, int height, int orientation) {
        int[] tags = {256, width, 257, height, 258, 8, 259, 1, 262, 1, 273, 8, 274, orientation, 278, height, 279, 6};
        ByteBuffer file = ByteBuffer.allocate(20 + 6 * tags.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {'I', 'I', '*', 0, 14, 0, 0, 0, 1, 2, 3, 4, 5, 6}).putChar((char) (tags.length / 2));
        for (int i = 0; i < tags.length; i += 2) {
            file.putChar((char) tags[i]).putChar((char) 3).putInt(1).putInt(tags[i + 1]);
        }
        return file.clear();
    }

    /** Writes a glTF triangle that requires the picture, and returns its path. */
    private static Path gltf(Path folder, byte[] picture) throws IOException {
        return Files.write(folder.resolve("a.gltf"), gltf(picture));
    }

    private static byte[] gltf(byte[] picture) {
        return """
                {"asset":{"version":"2.0"},"extensionsRequired":["EXT_texture_webp"],"nodes":[{"mesh":0}],
                "meshes":[{"primitives":[{"attributes":{"POSITION":0,"TEXCOORD_0":1},"material":0}]}],
                "accessors":[{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3"},
                {"bufferView":0,"componentType":5126,"count":3,"type":"VEC2"}],"bufferViews":[{"buffer":0,"byteLength":36}],
                "buffers":[{"byteLength":36,"uri":"data:;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}],
                "materials":[{"pbrMetallicRoughness":{"baseColorTexture":{"index":0}}}],
                "textures":[{"extensions":{"EXT_texture_webp":{"source":0}}}],"images":[{"uri":"data:;base64,%s"}]}
                """.formatted(Base64.getEncoder().encodeToString(picture)).getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {LOSSLESS, LOSSY, RAW_ALPHA})
    void aGltfFileMayRequireWebp(String encoded, @TempDir Path folder) throws IOException {
        Model model = new ModelLoader().load(gltf(folder, Base64.getDecoder().decode(encoded)));
        assertThat(model.warnings()).isEmpty();
        TextureData picture = Objects.requireNonNull(model.materials().get(0).texture(PbrMaterial.Slot.BASE_COLOR))
                .data();
        assertThat(picture.argb(4, 0) & 0xfff0f0f0).isEqualTo(0xfff00000);
        assertThat(picture.argb(4, 7) & 0xfff0f0f0).isEqualTo(0x800000f0);
    }

    @ParameterizedTest
    @CsvSource({"1,123456", "2,321654", "3,654321", "4,456123", "5,142536", "6,415263", "7,635241", "8,362514"})
    void aTiffIsTurnedUprightAndKeepsItsGreys(int orientation, String greys) throws IOException {
        TextureData picture = TextureData.decode(tiff(3, 2, orientation));
        int width = orientation > 4 ? 2 : 3;
        assertThat(IntStream.range(0, 6).map(i -> picture.argb(i % width, i / width)))
                .isEqualTo(greys.chars()
                        .mapToObj(grey -> 0xff000000 | (grey - '0') * 0x010101)
                        .toList());
    }

    @Test
    void theirHeadersCountAgainstTheBudget() {
        for (String encoded : List.of(LOSSLESS, LOSSY)) {
            assertThat(TextureLoader.declaredBytes(
                            ByteBuffer.wrap(Base64.getDecoder().decode(encoded))))
                    .isEqualTo(256);
        }
        assertThat(TextureLoader.declaredBytes(tiff(9000, 5000, 1))).isEqualTo(180_000_000);
        assertThatThrownBy(() -> TextureData.decode(tiff(20_000, 2, 1))).hasMessageContaining("20000x2");
    }

    @Test
    void theySurviveMutation(@TempDir Path folder) throws IOException {
        Mutations.check(folder, "a.gltf", Base64.getDecoder().decode(LOSSY), 1, 25, WebpAndTiffTest::gltf);
        Mutations.check(folder, "b.gltf", tiff(3, 2, 6).array(), 2, 25, WebpAndTiffTest::gltf);
    }

    @Test
    void withoutJavaDesktopTheErrorSaysWhatIsNeeded(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("a.tif"), tiff(3, 2, 1).array());
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ReadPicture.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("IOException: Cannot read the picture", "TIFF format, which needs the module java.desktop");
    }

    static final class ReadPicture {
        private ReadPicture() {}

        public static void main(String[] arguments) throws IOException {
            TextureData.read(Path.of(arguments[0]));
        }
    }
}
