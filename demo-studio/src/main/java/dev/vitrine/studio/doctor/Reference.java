package dev.vitrine.studio.doctor;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The right picture, as a formula over the square from -2 to 2 with Y up.
 *
 * @param margin how many pixels beside an edge are not judged, since Vulkan leaves their coverage open
 * @param tolerance by how many of 255 levels a channel may differ
 */
record Reference(Formula formula, double margin, int tolerance) {
    /** A step between neighbours of more than this many levels is an edge, and no gradient. */
    private static final int EDGE = 12;

    /** Gives the colour at a point, or {@code null} where more than one is right. */
    interface Formula {
        @Nullable
        Rgba at(double x, double y);
    }

    static Reference of(Formula formula) {
        return new Reference(formula, 1, 3);
    }

    Verdict judge(TextureData picture) {
        double step = 4.0 / picture.width();
        int judged = 0;
        int wrong = 0;
        int worst = tolerance;
        String example = "";
        for (int row = 0; row < picture.height(); row++) {
            for (int column = 0; column < picture.width(); column++) {
                double x = -2 + (column + 0.5) * step;
                double y = 2 - (row + 0.5) * step;
                Rgba right = formula.at(x, y);
                if (right == null || nearEdge(x, y, margin * step, right.toArgb())) {
                    continue;
                }
                int found = picture.argb(column, row);
                int error = difference(found, right.toArgb());
                judged++;
                wrong += error > tolerance ? 1 : 0;
                if (error > worst) {
                    worst = error;
                    example = String.format(
                            Locale.ROOT, "%d,%d is %s and should be %s", column, row, hex(found), hex(right.toArgb()));
                }
            }
        }
        if (judged < picture.width() * picture.height() / 4) {
            throw new IllegalStateException("The reference judges only " + judged + " pixels.");
        }
        return wrong == 0
                ? Verdict.PASSED
                : new Verdict(Verdict.Kind.WRONG, wrong + " of " + judged + " pixels differ; " + example + ".");
    }

    private boolean nearEdge(double x, double y, double reach, int argb) {
        for (int i = 0; i < 9; i++) {
            int across = i % 3 - 1;
            int up = i / 3 - 1;
            Rgba beside = formula.at(x + across * reach, y + up * reach);
            if (beside == null || difference(beside.toArgb(), argb) > EDGE) {
                return true;
            }
        }
        return false;
    }

    /** Returns the largest difference in any channel. */
    static int difference(int first, int second) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs((first >> shift & 255) - (second >> shift & 255)));
        }
        return most;
    }

    private static String hex(int argb) {
        return String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(argb, 8));
    }
}
