package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.CurveProjector;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.scene.ExactShape;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The points {@code profile(u) + v * step}. */
public final class ExtrudedSurface implements Surface {
    private final Curve profile;
    private final Vector3dc step;
    private final Matrix4dc flattening;
    private final CurveProjector projector;

    public ExtrudedSurface(Curve profile, Vector3dc step) {
        GeometryException.requirePositive("the length of an extrusion's direction", step.length());
        this.profile = profile;
        this.step = step;
        flattening = new Matrix4d()
                .scaling(1, 1, 0)
                .mul(Frame.of(new Vector3d(), step, null).matrix().invertAffine());
        projector = new CurveProjector(new TransformedCurve(profile, flattening));
    }

    @Override
    public Domain domain(int axis) {
        return axis == U ? profile.domain() : Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double u, double v) {
        return profile.point(u).fma(v, step);
    }

    @Override
    public Vector3d normal(double u, double v) {
        return profile.derivative(u).cross(step).normalize();
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        double u = projector.parameterOf(flattening.transformPosition(point, new Vector3d()));
        return new Vector2d(u, -profile.point(u).sub(point).dot(step) / step.lengthSquared());
    }

    @Override
    public ExactShape shape() {
        ExactShape section = profile.shape();
        if (section.kind() == ExactShape.Kind.CIRCLE && Math.abs(section.axis().angleCos(step)) > 1 - 1e-12) {
            return new ExactShape(ExactShape.Kind.CYLINDER, section.origin(), step, section.radius());
        }
        return ExactShape.OTHER;
    }
}
