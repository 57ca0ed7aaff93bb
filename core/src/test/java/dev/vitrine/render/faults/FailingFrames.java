package dev.vitrine.render.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.ValidationGuard;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.ViewCore;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.joml.Matrix4d;

/** Fails frames at one line after another, and compares the frames that follow. {@link FailingLoader} loads it. */
public final class FailingFrames implements BiFunction<String, Integer, List<String>> {
    private static final int SIDE = 48;

    private final World world = new World();
    private final SceneView view = newView();
    private final SceneNode lasting = world.add(new SceneNode(Geometries.box(1, 1, 1), new PbrMaterial()));
    private final List<String> faults = new ArrayList<>();
    private final ByteBuffer[] expected = new ByteBuffer[2];
    private SceneNode content = new SceneNode("none");
    private int state;

    private SceneView newView() {
        var made = new SceneView();
        made.setGpu(TestGpus.lavapipe());
        made.setWorld(world);
        made.changeSettings(settings -> settings.withSamples(1));
        Shapes.lookAtSquare(made.camera());
        return made;
    }

    /** Goes to the other of two worlds. Things of each kind come and go, and one that stays changes. */
    private void change() {
        state = 1 - state;
        double side = state * 2 - 1;
        int color = state == 0 ? 0xff00ff00 : 0xffff0000;
        var texture = MaterialTexture.of(TextureData.ofArgb(1, 1, new int[] {color}));
        var joint = new SceneNode("joint").setPosition(-side, 1, 0);
        Geometry bent = Geometry.builder(Geometry.Primitive.TRIANGLES, 0, 0, 0, 0.5f, 0, 0, 0, 0.5f, 0)
                .joints(new int[12], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                .morphTarget(new float[] {0, 0, 0, 0.5f, 0, 0, 0, 0, 0}, new float[0], new float[0])
                .build();
        PbrMaterial textured = Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, texture);
        content.detach();
        content = world.add(new SceneNode("content")
                .add(new SceneNode(Shapes.square(), textured)
                        .setScale(0.4, 0.4, 1)
                        .setPosition(side, -1.4, 0))
                .add(joint)
                .add(new SceneNode(bent, Shapes.unlit("#ffff00"))
                        .setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d())))
                        .setMorphWeights(1))
                .add(new SceneNode(
                        Geometries.polyline(-2, 0, 0, 2, (float) side, 0),
                        Shapes.unlit("#00ffff").setLineWidth(3)))
                .add(new SceneNode("lamp")
                        .setLight(SceneLight.point(Rgba.WHITE, 9))
                        .setPosition(side, 0, 2)));
        lasting.setPosition(0, side / 4, 0).material().setRoughness(0.3 + state * 0.6);
    }

    private static ByteBuffer picture(SceneView of) {
        return of.snapshot(SIDE, SIDE).orTimeout(60, TimeUnit.SECONDS).join().pixels();
    }

    private void prepare(String kind) {
        change();
        if (!kind.equals("changed")) {
            view.setRenderer(new ForwardRenderer());
        }
    }

    /** Tries up to {@code most} lines of a kind of frame, and returns what went wrong. */
    @Override
    public List<String> apply(String kind, Integer most) {
        try {
            if (kind.equals("sliced")) {
                ViewCore.OPENER.open(view).state().budget.setNanos(1e3);
            }
            Map<String, Integer> sites = Map.of();
            for (int i = 0; i < 4; i++) {
                prepare(kind);
                Allocations.watch("", 0);
                expected[state] = picture(view);
                sites = Allocations.stop();
            }
            assertThat(expected[0]).isNotEqualTo(expected[1]);
            var random = new Random(14);
            List<String> chosen = new ArrayList<>(sites.keySet());
            if (kind.equals("sliced")) {
                chosen.removeIf(site -> !site.matches(".*(Slice|Readback|FrameSlot|RenderPassCommand|Encoder).*"));
            }
            Collections.shuffle(chosen, random);
            chosen = chosen.subList(0, Math.min(most, chosen.size()));
            int failures = 0;
            for (String site : chosen) {
                failures += failAt(kind, site, 1 + random.nextInt(sites.get(site)), random.nextInt(3) == 0) ? 1 : 0;
                if (faults.size() >= 10) {
                    return faults;
                }
            }
            System.out.println(
                    kind + ": " + failures + " frames failed, at " + chosen.size() + " of " + sites.size() + " lines");
            assertThat(failures).as("frames that failed").isGreaterThan(chosen.size() * 3 / 4);
            return faults;
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    private boolean failAt(String kind, String site, int count, boolean newViewFirst) {
        prepare(kind);
        Allocations.watch(site, count);
        try {
            // A failure that the frame gets over must not show either.
            compare(picture(view), site, "that frame");
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof OutOfMemoryError)) {
                faults.add(site + ": the frame failed with " + e.getCause());
            }
        } finally {
            Allocations.stop();
        }
        try {
            if (newViewFirst) {
                SceneView other = newView();
                compare(picture(other), site, "a new view");
                TestGpus.closeAndWait(other);
            }
            compare(picture(view), site, "the next frame");
        } catch (CompletionException e) {
            faults.add(site + ": a later frame failed with " + e.getCause());
        }
        ValidationGuard.take().stream().limit(1).forEach(message -> faults.add(site + ": " + message));
        return Allocations.hasFailed();
    }

    private void compare(ByteBuffer pixels, String site, String what) {
        if (!pixels.equals(expected[state])) {
            faults.add(site + ": " + what + " has other pixels");
        }
    }
}
