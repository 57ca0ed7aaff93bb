package dev.vitrine.scene;

import static dev.vitrine.scene.NodeAppearance.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.scene.NodeAppearance.Aspect;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeAppearanceTest {
    private static final Rgba RED = Rgba.hex("#ff0000");
    private static final Rgba BLUE = Rgba.hex("#0000ff");
    private static final ColorMap RED_TO_BLUE = ColorMap.of(RED, BLUE);

    private final SceneNode root = new SceneNode("root");

    private static SceneNode part(SceneNode parent, NodeProperty... properties) {
        SceneNode node = new SceneNode(Shapes.square(), new PbrMaterial()).setProperties(List.of(properties));
        parent.add(node);
        return node;
    }

    private static NodeProperty value(Object value) {
        return new NodeProperty("Set", "Value", value);
    }

    private static Rgba color(SceneNode node) {
        return node.effectiveAppearance().color();
    }

    @Test
    void eachAspectComesFromTheNearestNodeThatSetsIt() {
        SceneNode middle = part(root);
        SceneNode leaf = part(middle);
        root.setAppearance(
                NONE.withColor(RED).withGhosted(true).withOpacity(0.5).withPickable(false));
        middle.setAppearance(NONE.withGhosted(false).withOpacity(0.25));
        leaf.setAppearance(NONE.withHighlighted(true));
        assertThat(leaf.effectiveAppearance())
                .isEqualTo(NONE.withColor(RED)
                        .withOpacity(0.25)
                        .withGhosted(false)
                        .withHighlighted(true)
                        .withPickable(false));

        middle.setAppearance(middle.appearance().without(Aspect.GHOSTED).withColor(null));
        assertThat(leaf.effectiveAppearance().isGhosted()).isTrue();
        assertThat(color(leaf)).isNull();

        middle.resetAppearance();
        assertThat(leaf.appearance()).isEqualTo(NONE);
        assertThat(leaf.effectiveAppearance()).isEqualTo(root.appearance());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NONE.withOpacity(1.5))
                .withMessageContaining("1.5");
    }

    @Test
    void numbersRunThroughTheMapAndOnlyThoseThatShowSetItsRange() {
        root.setProperties(List.of(new NodeProperty("", "Height", 99, "m")));
        List<SceneNode> walls = IntStream.of(2, 3, 6)
                .mapToObj(height -> part(root, new NodeProperty("Qto", "Height", height, "m")))
                .toList();
        PropertyColoring heights = PropertyColoring.of("Height").withColorMap(RED_TO_BLUE);
        assertThat(heights.applyTo(root)).isEqualTo(new ColorLegend.Range("Height", "m", RED_TO_BLUE, 2, 6));
        assertThat(walls.stream().map(NodeAppearanceTest::color)).containsExactly(RED, Rgba.hex("#bf0040"), BLUE);

        heights.withRange(3, 4).applyTo(root);
        assertThat(walls.stream().map(NodeAppearanceTest::color)).containsExactly(RED, RED, BLUE);

        assertThat(heights.applyTo(walls.get(0))).isEqualTo(new ColorLegend.Range("Height", "m", RED_TO_BLUE, 2, 2));
        assertThat(color(walls.get(0))).isEqualTo(Rgba.hex("#800080"));
    }

    @Test
    void aPieceHasItsPartsValueButAnotherPartBelowDoesNot() {
        SceneNode wall = part(root, value(true));
        SceneNode piece = part(wall);
        SceneNode door = part(wall, new NodeProperty("Set", "Other", 1));
        SceneNode handle = part(door, value(false));
        door.setAppearance(NONE.withPickable(false).withColor(RED));

        var legend = (ColorLegend.Classes)
                PropertyColoring.of("Set", "Value").withOthersGhosted(true).applyTo(root);
        assertThat(legend.entries())
                .containsExactly(
                        new ColorLegend.Entry("false", color(handle)), new ColorLegend.Entry("true", color(piece)));
        assertThat(door.appearance())
                .isEqualTo(NONE.withPickable(false).withColor(null).withGhosted(true));
        assertThat(root.subtree().stream()
                        .filter(node -> node.effectiveAppearance().isGhosted()))
                .containsExactly(door);

        PropertyColoring.of("Other").applyTo(root);
        assertThat(root.subtree()).noneMatch(node -> node.effectiveAppearance().isGhosted());
        assertThat(root.subtree().stream().filter(node -> color(node) != null)).containsExactly(door);
    }

    @Test
    void numbersOfSeveralUnitsOrAmongTextsAreClasses() {
        part(root, new NodeProperty("", "Value", 900, "mm"));
        part(root, new NodeProperty("", "Value", 10.0, "m"));
        part(root, new NodeProperty("", "Value", 2.5, "m"));
        part(root, new NodeProperty("", "Value", 10, "m"));
        assertThat(labels()).containsExactly("2.5 m", "10 m", "900 mm");
        part(root, value("Unknown"));
        part(root, value("n/a"));
        assertThat(labels()).containsExactly("2.5 m", "10 m", "900 mm", "n/a", "Unknown");
    }

    private List<String> labels() {
        return ((ColorLegend.Classes) PropertyColoring.of("Value").applyTo(root))
                .entries().stream().map(ColorLegend.Entry::label).toList();
    }

    @Test
    void noTwoClassesShareAColour() {
        IntStream.range(0, 10_000).forEach(i -> part(root, value("class " + i)));
        assertThat(labels()).hasSize(10_000);
        assertThat(root.children().stream()
                        .map(node -> color(node).toArgb())
                        .distinct()
                        .count())
                .isEqualTo(10_000);
    }

    @Test
    void aPropertyThatNoPartHasIsRefusedByNameAndChangesNothing() {
        SceneNode wall = part(root, value(1)).setAppearance(NONE.withColor(RED));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PropertyColoring.of("Elsewhere", "Value").applyTo(root))
                .withMessageContaining("'Value' in 'Elsewhere'");
        assertThat(color(wall)).isEqualTo(RED);
    }
}
