package dev.vitrine.render.internal.mirror;

import dev.vitrine.render.FrameScene;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.DrawConditions;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneLight;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What a mirror tells features about its world, with the statistics that decide which optimisations pay. */
public final class MirroredScene implements FrameScene {
    /** From this many objects along a line of sight, enough is hidden to be worth finding. */
    private static final double HIGH_OVERDRAW = 3;

    /** Up to this many triangles, drawing them twice costs less than shading hidden pixels. */
    private static final long FEW_TRIANGLES = 300_000;

    /** Beyond this, a tight box would cost a visit to too many objects whenever one moves. */
    private static final int MOST_BLOCKS_MEASURED = 64;

    private final BatchTable batches;
    private final ObjectTable objects;
    private final LightTable lights;
    private final ContentTable contents;
    private boolean blended;
    private boolean transmissive;
    private boolean selected;
    private boolean someHaveEdges;
    private boolean allHaveEdges;
    private int measuredObjects;
    private double depthComplexity;
    private Bounds3 measuredBounds = Bounds3.EMPTY;

    MirroredScene(BatchTable batches, ObjectTable objects, LightTable lights, ContentTable contents) {
        this.batches = batches;
        this.objects = objects;
        this.lights = lights;
        this.contents = contents;
    }

    /** Looks at the buckets again, after they have changed. */
    void measure() {
        blended = batches.buckets().stream()
                .anyMatch(bucket -> bucket.material().isBlended() || bucket.coverage() != Coverage.FULL);
        transmissive =
                batches.buckets().stream().anyMatch(bucket -> bucket.material().isTransmissive());
        selected = batches.buckets().stream().anyMatch(Bucket::selected);
        someHaveEdges = false;
        allHaveEdges = true;
        for (Bucket bucket : batches.buckets()) {
            for (Batch batch : bucket.batches()) {
                someHaveEdges |= batch.hasBrepEdges();
                allHaveEdges &= batch.hasBrepEdges() || batch.given().primitive() != Geometry.Primitive.TRIANGLES;
            }
        }
        // Only once their number has changed by a quarter, so that adding one object does not visit them all.
        if (Math.abs(batches.instanceCount() - measuredObjects) > measuredObjects / 4) {
            measuredObjects = batches.instanceCount();
            depthComplexity = objects.depthComplexity();
            measuredBounds = objects.bounds();
        }
    }

    @Override
    public List<PlacedContent> contents() {
        return contents.list();
    }

    @Override
    public Bounds3 bounds() {
        return contents.enclose(objects.bounds());
    }

    @Override
    public Bounds3 looseBounds() {
        return objects.blocks().count() > MOST_BLOCKS_MEASURED ? blockBounds() : bounds();
    }

    /** Returns a box around all that is shown, without a visit to any object. */
    public Bounds3 blockBounds() {
        return contents.enclose(objects.blocks().looseBounds());
    }

    @Override
    public int lightCount() {
        return lights.count();
    }

    @Override
    public SceneLight light(int index, Vector3d position, Vector3d direction) {
        return lights.get(Objects.checkIndex(index, lights.count()), position, direction);
    }

    @Override
    public boolean hasTransparency(RenderSettings settings) {
        return blended || (DrawConditions.fades(settings) && !batches.buckets().isEmpty());
    }

    @Override
    public boolean hasTransmission() {
        return transmissive;
    }

    @Override
    public boolean hasSelection() {
        return selected || contents.anySelected();
    }

    @Override
    public boolean hasBrepEdges() {
        return someHaveEdges;
    }

    @Override
    public boolean hasOnlyBrepEdges() {
        return someHaveEdges && allHaveEdges && contents.list().isEmpty();
    }

    public boolean hasSelectedGeometry() {
        return selected;
    }

    @Override
    public boolean suitsOcclusionCulling() {
        return hasHighOverdraw() && batches.primitives() > FEW_TRIANGLES;
    }

    /** Returns whether a depth pre-pass is likely to pay for a camera at this place. */
    public boolean suitsDepthPrepass(Vector3dc eye) {
        Bounds3 box = measuredBounds;
        return hasHighOverdraw()
                && batches.primitives() <= FEW_TRIANGLES
                && eye.x() > box.minX()
                && eye.x() < box.maxX()
                && eye.y() > box.minY()
                && eye.y() < box.maxY()
                && eye.z() > box.minZ()
                && eye.z() < box.maxZ();
    }

    /** A world of one geometry and one material keeps its single draw call. */
    private boolean hasHighOverdraw() {
        return depthComplexity >= HIGH_OVERDRAW && batches.size() > 1;
    }
}
