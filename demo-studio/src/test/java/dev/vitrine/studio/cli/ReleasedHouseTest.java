package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first release read IFC through Assimp, whose tree the CAD plug-in's does not have. */
@NeedsDevice
class ReleasedHouseTest {
    @Test
    void itsSceneKeepsItsEditsUnderTheNewReaderAndOnceSaved(@TempDir Path folder) throws IOException {
        Path scene = TestFiles.reference("scenes-v1/house.vitrine");
        SceneDocument document = SceneDocument.open(scene);
        assertThat(document.warnings()).noneMatch(warning -> warning.contains("no longer has"));
        assertThat(document.models()
                        .get(0)
                        .model()
                        .findById("2IxUUNUVPB6Ob$eicCfP2N")
                        .orElseThrow())
                .extracting(SceneNode::name, SceneNode::isVisible)
                .containsExactly("Dach-2", false);
        Path saved = folder.resolve("saved.vitrine");
        document.save(saved);

        assertThat(Outcome.of("render --size 400x300 --output-dir", folder, scene, saved)
                        .status())
                .isZero();
        TextureData released = TextureData.read(TestFiles.reference("scenes-v1/house.png"));
        TextureData picture = TextureData.read(folder.resolve("house.vitrine.png"));
        assertThat(TextureData.read(folder.resolve("saved.vitrine.png")).pixels())
                .isEqualTo(picture.pixels());
        // The roof shares planes with its rafters, where rounding decides, so a few pixels in a thousand may differ.
        long changed = IntStream.range(0, 400 * 300)
                .filter(i -> distance(released.argb(i % 400, i / 400), picture.argb(i % 400, i / 400)) > 48)
                .count();
        assertThat(changed).isLessThan(400 * 300 / 300);
    }

    private static int distance(int first, int second) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((first >> shift & 255) - (second >> shift & 255)))
                .max()
                .orElseThrow();
    }
}
