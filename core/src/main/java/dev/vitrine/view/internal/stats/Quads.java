package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.BuiltIn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Rectangles in pixels, as overlay/board.vert reads them, and the node that draws them in one call. */
final class Quads {
    private static final int QUAD_BYTES = 20;

    /** The draw's count goes up in these steps, so that it is seldom recorded again. */
    private static final int STEP = 256;

    final DrawNode node = DrawNode.draw(0);

    private ByteBuffer bytes = ByteBuffer.allocate(STEP * QUAD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable GpuBuffer buffer;

    Quads(String fragmentShader) {
        node.pipeline(GraphicsPipeline.of(BuiltIn.shader("overlay/board.vert"), BuiltIn.shader(fragmentShader))
                .blend(BlendRule.PREMULTIPLIED));
    }

    void clear() {
        bytes.clear();
    }

    void add(int x, int y, int width, int height, int glyph, int argb) {
        if (!bytes.hasRemaining()) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        bytes.putInt(x)
                .putInt(y)
                .putInt(Math.max(0, height) << 16 | Math.max(0, width))
                .putInt(glyph)
                .putInt(argb);
    }

    void replaceFirst(int x, int y, int width, int height, int argb) {
        int end = bytes.position();
        bytes.position(0);
        add(x, y, width, height, 0, argb);
        bytes.position(end);
    }

    /** Hands them to the device. */
    void publish() {
        while (bytes.position() % (STEP * QUAD_BYTES) != 0) {
            add(0, 0, 0, 0, 0, 0);
        }
        if (buffer == null || buffer.size() < bytes.position()) {
            release();
            buffer = GpuBuffer.allocate("Quads", bytes.capacity());
            node.bind("Quads", buffer);
        }
        buffer.write(0, bytes.flip());
        node.count(bytes.limit() / QUAD_BYTES * 6);
    }

    void release() {
        if (buffer != null) {
            buffer.release();
        }
    }
}
