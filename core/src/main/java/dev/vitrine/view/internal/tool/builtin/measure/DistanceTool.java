package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ViewSnap;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Two clicks measure a distance; with Control, at right angles to the face or the straight edge of the first. */
public final class DistanceTool extends SnappingTool {
    @Override
    int clicks() {
        return 2;
    }

    @Override
    @Nullable
    Result measure(List<ViewSnap> points, boolean control) {
        if (points.size() < 2) {
            return null;
        }
        Vector3dc to = points.get(1).point();
        var way = new Measurement(
                control ? nearest(points.get(0), to) : points.get(0).point(), to);
        return way.length() > 0 ? new Distance(way) : null;
    }

    private static Vector3dc nearest(ViewSnap start, Vector3dc to) {
        ExactShape shape = start.shape();
        double along = to.sub(start.point(), new Vector3d()).dot(shape.axis());
        if (shape.kind() == ExactShape.Kind.PLANE) {
            return to.fma(-along, shape.axis(), new Vector3d());
        }
        // Several edges meet in a vertex, and the user has chosen none of them.
        return shape.kind() == ExactShape.Kind.LINE && start.kind() != ViewSnap.Kind.VERTEX
                ? start.point().fma(along, shape.axis(), new Vector3d())
                : start.point();
    }
}
