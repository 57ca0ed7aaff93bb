package dev.vitrine.view.host;

/** The place within a pinned control that lies on its point, as parts of its width and height from its top left. */
public record PinAnchor(double x, double y) {
    public static final PinAnchor MIDDLE = new PinAnchor(0.5, 0.5);

    /** Both must be finite. */
    public PinAnchor {
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("A pin's anchor must be finite, not " + x + " and " + y + ".");
        }
    }
}
