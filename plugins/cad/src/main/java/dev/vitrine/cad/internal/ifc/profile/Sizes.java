package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.part21.Entity;

/** Reads the lengths that the schema wants positive. */
final class Sizes {
    private Sizes() {}

    static double positive(Entity entity, int index) {
        double size = entity.number(index);
        if (size <= 0) {
            throw entity.error("has a size of " + size + " as parameter " + (index + 1));
        }
        return size;
    }
}
