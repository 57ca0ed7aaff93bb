package dev.vitrine.view;

import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.SceneNode;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What lies under a place in the picture. Immutable, and in the world's space. Not to be implemented. */
public interface ViewPick {
    /** Returns the node that shows the geometry or the content. */
    SceneNode node();

    /** Returns the thing that the user knows: the node's {@link SceneNode#part part}. */
    default SceneNode part() {
        return node().part();
    }

    /** Returns the content that was hit, or {@code null} if it was the node's geometry. */
    default @Nullable NodeContent content() {
        return null;
    }

    /** Returns which part was hit: the {@link NodeContent.Hit#element} of content, or else the {@link #primitive}. */
    default long element() {
        return primitive();
    }

    /** Returns the geometry that the node showed. For {@link #content}, it is one point at the place that was hit. */
    Geometry geometry();

    /** Returns which of the geometry's triangles, lines or points it is, counted from 0 in the order of its indices. */
    int primitive();

    /** Returns the CAD face that was hit, with its exact shape in the node's space, or {@code null} if there is none. */
    default @Nullable BrepFace face() {
        return isSectionCap() ? null : geometry().faceOf(primitive());
    }

    /**
     * Returns the CAD edge that passes nearest to the point, such as a hole's rim with its exact radius.
     *
     * @param reach how far from the point it may be, in the node's space
     * @return {@code null} if none is that near
     */
    default @Nullable BrepEdge edge(double reach) {
        return geometry().edgeNear(localPoint(), reach);
    }

    /** Returns the point of the primitive, as it was posed. */
    Vector3dc point();

    /** Returns the point in the node's own space, as a viewport's {@code pin} takes it. */
    Vector3dc localPoint();

    /** Returns the unit normal of the flat triangle, on the side that was seen; for a line or a point, the way back. */
    Vector3dc normal();

    /** Returns the corner of the primitive that is nearest to the point, as it was posed. */
    Vector3dc nearestVertex();

    /** Returns whether it is the face of a section. The primitive is then the one behind that face. */
    boolean isSectionCap();
}
