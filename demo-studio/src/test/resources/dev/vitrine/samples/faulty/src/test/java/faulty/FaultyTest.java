package faulty;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.view.SceneView;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK10;

class FaultyTest {
    @Test
    void breaksARuleOfVulkanWithoutNoticing() {
        var graph = new RenderGraph("faulty");
        graph.graphics("bounds")
                .color(graph.output())
                .draws(DrawNode.raw(raw -> VK10.vkCmdSetDepthBounds(raw.commandBuffer(), 0, 2)));
        try (var view = new SceneView()) {
            view.setRenderer(frame -> frame.run(graph));
            view.snapshot(4, 4).join();
        }
    }
}
