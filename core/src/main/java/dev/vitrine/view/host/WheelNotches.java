package dev.vitrine.view.host;

import dev.vitrine.view.host.NativeWindow.Kind;

/** Turns what the toolkits say of a wheel into notches, so that one zooms equally far everywhere. */
public final class WheelNotches {
    /** How far fingers slide for what one notch does. */
    private static final double PIXELS = 40;

    private WheelNotches() {}

    public static double ofPixels(double pixels) {
        return pixels / PIXELS;
    }

    /**
     * Undoes what JavaFX does to the system's number: it divides by the screen's scale, but not on macOS, and multiplies
     * by 40 on GTK, by 10 on macOS, and on Windows by a third of 40 for each line that the user has set a notch to scroll.
     * An event that an application has made has a multiplier of 1, and counts in pixels.
     */
    public static double ofJavaFx(Kind system, double delta, double multiplier, double screenScale) {
        if (multiplier <= 1) {
            return ofPixels(delta);
        }
        return ofRotation(system, delta / multiplier * (system == Kind.MACOS ? 1 : screenScale));
    }

    /**
     * Takes the system's number, as AWT passes it on. That of macOS is in lines, and a slow notch is only a tenth of one.
     * Neither toolkit says whether a wheel or a trackpad sent it, but a wheel's is a 16.16 fixed-point number, and a
     * trackpad's a tenth of its pixels.
     */
    public static double ofRotation(Kind system, double rotation) {
        boolean slowNotch =
                system == Kind.MACOS && Math.abs(rotation) < 1 && isWhole(rotation * 65536) && !isWhole(rotation * 20);
        return slowNotch ? Math.signum(rotation) : rotation;
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) < 1e-9;
    }
}
