package dev.vitrine.render;

import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TexelFormat;
import org.junit.jupiter.api.Test;

/** A picture does not depend on what the device's memory held before. */
@NeedsDevice
class UsedMemoryTest {
    @Test
    void anEnvironmentsCubesShowNoTraceOfEarlierImages() {
        var graph = new RenderGraph("stains");
        GraphicsPass reader = graph.graphics("reader").color(graph.output());
        for (int i = 0; i < 12; i++) {
            GraphImage stain = graph.image(
                    "stain " + i, ImageSpec.of(TexelFormat.RGBA16_FLOAT).sized(512, 512));
            reader.sampled(graph.graphics("stain " + i)
                    .color(stain, LoadOp.clear(90, 0, 90, 1))
                    .result(stain));
        }
        // The open view keeps the device running, and with it the blocks of memory that the images have left.
        try (var bench = new GraphBench(TestGpus.swiftShader(), graph)) {
            bench.row();
            bench.view().setRenderer(frame -> frame.release(graph));
            for (int i = 0; i <= FrameSlot.COUNT + 2; i++) {
                bench.row();
            }
            new LightingTest().whiteThingsVanishInAWhiteFurnace(TestGpus.swiftShader());
        }
    }
}
