package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.ifc.alignment.LinearPlacements;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Works out where products stand, in the file's unit. Any thread may call. */
final class ObjectPlacements {
    private final GridIntersections grids;
    private final LinearPlacements linear;
    private final Map<Entity, Matrix4dc> known = new ConcurrentHashMap<>();

    ObjectPlacements(GridIntersections grids, LinearPlacements linear) {
        this.grids = grids;
        this.linear = linear;
    }

    /** Returns the transform from a product's coordinates to the project's. */
    Matrix4dc of(Entity product) {
        var chain = new ArrayDeque<Entity>();
        var seen = new HashSet<Entity>();
        Entity next = product.optionalRef(5);
        for (; next != null && !known.containsKey(next); next = parent(next)) {
            if (!seen.add(next)) {
                throw next.error("is part of a circular reference");
            }
            chain.push(next);
        }
        Matrix4dc transform = next == null ? new Matrix4d() : Objects.requireNonNull(known.get(next));
        for (Entity placement : chain) {
            transform = transform.mul(relative(placement), new Matrix4d());
            known.put(placement, transform);
        }
        return transform;
    }

    private @Nullable Entity parent(Entity placement) {
        if (placement.is("IFCGRIDPLACEMENT") && (placement.size() < 3 || !placement.isSet(0))) {
            return grids.gridPlacement(placement);
        }
        // Before IFC 4.3 a linear placement starts with its curve.
        Entity parent = placement.optionalRef(0);
        return parent != null
                        && placement.is("IFCLINEARPLACEMENT")
                        && !parent.type().endsWith("PLACEMENT")
                ? null
                : parent;
    }

    private Matrix4dc relative(Entity placement) {
        return switch (placement.type()) {
            case "IFCLOCALPLACEMENT" -> {
                Entity axes = placement.optionalRef(1);
                yield axes != null && axes.is("IFCAXIS2PLACEMENTLINEAR") ? linear.axes(axes) : Axes.placement(axes);
            }
            case "IFCGRIDPLACEMENT" -> grids.axes(placement);
            case "IFCLINEARPLACEMENT" -> linear.placement(placement);
            default -> throw placement.error("is no placement");
        };
    }
}
