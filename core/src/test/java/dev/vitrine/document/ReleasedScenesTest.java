package dev.vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scene files of the first release open as they did, and lose nothing when they are saved. */
class ReleasedScenesTest {
    @TempDir
    Path folder;

    private static List<Path> scenes() throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.reference("scenes-v1"))) {
            List<Path> scenes = files.filter(file -> file.toString().endsWith(".vitrine"))
                    .sorted()
                    .toList();
            assertThat(scenes).hasSizeGreaterThanOrEqualTo(4);
            return scenes;
        }
    }

    private static SceneDocument open(Path scene) throws IOException {
        SceneDocument document = SceneDocument.open(scene);
        assertThat(document.errors()).as(scene.toString()).isEmpty();
        assertThat(document.warnings())
                .as(scene.toString())
                .noneMatch(warning -> warning.matches(".*(no longer has|means nothing).*"));
        return document;
    }

    @Test
    void savingKeepsEveryValueAndTheVersion() throws IOException {
        for (Path scene : scenes()) {
            Path copy = folder.resolve(scene.getFileName());
            open(scene).save(copy);
            assertThat(values(copy)).as(scene.toString()).containsAllEntriesOf(values(scene));
        }
    }

    @Test
    @NeedsDevice
    void eachGivesTheReleasesPictureBeforeAndAfterSaving() throws IOException {
        for (Path scene : scenes()) {
            TextureData released = TextureData.read(Path.of(scene.toString().replace(".vitrine", ".png")));
            SceneDocument document = open(scene);
            Path copy = folder.resolve(scene.getFileName());
            document.save(copy);
            TextureData picture = draw(document);
            boolean exempt = scene.endsWith("house.vitrine");
            assertThat(differing(picture, released, 8).filter(i -> !(exempt && isZFighting(released, picture, i))))
                    .as("pixels of " + scene)
                    .hasSizeLessThan(30);
            assertThat(differing(draw(open(copy)), picture, 0))
                    .as("pixels of the copy of " + scene)
                    .isEmpty();
        }
    }

    private static TextureData draw(SceneDocument document) {
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            if (document.camera().isEmpty()) {
                // The pictures are those of the command line, which frames the posed models tightly.
                view.setWorld(document.world());
                view.changeSettings(document.settings()::applyTo);
                view.setCamera(new SceneCamera().frame(document.world().root().bounds(), 4.0 / 3));
            } else {
                document.showIn(view);
            }
            return view.snapshot(400, 300).join();
        }
    }

    /**
     * The house's green roof shares planes with its grey rafters, and which of them wins a sample there is up to
     * rounding: the driver's, and that of the release, whose quarter turns were off by 3e-8. Such a pixel is a mix of the two in both pictures, and has both around it in the release's.
     */
    private static boolean isZFighting(TextureData released, TextureData picture, int pixel) {
        int x = pixel % 400;
        int y = pixel / 400;
        int[] around = IntStream.range(0, 9)
                .map(i -> released.argb(
                        Math.max(0, Math.min(399, x + i % 3 - 1)), Math.max(0, Math.min(299, y + i / 3 - 1))))
                .filter(ReleasedScenesTest::isGreyToGreen)
                .distinct()
                .toArray();
        return around.length > 1 && isGreyToGreen(released.argb(x, y)) && isGreyToGreen(picture.argb(x, y));
    }

    private static boolean isGreyToGreen(int argb) {
        return (argb >> 16 & 255) == (argb & 255) && (argb & 255) <= 128 && (argb >> 8 & 255) >= 128;
    }

    private static IntStream differing(TextureData first, TextureData second, int tolerance) {
        assertThat(List.of(second.width(), second.height())).containsExactly(400, 300);
        return IntStream.range(0, 400 * 300).filter(i -> {
            int a = first.argb(i % 400, i / 400);
            int b = second.argb(i % 400, i / 400);
            return IntStream.of(0, 8, 16, 24)
                    .anyMatch(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)) > tolerance);
        });
    }

    /** Returns a file's values by their places, read apart from our reader, with the paths made real. */
    private static Map<String, Object> values(Path scene) throws IOException {
        Map<String, Object> values = new TreeMap<>();
        collect("", JsonParser.parseString(Files.readString(scene)), scene.toRealPath(), values);
        return values;
    }

    private static void collect(String place, JsonElement json, Path scene, Map<String, Object> values)
            throws IOException {
        if (json.isJsonObject()) {
            for (Map.Entry<String, JsonElement> member : json.getAsJsonObject().entrySet()) {
                collect(place + "." + member.getKey(), member.getValue(), scene, values);
            }
        } else if (json.isJsonArray()) {
            for (int i = 0; i < json.getAsJsonArray().size(); i++) {
                collect(place + "[" + i + "]", json.getAsJsonArray().get(i), scene, values);
            }
        } else if (place.endsWith(".file")) {
            values.put(place, scene.resolveSibling(json.getAsString()).toRealPath());
        } else {
            values.put(place, json.getAsJsonPrimitive().isNumber() ? json.getAsDouble() : json.getAsString());
        }
    }
}
