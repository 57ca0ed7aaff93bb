package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Pile;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class TimeLimitTest {
    @TempDir
    Path folder;

    /** Writes the pile as a glTF file of one mesh, with a node for each instance. */
    private Path pile() throws IOException {
        var bytes = ByteBuffer.allocate(Pile.TRIANGLES * 36).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(Pile.positions());
        Files.write(folder.resolve("pile.bin"), bytes.array());
        List<Integer> nodes = IntStream.range(0, Pile.INSTANCES).boxed().toList();
        return Files.writeString(folder.resolve("pile.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": %s}], "nodes": %s,
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %d}],
                 "bufferViews": [{"buffer": 0, "byteLength": %d}], "buffers": [{"uri": "pile.bin", "byteLength": %4$d}]}
                """.formatted(
                        nodes,
                        nodes.stream()
                                .map(i -> "{\"mesh\": 0, \"translation\": [0, 0, " + i * 1e-3 + "]}")
                                .toList(),
                        Pile.TRIANGLES * 3,
                        bytes.capacity()));
    }

    @Test
    void aSlowModelIsGivenUpAndTheProcessEnds() throws Exception {
        Outcome.ofProcess(folder, environment -> {}, "render", pile(), "--time-limit 2.5 --device llvmpipe -o pile.png")
                .failed(1, "pile.gltf", "time limit of 2.5 s", "--time-limit");
        assertThat(folder.resolve("pile.png")).doesNotExist();
    }

    @Test
    void aQuickModelIsDrawnAndALimitOfNothingIsRefused() {
        Path picture = folder.resolve("figure.png");
        Outcome.of("render", TestFiles.data("figure.glb"), "--size 32x32 --time-limit 600 -o", picture)
                .silentlyDone();
        assertThat(picture).isNotEmptyFile();
        Outcome.of("render", TestFiles.data("figure.glb"), "--time-limit 0 -o", picture)
                .failed(2, "--time-limit", "above 0");
    }
}
