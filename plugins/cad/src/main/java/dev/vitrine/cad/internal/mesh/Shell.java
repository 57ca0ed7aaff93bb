package dev.vitrine.cad.internal.mesh;

import java.util.List;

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
}
