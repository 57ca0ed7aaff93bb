package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.Topology;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.scene.Bounds3;

/** Draws the edges of the box around a world. */
final class BoxOverlay {
    private static final GraphicsPipeline LINES = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/box.vert"), BuiltIn.shader("overlay/box.frag"))
            .topology(Topology.LINES);

    private final float[] values = new float[12];
    private final GpuBuffer box = GpuBuffer.allocate("Box", values.length * Float.BYTES);
    private final DrawNode node =
            DrawNode.draw(24).pipeline(LINES).bind("Box", box).cached();

    DrawNode node() {
        return node;
    }

    void show(Bounds3 bounds) {
        node.setEnabled(!bounds.isEmpty());
        if (!bounds.isEmpty()) {
            ViewUniforms.split(bounds.minX(), bounds.minY(), bounds.minZ(), values, 0, 4);
            values[8] = (float) (bounds.maxX() - bounds.minX());
            values[9] = (float) (bounds.maxY() - bounds.minY());
            values[10] = (float) (bounds.maxZ() - bounds.minZ());
            box.write(0, values);
        }
    }
}
