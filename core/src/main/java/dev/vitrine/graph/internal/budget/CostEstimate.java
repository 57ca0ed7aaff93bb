package dev.vitrine.graph.internal.budget;

/** The most that some draws are likely to cost, wherever the camera is. It is summed anew in each frame. */
public final class CostEstimate {
    /** Shading this many pixels takes about as long as a small triangle does. */
    private static final double PIXELS_PER_PRIMITIVE = 6;

    private double total;
    private double largestFill;

    /** Returns the cost of covering a target once. */
    public static double ofLayer(int width, int height) {
        return (double) width * height / PIXELS_PER_PRIMITIVE;
    }

    public void clear() {
        total = 0;
        largestFill = 0;
    }

    /**
     * Adds a draw.
     *
     * @param instanceFill what the pixels of its dearest instance cost, if that fills the target
     */
    public void add(double cost, double instanceFill) {
        total += cost;
        largestFill = Math.max(largestFill, instanceFill);
    }

    public double total() {
        return total;
    }

    double largestFill() {
        return largestFill;
    }
}
