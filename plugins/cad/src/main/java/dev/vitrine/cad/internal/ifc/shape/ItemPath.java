package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.part21.Entity;

/**
 * Where an item stands in a product's representation.
 *
 * @param item the representation's own item
 * @param leaf the item with the triangles: the same one, or one that it maps
 */
public record ItemPath(Entity item, Entity leaf) {
    /** Returns whether the representation's item is a mapped one. */
    public boolean isMapped() {
        return !item.equals(leaf);
    }
}
