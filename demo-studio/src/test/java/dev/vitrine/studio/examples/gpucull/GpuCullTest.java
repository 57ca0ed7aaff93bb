package dev.vitrine.studio.examples.gpucull;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.Pixels;
import dev.vitrine.studio.examples.Readback;
import dev.vitrine.studio.examples.gpucull.Landscape.Plan;
import dev.vitrine.studio.examples.gpucull.Landscape.Thing;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class GpuCullTest {
    @Test
    void theDefaultSceneHasItsCountsTrianglesAndColours() {
        Landscape land = Landscape.generate(Plan.DEFAULT, new Random(1));

        assertThat(Stream.of(Species.values()).map(species -> land.things().stream()
                        .filter(thing -> thing.species() == species)
                        .count()))
                .containsExactly(40_000L, 4000L, 400L, 100L, 100L, 100L);
        assertThat(IntStream.range(0, 6)
                        .map(i -> land.mesh(List.of(Species.values()).get(i / 3), i % 3)
                                        .indices()
                                        .length
                                / 3))
                .containsExactly(540, 220, 40, 990, 380, 55);
        assertThat(IntStream.range(0, 18)
                        .map(i -> List.of(Species.values()).get(i / 3).argb(i % 3)))
                .doesNotHaveDuplicates();
        assertThat(land.things()).allMatch(thing -> {
            Vector3d place = thing.position(77, new Vector3d());
            return Math.max(Math.abs(place.x), Math.abs(place.z))
                    <= (thing.species().moves() ? 500 : 1000);
        });
    }

    private static Thing at(Species species, float x, float z) {
        return new Thing(species, x, 0, z, 1, 0, 0, 0);
    }

    /** The camera is at 0, 1, 5 and looks along -Z, with 30 degrees to each side. */
    @ParameterizedTest
    @CsvSource({"llvmpipe, 2", "swiftshader, 256"})
    void whatIsInViewIsDrawnAtTheLevelForItsDistanceNearestFirst(String driver, int perCell) {
        List<Thing> things = List.of(
                at(Species.CONIFER, 0, -1190),
                at(Species.CONIFER, 0, -1200), // too far
                at(Species.CONIFER, 0, -94),
                at(Species.CONIFER, 0, -96),
                at(Species.CONIFER, 180, -300),
                at(Species.CONIFER, 200, -300), // 21 m right of the view
                at(Species.CONIFER, 0, 50), // behind
                at(Species.BROADLEAF, 0, -105),
                at(Species.BROADLEAF, 0, -1300),
                // It starts at -100, 0, -100, out of view, and after a quarter turn is at 0, 0, -200.
                new Thing(Species.CAR, 0, 0, -100, 1, 0, 100, (float) -Math.PI / 2));
        var renderer = new GpuCull(new Landscape(Plan.DEFAULT, things), perCell, 1);
        Readback.attach(renderer.graph, renderer.written);
        try (var view = new SceneView()) {
            view.setGpu(Gpu.select(driver));
            renderer.showIn(view);
            renderer.holdAt(0);
            assertThat(drawn(view)).containsExactly(540, 990, 220, 220, 40, 55);
            renderer.holdAt(1);
            assertThat(drawn(view))
                    .as("a car of two boxes and four wheels")
                    .containsExactly(540, 990, 220, 220, 120, 40, 55);
            renderer.setCulling(false);
            assertThat(drawn(view)).containsExactly(540, 540, 990, 220, 220, 220, 120, 40, 55);
        }
    }

    /** Returns the triangles of each instance, in the order of drawing. */
    private static List<Integer> drawn(SceneView view) {
        TextureData words = view.snapshot(64, 64).join();
        return IntStream.range(0, GpuCull.COMMANDS)
                .mapToObj(i -> Collections.nCopies(Readback.word(words, 5 * i + 1), Readback.word(words, 5 * i) / 3))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void aSimplerFormHasFewerTrianglesAndAboutTheSameOutline() {
        for (Species species : List.of(Species.CONIFER, Species.BROADLEAF, Species.BLIMP)) {
            Solid own = species.mesh(1, 1, 0);
            Solid simple = species.mesh(1, 1, 0.3);
            assertThat(simple.indices().length).isLessThan(own.indices().length * 3 / 4);
            for (double angle = 0; angle < 6.28; angle += 0.1) {
                assertThat(Math.abs(extent(simple, angle) - extent(own, angle))).isLessThan(0.45);
            }
        }
    }

    private static double extent(Solid mesh, double angle) {
        float[] p = mesh.positions();
        return IntStream.range(0, p.length / 3)
                .mapToDouble(i -> p[3 * i] * Math.cos(angle) + p[3 * i + 2] * Math.sin(angle))
                .max()
                .orElseThrow();
    }

    @Test
    void cullingLeavesThePictureAsItIs() {
        var renderer = new GpuCull(Landscape.generate(new Plan(300, 300, 0.3, 1, 1), new Random(2)), 16, 1);
        renderer.holdAt(3);
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            renderer.showIn(view);
            TextureData culled = view.snapshot(128, 72).join();
            renderer.setCulling(false);

            assertThat(Pixels.differing(culled, view.snapshot(128, 72).join(), 0))
                    .isZero();
            assertThat(culled.argb(64, 71)).isEqualTo(Landscape.GROUND);
            assertThat(IntStream.range(0, 128)
                            .filter(x -> culled.argb(x, 32) != Landscape.SKY)
                            .count())
                    .isGreaterThan(64);
        }
    }
}
