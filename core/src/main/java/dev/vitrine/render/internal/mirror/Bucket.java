package dev.vitrine.render.internal.mirror;

import dev.vitrine.render.internal.store.GeometryPage;
import dev.vitrine.render.internal.store.StoredMaterial;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/** The batches that one indirect call draws: those with the same material, page, primitive and winding. */
public final class Bucket {
    final Key key;
    int firstCommand;
    int commandCount;
    private final List<Batch> batches = new ArrayList<>();

    record Key(
            StoredMaterial material,
            GeometryPage page,
            Geometry.Primitive primitive,
            boolean wide,
            boolean selected,
            boolean mirrored,
            boolean posed) {}

    Bucket(Key key) {
        this.key = key;
    }

    public StoredMaterial material() {
        return key.material();
    }

    public GeometryPage page() {
        return key.page();
    }

    public Geometry.Primitive primitive() {
        return key.primitive();
    }

    /** Returns whether its lines are stored as triangles. */
    public boolean wide() {
        return key.wide();
    }

    public boolean selected() {
        return key.selected();
    }

    public boolean mirrored() {
        return key.mirrored();
    }

    /** Returns whether its vertices are the posed ones, not the page's. */
    public boolean posed() {
        return key.posed();
    }

    public List<Batch> batches() {
        return batches;
    }

    public int commandCount() {
        return commandCount;
    }

    public int firstCommand() {
        return firstCommand;
    }
}
