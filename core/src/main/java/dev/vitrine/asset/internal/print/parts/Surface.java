package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;

/** The triangles of an object that have one material, and the material that release 0.1 gave them. */
public record Surface(Geometry geometry, PbrMaterial material, FormerMaterial former) {
    /** Release 0.1 made two materials of one name where only some of its meshes had vertex colours. */
    public record FormerMaterial(String name, boolean colored) {}
}
