package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Pile;
import dev.vitrine.texture.TextureData;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@NeedsDevice
class SlowGraphTest {
    @Test
    void aSlowGraphThatWouldUseTwoQueuesCanBeCancelled() throws Exception {
        var graph = new RenderGraph("two queues");
        var draws = new WorldDraws(graph);
        GraphBuffer counter = graph.persistentBuffer("Counter", 4);
        graph.compute("beside")
                .updates(counter)
                .dispatches(DrawNode.dispatch(Shader.source("count.comp", """
                layout(local_size_x = 1) in;
                buffer Counter { uint count; };
                void main() { count++; }
                """), 1, 1, 1));
        GraphicsPass pass = graph.graphics("pile").color(graph.output(), LoadOp.BACKGROUND);
        pass.draws(draws.opaque(pass, GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, Shader.source("red.frag", """
                layout(location = 0) out vec4 color;
                void main() { color = vec4(1, 0, 0, 1); }
                """))));
        var begun = new CountDownLatch(1);
        try (var stage = new Stage()) {
            stage.view.setRenderer(frame -> {
                draws.update(frame);
                frame.run(graph);
            });
            stage.picture();
            String before = stage.view.describeGraphs().join();
            stage.world.add(Pile.node());
            stage.view.setRenderer(frame -> {
                draws.update(frame);
                begun.countDown();
                frame.run(graph);
            });
            CompletableFuture<TextureData> slow = stage.view.snapshot(640, 480);
            begun.await();
            slow.cancel(false);
            stage.view.setWorld(new World());
            stage.square(new PbrMaterial());
            assertThat(stage.view.snapshot(8, 8).get(60, TimeUnit.SECONDS).argb(4, 4))
                    .isEqualTo(0xffff0000);
            assertThat(before).as("the plan of the quick frame").contains("compute queue");
        }
    }
}
