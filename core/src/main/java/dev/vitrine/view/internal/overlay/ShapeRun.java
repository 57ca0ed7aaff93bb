package dev.vitrine.view.internal.overlay;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.BuiltIn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Shapes whose glyphs lie in one page of the atlas, as overlay/shape.vert reads them, and the node that draws them in one call. */
final class ShapeRun {
    private static final int SHAPE_BYTES = 48;
    private static final GpuBuffer NO_GLYPHS = GpuBuffer.allocate("no glyphs", Integer.BYTES);
    private static final GraphicsPipeline PIPELINE = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/shape.vert"), BuiltIn.shader("overlay/shape.frag"))
            .blend(BlendRule.PREMULTIPLIED);

    final DrawNode node = DrawNode.draw(0).pipeline(PIPELINE);

    @Nullable
    GpuBuffer page;

    private ByteBuffer bytes = ByteBuffer.allocate(64 * SHAPE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private GpuBuffer buffer = GpuBuffer.allocate("Shapes", bytes.capacity());

    void clear() {
        bytes.clear();
        page = null;
    }

    /** Returns where to write one more shape. */
    ByteBuffer next() {
        if (!bytes.hasRemaining()) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }

    /** Hands the shapes to the device, and returns whether there are any. */
    boolean publish() {
        int end = bytes.position();
        node.setEnabled(end > 0);
        if (buffer.size() < end) {
            buffer.release();
            buffer = GpuBuffer.allocate("Shapes", bytes.capacity());
        }
        node.bind("Shapes", buffer.write(0, bytes.flip()))
                .bind("Glyphs", page == null ? NO_GLYPHS : page)
                .count(end / SHAPE_BYTES * 6);
        bytes.clear().position(end);
        return end > 0;
    }
}
