package dev.vitrine.cad.internal.ifc;

import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.shape.ProductShapes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.scene.SceneNode;
import java.util.List;

/**
 * A product that has been read, and its nodes.
 *
 * @param entity what it was read from
 * @param productClass its class
 * @param shape its placement and parts
 * @param node with its name, id and properties
 * @param partNodes the node that draws each part: its own if it has only one, and else a child
 */
record Product(
        Entity entity,
        ProductClass productClass,
        ProductShapes.Placed shape,
        SceneNode node,
        List<SceneNode> partNodes) {
    /** Returns whether it counts among the file's elements. */
    boolean isDrawn() {
        return !partNodes.isEmpty() && !productClass.isHidden();
    }
}
