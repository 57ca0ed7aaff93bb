package dev.vitrine.render.internal.mirror;

import dev.vitrine.draw.internal.tree.Workload;
import dev.vitrine.render.internal.store.GeometryPage;
import dev.vitrine.render.internal.store.StoredMaterial;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/** The batches that one indirect call draws: those with the same material, page, primitive, winding and coverage. */
public final class Bucket implements Workload {
    final Key key;
    int firstCommand;
    int commandCount;
    private final List<Batch> batches = new ArrayList<>();
    private double primitives;
    private double totalOverdraw;
    private double largestOverdraw;

    record Key(
            StoredMaterial material,
            GeometryPage page,
            Geometry.Primitive primitive,
            boolean wide,
            boolean selected,
            Coverage coverage,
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

    public Coverage coverage() {
        return key.coverage();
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

    /** Sums its batches up, after they have been laid out. */
    void measure() {
        primitives = 0;
        totalOverdraw = 0;
        largestOverdraw = 0;
        for (Batch batch : batches) {
            primitives += (double) batch.objects * batch.geometry().source().primitiveCount();
            totalOverdraw += batch.objects * batch.geometry().overdraw();
            largestOverdraw = Math.max(largestOverdraw, batch.geometry().overdraw());
        }
    }

    @Override
    public double primitives() {
        return primitives;
    }

    @Override
    public double totalOverdraw() {
        return totalOverdraw;
    }

    @Override
    public double largestOverdraw() {
        return largestOverdraw;
    }

    @Override
    public double overdrawOf(int command) {
        int low = 0;
        for (int high = batches.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (batches.get(middle).command <= command) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Batch batch = batches.get(low);
        boolean cluster = command > batch.gatheringCommand();
        return batch.geometry().overdraw()
                / (cluster ? batch.geometry().allocation().clusterCount() : 1);
    }
}
