package dev.vitrine.view.internal.tool;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.TextBlock;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.internal.BuiltIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The shapes and labels of one frame, in pixels, and the graph that lays them over its picture. For the render thread. */
final class ShapeBatch {
    private static final int FLOATS = 12;
    private static final int LABEL_SIZE = 14;
    private static final int PLATE = 0xd916181c;

    private static final GraphicsPipeline PIPELINE = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/shape.vert"), BuiltIn.shader("overlay/shape.frag"))
            .blend(BlendRule.PREMULTIPLIED);

    private final RenderGraph graph = new RenderGraph("overlays");
    private final DrawNode shapes = DrawNode.draw(0).pipeline(PIPELINE);
    private final DrawNode nodes = DrawNode.group(shapes);
    private final List<TextBlock> labels = new ArrayList<>();
    private final Vector3d plateStart = new Vector3d();
    private final Vector3d plateEnd = new Vector3d();
    private float[] values = {};
    private GpuBuffer buffer = GpuBuffer.allocate("Shapes", FLOATS * Float.BYTES);
    private int used;
    private int labelsUsed;

    ShapeBatch() {
        graph.graphics("overlays").color(graph.output()).draws(nodes);
    }

    /** Adds a triangle that is grown by a radius. Only X and Y of its corners count, and they may coincide. */
    void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double radius, int argb) {
        if (!Float.isFinite((float) (a.x() + a.y() + b.x() + b.y() + c.x() + c.y() + radius))) {
            return;
        }
        if (used == values.length) {
            values = Arrays.copyOf(values, Math.max(64 * FLOATS, 2 * used));
        }
        put(a.x(), a.y(), b.x(), b.y());
        put(c.x(), c.y(), radius, 0);
        put((argb >> 16 & 255) / 255.0, (argb >> 8 & 255) / 255.0, (argb & 255) / 255.0, (argb >>> 24) / 255.0);
    }

    private void put(double x, double y, double z, double w) {
        values[used++] = (float) x;
        values[used++] = (float) y;
        values[used++] = (float) z;
        values[used++] = (float) w;
    }

    /**
     * Writes a line of text on a dark plate.
     *
     * @param across which part of its width lies left of the place: 0.5 centres it
     */
    void label(String text, double x, double y, double across, double scale) {
        if (!Double.isFinite(x + y + across)) {
            return;
        }
        if (labelsUsed == labels.size()) {
            labels.add(new TextBlock(text));
            nodes.add(labels.get(labelsUsed).node());
        }
        TextBlock label =
                labels.get(labelsUsed++).setText(text).setSize((int) Math.min(1024, Math.round(LABEL_SIZE * scale)));
        double left = x - across * label.width();
        label.setPosition(left, y - label.height() / 2.0).node().setEnabled(true);
        plateStart.set(left + 3 * scale, y, 0);
        plateEnd.set(left + label.width() - 3 * scale, y, 0);
        triangle(plateStart, plateEnd, plateEnd, 11 * scale, PLATE);
    }

    /** Draws what has been added, if anything, and starts afresh. */
    void finish(RenderFrame frame) {
        if (used == 0) {
            return;
        }
        if (buffer.size() < values.length * Float.BYTES) {
            buffer.release();
            buffer = GpuBuffer.allocate("Shapes", values.length * Float.BYTES);
        }
        shapes.bind("Shapes", buffer.write(0, values)).count(used / FLOATS * 6);
        for (int i = labelsUsed; i < labels.size(); i++) {
            labels.get(i).node().setEnabled(false);
        }
        used = 0;
        labelsUsed = 0;
        frame.run(graph);
    }
}
