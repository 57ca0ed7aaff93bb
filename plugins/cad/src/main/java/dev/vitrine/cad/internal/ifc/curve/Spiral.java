package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;

/** A transition curve in the xy plane, given by its direction at each length. It leaves the origin along x. */
final class Spiral implements Curve {
    private static final int MOST_STEPS = 1000;

    private final DoubleUnaryOperator heading;

    private Spiral(DoubleUnaryOperator heading) {
        this.heading = heading;
    }

    static boolean isOne(Entity curve) {
        return curve.is("IFCCLOTHOID") || curve.type().endsWith("SPIRAL");
    }

    /** Reads any {@code IfcSpiral} but for its position. The sine and cosine spirals depend on their segment's length. */
    static Spiral read(Entity spiral, double length) {
        return new Spiral(
                switch (spiral.type()) {
                    case "IFCCLOTHOID" -> polynomial(spiral, 1, 1);
                    case "IFCSECONDORDERPOLYNOMIALSPIRAL" -> polynomial(spiral, 1, 2);
                    case "IFCTHIRDORDERPOLYNOMIALSPIRAL" -> polynomial(spiral, 1, 3);
                    case "IFCSEVENTHORDERPOLYNOMIALSPIRAL" -> polynomial(spiral, 1, 7);
                    case "IFCCOSINESPIRAL" -> {
                        DoubleUnaryOperator rest = polynomial(spiral, 2, 0);
                        double amplitude = term(spiral.number(1), 0) * length / Math.PI;
                        yield s -> rest.applyAsDouble(s) + amplitude * Math.sin(Math.PI * s / length);
                    }
                    case "IFCSINESPIRAL" -> {
                        DoubleUnaryOperator rest = polynomial(spiral, 2, 1);
                        double amplitude = term(spiral.number(1), 0) * length / (2 * Math.PI);
                        yield s -> rest.applyAsDouble(s) + amplitude * (1 - Math.cos(2 * Math.PI * s / length));
                    }
                    default -> throw spiral.error("is no known spiral");
                });
    }

    /** Reads the terms of the curvature, from the highest power down, and returns their integral. */
    private static DoubleUnaryOperator polynomial(Entity spiral, int first, int degree) {
        var factors = new double[degree + 1];
        Arrays.setAll(factors, i -> term(spiral.number(first + i, 0), degree - i) / (degree - i + 1));
        return s -> {
            double sum = 0;
            for (double factor : factors) {
                sum = (sum + factor) * s;
            }
            return sum;
        };
    }

    /** A term is given as a length, whose sign is that of the curvature. */
    private static double term(double length, int power) {
        return length == 0 ? 0 : Math.signum(length) / Math.pow(Math.abs(length), power + 1);
    }

    /** Returns the curvature at a length, judged over a short step. */
    double curvature(double s, double step) {
        return (heading.applyAsDouble(s + step) - heading.applyAsDouble(s - step)) / (2 * step);
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double s) {
        int steps = (int) Math.min(MOST_STEPS, 4 + 4 * Math.abs(heading.applyAsDouble(s)));
        return new Vector3d(
                Quadrature.integrate(t -> Math.cos(heading.applyAsDouble(t)), 0, s, steps),
                Quadrature.integrate(t -> Math.sin(heading.applyAsDouble(t)), 0, s, steps),
                0);
    }

    @Override
    public Vector3d derivative(double s) {
        double angle = heading.applyAsDouble(s);
        return new Vector3d(Math.cos(angle), Math.sin(angle), 0);
    }
}
