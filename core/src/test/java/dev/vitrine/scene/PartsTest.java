package dev.vitrine.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.testing.TestFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static Model gltf(String name, String nodes) throws IOException {
        String json = """
                {"asset": {"version": "2.0"}, "nodes": [%s],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}, {"attributes": {"POSITION": 0}, "mode": 0}]}],
                 "accessors": [{"componentType": 5126, "count": 3, "type": "VEC3", "bufferView": 0}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}
                """.formatted(nodes);
        return new ModelLoader().load(new ByteArrayInputStream(json.getBytes(UTF_8)), name);
    }

    @Test
    void everyMeshOfTheSampleBelongsToANamedPartWithAnIdOfItsOwn() throws IOException {
        Model model = new ModelLoader().load(TestFiles.data("sample.glb"));
        List<SceneNode> nodes = model.root().subtree();
        assertThat(nodes)
                .filteredOn(node -> node.geometry() != null)
                .anyMatch(node -> node.name().isEmpty())
                .allSatisfy(node -> assertThat(node.part().name()).isNotEmpty().isNotEqualTo("sample.glb"));
        assertThat(nodes).extracting(SceneNode::id).doesNotHaveDuplicates().doesNotContain("");
    }

    @Test
    void idsOutlastARenamedFileAndNewSiblings() throws IOException {
        String bolt = "{\"name\": \"bolt\", \"mesh\": 0}";
        Model before = gltf("a.gltf", bolt + "," + bolt);
        Model after = gltf("b.gltf", "{\"name\": \"nut\"}," + bolt + "," + bolt);
        SceneNode piece = before.findByName("bolt").get(1).children().get(1);
        assertThat(after.findById(piece.id()))
                .containsSame(after.findByName("bolt").get(1).children().get(1));
        assertThat(after.findById("")).isEmpty();
    }

    @Test
    void extrasBecomeTypedPropertiesAndARepeatedIdIsMadeUnique() throws IOException {
        Model model = gltf("a.gltf", """
                {"mesh": 0, "extras": {"mass": 2, "Paint": {"dry": true, "coats": [1, 2]}, "vitrine": {"id": "x"}}},
                {"mesh": 0, "extras": {"mass": 2.5, "vitrine": {"id": "x"}}}, {"mesh": 0}
                """);
        List<SceneNode> tops = model.root().children();
        assertThat(tops.get(0).properties())
                .containsExactly(
                        new NodeProperty("", "mass", 2L),
                        new NodeProperty("Paint", "dry", true),
                        new NodeProperty("Paint", "coats", "[1,2]"));
        assertThat(tops.subList(0, 2)).extracting(SceneNode::id).containsExactly("x", "x~2");
        assertThat(model.findByProperty("mass", 2.0)).containsExactly(tops.get(0));
        assertThat(tops.get(0).property("Paint", "mass")).isEmpty();
        assertThat(tops.get(1).children().get(0).part()).isSameAs(tops.get(1));
        assertThat(tops.get(2).part()).isSameAs(tops.get(2));
    }

    @Test
    void boundsLeaveOutWhatIsIsolatedAway() {
        var world = new World();
        SceneNode group = world.add(new SceneNode("group"));
        var near = new SceneNode(Geometries.box(2, 2, 2), new PbrMaterial());
        SceneNode far = world.add(new SceneNode(Geometries.box(2, 2, 2), new PbrMaterial()).setPosition(10, 0, 0));
        group.add(near);
        world.selection().add(group);
        world.selection().isolate();
        assertThat(world.selection().isolated()).containsExactly(group);
        assertThat(List.of(near, far)).map(world.selection()::isIsolatedAway).containsExactly(false, true);
        assertThat(List.of(world.root().bounds().maxX(), near.bounds().maxX())).containsOnly(1.0);
        assertThat(far.bounds().isEmpty()).isTrue();
        world.selection().showAll();
        assertThat(world.root().bounds().maxX()).isEqualTo(11);
    }

    @Test
    void constantValuesGetTheMiddleOfTheMapAndComeBack() {
        Geometry line = Geometry.builder(Geometry.Primitive.LINES, new float[6])
                .values(7, Float.POSITIVE_INFINITY)
                .build();
        assertThat(Arrays.toString(line.withPositions(new float[6]).values())).isEqualTo("[7.0, NaN]");
        assertThat(Geometries.box(1, 1, 1).values()).isEmpty();
        MaterialTexture map = new PbrMaterial().setColorMap(ColorMap.GRAY, 7, 7).texture(PbrMaterial.Slot.BASE_COLOR);
        assertThat(map.transform().transformPosition(new Vector2f(7, 0)).x).isCloseTo(0.5f, within(1e-6f));
    }
}
