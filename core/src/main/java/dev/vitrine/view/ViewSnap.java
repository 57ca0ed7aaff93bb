package dev.vitrine.view;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.SceneNode;
import org.joml.Vector3dc;

/** The point to which a place in the picture snaps. Immutable, and in the world's space. Not to be implemented. */
public interface ViewSnap {
    /** What a point lies on. More may be added. */
    enum Kind {
        /** A corner, an end of an edge, or a vertex of a plain mesh. */
        VERTEX,
        /** The centre of a round edge. */
        CENTER,
        /** The middle of a straight edge. */
        MIDPOINT,
        /** The nearest point of an edge. */
        EDGE,
        /** The point of the surface that is under the place. */
        FACE
    }

    /** Returns what it lies on. */
    Kind kind();

    /** Returns the point. */
    Vector3dc point();

    /** Returns the node that shows it. */
    SceneNode node();

    /**
     * Returns the line or the circle of the edge, or the surface of the face. A plain mesh's face is its triangle's plane.
     * It is {@link ExactShape#OTHER} where none is known, and for a round shape that its node has stretched.
     */
    ExactShape shape();
}
