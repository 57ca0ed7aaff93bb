package dev.vitrine.cad.internal.brep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Faces that are joined by their edges. */
public record Shell(List<Face> faces, Kind kind) {
    /** Which way its faces are to look. */
    public enum Kind {
        /** As most of them do. */
        OPEN,
        /** Outwards: it is the outside of a solid. */
        OUTER,
        /** Inwards: it is a cavity. */
        VOID
    }

    /** Returns the faces of each of its connected pieces that has no free edge. */
    public List<List<Face>> closedPieces() {
        Map<Edge, List<Integer>> users = new HashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            for (Edge edge : faces.get(i).edges()) {
                users.computeIfAbsent(edge, key -> new ArrayList<>(2)).add(i);
            }
        }
        List<List<Face>> pieces = new ArrayList<>();
        var seen = new BitSet();
        for (int first = 0; first < faces.size(); first = seen.nextClearBit(first)) {
            List<Face> piece = new ArrayList<>(List.of(faces.get(first)));
            seen.set(first);
            boolean closed = true;
            for (int i = 0; i < piece.size(); i++) {
                for (Edge edge : piece.get(i).edges()) {
                    List<Integer> neighbours = requireNonNull(users.get(edge));
                    closed &= neighbours.size() > 1 || edge.isDegenerate();
                    for (int neighbour : neighbours) {
                        if (!seen.get(neighbour)) {
                            seen.set(neighbour);
                            piece.add(faces.get(neighbour));
                        }
                    }
                }
            }
            if (closed) {
                pieces.add(piece);
            }
        }
        return pieces;
    }
}
