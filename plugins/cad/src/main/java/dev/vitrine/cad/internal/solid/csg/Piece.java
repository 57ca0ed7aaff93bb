package dev.vitrine.cad.internal.solid.csg;

import java.util.List;

/** What is kept of a face. */
final class Piece {
    final Face face;
    final boolean flipped;
    final int style;
    /** The boundary, counter-clockwise about the face's own normal. */
    List<Edge> edges;
    /** Whether the face's own triangles still fit the boundary. */
    boolean whole;

    Piece(Face face, boolean flipped, int style, List<Edge> edges, boolean whole) {
        this.face = face;
        this.flipped = flipped;
        this.style = style;
        this.edges = edges;
        this.whole = whole;
    }
}
