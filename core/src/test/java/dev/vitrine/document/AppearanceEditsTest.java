package dev.vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Appearances and colouring by a property, as a document's edits. */
class AppearanceEditsTest {
    private static final String MODEL = """
            {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 3]}, {"nodes": [4]}],
             "nodes": [{"name": "floor", "children": [1, 2]},
                       {"name": "wall", "mesh": 0, "extras": {"Fire": 30, "Kind": "wall"}},
                       {"name": "door", "mesh": 0, "extras": {"Kind": "door"}},
                       {"name": "roof", "mesh": 0, "extras": {"Fire": 90}},
                       {"name": "shed", "mesh": 0, "extras": {"Fire": 0}}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3", "min": [0, 0, 0], "max": [1, 1, 0]}],
             "bufferViews": [{"buffer": 0, "byteLength": 36}],
             "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}
            """;
    private static final PropertyColoring FIRE = PropertyColoring.of("Fire").withColorMap(ColorMap.GRAY);

    @TempDir
    Path folder;

    private SceneDocument document = new SceneDocument();

    @BeforeEach
    void addModel() throws IOException {
        document.addModel(Files.writeString(folder.resolve("house.gltf"), MODEL));
        document.history().clear();
        document.markUnmodified();
    }

    private DocumentModel model() {
        return document.models().get(0);
    }

    private List<SceneNode> all() {
        return model().model().root().subtree();
    }

    private List<SceneNode> named(String name) {
        return all().stream().filter(node -> node.name().equals(name)).toList();
    }

    private List<String> ghosted() {
        return all().stream()
                .filter(node -> !node.properties().isEmpty()
                        && node.effectiveAppearance().isGhosted())
                .map(SceneNode::name)
                .toList();
    }

    private List<NodeAppearance> shown() {
        return all().stream().map(SceneNode::effectiveAppearance).toList();
    }

    private String save() throws IOException {
        document.save(folder.resolve("house.vitrine"));
        return Files.readString(folder.resolve("house.vitrine"));
    }

    private void open(String text) throws IOException {
        document = SceneDocument.open(Files.writeString(folder.resolve("house.vitrine"), text));
    }

    @Test
    void anEditReachesAllBelowAndItsOppositeLeavesNothingToSave() throws IOException {
        document.nodes().setGhosted(List.of(model().model().root()), true);
        document.nodes().setGhosted(named("door"), false);
        assertThat(ghosted()).containsExactlyInAnyOrder("wall", "roof");
        assertThat(save()).contains("\"version\": 2", "\"ghosted\": false");

        document.nodes().setGhosted(List.of(model().model().root()), false);
        assertThat(ghosted()).isEmpty();
        assertThat(save()).contains("\"version\": 1").doesNotContain("parts");
    }

    @Test
    void aPartsGhostingWinsOverTheColouringsAndTheApplicationsHighlightStays() {
        named("roof").get(0).setAppearance(NodeAppearance.NONE.withHighlighted(true));
        document.nodes().colorBy(model(), FIRE.withOthersGhosted(true));
        assertThat(model().legend()).contains(new ColorLegend.Range("Fire", "", ColorMap.GRAY, 30, 90));
        assertThat(ghosted()).containsExactly("door");
        document.nodes().setGhosted(named("floor"), false);
        assertThat(ghosted()).isEmpty();
        document.history().undo();
        assertThat(ghosted()).containsExactly("door");
        assertThat(named("roof").get(0).appearance())
                .isEqualTo(NodeAppearance.NONE.withHighlighted(true).withColor(Rgba.WHITE));
    }

    @Test
    void aViewShowsTheLegendForAsLongAsItShowsTheColouring() {
        try (var view = new SceneView()) {
            document.showIn(view);
            document.nodes().colorBy(model(), FIRE);
            assertThat(view.labels().legend()).isEqualTo(new ColorLegend.Range("Fire", "", ColorMap.GRAY, 30, 90));
            document.history().undo();
            assertThat(view.labels().legend()).isNull();
            document.history().redo();
            new SceneDocument().showIn(view);
            assertThat(view.labels().legend()).isNull();
        }
    }

