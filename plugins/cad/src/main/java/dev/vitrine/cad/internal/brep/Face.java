package dev.vitrine.cad.internal.brep;

import dev.vitrine.cad.internal.geometry.surface.Surface;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a surface within some loops.
 *
 * @param id its number in the file
 * @param sameSense whether the surface's normal points out of the solid
 * @param loops in any order; none for a whole surface, such as a sphere. Vertex loops are left out.
 */
public record Face(long id, Surface surface, boolean sameSense, List<Loop> loops) {
    /** Returns the edges of its loops; a seam twice. */
    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        loops.forEach(loop -> loop.uses().forEach(use -> edges.add(use.edge())));
        return edges;
    }

    /** Returns the face seen from its other side. */
    public Face reversed() {
        return new Face(
                id, surface, !sameSense, loops.stream().map(Loop::reversed).toList());
    }
}
