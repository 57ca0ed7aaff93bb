package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each test is of a size at which work that grows with its square would take minutes or hours. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeScenesTest {
    private static final int MANY = 1_000_000;
    private static final int DEEP = 400_000;

    private final World world = new World();
    private final Geometry triangle = SceneNodeTest.triangle();
    private final PbrMaterial material = new PbrMaterial();

    private List<SceneNode> children(int count) {
        return Stream.generate(() -> world.add(new SceneNode(""))).limit(count).toList();
    }

    private List<SceneNode> chain() {
        var links = new ArrayList<>(List.of(world.root()));
        for (int i = 0; i < DEEP; i++) {
            var link = new SceneNode("").setPosition(1, 0, 0);
            links.get(i).add(link);
            links.add(link);
        }
        return links.subList(1, links.size());
    }

    private void publish() {
        SceneAccess.get().publish(world, 0);
    }

    @Test
    void childrenMoveToAnotherParentAndAreDetachedInTheirOrder() {
        List<SceneNode> nodes = children(MANY);
        SceneNode other = world.add(new SceneNode("other"));
        nodes.forEach(other::add);
        assertThat(world.root().children()).containsExactly(other);
        assertThat(other.children().equals(nodes)).isTrue();
        nodes.forEach(SceneNode::detach);
        assertThat(other.children()).isEmpty();
    }

    @Test
    void aChainIsBuiltOfPiecesThatHaveChildren() {
        SceneNode top = world.add(new SceneNode("top"));
        SceneNode last = top;
        for (int i = 0; i < DEEP; i++) {
            var next = new SceneNode("");
            last.add(new SceneNode("").add(next));
            last = next;
        }
        SceneNode bottom = last;
        assertThatIllegalArgumentException().isThrownBy(() -> bottom.add(top));
    }

    @Test
    void theLeavesOfADeepChainAllMoveInOneFrame() {
        List<SceneNode> leaves = new ArrayList<>();
        for (SceneNode link : chain()) {
            leaves.add(new SceneNode(""));
            link.add(leaves.get(leaves.size() - 1));
        }
        publish();
        leaves.forEach(leaf -> leaf.setPosition(0, 2, 0));
        publish();
        assertThat(leaves.stream().allMatch(leaf -> leaf.placement.y == 2)).isTrue();
        assertThat(leaves.get(DEEP - 1).placement.x).isEqualTo(DEEP);
    }

    @Test
    void aChainThatIsSelectedLinkByLinkIsMeasured() {
        List<SceneNode> links = chain();
        links.get(DEEP - 1).setGeometry(triangle);
        world.selection().set(links);
        assertThat(world.selection().bounds().minX())
                .isEqualTo(DEEP + triangle.bounds().minX());
    }

    private static Geometry bent(int joint) {
        return Geometry.builder(Geometry.Primitive.POINTS, 0, 0, 0)
                .joints(new int[] {joint, 0, 0, 0}, new float[] {1, 0, 0, 0})
                .build();
    }

    @Test
    void aSkinOnAChainOfJointsIsMeasured() {
        var skin = new JointSkin(chain(), Collections.nCopies(DEEP, new Matrix4d()));
        assertThat(new SceneNode(bent(7), material).setSkin(skin).bounds().minX())
                .isEqualTo(8);
    }

    @Test
    void skinnedNodesLeaveFromTheLastToTheFirst() {
        var skin = new JointSkin(List.of(world.root()), List.of(new Matrix4d()));
        Geometry point = bent(0);
        List<SceneNode> nodes = new ArrayList<>(children(MANY));
        nodes.forEach(node -> node.setGeometry(point).setSkin(skin));
        publish();
        Collections.reverse(nodes);
        nodes.forEach(SceneNode::detach);
        assertThat(world.root().children()).isEmpty();
    }

    @Test
    void isolatedNodesLeaveOneByOne() {
        List<SceneNode> nodes = children(DEEP);
        world.selection().set(nodes);
        world.selection().isolate();
        publish();
        nodes.forEach(SceneNode::detach);
        assertThat(world.selection().isIsolating()).isFalse();
    }

    @Property(tries = 30, seed = "14")
    void aListKeepsItsOrderThroughAnyRemovals(@ForAll long seed) {
        var random = new Random(seed);
        List<SceneNode> nodes = Stream.generate(() -> new SceneNode(""))
                .limit(1 + random.nextInt(500))
                .toList();
        var list = new NodeList();
        var expected = new ArrayList<SceneNode>();
        for (int step = 0; step < 4000; step++) {
            SceneNode node = nodes.get(random.nextInt(nodes.size()));
            assertThat(list.contains(node)).isEqualTo(expected.remove(node));
            list.remove(node);
            if (random.nextInt(10) < (step / 1000 % 2 == 0 ? 9 : 1)) {
                list.add(node);
                expected.add(node);
            }
            var actual = new ArrayList<SceneNode>();
            list.copyTo(actual);
            assertThat(actual).isEqualTo(expected);
        }
    }
}
