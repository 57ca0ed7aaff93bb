package dev.vitrine.view.internal.pick;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewPick;
import org.joml.Vector3dc;

/** A pick of a node's geometry. */
record Hit(
        SceneNode node,
        Geometry geometry,
        int primitive,
        Vector3dc point,
        Vector3dc localPoint,
        Vector3dc normal,
        Vector3dc nearestVertex,
        boolean isSectionCap)
        implements ViewPick {}
