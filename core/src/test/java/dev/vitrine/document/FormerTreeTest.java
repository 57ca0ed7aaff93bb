package dev.vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scene that was saved with a format's former reader keeps its edits under the one that replaced it. */
class FormerTreeTest {
    @TempDir
    Path folder;

    /**
     * The former tree had a group in tenths, ten units along X, with the walls as one part and a door that is now beside it.
     * The new one has a namesake of that group, which is something else.
     */
    private static final class NewReader implements ModelReader {
        @Override
        public List<ModelFormat> formats() {
            return List.of(new ModelFormat("Toy", "toy"));
        }

        @Override
        public void read(ModelInput input, ModelBuilder model) {
            List<SceneNode> nodes = Stream.of("north", "south", "door", "group")
                    .map(name ->
                            new SceneNode(name, Geometries.box(1, 1, 1), new PbrMaterial(name)).setPosition(10, 0, 0))
                    .toList();
            nodes.forEach(model.root()::add);
            FormerTree.Part group = model.formerTree()
                    .root()
                    .add("group", List.of())
                    .setTransform(new Matrix4d().translation(10, 0, 0).scale(0.1));
            group.add("walls", nodes.subList(0, 2));
            group.add("", nodes.subList(2, 3));
            model.formerTree()
                    .addMaterial(
                            "default",
                            nodes.subList(1, 3).stream()
                                    .map(SceneNode::material)
                                    .toList());
        }
    }

    @Test
    void editsLandOnWhatTheyWereMadeForAndStayThereOnceSaved() throws IOException {
        Files.writeString(folder.resolve("a.toy"), "toy");
        Path scene = Files.writeString(folder.resolve("a.vitrine"), """
                {"format": "vitrine-scene", "version": 1, "models": [{"file": "a.toy",
                  "materials": [{"material": "default", "roughness": 0.125}],
                  "parts": [
                    {"path": ["group", ""], "color": "#0000ff", "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 0,30,0,1]},
                    {"path": ["group"], "color": "#ff0000"},
                    {"path": ["group", "walls"], "visible": false},
                    {"path": ["gone"], "visible": false}]}]}
                """);
        ModelLoader loader = new ModelLoader().withReader(new NewReader());
        for (int round = 0; round < 2; round++) {
            SceneDocument document = SceneDocument.open(scene, loader);
            List<SceneNode> nodes = document.models().get(0).model().root().children();
            assertThat(nodes).extracting(SceneNode::isVisible).containsExactly(false, false, true, true);
            assertThat(nodes)
                    .extracting(node -> node.material().baseColor().toArgb())
                    .containsExactly(
                            0xffff0000,
                            0xffff0000,
                            0xff0000ff,
                            new PbrMaterial().baseColor().toArgb());
            assertThat(nodes)
                    .extracting(node -> node.material().roughness())
                    .containsExactly(0.5f, 0.125f, 0.125f, 0.5f);
            assertThat(nodes.get(2).position(new Vector3d()).distance(10, 3, 0)).isCloseTo(0, within(1e-6));
            assertThat(document.warnings()).singleElement().asString().contains("no longer has them: gone.");
            assertThat(document.isModified()).isFalse();

            document.save(scene);
            assertThat(Files.readString(scene)).contains("\"version\": 2", "\"tree\": 2");
        }
    }
}
