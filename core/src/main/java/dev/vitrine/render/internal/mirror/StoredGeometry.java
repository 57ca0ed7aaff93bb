package dev.vitrine.render.internal.mirror;

import dev.vitrine.scene.Geometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Where a geometry lies in its page. One with no indices is given the plain sequence. */
public final class StoredGeometry {
    final int firstIndex;
    int users;
    private final Geometry source;
    private final GeometryPage page;
    private final int firstVertex;
    private @Nullable StoredSkin skin;
    private @Nullable StoredMorphs morphs;

    StoredGeometry(Geometry source, GeometryPage page, int firstVertex, int firstIndex) {
        this.source = source;
        this.page = page;
        this.firstVertex = firstVertex;
        this.firstIndex = firstIndex;
    }

    static int indexCount(Geometry geometry) {
        int given = geometry.indices().remaining();
        return given > 0 ? given : geometry.vertexCount();
    }

    public Geometry source() {
        return source;
    }

    public GeometryPage page() {
        return page;
    }

    public int firstVertex() {
        return firstVertex;
    }

    public StoredSkin skin() {
        if (skin == null) {
            skin = new StoredSkin(source);
        }
        return skin;
    }

    public StoredMorphs morphs() {
        if (morphs == null) {
            morphs = new StoredMorphs(source);
        }
        return morphs;
    }

    void fill() {
        page.form().pack(source, page.vertices(), firstVertex * page.form().stride());
        IntBuffer given = source.indices();
        int count = indexCount(source);
        ByteBuffer part =
                ByteBuffer.allocate(Math.min(count, 16384) * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < count; done += part.limit() / Integer.BYTES) {
            part.clear();
            for (int i = done; i < count && part.hasRemaining(); i++) {
                part.putInt(given.hasRemaining() ? given.get(i) : i);
            }
            page.indices().write((firstIndex + done) * Integer.BYTES, part.flip());
        }
    }

    void releasePosing() {
        if (morphs != null) {
            morphs.offsets().release();
        }
        if (skin != null) {
            skin.influences().release();
        }
    }
}
