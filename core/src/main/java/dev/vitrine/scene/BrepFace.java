package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

/**
 * A face of a CAD solid's boundary representation: a run of a geometry's triangles.
 *
 * @param id its number in the file, such as 17 for STEP's {@code #17}
 * @param firstTriangle the place of its first triangle in the geometry
 * @param triangleCount how many follow each other from there
 * @param shape the surface that they approximate
 */
public record BrepFace(long id, int firstTriangle, int triangleCount, ExactShape shape) {
    /**
     * Makes a face.
     *
     * @throws IllegalArgumentException if it starts below 0 or has no triangle
     */
    public BrepFace {
        requireNonNull(shape);
        if (firstTriangle < 0 || triangleCount < 1) {
            throw new IllegalArgumentException("Face " + id + " needs one or more triangles from place 0 or later, not "
                    + triangleCount + " from " + firstTriangle + ".");
        }
    }
}
