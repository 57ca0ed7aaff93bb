package dev.vitrine.cad.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.cad.internal.geometry.surface.BSplineSurface;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.ExtrudedSurface;
import dev.vitrine.cad.internal.geometry.surface.OffsetSurface;
import dev.vitrine.cad.internal.geometry.surface.ReversedSurface;
import dev.vitrine.cad.internal.geometry.surface.RevolvedSurface;
import dev.vitrine.cad.internal.geometry.surface.Sphere;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.geometry.surface.Torus;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of curves and surfaces. */
class GeometryTest {
    private static Frame frame(Random random) {
        return Frame.of(vector(random), vector(random), vector(random));
    }

    private static Vector3d vector(Random random) {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    /** Returns knots whose spans differ in length a thousandfold. */
    private static KnotVector knots(Random random, int degree, int count) {
        double[] values = new double[count - degree + 1];
        int[] multiplicities = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = i == 0 ? 0 : values[i - 1] + Math.pow(10, random.nextDouble(-3, 0));
            multiplicities[i] = i == 0 || i == values.length - 1 ? degree + 1 : 1;
        }
        return KnotVector.of(degree, count, values, multiplicities);
    }

    private static Curve spline(Random random) {
        List<Vector3d> points = IntStream.range(0, 9)
                .mapToObj(i -> vector(random).mul(0.3).add(5, 0, 2 * i))
                .toList();
        return new BSplineCurve(
                knots(random, random.nextInt(2, 6), 9),
                points,
                random.doubles(9, 0.7, 1.4).toArray());
    }

    private static double parameter(Domain domain, Random random) {
        return domain.isBounded() && domain.length() < 50
                ? random.nextDouble(domain.start(), domain.end())
                : random.nextDouble(-2, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aCurvesDerivativeAndInverseAgreeWithItsPoints(int seed) {
        var random = new Random(seed);
        for (Curve curve : List.of(
                new Ellipse(frame(random), 7, 2),
                new Hyperbola(frame(random), 2, 3),
                new Parabola(frame(random), -2),
                TrimmedCurve.reversed(spline(random)),
                spline(random))) {
            for (int i = 0; i < 20; i++) {
                double t = parameter(curve.domain(), random);
                Vector3d slope =
                        curve.point(t + 1e-8).sub(curve.point(t - 1e-8)).div(2e-8);
                assertThat(curve.derivative(t).distance(slope)).isLessThan(1e-4 * slope.length());
                assertThat(curve.parameterOf(curve.point(t))).isCloseTo(t, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aSurfacesNormalAndInverseAgreeWithItsPoints(int seed) {
        var random = new Random(seed);
        List<Vector3d> net = IntStream.range(0, 42)
                .mapToObj(i -> vector(random).mul(0.2).add(2 * Math.floorDiv(i, 7), 2 * (i % 7), 0))
                .toList();
        var patch = new BSplineSurface(
                knots(random, 3, 6),
                knots(random, 2, 7),
                net,
                random.doubles(42, 0.7, 1.4).toArray());
        for (Surface surface : List.of(
                new Cone(frame(random), 1, 0.8),
                new Sphere(frame(random), 3),
                new Torus(frame(random), 5, 2),
                new ReversedSurface(new Torus(frame(random), -1, 2)),
                new ExtrudedSurface(spline(random), new Vector3d(0.3, 2, 0.1)),
                new RevolvedSurface(spline(random), new Vector3d(), new Vector3d(0, 0, 1)),
                OffsetSurface.of(new Cone(frame(random), 4, 0.5), 1),
                new OffsetSurface(patch, 0.01),
                patch)) {
            for (int i = 0; i < 20; i++) {
                double u = parameter(surface.domain(Surface.U), random);
                double v = parameter(surface.domain(Surface.V), random);
                Vector3d point = surface.point(u, v);
                Vector3d normal = surface.point(u + 1e-7, v)
                        .sub(point)
                        .cross(surface.point(u, v + 1e-7).sub(point))
                        .normalize();
                assertThat(surface.normal(u, v).distance(normal))
                        .as("%s", surface)
                        .isLessThan(1e-3);
                Vector2d found = surface.parametersOf(point);
                assertThat(surface.point(found.x, found.y).distance(point))
                        .as("%s", surface)
                        .isLessThan(1e-6);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aPolylineKeepsNearItsCurve(int seed) {
        Curve curve = spline(new Random(seed));
        double[] samples = CurveSampler.parameters(curve, new Tolerance(0.002, 0.5));
        for (int i = 1; i < samples.length; i++) {
            for (int k = 1; k < 10; k++) {
                Vector3d point = curve.point(samples[i - 1] + (samples[i] - samples[i - 1]) * k / 10);
                assertThat(Segments.distance(point, curve.point(samples[i - 1]), curve.point(samples[i])))
                        .isLessThan(0.003);
            }
        }
        assertThat(samples.length).isLessThan(100);
    }

    @Test
    void cornersAreKeptAndNoiseIsNot() {
        List<Vector3d> points = List.of(
                new Vector3d(),
                new Vector3d(5, 0, 0),
                new Vector3d(5 - 1e-6, 1e-6, 0),
                new Vector3d(5, 2e-6, 0),
                new Vector3d(5, 3, 0));
        assertThat(CurveSampler.points(BSplineCurve.polyline(points), new Tolerance(0.01, 0.3)))
                .containsExactly(points.get(0), points.get(1), points.get(4));
    }
}
