package dev.vitrine.render.internal.store;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.scene.Geometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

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

    public int stride() {
        return 12 + 8 * ((normals ? 1 : 0) + (tangents ? 1 : 0) + (uv0 ? 1 : 0) + (uv1 ? 1 : 0) + (colors ? 1 : 0));
    }

    /** Returns the layout. An attribute that is missing lies over the position, and its reading is compiled out. */
    public VertexLayout layout() {
        VertexLayout layout = VertexLayout.perVertex().attribute("position", AttributeFormat.FLOAT3);
        layout = add(layout, "normal", AttributeFormat.SNORM16_4, normals);
        layout = add(layout, "tangent", AttributeFormat.SNORM16_4, tangents);
        layout = add(layout, "uv0", AttributeFormat.FLOAT2, uv0);
        layout = add(layout, "uv1", AttributeFormat.FLOAT2, uv1);
        return add(layout, "color", AttributeFormat.UNORM16_4, colors);
    }

    private static VertexLayout add(VertexLayout layout, String name, AttributeFormat format, boolean present) {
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

    /** Returns some of a geometry's vertices, counted in {@code order} unless that is empty. */
    ByteBuffer pack(Geometry geometry, IntBuffer order, int first, int count) {
        FloatBuffer positions = geometry.positions();
        FloatBuffer normalValues = geometry.normals();
        FloatBuffer tangentValues = geometry.tangents();
        FloatBuffer firstUvs = geometry.uvs(0);
        FloatBuffer secondUvs = geometry.uvs(1);
        FloatBuffer colorValues = geometry.colors();
        ByteBuffer part = ByteBuffer.allocate(count * stride()).order(ByteOrder.LITTLE_ENDIAN);
        for (int place = first; place < first + count; place++) {
            int i = order.limit() == 0 ? place : order.get(place);
            part.putFloat(positions.get(i * 3))
                    .putFloat(positions.get(i * 3 + 1))
                    .putFloat(positions.get(i * 3 + 2));
            if (normals) {
                putDirection(part, normalValues, i * 3).putShort((short) 0);
            }
            if (tangents) {
                // Only the sign counts, but for the half that marks a ribbon's tip.
                float side = tangentValues.get(i * 4 + 3);
                putDirection(part, tangentValues, i * 4)
                        .putShort((short) ((side < 0 ? -1 : side == 0.5f ? 0.5 : 1) * Short.MAX_VALUE));
            }
            if (uv0) {
                part.putFloat(firstUvs.get(i * 2)).putFloat(firstUvs.get(i * 2 + 1));
            }
            if (uv1) {
                part.putFloat(secondUvs.get(i * 2)).putFloat(secondUvs.get(i * 2 + 1));
            }
            for (int k = 0; colors && k < 4; k++) {
                part.putShort((short) Math.round(Math.max(0, Math.min(1, colorValues.get(i * 4 + k))) * 65535));
            }
        }
        return part.flip();
    }

    private static ByteBuffer putDirection(ByteBuffer dest, FloatBuffer values, int at) {
        double x = values.get(at);
        double y = values.get(at + 1);
        double z = values.get(at + 2);
        double scale = Short.MAX_VALUE / Math.sqrt(x * x + y * y + z * z);
        // What is not a number rounds to zero.
        return dest.putShort((short) Math.round(x * scale))
                .putShort((short) Math.round(y * scale))
                .putShort((short) Math.round(z * scale));
    }
}
