package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.Topology;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.Bounds3;

/** Draws the edges of the box around a world. */
public final class BoundingBoxFeature implements RenderFeature {
    private static final GraphicsPipeline LINES = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/box.vert"), BuiltIn.shader("overlay/box.frag"))
            .topology(Topology.LINES);

    private final float[] values = new float[12];
    private final GpuBuffer box = GpuBuffer.allocate("Box", values.length * Float.BYTES);
    private final DrawNode node =
            DrawNode.draw(24).pipeline(LINES).bind("Box", box).cached();

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        targets.draw(node);
        targets.onFrame(
                now -> show(now.settings().showsBoundingBox() ? now.scene().bounds() : Bounds3.EMPTY));
    }

    private void show(Bounds3 bounds) {
        node.setEnabled(!bounds.isEmpty());
        if (!bounds.isEmpty()) {
            putCorner(0, bounds.minX());
            putCorner(1, bounds.minY());
            putCorner(2, bounds.minZ());
            values[8] = (float) (bounds.maxX() - bounds.minX());
            values[9] = (float) (bounds.maxY() - bounds.minY());
            values[10] = (float) (bounds.maxZ() - bounds.minZ());
            box.write(0, values);
        }
    }

    /** Stores a coordinate as the nearest float, and what that loses of it. */
    private void putCorner(int axis, double value) {
        values[axis] = (float) value;
        values[axis + 4] = (float) (value - (float) value);
    }
}
