package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.scene.ExactShape;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A surface with u and v exchanged, and so with the opposite normal. */
public record ReversedSurface(Surface basis) implements Surface {
    @Override
    public Domain domain(int axis) {
        return basis.domain(1 - axis);
    }

    @Override
    public Vector3d point(double u, double v) {
        return basis.point(v, u);
    }

    @Override
    public Vector3d normal(double u, double v) {
        return basis.normal(v, u).negate();
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        return exchanged(basis.parametersOf(point));
    }

    @Override
    public Vector2d parametersNear(Vector3dc point, Vector2dc known) {
        return exchanged(basis.parametersNear(point, exchanged(known)));
    }

    private static Vector2d exchanged(Vector2dc uv) {
        return new Vector2d(uv.y(), uv.x());
    }

    @Override
    public List<Pole> poles() {
        return basis.poles().stream()
                .map(pole -> new Pole(1 - pole.axis(), pole.value(), pole.point()))
                .toList();
    }

    @Override
    public ExactShape shape() {
        return basis.shape();
    }
}
