package dev.vitrine.render.faults;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialLayers;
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
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.ViewCore;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.joml.Matrix4d;

/** Fails frames at one line after another, and compares the frames that follow. {@link FailingLoader} loads it. */
public final class FailingFrames implements BiFunction<String, Integer, List<String>>, ViewListener {
    private static final int SIDE = 48;

    private final World world = new World();
    private final BlockingQueue<Object> shown = new LinkedBlockingQueue<>();
    private final ViewHost host = new ViewHost(Runnable::run, this);
    private final SceneView view = setUp(host.view());
    private final SceneNode lasting = world.add(new SceneNode(Geometries.box(1, 1, 1), new PbrMaterial()));
    private final List<String> faults = new ArrayList<>();
    private final ByteBuffer[] expected = new ByteBuffer[2];
    private SceneNode content = new SceneNode("none");
    private String kind = "";
    private int state;

    private SceneView setUp(SceneView made) {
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

    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        shown.add(ByteBuffer.allocate(pixels.remaining()).put(pixels).flip());
    }

    @Override
    public void showMessage(String text) {}

    @Override
    public void windowFailed(String reason) {}

    /** Shows the viewport for one frame, or until that fails. */
    private ByteBuffer onScreen() {
        shown.clear();
        host.setShowing(true);
        view.requestFrame();
        try {
            Object first = shown.poll(60, TimeUnit.SECONDS);
            if (first instanceof Throwable failure) {
                throw new CompletionException(failure);
            }
            return (ByteBuffer) requireNonNull(first, "neither a frame nor a failure");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        } finally {
            host.setShowing(false);
            Allocations.pause();
            // A snapshot waits for the frames in flight.
            view.snapshot(SIDE, SIDE).join();
        }
    }

    private ByteBuffer picture(SceneView of) {
        if (kind.equals("on screen")) {
            return onScreen();
        }
        return of.snapshot(SIDE, SIDE).orTimeout(60, TimeUnit.SECONDS).join().pixels();
    }

    /** Adds what has passes of its own: a new panorama, shadows, glass, a veil and an outline. */
    private void enrich() {
        TextureData sky = TextureData.ofArgb(2, 1, new int[] {0xff808080, state == 0 ? 0xff0000ff : 0xffffff00});
        view.changeSettings(settings -> settings.withEnvironment(sky)
                .withSkybox(true)
                .withAmbientOcclusion(true)
                .withBoundingBox(true));
        PbrMaterial veil =
                new PbrMaterial().setBaseColor(Rgba.hex("#40a0ff80")).setAlphaMode(PbrMaterial.AlphaMode.BLEND);
        PbrMaterial glass = new PbrMaterial().setLayers(MaterialLayers.NONE.withTransmission(1));
        var pane = new SceneNode(Shapes.square(), glass).setPosition(-1, 0, 1);
        content.add(new SceneNode(Shapes.square(), veil).setPosition(1, 0, 1))
                .add(pane)
                .add(new SceneNode("sun").setLight(SceneLight.directional(Rgba.WHITE, 2)));
        world.selection().add(pane);
    }

    private void prepare() {
        change();
        if (kind.equals("rich")) {
            enrich();
        }
        if (!kind.equals("changed") && !kind.equals("on screen")) {
            view.setRenderer(new ForwardRenderer());
        }
    }

    /** Tries up to {@code most} lines of a kind of frame, and returns what went wrong. */
    @Override
    public List<String> apply(String frames, Integer most) {
        kind = frames;
        if (kind.equals("on screen")) {
            host.resize(SIDE, SIDE);
            view.setFrameRateCap(1000);
            view.addErrorListener(shown::add);
        }
        try {
            if (kind.equals("sliced")) {
                ViewCore.ACCESSOR.open(view).state().budget.setNanos(1e3);
            }
            Map<String, Integer> sites = Map.of();
            for (int i = 0; i < 4; i++) {
                prepare();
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
            chosen.removeIf(site -> site.startsWith("FailingFrames."));
            Collections.shuffle(chosen, random);
            chosen = chosen.subList(0, Math.min(most, chosen.size()));
            int failures = 0;
            for (String site : chosen) {
                failures += failAt(site, 1 + random.nextInt(sites.get(site)), random.nextInt(3) == 0) ? 1 : 0;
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

    private boolean failAt(String site, int count, boolean newViewFirst) {
        prepare();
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
            if (newViewFirst && !kind.equals("on screen")) {
                SceneView other = setUp(new SceneView());
                other.changeSettings(settings -> view.settings());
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
