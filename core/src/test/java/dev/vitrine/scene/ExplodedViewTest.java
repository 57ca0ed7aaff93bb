package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ExplodedViewTest {
    private static final Geometry CUBE = Geometries.box(1, 1, 1);

    private final World world = new World();

    private static SceneNode cube(SceneNode parent, String name, double x) {
        var node = new SceneNode(name, CUBE, new PbrMaterial()).setPosition(x, 0, 0);
        parent.add(node);
        return node;
    }

    private static SceneNode group(SceneNode parent, String name) {
        var node = new SceneNode(name);
        parent.add(node);
        return node;
    }

    private static void assertCenters(List<SceneNode> nodes, double... expected) {
        assertThat(nodes.stream()
                        .mapToDouble(node -> node.bounds().center(new Vector3d()).x)
                        .toArray())
                .containsExactly(expected, within(1e-5));
    }

    @Test
    void subAssembliesPartFirstAndThenTheirParts() {
        SceneNode machine = group(group(world.root(), "file"), "machine");
        SceneNode left = group(machine, "left").setPosition(-2, 0, 0);
        SceneNode right = group(machine, "right")
                .setPosition(2, 0, 0)
                .setScale(0.5, 0.5, 0.5)
                .setRotation(new Quaterniond().rotateY(Math.PI));
        List<SceneNode> parts =
                List.of(cube(left, "a", -0.5), cube(left, "b", 0.5), cube(right, "c", 1.5), cube(right, "d", -1.5));
        var exploded = new ExplodedView(world.root());

        exploded.setFactor(0.25);
        assertCenters(parts, -4, -3, 2.75, 4.25);
        exploded.setFactor(0.5);
        assertCenters(parts, -5.5, -4.5, 4.25, 5.75);
        exploded.setFactor(1);
        assertCenters(parts, -6, -4, 3.5, 6.5);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> exploded.setFactor(1.5))
                .withMessageContaining("1.5");
        assertThatIllegalArgumentException().isThrownBy(() -> exploded.setFactor(Double.NaN));
        assertThat(exploded.factor()).isEqualTo(1);
    }

    @Test
    void theNamelessPiecesOfAPartStayTogetherAndAnotherMoveIsKept() {
        SceneNode painted = group(world.root(), "two materials");
        List<SceneNode> nodes = List.of(cube(painted, "", -2), cube(painted, "", -1), cube(world.root(), "bolt", 2));
        var exploded = new ExplodedView(world.root());
        exploded.setFactor(1);
        assertCenters(nodes, -3.5, -2.5, 4);
        nodes.get(2).setPosition(5, 0, 0);
        exploded.setFactor(0);
        assertCenters(nodes, -2, -1, 3);
    }

    @Test
    void zeroRestoresEveryBitOfAnyTree() {
        var random = new Random(17);
        List<SceneNode> nodes = new ArrayList<>(List.of(world.root()));
        for (int i = 0; i < 300; i++) {
            SceneNode parent = nodes.get(random.nextInt(nodes.size()));
            nodes.add((random.nextBoolean() ? cube(parent, i % 5 == 0 ? "" : "part", 0) : group(parent, "group"))
                    .setPosition(random.nextGaussian() * 1e5, random.nextGaussian(), -0.0)
                    .setScale(i % 50 == 49 ? 0 : 1, -2, 0.3)
                    .setRotation(new Quaterniond().rotateY(random.nextDouble())));
        }
        Supplier<List<Vector3d>> positions =
                () -> nodes.stream().map(node -> node.position(new Vector3d())).toList();
        List<Vector3d> assembled = positions.get();
        var exploded = new ExplodedView(world.root());
        random.doubles(20).forEach(exploded::setFactor);
        assertThat(positions.get()).isNotEqualTo(assembled);
        exploded.setFactor(0);
        assertThat(positions.get()).isEqualTo(assembled);
    }
}
