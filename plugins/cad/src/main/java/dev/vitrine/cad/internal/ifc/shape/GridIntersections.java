package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.schema.Links;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Places products where two axes of a grid cross. */
final class GridIntersections {
    private static final int STEPS = 20;

    private final Curves curves;
    private final List<Links> gridOfAxis;

    /** A point of a grid, and the direction of its first axis there. */
    private record Crossing(Vector3d point, Vector3d tangent) {}

    /** A grid's axis, moved to its left by an offset. */
    private record Axis(Curve curve, double sense, double offset) {
        Crossing nearest(Vector3dc point) {
            double parameter = curve.parameterOf(point);
            Vector3d tangent = curve.derivative(parameter).normalize(sense);
            return new Crossing(curve.point(parameter).add(-offset * tangent.y, offset * tangent.x, 0), tangent);
        }

        Vector3d middle() {
            Domain domain = curve.domain();
            return curve.point(domain.isBounded() ? domain.start() + domain.length() / 2 : 0);
        }
    }

    GridIntersections(Part21File file, Curves curves, Failures failures) {
        this.curves = curves;
        gridOfAxis = IntStream.of(7, 8, 9)
                .mapToObj(axes -> new Links(file.ofType("IFCGRID"), axes, Links.ITSELF, failures))
                .toList();
    }

    /** Returns the placement of the grid that an {@code IfcGridPlacement} is on, or null. */
    @Nullable
    Entity gridPlacement(Entity placement) {
        Entity axis = location(placement).list(0).ref(0);
        return gridOfAxis.stream()
                .flatMap(links -> links.all(axis).stream())
                .findFirst()
                .map(grid -> grid.optionalRef(5))
                .orElse(null);
    }

    /** Returns the transform from an {@code IfcGridPlacement} to its grid. */
    Matrix4d axes(Entity placement) {
        Crossing crossing = crossing(location(placement));
        Entity toward = placement.optionalRef(placement.size() < 3 ? 1 : 2);
        Vector3d x = toward == null
                ? crossing.tangent
                : toward.is("IFCDIRECTION")
                        ? Axes.direction(toward)
                        : crossing(toward).point.sub(crossing.point);
        return new Matrix4d().translation(crossing.point).rotateZ(Math.atan2(x.y, x.x));
    }

    /** IFC 4.3 puts a parent placement before the other two parameters. */
    private static Entity location(Entity placement) {
        return placement.ref(placement.size() < 3 ? 0 : 1);
    }

    /** Intersects the axes' tangents again and again, which is exact at once for straight ones. */
    private Crossing crossing(Entity intersection) {
        Axis first = axis(intersection, 0);
        Axis second = axis(intersection, 1);
        Vector3d point = (first.curve.domain().isPeriodic() ? second : first).middle();
        for (int step = 0; step < STEPS; step++) {
            Crossing a = first.nearest(point);
            Crossing b = second.nearest(point);
            double along = cross(b.point.sub(a.point), b.tangent) / cross(a.tangent, b.tangent);
            point = a.point.fma(along, a.tangent);
            if (!point.isFinite()) {
                throw intersection.error("has axes that do not cross");
            }
        }
        Vector3d tangent = first.nearest(point).tangent;
        point.z = intersection.list(1).number(2, 0);
        return new Crossing(point, tangent);
    }

    private Axis axis(Entity intersection, int which) {
        Entity axis = intersection.list(0).ref(which);
        return new Axis(
                curves.curve(axis.ref(1)),
                axis.bool(2, true) ? 1 : -1,
                intersection.list(1).number(which, 0));
    }

    private static double cross(Vector3dc a, Vector3dc b) {
        return a.x() * b.y() - a.y() * b.x();
    }
}
