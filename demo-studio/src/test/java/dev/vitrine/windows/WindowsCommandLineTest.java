package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.TextureData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OnWindows
class WindowsCommandLineTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {Models.WESTERN, Models.MIXED})
    void rendersATexturedModelWithAnAwkwardName(String name) throws Exception {
        Path model = Models.square(folder, name, 0xff8020);
        Path png = folder.resolve("new " + name).resolve(name + ".png");
        assertThat(model.toString()).startsWith("C:\\");
        String flags = "--size 60x40 --camera-position 0,0,2 --camera-target 0,0,0 --fov 90 --shading unlit";

        try (var studio = new Studio(folder, "render", model, flags, "--background #102030 -o", png)) {
            assertThat(studio.requireExit(0).lines()).containsExactly(png.toString());
            assertThat(studio.messages()).isEmpty();
        }

        TextureData picture = Pixels.read(png);
        for (int y = 0; y < 40; y++) {
            for (int x = 0; x < 60; x++) {
                boolean inside = x >= 20 && x < 40 && y >= 10 && y < 30;
                assertThat(picture.argb(x, y)).as("%d,%d", x, y).isEqualTo(inside ? 0xffff8020 : 0xff102030);
            }
        }
    }

    @Test
    void infoTakesRelativePathsAndOtherDrivesAndGoesOnAfterABadFile() throws Exception {
        Path relative = folder.relativize(Models.square(folder, Models.WESTERN, 0));
        Path torn = Files.writeString(folder.resolve("torn.glb"), "glTF");
        Path figure = TestFiles.data("figure.glb");
        assertThat(figure.getRoot()).isNotEqualTo(folder.getRoot());

        try (var studio = new Studio(folder, "info --json", relative, torn, figure)) {
            List<JsonObject> lines = studio.requireExit(1)
                    .lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();

            assertThat(lines)
                    .map(line -> line.get("file").getAsString())
                    .containsExactly(relative.toString(), torn.toString(), figure.toString());
            assertThat(lines).map(line -> line.get("ok").getAsBoolean()).containsExactly(true, false, true);
            assertThat(lines.get(0).get("triangles").getAsInt()).isEqualTo(2);
            assertThat(lines.get(0).get("textures").getAsInt()).isEqualTo(1);
            assertThat(lines.get(2).get("animations").toString()).contains("walk", "wave");
        }
    }

    @Test
    void theDoctorStartsAProcessThatDrawsTheRightPixels() throws Exception {
        try (var studio = new Studio(folder, "doctor --only depth")) {
            String report = studio.requireExit(0);
            System.out.println(report);
            assertThat(report).contains("Windows", "llvmpipe", "depth");
        }
    }

    @Test
    void anExampleCompilesItsShadersAndDraws() throws Exception {
        Path png = folder.resolve("example.png");

        try (var studio =
                new Studio(folder, "example deferred --headless --frames 2 --size 160x120 --screenshot", png)) {
            assertThat(studio.requireExit(0)).contains("frames=2");
        }

        assertThat(Pixels.all(Pixels.read(png)).distinct().count()).isGreaterThan(1000);
    }
}
