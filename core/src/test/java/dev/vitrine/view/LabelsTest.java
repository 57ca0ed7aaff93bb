package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.Typeface;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewLabel.Corner;
import dev.vitrine.view.ViewLabel.Occluded;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.ViewCore;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The picture is 200 pixels a side, and 50 for each unit. A label's plate is found by its colour, within a rim of one pixel. */
@NeedsDevice
class LabelsTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;

    private final SceneView view = new SceneView();
    private final ViewLabels labels = view.labels();

    @BeforeEach
    void aim() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withSamples(1));
        Shapes.lookAtSquare(view.camera());
        view.camera().setOrthographic(true);
        labels.setTypeface(Typeface.builtIn());
    }

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private static ViewLabel paint(ViewLabel label, int argb) {
        return label.setColors(Rgba.WHITE, Rgba.ofArgb(argb));
    }

    private TextureData picture() {
        return view.snapshot(200, 200).join();
    }

    private Ink ink(int argb) {
        return Ink.of(picture(), argb);
    }

    private static SceneNode wall() {
        return new SceneNode(Geometries.box(2, 2, 0.5), new PbrMaterial().setBaseColor(Rgba.hex("#204080")));
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aLabelLiesAtItsOffsetWithALeaderToItsPoint(Gpu gpu) {
        view.setGpu(gpu);
        ViewLabel label = paint(labels.add("L", new Vector3d(-1, 0, 0)), RED).setOffset(40, 0);
        TextureData picture = picture();
        // The plate is 19 high, from 90.5 rounded up; the stem of the L is 6 further in.
        assertThat(List.of(picture.argb(89, 94), picture.argb(92, 94), picture.argb(92, 89)))
                .containsExactly(0xff000000, RED, 0xff000000);
        assertThat(picture.argb(96, 100) & 0xffff).isEqualTo(0xffff);
        assertThat(picture.argb(50, 100)).isEqualTo(0xffffffff);
        assertThat(picture.argb(70, 100) & 255).isBetween(120, 135);

        label.setText("L\nL").setOffset(0, 0);
        assertThat(ink(RED)).extracting(Ink::top, Ink::bottom).containsExactly(85, 115);
        label.setVisible(false);
        assertThat(ink(RED).shows()).isFalse();
        label.setVisible(true).remove();
        assertThat(ink(RED).shows()).isFalse();
    }

    @Test
    void aLabelFollowsItsNodeAndShowsWhileThatDoes() {
        SceneNode group = view.world().add(new SceneNode("group"));
        group.add(wall().setPosition(0, 1, 0));
        paint(labels.add("wall", group), RED).setOffset(0, 0).setOccluded(Occluded.HIDDEN);
        Ink before = ink(RED);
        assertThat(before.top() + before.bottom()).isBetween(99, 101);
        group.setPosition(1, -1, 0);
        assertThat(ink(RED)).extracting(Ink::left, Ink::top).containsExactly(before.left() + 50, before.top() + 50);
        group.setVisible(false);
        assertThat(ink(RED).shows()).isFalse();
        group.setVisible(true).detach();
        assertThat(ink(RED).shows()).isFalse();
    }

    @Test
    void onlyAnOpaqueSurfaceInFrontOccludes() {
        SceneNode wall = view.world().add(wall());
        ViewLabel behind = paint(labels.add("back", wall, new Vector3d(0.8, 0.5, -0.25)), RED);
        paint(labels.add("front", wall, new Vector3d(0, -0.5, 0.25)), GREEN).setOccluded(Occluded.HIDDEN);
        TextureData dimmed = picture();
        assertThat(Ink.of(dimmed, GREEN).shows()).isTrue();
        assertThat(dimmed.argb(155, 52)).isEqualTo(0xff730000);
        behind.setOccluded(Occluded.HIDDEN);
        assertThat(picture().argb(155, 52)).isEqualTo(0xff000000);
        behind.setOccluded(Occluded.SHOWN);
        assertThat(picture().argb(155, 52)).isEqualTo(RED);

        behind.setOccluded(Occluded.HIDDEN);
        var cut = SectionPlane.of(new Vector3d(), new Vector3d(0, 0, 1));
        TextureData open = view.snapshot(
                        200, 200, s -> s.withSections(List.of(cut)).withSectionCaps(false))
                .join();
        assertThat(List.of(Ink.of(open, RED).shows(), Ink.of(open, GREEN).shows()))
                .containsExactly(true, false);
        wall.setMaterial(
                new PbrMaterial().setBaseColor(Rgba.hex("#20408080")).setAlphaMode(PbrMaterial.AlphaMode.BLEND));
        assertThat(picture().argb(155, 52)).isEqualTo(RED);
    }

    @Test
    void priorityDecidesACollisionAndAHiddenLabelTakesNoRoom() {
        view.world().add(wall());
        paint(labels.add("first", new Vector3d(0, 0, 1)), RED);
        ViewLabel second =
                paint(labels.add("second", new Vector3d(0.1, 0, -1)), GREEN).setOccluded(Occluded.SHOWN);
        assertThat(redAndGreen()).containsExactly(true, false);
        second.setPriority(1);
        assertThat(redAndGreen()).containsExactly(false, true);
        second.setOccluded(Occluded.HIDDEN);
        assertThat(redAndGreen()).containsExactly(true, false);
        second.setOccluded(Occluded.SHOWN).setPriority(-1).setThinned(false);
        assertThat(redAndGreen()).containsExactly(false, true);
    }

    private List<Boolean> redAndGreen() {
        TextureData picture = picture();
        return List.of(Ink.of(picture, RED).shows(), Ink.of(picture, GREEN).shows());
    }

    @Test
    void aLabelThatTremblesAtAnothersEdgeDoesNotFlicker() {
        SceneNode mover = view.world().add(new SceneNode("mover"));
        paint(labels.add("moves", mover), RED).setOffset(0, 0);
        paint(labels.add("rests", new Vector3d()), GREEN).setOffset(0, 0).setPriority(1);
        List<Boolean> shown = new ArrayList<>();
        // Plates are 19 pixels high.
        for (int pixels : new int[] {30, 20, 18, 20, 18, 22, 30, 20}) {
            mover.setPosition(0, pixels / 50.0, 0);
            shown.add(ink(RED).shows());
        }
        assertThat(shown).containsExactly(true, true, false, false, false, false, true, true);
    }

    @Test
    void ofTenThousandLabelsThoseThatShowAreWhole() {
        var random = new Random(17);
        for (int i = 0; i < 10_000; i++) {
            var point = new Vector3d(random.nextDouble() * 4 - 2, random.nextDouble() * 4 - 2, 0);
            labels.add("88", point).setOffset(0, 0).setColors(Rgba.TRANSPARENT, Rgba.ofArgb(0xffc00000 + i));
        }
        TextureData picture = picture();
        Map<Integer, Integer> areas = new HashMap<>();
        for (int i = 0; i < 200 * 200; i++) {
            int argb = picture.argb(i % 200, i / 200);
            if (argb >>> 16 == 0xffc0) {
                areas.merge(argb, 1, Integer::sum);
            }
        }
        assertThat(areas).hasSizeGreaterThan(20).containsKey(0xffc00000);
        assertThat(areas.values()).containsOnly(areas.get(0xffc00000));
        assertThat(picture().pixels()).isEqualTo(picture.pixels());
    }

    @Test
    void notesStackInTheirCornersAndWrap() {
        paint(labels.addNote("one", Corner.BOTTOM_RIGHT), RED);
        ViewLabel wrapped = paint(labels.addNote("several words that wrap", Corner.BOTTOM_RIGHT), GREEN);
        assertThat(ink(RED)).extracting(Ink::right, Ink::bottom, Ink::height).containsExactly(189, 189, 17);
        assertThat(ink(GREEN)).extracting(Ink::right, Ink::bottom, Ink::height).containsExactly(189, 160, 30);
        wrapped.setPriority(1);
        assertThat(ink(GREEN).bottom()).isEqualTo(189);
        labels.clear();
        assertThat(redAndGreen()).containsOnly(false);
    }

    @Test
    void aTiledSnapshotHasNoSeams() {
        // The seam at 2,048 runs through the label, and the second tile does not hold the note's corner.
        paint(labels.add("across the seam", new Vector3d(-1, 0, 0)), RED);
        labels.addNote("note", Corner.TOP_LEFT);
        labels.setLegend(new ColorLegend.Range("", "", ColorMap.VIRIDIS, 0, 1));
        TextureData tiled = view.snapshot(4100, 120).join();
        TextureData whole = view.snapshot(4000, 120).join();
        assertThat(Ink.of(tiled, RED)).matches(ink -> ink.left() < 2048 && ink.right() > 2080);
        int most = 0;
        for (int y = 0; y < 120; y++) {
            for (int x = 0; x < 4000; x++) {
                int shift = x < 1000 ? 0 : x < 3000 ? 50 : 100;
                for (int channel = 0; channel < 24; channel += 8) {
                    int difference = (whole.argb(x, y) >> channel & 255) - (tiled.argb(x + shift, y) >> channel & 255);
                    most = Math.max(most, Math.abs(difference));
                }
            }
        }
        assertThat(most).isLessThanOrEqualTo(2);
    }

    @Test
    void textSurvivesAFullAtlas() {
        paint(labels.addNote("first", Corner.TOP_LEFT), RED).setPriority(1);
        paint(labels.add("last", new Vector3d()), GREEN);
        ByteBuffer before = picture().pixels();
        // Over a megabyte of glyphs, drawn between the two and outside the picture.
        labels.addNote("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", Corner.TOP_LEFT)
                .setSize(256)
                .setOffset(0, 500);
        assertThat(picture().pixels()).isEqualTo(before);
    }

    @Test
    void aViewportShowsChangesUnaskedAndAtItsScale() {
        try (var screen = new Screen()) {
            screen.awaitCenter(0xff000000);
            ViewLabel label = screen.view.labels().add(" ", new Vector3d()).setOffset(0, 0);
            paint(label, RED);
            screen.awaitCenter(RED);
            paint(label, GREEN);
            screen.awaitCenter(GREEN);
            assertThat(screen.errors).isEmpty();
        }
        paint(labels.addNote("one", Corner.TOP_LEFT), RED);
        ViewCore.ACCESSOR.open(view).state().scale = 2;
        assertThat(ink(RED)).extracting(Ink::left, Ink::top, Ink::height).containsExactly(22, 22, 34);
    }

    @Test
    void pinsAreOccludedOnRequest() {
        Map<Object, Boolean> shown = new ConcurrentHashMap<>();
        var host = new ViewHost(Runnable::run, new ViewListener() {
            @Override
            public void showFrame(ByteBuffer pixels, int width, int height) {}

            @Override
            public void showMessage(String text) {}

            @Override
            public void windowFailed(String reason) {}

            @Override
            public void placePins(List<PinPlace> places) {
                places.forEach(place -> shown.put(place.pinned(), place.shown()));
            }
        });
        SceneView pinned = host.view();
        try {
            pinned.setGpu(TestGpus.lavapipe());
            Shapes.lookAtSquare(pinned.camera());
            SceneNode wall = pinned.world().add(wall());
            host.pin("behind", null, new Vector3d(0, 0, -1));
            host.pin("on its front", wall, new Vector3d(0, 0, 0.25));
            host.pin("on its origin", wall, new Vector3d());
            host.resize(64, 64);
            host.setShowing(true);
            Screen.await("all pins", () -> shown.size() == 3 && !shown.containsValue(false));
            pinned.labels().setPinsOccluded(true);
            Screen.await("the pin to hide", () -> !shown.get("behind"));
            pinned.drawFrame(8, 8).join();
            assertThat(shown).isEqualTo(Map.of("behind", false, "on its front", true, "on its origin", true));
        } finally {
            TestGpus.closeAndWait(pinned);
        }
    }

    @Test
    void badValuesAreNamedAndChangeNothing() {
        ViewLabel label = paint(labels.add("kept", new Vector3d()), RED);
        ByteBuffer before = picture().pixels();
        assertThatThrownBy(() -> labels.add("x", new Vector3d(1, Double.NaN, 3)))
                .hasMessageContaining("1.0, NaN, 3.0");
        assertThatThrownBy(() -> label.setSize(0.5)).hasMessageContaining("0.5");
        assertThatThrownBy(() -> label.setOffset(1, Double.POSITIVE_INFINITY)).hasMessageContaining("Infinity");
        assertThatThrownBy(() -> label.setColors(Rgba.BLACK, null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> label.setText(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> labels.addNote("x", null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> labels.add("x", null, new Vector3d())).isInstanceOf(NullPointerException.class);
        assertThat(picture().pixels()).isEqualTo(before);
    }
}
