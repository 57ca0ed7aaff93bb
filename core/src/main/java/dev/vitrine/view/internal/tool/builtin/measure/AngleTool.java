package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ViewSnap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Three clicks measure an angle: on one leg, at the vertex, and on the other leg. */
public final class AngleTool extends SnappingTool {
    @Override
    int clicks() {
        return 3;
    }

    @Override
    @Nullable
    Result measure(List<ViewSnap> points, boolean control) {
        return points.size() < 3
                ? null
                : new Shape(new ShapeMeasurement.Angle(
                        points.get(0).point(),
                        points.get(1).point(),
                        points.get(2).point()));
    }
}
