package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.BlockCompression;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class CompressedTextureTest {
    private static ByteBuffer blocks(int count, String hex) {
        return ByteBuffer.wrap(HexFormat.of().parseHex(hex.repeat(count)));
    }

    private static int drawn(Gpu gpu, TextureData picture, float repeats) {
        try (var stage = new Stage(gpu)) {
            stage.square(new PbrMaterial()
                    .setUnlit(true)
                    .setTexture(
                            PbrMaterial.Slot.BASE_COLOR,
                            MaterialTexture.of(picture).withTransform(new Matrix3x2f().scale(repeats))));
            return stage.center();
        }
    }

    /** Levels made on the device would be red too. */
    @Test
    void aPictureKeepsItsOwnMipLevels() {
        TextureData picture = TextureData.ofBlocks(
                BlockCompression.BC1, 8, 8, List.of(blocks(4, "00f8000000000000"), blocks(1, "1f00000000000000")));
        for (Gpu gpu : List.of(TestGpus.lavapipe(), TestGpus.swiftShader())) {
            assertThat(drawn(gpu, picture, 1)).isEqualTo(0xffff0000);
            assertThat(drawn(gpu, picture, 64)).isEqualTo(0xff0000ff);
        }
    }

    @ParameterizedTest
    @CsvSource({"BC3,ff0000000000000000800000_00000000,0.2307,0,0", "BC4,40000000_00000000,0.251,0.251,0.251"})
    void showsAsItsFormatSays(BlockCompression compression, String block, double red, double green, double blue) {
        TextureData picture = TextureData.ofBlocks(compression, 3, 3, List.of(blocks(1, block.replace("_", ""))));
        Stage.assertLinear(
                drawn(TestGpus.lavapipe(), compression == BlockCompression.BC4 ? picture.asLinear() : picture, 1),
                red,
                green,
                blue,
                2);
    }

    @Test
    void aTwoChannelNormalMapLightsAsItsThreeChannelTwin() {
        TextureData packed = TextureData.ofBlocks(
                BlockCompression.BC5, 4, 4, List.of(blocks(1, "cc000000000000008000000000000000")));
        int[] seen = Stream.of(packed, TextureData.ofArgb(1, 1, new int[] {0xffcc80e6}))
                .mapToInt(map -> {
                    try (var stage = new Stage()) {
                        stage.square(new PbrMaterial()
                                .setTexture(PbrMaterial.Slot.NORMAL, MaterialTexture.of(map.asLinear())));
                        return stage.center() & 255;
                    }
                })
                .toArray();
        assertThat(seen[0]).isCloseTo(seen[1], within(1));
    }

    @Test
    void basisArrivesFromTheWorkerAsBc7() throws IOException {
        Path file = TestFiles.corpus("gltf-samples/StainedGlassLamp/glTF-KTX-BasisU/StainedGlassLamp.gltf");
        TextureData picture = new ModelLoader()
                .load(file)
                .materials()
                .get(0)
                .texture(PbrMaterial.Slot.BASE_COLOR)
                .data();
        assertThat(picture.compression()).isEqualTo(BlockCompression.BC7);
        assertThat(1 << (picture.blocks().size() - 1)).isEqualTo(Math.max(picture.width(), picture.height()));
    }
}
