package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.ShapeMeasurement;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What is drawn for a measurement, in the world's space.
 *
 * @param paths lines through points
 * @param dots the points that are marked
 * @param beside the line that the label stands beside, which may have no length
 * @param text the label's rows; none for no label
 */
record Figure(List<List<Vector3dc>> paths, List<Vector3dc> dots, Measurement beside, List<String> text) {
    /** For figures that are drawn with no words, or only take up room. */
    static final BinaryOperator<String> NO_WORDS = (key, figure) -> figure;

    private static final double ARC_STEP = Math.PI / 32;

    static Figure of(Measurement way, MeasurementFormat format) {
        List<Vector3dc> ends = List.of(way.from(), way.to());
        return new Figure(
                List.of(ends), ends, way, way.length() > 0 ? List.of(format.length(way.length())) : List.of());
    }

    /** @param words puts a figure into the text under a key */
    static Figure of(ShapeMeasurement measurement, MeasurementFormat format, BinaryOperator<String> words) {
        if (measurement instanceof ShapeMeasurement.Angle angle) {
            return angle(angle, format);
        }
        return measurement instanceof ShapeMeasurement.Radius radius
                ? radius(radius, format)
                : size((ShapeMeasurement.Size) measurement, format, words);
    }

    /** Returns whether it is just the line that its label belongs to. */
    boolean isDistance() {
        return paths.equals(List.of(List.of(beside.from(), beside.to())));
    }

    /** Returns a line through some points, with no label. */
    static Figure path(List<Vector3dc> points) {
        return new Figure(List.of(points), points, new Measurement(points.get(0), points.get(0)), List.of());
    }

    private static Figure angle(ShapeMeasurement.Angle angle, MeasurementFormat format) {
        Vector3d one = angle.from().sub(angle.vertex(), new Vector3d());
        Vector3d other = angle.to().sub(angle.vertex(), new Vector3d());
        Vector3d axis = one.cross(other, new Vector3d());
        if (axis.length() <= 1e-12 * one.length() * other.length()) {
            axis = perpendicular(one);
        }
        List<Vector3dc> arc =
                arc(angle.vertex(), one.normalize(0.4 * Math.min(one.length(), other.length())), axis, angle.radians());
        List<Vector3dc> legs = List.of(angle.from(), angle.vertex(), angle.to());
        var middle = new Measurement(arc.get(arc.size() / 2 - 1), arc.get(arc.size() / 2 + 1));
        return new Figure(List.of(legs, arc), legs, middle, List.of(format.angle(angle.radians())));
    }

    private static Figure radius(ShapeMeasurement.Radius radius, MeasurementFormat format) {
        List<Vector3dc> spoke = List.of(radius.center(), radius.rim());
        Vector3d start = perpendicular(radius.normal()).mul(radius.length());
        return new Figure(
                List.of(spoke, arc(radius.center(), start, radius.normal(), 2 * Math.PI)),
                spoke,
                new Measurement(radius.rim(), radius.rim()),
                List.of("R " + format.length(radius.length()) + "   Ø " + format.length(2 * radius.length())));
    }

    private static Figure size(ShapeMeasurement.Size measured, MeasurementFormat format, BinaryOperator<String> words) {
        PartSize size = measured.size();
        String about = size.approximate() ? "≈ " : "";
        String volume = size.volume().isEmpty()
                ? words.apply("picture.notClosed", "")
                : words.apply(
                        "picture.volume", about + format.volume(size.volume().getAsDouble()));
        return new Figure(
                List.of(),
                List.of(measured.anchor()),
                new Measurement(measured.anchor(), measured.anchor()),
                List.of(words.apply("picture.area", about + format.area(size.area())), volume));
    }

    /** Returns a unit vector at right angles to another. */
    static Vector3d perpendicular(Vector3dc direction) {
        return new Vector3d()
                .setComponent(direction.minComponent(), 1)
                .cross(direction)
                .normalize();
    }

    /** Returns an odd number of points, three or more. */
    private static List<Vector3dc> arc(Vector3dc center, Vector3dc start, Vector3dc normal, double radians) {
        Vector3d axis = normal.normalize(new Vector3d());
        int steps = 2 * Math.max(1, (int) Math.ceil(radians / ARC_STEP / 2));
        return IntStream.rangeClosed(0, steps)
                .<Vector3dc>mapToObj(step -> new Vector3d(start)
                        .rotateAxis(radians * step / steps, axis.x, axis.y, axis.z)
                        .add(center))
                .toList();
    }
}
