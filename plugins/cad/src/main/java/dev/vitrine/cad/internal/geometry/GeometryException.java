package dev.vitrine.cad.internal.geometry;

/** A curve, a surface or a face is defined so that it cannot be evaluated or meshed. It costs only that item. */
public final class GeometryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a clause such as {@code "its radius is 0"}. */
    public GeometryException(String reason) {
        super(reason);
    }

    public static double requirePositive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new GeometryException(what + " is " + value + ", not a positive number");
        }
        return value;
    }
}
