package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.scene.Geometry;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Some of a product's triangles, of one style.
 *
 * @param geometry in metres
 * @param transform from the geometry's space to that of the representation
 * @param style its tag, or {@link Styles#NONE} if it takes that of what it is in
 * @param source the item that it was made of
 */
public record Part(Geometry geometry, Matrix4dc transform, int style, ItemPath source) {
    Part placed(Matrix4dc placement, int outerStyle, ItemPath path) {
        return new Part(
                geometry, placement.mul(transform, new Matrix4d()), style == Styles.NONE ? outerStyle : style, path);
    }
}
