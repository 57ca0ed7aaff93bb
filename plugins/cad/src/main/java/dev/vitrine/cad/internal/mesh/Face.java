package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.Surface;
import java.util.List;

/**
 * The part of a surface within some loops.
 *
 * @param id its number in the file
 * @param sameSense whether the surface's normal points out of the solid
 * @param loops in any order; none for a whole surface, such as a sphere. Vertex loops are left out.
 */
public record Face(long id, Surface surface, boolean sameSense, List<Loop> loops) {
    /** Returns the face seen from its other side. */
    public Face reversed() {
        return new Face(
                id, surface, !sameSense, loops.stream().map(Loop::reversed).toList());
    }
}
