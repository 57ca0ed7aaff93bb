package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.solid.SolidMesh;

/** The triangles of one item, in the file's unit. */
record ItemMesh(SolidMesh mesh, ItemPath source) {}