    @Test
    void randomEditsAreSavedAndUndone() throws IOException {
        var random = new Random(17);
        List<PropertyColoring> colorings = Arrays.asList(
                null,
                FIRE.withOthersGhosted(true),
                PropertyColoring.of("", "Kind"),
                FIRE.withRange(-1e300, 60.5)
                        .withColorMap(
                                ColorMap.of(Rgba.hex("#10203040"), Rgba.WHITE).banded(4)));
        var states = new ArrayDeque<List<NodeAppearance>>();
        for (int step = 0; step < 60; step++) {
            List<NodeAppearance> before = shown();
            String saved = save();
            SceneNode node = all().get(random.nextInt(all().size()));
            boolean on = random.nextBoolean();
            switch (random.nextInt(7)) {
                case 0 -> document.nodes().colorBy(model(), colorings.get(random.nextInt(4)));
                case 1 -> document.nodes().setHighlighted(List.of(node), on);
                case 2 -> document.nodes().setPickable(List.of(node), on);
                case 3 -> document.nodes().resetAppearance(List.of(node));
                default -> {
                    document.nodes().setGhosted(List.of(node), on);
                    assertThat(node.subtree())
                            .allMatch(each -> each.effectiveAppearance().isGhosted() == on);
                }
            }
            if (!save().equals(saved)) {
                states.push(before);
            }
        }
        SceneDocument edited = document;
        List<NodeAppearance> last = shown();
        Optional<PropertyColoring> coloring = model().coloring();
        open(save());
        assertThat(shown()).isEqualTo(last);
        assertThat(model().coloring()).isEqualTo(coloring);
        assertThat(document.warnings()).isEmpty();

        document = edited;
        assertThat(states).hasSizeGreaterThan(20);
        for (List<NodeAppearance> state : states) {
            document.history().undo();
            assertThat(shown()).isEqualTo(state);
        }
    }

    @Test
    void theColouringFollowsToAnotherSceneOfTheFileAndLeavesNothingBehind() {
        document.nodes().colorBy(model(), FIRE);
        document.nodes().selectScene(model(), model().model().scenes().get(1));
        assertThat(model().legend()).contains(new ColorLegend.Range("Fire", "", ColorMap.GRAY, 0, 0));
        document.nodes().colorBy(model(), null);
        document.nodes().selectScene(model(), model().model().scenes().get(0));
        assertThat(shown()).containsOnly(NodeAppearance.NONE);
    }

    @Test
    void aPropertyThatIsGoneIsRefusedAsAnEditButKeptWithAWarningInAFile() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> document.nodes().colorBy(model(), PropertyColoring.of("Smoke")))
                .withMessageContaining("'Smoke'");
        assertThat(document.isModified()).isFalse();

        document.nodes().colorBy(model(), FIRE);
        open(save().replace("Fire", "Smoke"));
        assertThat(document.warnings()).singleElement().asString().contains("the property 'Smoke'");
        assertThat(model().legend()).isEmpty();
        assertThat(save()).contains("Smoke");
    }

    @Test
    void version1HasNoSuchKeysAndABadRangeIsNamed() throws IOException {
        document.nodes().setGhosted(named("door"), true);
        document.nodes().colorBy(model(), FIRE.withRange(1, 2));
        String text = save();
        open(text.replace("\"version\": 2", "\"version\": 1"));
        assertThat(shown()).containsOnly(NodeAppearance.NONE);
        assertThat(String.join(" ", document.warnings())).contains("colorBy", "ghosted");
        assertThatThrownBy(() -> open(text.replace("[1.0, 2.0]", "[2, 1]"))).hasMessageContaining("colorBy.range");
    }
}
