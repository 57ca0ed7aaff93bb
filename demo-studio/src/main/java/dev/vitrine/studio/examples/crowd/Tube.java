package dev.vitrine.studio.examples.crowd;

import dev.vitrine.texture.Rgba;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A smooth surface through level ellipses. A row is a height, the centre's Z, and the radii along X and Z. */
final class Tube {
    private static final int ROW = 4;
    private static final double NUDGE = 1e-4;

    private final Matrix4dc place;
    private final double[] rows;

    /** How a stretch looks: skin if it has no colour, else cloth that stands off by {@code slack}. */
    record Cover(@Nullable Rgba color, double slack) {
        static final Cover SKIN = new Cover(null, 0);
    }

    Tube(Matrix4dc place, double... rows) {
        this.place = place;
        this.rows = rows;
    }

    /** Returns the number of the last row. */
    int end() {
        return rows.length / ROW - 1;
    }

    /** Adds the stretch between two rows. {@code binding} takes a vertex's place. */
    void add(
            Skinned mesh, int from, int to, int bands, int segments, Cover cover, Function<Vector3d, float[]> binding) {
        int first = mesh.vertices().size();
        for (int ring = 0; ring <= bands; ring++) {
            double row = from + (double) (to - from) * ring / bands;
            double inner = Math.max(0.02, Math.min(end() - 0.02, row));
            for (int i = 0; i <= segments; i++) {
                double u = (double) i / segments;
                Vector3d point = point(row, u, cover.slack);
                Vector3d normal = point(inner, u + NUDGE, 0)
                        .sub(point(inner, u, 0))
                        .cross(point(inner + NUDGE, u, 0).sub(point(inner, u, 0)))
                        .normalize();
                Rgba tint = Objects.requireNonNullElse(cover.color, Rgba.WHITE);
                double v = Faces.v(point.y / place.getScale(new Vector3d()).y);
                mesh.vertex(
                        point, normal, u, v, binding.apply(point), tint, cover.color == null ? Skinned.OWN_SKIN : 0);
                if (ring > 0 && i > 0) {
                    int corner = first + ring * (segments + 1) + i;
                    int below = corner - segments - 1;
                    mesh.triangle(below - 1, below, corner);
                    mesh.triangle(below - 1, corner, corner - 1);
                }
            }
        }
    }

    /** The front is at u = 0.5. */
    private Vector3d point(double row, double u, double slack) {
        double angle = 2 * Math.PI * (u - 0.5);
        double stand = Math.min(slack, value(row, 2));
        return new Vector3d(
                        (value(row, 2) + stand) * Math.sin(angle),
                        value(row, 0),
                        value(row, 1) + (value(row, 3) + stand) * Math.cos(angle))
                .mulPosition(place);
    }

    /** A Catmull-Rom curve down a column. */
    private double value(double row, int column) {
        int key = (int) Math.min(end() - 1, row);
        double t = row - key;
        double a = rows[Math.max(0, key - 1) * ROW + column];
        double b = rows[key * ROW + column];
        double c = rows[(key + 1) * ROW + column];
        double d = rows[Math.min(end(), key + 2) * ROW + column];
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
