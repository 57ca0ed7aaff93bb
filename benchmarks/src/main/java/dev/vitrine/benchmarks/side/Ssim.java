package dev.vitrine.benchmarks.side;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Structural similarity as Wang, Bovik, Sheikh and Simoncelli (2004) define it: on luma, with an 11 × 11 Gaussian. */
final class Ssim {
    private static final int WINDOW = 11;
    private static final double SIGMA = 1.5;
    private static final double C1 = 0.01 * 255 * 0.01 * 255;
    private static final double C2 = 0.03 * 255 * 0.03 * 255;
    private static final double[] WEIGHTS = weights();

    private Ssim() {}

    /** Returns the mean over all windows that lie within two ARGB pictures of one size: 1 if they are equal. */
    static double of(int[] first, int[] second, int width) {
        double[] x = Arrays.stream(first).mapToDouble(Ssim::luma).toArray();
        double[] y = Arrays.stream(second).mapToDouble(Ssim::luma).toArray();
        double[] meanX = blur(x, width);
        double[] meanY = blur(y, width);
        double[] meanXx = blur(product(x, x), width);
        double[] meanYy = blur(product(y, y), width);
        double[] meanXy = blur(product(x, y), width);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < meanX.length; i++) {
            if (i % width <= width - WINDOW) {
                double both = meanX[i] * meanY[i];
                double squares = meanX[i] * meanX[i] + meanY[i] * meanY[i];
                sum += (2 * both + C1)
                        * (2 * (meanXy[i] - both) + C2)
                        / ((squares + C1) * (meanXx[i] + meanYy[i] - squares + C2));
                count++;
            }
        }
        return sum / count;
    }

    private static double luma(int argb) {
        return 0.299 * (argb >> 16 & 255) + 0.587 * (argb >> 8 & 255) + 0.114 * (argb & 255);
    }

    private static double[] product(double[] left, double[] right) {
        double[] result = new double[left.length];
        Arrays.setAll(result, i -> left[i] * right[i]);
        return result;
    }

    /** Gives the mean of the window whose top left is at each index; those that cross the right edge mean nothing. */
    private static double[] blur(double[] values, int width) {
        return blurAlong(blurAlong(values, 1), width);
    }

    private static double[] blurAlong(double[] values, int stride) {
        double[] result = new double[values.length - (WINDOW - 1) * stride];
        for (int i = 0; i < result.length; i++) {
            double sum = 0;
            for (int tap = 0; tap < WINDOW; tap++) {
                sum += WEIGHTS[tap] * values[i + tap * stride];
            }
            result[i] = sum;
        }
        return result;
    }

    private static double[] weights() {
        double[] bell = IntStream.rangeClosed(-WINDOW / 2, WINDOW / 2)
                .mapToDouble(offset -> Math.exp(-offset * offset / (2 * SIGMA * SIGMA)))
                .toArray();
        double total = Arrays.stream(bell).sum();
        return Arrays.stream(bell).map(weight -> weight / total).toArray();
    }
}
