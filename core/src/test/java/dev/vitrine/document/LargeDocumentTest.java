package dev.vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LargeDocumentTest {
    /** Copying the overrides once for each material would take five thousand million steps. */
    private static final int MATERIALS = 100_000;

    @Test
    @Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void manyMaterialsAreRecolouredAtOnce(@TempDir Path folder) throws IOException {
        var document = new SceneDocument();
        document.addModel(gltf(folder.resolve("many.gltf")));
        List<SceneNode> parts = document.world().root().subtree().stream()
                .filter(node -> node.geometry() != null)
                .toList();
        assertThat(parts.size()).isEqualTo(MATERIALS);
        Rgba red = Rgba.hex("#ff0000");
        document.nodes().setColor(parts, NodeEdits.Scope.MATERIAL, red);
        assertThat(parts.stream().allMatch(part -> part.material().baseColor().equals(red)))
                .isTrue();
        document.nodes().resetMaterial(parts, NodeEdits.Scope.MATERIAL);
        assertThat(parts.stream().allMatch(part -> part.material().baseColor().equals(Rgba.WHITE)))
                .isTrue();
    }

    private static Path gltf(Path file) throws IOException {
        return Files.writeString(file, """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}], "materials": [%s],
                 "meshes": [{"primitives": [%s]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 1, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 12}],
                 "buffers": [{"byteLength": 12, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAA"}]}
                """.formatted(
                each("{\"name\": \"m#\"}"), each("{\"attributes\": {\"POSITION\": 0}, \"mode\": 0, \"material\": #}")));
    }

    private static String each(String pattern) {
        return IntStream.range(0, MATERIALS)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(","));
    }
}
