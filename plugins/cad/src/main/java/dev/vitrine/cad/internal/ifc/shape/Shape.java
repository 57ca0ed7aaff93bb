package dev.vitrine.cad.internal.ifc.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What could be meshed of a representation or a product.
 *
 * @param parts in the order of their items
 * @param fault a clause on the first item that is left out, or null
 */
public record Shape(List<Part> parts, @Nullable String fault) {
    /** The shape of nothing. */
    public static final Shape EMPTY = new Shape(List.of(), null);
}
