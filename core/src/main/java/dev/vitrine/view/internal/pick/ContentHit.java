package dev.vitrine.view.internal.pick;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewPick;
import org.joml.Vector3dc;

/** A pick of a node's content. */
record ContentHit(
        SceneNode node,
        NodeContent content,
        long element,
        Vector3dc point,
        Vector3dc localPoint,
        Vector3dc normal,
        boolean isSectionCap)
        implements ViewPick {
    @Override
    public Geometry geometry() {
        return Geometry.builder(Geometry.Primitive.POINTS, (float) localPoint.x(), (float) localPoint.y(), (float)
                        localPoint.z())
                .build();
    }

    @Override
    public int primitive() {
        return 0;
    }

    @Override
    public Vector3dc nearestVertex() {
        return point;
    }
}
