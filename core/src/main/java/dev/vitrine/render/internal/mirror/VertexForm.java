package dev.vitrine.render.internal.mirror;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.VertexFormat;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.Geometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** Which attributes a vertex has: 12 bytes of position, then 8 for each of these, as objects.glsl reads them. */
public record VertexForm(boolean normals, boolean tangents, boolean uv0, boolean uv1, boolean colors) {
    static VertexForm of(Geometry geometry) {
        return new VertexForm(
                geometry.normals().hasRemaining(),
                geometry.tangents().hasRemaining(),
                geometry.uvs(0).hasRemaining(),
                geometry.uvs(1).hasRemaining(),
                geometry.colors().hasRemaining());
    }

    /** Returns the UV set that stands in for one, which may be missing. */
    int nearestUvSet(int wanted) {
        return (wanted == 1 ? uv1 : !uv0) ? 1 : 0;
    }

    int stride() {
        return 12 + 8 * ((normals ? 1 : 0) + (tangents ? 1 : 0) + (uv0 ? 1 : 0) + (uv1 ? 1 : 0) + (colors ? 1 : 0));
    }

    /** Returns the layout. An attribute that is missing lies over the position, and its reading is compiled out. */
    public VertexLayout layout() {
        VertexLayout layout = VertexLayout.perVertex().attribute("position", VertexFormat.FLOAT3);
        layout = add(layout, "normal", VertexFormat.SNORM16_4, normals);
        layout = add(layout, "tangent", VertexFormat.SNORM16_4, tangents);
        layout = add(layout, "uv0", VertexFormat.FLOAT2, uv0);
        layout = add(layout, "uv1", VertexFormat.FLOAT2, uv1);
        return add(layout, "color", VertexFormat.UNORM16_4, colors);
    }

    private static VertexLayout add(VertexLayout layout, String name, VertexFormat format, boolean present) {
        return layout.attributeAt(name, format, present ? layout.stride() : 0);
    }

    /** Sets the constants of attributes.glsl. */
    public void describe(DrawNode node) {
        node.constant("HAS_NORMALS", normals)
                .constant("HAS_TANGENTS", tangents)
                .constant("HAS_UV0", uv0)
                .constant("HAS_UV1", uv1)
                .constant("HAS_COLORS", colors);
    }

    /** Writes a geometry's vertices at a byte offset, a part at a time. */
    void pack(Geometry geometry, GpuBuffer dest, int offset) {
        FloatBuffer positions = geometry.positions();
        FloatBuffer normalValues = geometry.normals();
        FloatBuffer tangentValues = geometry.tangents();
        FloatBuffer firstUvs = geometry.uvs(0);
        FloatBuffer secondUvs = geometry.uvs(1);
        FloatBuffer colorValues = geometry.colors();
        ByteBuffer part = ByteBuffer.allocate(Math.min(geometry.vertexCount(), 4096) * stride())
                .order(ByteOrder.LITTLE_ENDIAN);
        int written = offset;
        while (positions.hasRemaining()) {
            part.putFloat(positions.get()).putFloat(positions.get()).putFloat(positions.get());
            if (normals) {
                putDirection(part, normalValues).putShort((short) 0);
            }
            if (tangents) {
                putDirection(part, tangentValues)
                        .putShort(tangentValues.get() < 0 ? -Short.MAX_VALUE : Short.MAX_VALUE);
            }
            if (uv0) {
                part.putFloat(firstUvs.get()).putFloat(firstUvs.get());
            }
            if (uv1) {
                part.putFloat(secondUvs.get()).putFloat(secondUvs.get());
            }
            for (int i = 0; colors && i < 4; i++) {
                part.putShort((short) Math.round(Math.max(0, Math.min(1, colorValues.get())) * 65535));
            }
            if (!part.hasRemaining() || !positions.hasRemaining()) {
                dest.write(written, part.flip());
                written += part.limit();
                part.clear();
            }
        }
    }

    private static ByteBuffer putDirection(ByteBuffer dest, FloatBuffer values) {
        double x = values.get();
        double y = values.get();
        double z = values.get();
        double scale = Short.MAX_VALUE / Math.sqrt(x * x + y * y + z * z);
        // What is not a number rounds to zero.
        return dest.putShort((short) Math.round(x * scale))
                .putShort((short) Math.round(y * scale))
                .putShort((short) Math.round(z * scale));
    }
}
