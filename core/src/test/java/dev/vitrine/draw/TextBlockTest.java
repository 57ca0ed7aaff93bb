package dev.vitrine.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class TextBlockTest {
    /** From the package that the test script installs. Its em is 2,048 units; each letter advances by 1,233. */
    private static final Path MONO = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf");

    private static Typeface mono() throws IOException {
        assumeTrue(Files.exists(MONO), "DejaVu Sans Mono is not installed");
        return Typeface.read(MONO);
    }

    /** Returns the left, top, right and bottom of the pixels that are over half red. */
    private static List<Integer> inked(TextureData picture) {
        var across = new IntSummaryStatistics();
        var down = new IntSummaryStatistics();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if ((picture.argb(x, y) >> 16 & 255) > 127) {
                    across.accept(x);
                    down.accept(y);
                }
            }
        }
        return across.getCount() == 0
                ? List.of()
                : List.of(across.getMin(), down.getMin(), across.getMax() + 1, down.getMax() + 1);
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void theBuiltInTypefaceDrawsAnL(Gpu gpu) {
        var text = new TextBlock("L").setSize(12).setColor(Rgba.hex("#cc6633")).setPosition(3, 1);
        try (var bench = new GraphBench(gpu, GraphBench.drawing(text.node()))) {
            TextureData picture = bench.picture(16, 16);
            List<Integer> box = inked(picture);
            assertThat(box).containsExactly(3, 3, 8, 11);
            for (int y = 0; y < 16; y++) {
                for (int x = 0; x < 16; x++) {
                    boolean stroke = (x == 3 && y >= 3 && y < 11) || (y == 10 && x >= 3 && x < 7);
                    if (x != 7 || y != 10) { // The pen ends within that pixel.
                        assertThat(picture.argb(x, y)).as("%d, %d", x, y).isEqualTo(stroke ? 0xffcc6633 : 0xff000000);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aFontFileGivesItsOwnMetrics(Gpu gpu) throws IOException {
        // The line is 1,901 units above the baseline and 483 below; an H is 1,493 high and spans from 137 to 1,096.
        var text = new TextBlock("HH\r\n\tH", mono()).setSize(64).setPosition(10, 20);
        assertThat(List.of(text.width(), text.height())).containsExactly(193, 2 * 75);
        try (var bench = new GraphBench(gpu, GraphBench.drawing(text.node()))) {
            assertThat(inked(bench.picture(256, 200)))
                    .containsExactly(10 + 4, 20 + 59 - 47, 10 + 154 + 34, 20 + 75 + 59);

            text.setText("H").setAnchor(1, 1).setPosition(0, 0);
            assertThat(inked(bench.picture(256, 200)))
                    .containsExactly(256 - 39 + 4, 200 - 75 + 12, 256 - 39 + 34, 200 - 75 + 59);
        }
    }

    @Test
    void changesNeedNoRecording() throws IOException {
        var text = new TextBlock("", mono());
        try (var bench = new GraphBench(TestGpus.swiftShader(), GraphBench.drawing(text.node()))) {
            for (int i = 0; i < FrameSlot.COUNT; i++) {
                assertThat(inked(bench.picture(64, 64))).isEmpty();
            }
            Set<List<Integer>> boxes = new HashSet<>();
            for (int i = 1; i <= 8; i++) {
                text.setText("\u03a9\u0416" + i)
                        .setSize(12 + i)
                        .setPosition(i, 2 * i)
                        .setColor(Rgba.linear(1, 0.1 * i, 0));
                boxes.add(inked(bench.picture(64, 64)));
                assertThat(bench.view().statistics().recordings()).isZero();
            }
            assertThat(boxes).hasSize(8);
        }
    }

    @Test
    void textSurvivesOutgrowingItsBufferAndTheAtlas() throws IOException {
        Typeface typeface = mono();
        var steady = new TextBlock("steady", typeface);
        var growing = new TextBlock("", typeface).setPosition(0, 32);
        try (var bench = new GraphBench(TestGpus.swiftShader(), GraphBench.drawing(steady.node(), growing.node()))) {
            ByteBuffer before = bench.picture(128, 64).pixels();
            growing.setSize(1000).setText("ABCDEFGHIJKLMNOP");
            bench.picture(128, 64);
            growing.setText("").setSize(24);
            assertThat(bench.picture(128, 64).pixels()).isEqualTo(before);

            steady.setText("");
            growing.setText("\n" + "x".repeat(2000) + "\n\nsteady").setPosition(0, -3 * 28);
            assertThat(bench.picture(128, 64).pixels()).isEqualTo(before);
        }
    }

    @Test
    void whatIsNoWholeFontIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("font.ttf");
        assertThatThrownBy(() -> Typeface.read(file)).hasMessageContainingAll("font.ttf", "no such file");
        Files.writeString(file, "version 1 of a pointer to a large file");
        assertThatThrownBy(() -> Typeface.read(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("neither TrueType nor OpenType");
        mono();
        for (int length : new int[] {0, 3, 20, 400, 100_000}) {
            Files.write(file, Arrays.copyOf(Files.readAllBytes(MONO), length));
            assertThatThrownBy(() -> Typeface.read(file))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("cut short");
        }
    }
}
