package dev.vitrine.scene;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class WorldLocksTest {
    private static void frame(World world, long nanos) {
        SceneAccess.get().publish(world, nanos);
    }

    private static CompletableFuture<Void> onItsOwnThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> {
            var thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** A root with one child, "arm", which its clip moves from X = 0 to 1 in a second. */
    private static Model moving() {
        var arm = new SceneNode("arm");
        var track = new AnimationTrack(
                arm,
                AnimationTrack.Channel.POSITION,
                AnimationTrack.Interpolation.LINEAR,
                new float[] {0, 1},
                new float[] {0, 0, 0, 1, 0, 0});
        return new Model(new SceneNode("model").add(arm), List.of(new AnimationClip("reach", List.of(track))));
    }

    @Test
    void aBusyWorldHoldsUpNoOther() throws Exception {
        var busy = new World();
        var free = new World();
        CompletableFuture<Void> waiting;
        busy.lock.lock();
        try {
            // This one waits for the busy world, and must hold no other lock meanwhile.
            waiting = onItsOwnThread(() -> busy.add(new SceneNode("late")));
            while (!busy.lock.hasQueuedThreads()) {
                Thread.onSpinWait();
            }
            onItsOwnThread(() -> {
                        Model model = moving();
                        var material = new PbrMaterial();
                        free.add(model.root().add(new SceneNode(SceneNodeTest.triangle(), material)));
                        model.play(model.clips().get(0)).seek(0.5);
                        free.selection().add(model.root());
                        frame(free, 0);
                        material.setMetallic(1);
                        model.root().detach();
                    })
                    .get(60, SECONDS);
            assertThat(waiting).isNotDone();
        } finally {
            busy.lock.unlock();
        }
        waiting.get(60, SECONDS);
        assertThat(busy.root().children()).hasSize(1);
    }

    @Test
    void aClipStillMovesAPartThatWasTakenToAnotherWorld() {
        var world = new World();
        Model model = moving();
        world.add(model.root());
        model.play(model.clips().get(0));
        SceneNode arm = new World().add(model.root().children().get(0));
        frame(world, 0);
        frame(world, 250_000_000);
        assertThat(arm.position(new Vector3d()).x).isEqualTo(0.25);
    }

    @Property(tries = 5, seed = "13")
    void threadsThatMoveNodesBetweenWorldsNeitherDeadlockNorBreakTheTrees(@ForAll long seed) throws Exception {
        List<World> worlds = List.of(new World(), new World(), new World());
        var shared = new PbrMaterial();
        List<Model> models = List.of(moving(), moving());
        List<SceneNode> nodes = new ArrayList<>();
        models.forEach(model -> nodes.addAll(model.root().subtree()));
        List<Playback> clips =
                models.stream().map(model -> model.play(model.clips().get(0))).toList();
        for (int i = 0; i < 6; i++) {
            nodes.add(new SceneNode(SceneNodeTest.triangle(), shared));
        }
        var threads = new CompletableFuture<?>[4];
        Arrays.setAll(
                threads,
                thread -> onItsOwnThread(() -> {
                    var random = new Random(seed + thread);
                    for (int step = 0; step < 10_000; step++) {
                        int index = random.nextInt(nodes.size());
                        SceneNode node = nodes.get(index);
                        World world = worlds.get(random.nextInt(worlds.size()));
                        switch (random.nextInt(8)) {
                            case 0 -> world.add(node);
                            // Always below an earlier one, so there is no cycle.
                            case 1 -> (index == 0 ? world.root() : nodes.get(random.nextInt(index))).add(node);
                            case 2 -> node.detach();
                            case 3 -> node.setPosition(step, 0, 0);
                            case 4 -> shared.setMetallic(random.nextDouble());
                            case 5 -> clips.get(step % 2).seek(random.nextDouble());
                            case 6 -> assertThat(node.bounds().radius()).isFinite();
                            default -> frame(world, step * 1_000_000L);
                        }
                    }
                }));
        CompletableFuture.allOf(threads).get(120, SECONDS);
        for (SceneNode node : nodes) {
            SceneNode parent = node.parent();
            assertThat(node.world()).isSameAs(parent == null ? null : parent.world());
            assertThat(nodes.stream()
                                    .filter(other -> other.children().contains(node))
                                    .count()
                            + worlds.stream()
                                    .filter(world -> world.root().children().contains(node))
                                    .count())
                    .isEqualTo(parent == null ? 0 : 1);
        }
    }
}
