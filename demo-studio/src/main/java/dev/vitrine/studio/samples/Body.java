package dev.vitrine.studio.samples;

import java.util.LinkedHashMap;
import java.util.Map;

/** A mesh: one shape for each finish. */
final class Body {
    final String name;
    final Map<Finish, Shape> shapes = new LinkedHashMap<>();

    Body(String name) {
        this.name = name;
    }

    Body add(Finish finish, Shape... added) {
        for (Shape shape : added) {
            shapes.merge(finish, shape, Shape::plus);
        }
        return this;
    }
}
