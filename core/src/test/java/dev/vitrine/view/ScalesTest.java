package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.Shading;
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
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The legend, the scale bar and the ticked axes, in a picture of 400 pixels a side and 100 for each unit. */
@NeedsDevice
class ScalesTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final int WHITE = 0xffffffff;

    private final SceneView view = new SceneView();

    @BeforeEach
    void aim() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(s -> s.withBackground(Rgba.BLACK).withSamples(1).withShading(Shading.UNLIT));
        Shapes.lookAtSquare(view.camera());
        view.camera().setOrthographic(true);
    }

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private TextureData picture(UnaryOperator<RenderSettings> change) {
        return view.snapshot(400, 400, change).join();
    }

    private TextureData withLegend(ColorLegend legend) {
        view.labels().setLegend(legend);
        return picture(s -> s);
    }

    @Test
    void aRangeHasItsHighEndOnTopAndTicksAtRoundValues() {
        ColorMap map = ColorMap.of(Rgba.ofArgb(BLUE), Rgba.ofArgb(RED)).banded(2);
        TextureData picture = withLegend(new ColorLegend.Range("Stress", "MPa", map, -19, 200));
        Ink high = Ink.of(picture, argb -> (argb >> 16 & 255) - (argb & 255) > 100);
        Ink low = Ink.of(picture, argb -> (argb & 255) - (argb >> 16 & 255) > 100);
        assertThat(List.of(high.height(), low.height(), low.top())).containsExactly(110, 110, high.bottom());
        // A pixel stands for one unit.
        assertThat(IntStream.range(0, 220).filter(row -> picture.argb(high.right(), high.top() + row) == WHITE))
                .containsExactly(0, 50, 100, 150, 200);
    }

    @Test
    void oneValueIsOneSwatchAndClassesStopAtThePicturesEdge() {
        ColorMap map = ColorMap.of(Rgba.BLACK, Rgba.ofArgb(RED), Rgba.BLACK);
        assertThat(Ink.of(withLegend(new ColorLegend.Range("", "", map, 0, 0)), RED)
                        .count())
                .isEqualTo(12 * 12);

        TextureData picture = withLegend(new ColorLegend.Classes(
                "Kind",
                IntStream.range(0, 5000)
                        .mapToObj(i -> new ColorLegend.Entry("kind " + i, Rgba.ofArgb(i == 0 ? RED : BLUE)))
                        .toList()));
        assertThat(Ink.of(picture, RED).bottom())
                .isLessThan(Ink.of(picture, BLUE).top());
        assertThat(Ink.of(picture, BLUE).count()).isGreaterThan(12 * 12 * 12);
        assertThat(Ink.of(picture, argb -> argb != 0xff000000)).matches(all -> all.top() >= 10 && all.bottom() <= 390);
    }

    @Test
    void theScaleBarIsAsLongAsARoundLengthOfTheShownUnit() {
        assertThat(barLength(picture(s -> s.withScaleBar(true)))).as("1 m").isEqualTo(100);
        assertThat(barLength(picture(s -> s.withScaleBar(true).withDisplayUnit(LengthUnit.FOOT))))
                .as("2 ft")
                .isEqualTo(61);
    }

    private static long barLength(TextureData picture) {
        return IntStream.range(0, 400)
                .filter(x -> picture.argb(x, 383) == WHITE)
                .count();
    }

    @Test
    void axesAreTickedAtRoundCoordinatesOnLightAndDark() {
        // From -0.695 to 1.305 across, with its bottom at -1.
        view.world()
                .add(new SceneNode(Geometries.box(2, 2, 2), new PbrMaterial()))
                .setPosition(0.305, 0, 0);
        for (Rgba background : List.of(Rgba.BLACK, Rgba.WHITE)) {
            TextureData picture = picture(s -> s.withAxesBox(true).withBackground(background));
            assertThat(IntStream.range(130, 400).filter(x -> picture.argb(x, 303) != background.toArgb()))
                    .containsExactly(149, 150, 199, 200, 249, 250, 299, 300);
        }
    }
}
