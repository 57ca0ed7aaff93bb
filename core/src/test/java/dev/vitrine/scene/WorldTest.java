package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

class WorldTest {
    private final World world = new World();

    /** Publishes as a frame does, and returns the placements that the frame is told of. */
    private static List<Placement> frame(World of) {
        var changed = new ArrayList<Placement>();
        SceneAccess.get().publish(of, 0);
        Journal journal = SceneAccess.get().journal(of);
        journal.lock.lock();
        try {
            journal.drain(material -> {}, changed::add);
        } finally {
            journal.lock.unlock();
        }
        return changed;
    }

    private static SceneNode shape() {
        return new SceneNode(SceneNodeTest.triangle(), new PbrMaterial());
    }

    @Property(tries = 100, seed = "4")
    void framesSeeWhatAnySeriesOfChangesLeaves(@ForAll long seed) {
        var random = new Random(seed);
        List<World> worlds = List.of(new World(), new World());
        List<Map<Placement, Matrix4d>> seen = List.of(new HashMap<>(), new HashMap<>());
        List<SceneNode> nodes = Stream.generate(WorldTest::shape).limit(10).toList();
        for (int step = 0; step < 150; step++) {
            SceneNode node = nodes.get(random.nextInt(nodes.size()));
            SceneNode other = nodes.get(random.nextInt(nodes.size()));
            int which = random.nextInt(2);
            switch (random.nextInt(7)) {
                case 0 -> worlds.get(which).add(node);
                case 1 -> (node.subtree().contains(other) ? worlds.get(which).root() : other).add(node);
                case 2 -> node.detach();
                case 3 -> node.setVisible(random.nextInt(3) > 0);
                case 4 -> node.setPosition(random.nextDouble(), 1, 2).setRotation(SceneNodeTest.anyRotation(random));
                case 5 -> node.setMaterial(other.material());
                default -> checkFrame(worlds.get(which), seen.get(which));
            }
        }
    }

    private static void checkFrame(World of, Map<Placement, Matrix4d> seen) {
        frame(of)
                .forEach(
                        placement -> seen.compute(placement, (key, old) -> key.shown ? key.get(new Matrix4d()) : null));
        List<SceneNode> shown = of.root().subtree().stream()
                .filter(node -> node.geometry() != null)
                .filter(node -> Stream.iterate(node, Objects::nonNull, SceneNode::parent)
                        .allMatch(SceneNode::isVisible))
                .toList();
        assertThat(seen).hasSameSizeAs(shown);
        for (SceneNode node : shown) {
            assertThat(seen.get(node.placement).get(new double[16]))
                    .containsExactly(node.worldTransform(new Matrix4d()).get(new double[16]), within(1e-4));
            assertThat(node.placement.material.source).isSameAs(node.material());
        }
    }

    @Test
    void aFrameIsToldOnlyOfWhatChanged() {
        List<SceneNode> nodes =
                Stream.generate(WorldTest::shape).limit(100).map(world::add).toList();
        assertThat(frame(world)).hasSize(100);
        assertThat(frame(world)).isEmpty();
        nodes.get(7).setPosition(5_000_000.001, 0, 0);
        assertThat(frame(world)).singleElement().satisfies(moved -> assertThat(moved.x)
                .isEqualTo(5_000_000.001));
    }

    @Test
    void noFrameSeesHalfAnEdit() {
        SceneNode first = world.add(shape());
        SceneNode second = world.add(shape());
        frame(world);
        world.edit(() -> {
            first.setPosition(1, 0, 0);
            assertThat(CompletableFuture.supplyAsync(() -> frame(world)).join()).isEmpty();
            second.setPosition(1, 0, 0);
        });
        assertThat(frame(world)).hasSize(2);
    }

    @Test
    void changesToAShownMaterialAskForOneFrame() {
        SceneNode node = world.add(shape());
        frame(world);
        var wakes = new AtomicInteger();
        SceneAccess.get().watch(world, wakes::incrementAndGet);
        node.material().setRoughness(1).setBaseColor(Rgba.BLACK);
        assertThat(node.placement.material.values.baseColor()).isEqualTo(Rgba.WHITE);
        frame(world);
        assertThat(node.placement.material.values.baseColor()).isEqualTo(Rgba.BLACK);
        assertThat(wakes).hasValue(1);
    }

    @Test
    void aJointPosesItsSkinRelativeToTheSkinnedNode() {
        SceneNode joint = world.add(new SceneNode("joint"));
        Geometry point = Geometry.builder(Geometry.Primitive.POINTS, 1, 0, 0)
                .joints(new int[4], new float[] {1, 0, 0, 0})
                .build();
        SceneNode skinned = world.add(new SceneNode(point, new PbrMaterial())
                .setPosition(0, 0, 10)
                .setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d()))));
        frame(world);
        joint.setPosition(0, 3, 0);
        assertThat(frame(world)).containsExactly(skinned.placement);
        assertThat(skinned.placement.pose().rows)
                .containsExactly(new float[] {1, 0, 0, 0, 0, 1, 0, 3, 0, 0, 1, -10}, within(1e-6f));
        assertThat(skinned.bounds()).isEqualTo(new Bounds3(1, 3, 0, 1, 3, 0));
    }
}
