package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.scene.Geometry;
import org.joml.Vector3dc;

/**
 * The mesh of a geometry node.
 *
 * @param origin where it belongs in its shape
 * @param solid whether its back faces are hidden
 * @param translucent whether some of its colours are
 */
public record ShapeMesh(Geometry geometry, Vector3dc origin, boolean solid, boolean translucent) {}
