package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.geometry.GeometryException;

/** Hears how the meshing of each face ends, on any of the mesher's threads. What it throws ends the meshing. */
public interface MeshListener {
    /** Says that a face is left out. */
    void failed(Face face, GeometryException reason);

    default void meshed(FaceMesh mesh) {}
}
