package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.step.shape.Body;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** A product, or a shape that is used as one. It may occur many times. */
final class Part {
    /**
     * A part within another.
     *
     * @param usage the {@code next_assembly_usage_occurrence}, mapped item or relationship that puts it there
     * @param label what the file calls this occurrence; it may be empty
     */
    record Occurrence(Part part, Matrix4dc transform, Entity usage, String label) {}

    /** A body, and the representation that lists it. */
    record Member(Body body, Entity representation) {}

    final Entity entity;
    final String name;
    final List<NodeProperty> properties = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<Occurrence> children = new ArrayList<>();

    Part(Entity entity, String name) {
        this.entity = entity;
        this.name = name;
    }
}
