package dev.vitrine.document;

/** Refuses numbers that a scene file could not hold. */
final class Ranges {
    private Ranges() {}

    static double check(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    what + " must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }

    static double intensity(double value) {
        return check("A light's intensity", value, 0, 1e30);
    }
}
