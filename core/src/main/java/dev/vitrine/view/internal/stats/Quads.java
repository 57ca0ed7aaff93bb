package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.BuiltIn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rectangles in pixels, as overlay/board.vert reads them, and the node that draws them in one call. */
final class Quads {
    private static final int QUAD_BYTES = 20;

    /** The draw has this much room to spare, so that it is seldom recorded again. */
    private static final int SPARE = 16;

    private static final int[] CORNERS = {0, 1, 2, 2, 1, 3};

    final DrawNode node = DrawNode.drawIndexed(0);

    private ByteBuffer bytes = ByteBuffer.allocate(256 * QUAD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable GpuBuffer buffer;
    private int drawn;

    Quads(String fragmentShader, BlendRule blend) {
        node.pipeline(GraphicsPipeline.of(BuiltIn.shader("overlay/board.vert"), BuiltIn.shader(fragmentShader))
                .blend(blend));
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
        int count = bytes.position() / QUAD_BYTES;
        if (count > drawn || count < drawn / 2 - SPARE) {
            drawn = count + SPARE;
        }
        while (bytes.position() < drawn * QUAD_BYTES) {
            add(0, 0, 0, 0, 0, 0);
        }
        if (buffer == null || buffer.size() < bytes.position()) {
            release();
            buffer = GpuBuffer.allocate("Quads", bytes.capacity());
            int[] indices = new int[bytes.capacity() / QUAD_BYTES * CORNERS.length];
            Arrays.setAll(indices, i -> i / CORNERS.length * 4 + CORNERS[i % CORNERS.length]);
            node.bind("Quads", buffer).indices(GpuBuffer.ofInts("corners of quads", indices));
        }
        buffer.write(0, bytes.flip());
        node.count(drawn * CORNERS.length);
    }

    void release() {
        if (buffer != null) {
            buffer.release();
        }
    }
}
