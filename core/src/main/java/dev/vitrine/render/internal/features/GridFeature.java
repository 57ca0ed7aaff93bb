package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.GroundGrid;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.Rgba;
import org.joml.Vector3d;

/** Draws the ground grid as one square around the camera's target, which fades out towards its rim. */
public final class GridFeature implements RenderFeature {
    private static final double FEWEST_PIXELS = 12;

    /** How far it reaches, in the ways from the camera to its target and to the ground. */
    private static final double REACH = 3;

    private static final GraphicsPipeline PIPELINE = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/grid.vert"), BuiltIn.shader("overlay/grid.frag"))
            .depthWrite(false)
            .depthBias(-16, -1)
            .blend(BlendRule.PREMULTIPLIED);

    private final float[] values = new float[16];
    private final GpuBuffer block = GpuBuffer.allocate("Grid", values.length * Float.BYTES);
    private final DrawNode node = DrawNode.draw(6).pipeline(PIPELINE).bind("Grid", block);
    private final Vector3d camera = new Vector3d();
    private final Vector3d middle = new Vector3d();

    /** Returns the way from one of the finest lines to the next, in the world's units. */
    public static double spacing(RenderFrame frame) {
        return Math.pow(10, Math.ceil(Math.log10(frame.pixelSize() * frame.scale() * FEWEST_PIXELS)));
    }

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        targets.draw(node);
        targets.onFrame(this::update);
    }

    private void update(RenderFrame frame) {
        GroundGrid grid = frame.settings().grid();
        node.setEnabled(grid != null);
        if (grid == null) {
            return;
        }
        frame.upAxis().toYUp(frame.cameraPosition(camera));
        frame.upAxis().toYUp(frame.cameraTarget(middle));
        double spacing = spacing(frame);
        double reach = REACH * Math.max(camera.distance(middle), Math.abs(camera.y - grid.height()));
        put(0, middle.x - camera.x, grid.height() - camera.y, middle.z - camera.z, reach);
        // In cells, and near zero, so that lines stay sharp far from the origin.
        put(4, middle.x / spacing % 100, middle.z / spacing % 100, middle.x / spacing, middle.z / spacing);
        Rgba color = grid.color();
        put(8, color.red(), color.green(), color.blue(), color.alpha());
        values[12] = (float) (reach / spacing);
        block.write(0, values);
    }

    private void put(int at, double x, double y, double z, double w) {
        values[at] = (float) x;
        values[at + 1] = (float) y;
        values[at + 2] = (float) z;
        values[at + 3] = (float) w;
    }
}
