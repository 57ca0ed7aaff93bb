package dev.vitrine.texture;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A colour in linear light with sRGB primaries and straight alpha. Colours from a picker, a style sheet or a hex code
 * are sRGB-encoded: make those with {@link #srgb} or {@link #hex}.
 *
 * @param red the linear red; 1 is full, and a light's may be more
 * @param green the linear green
 * @param blue the linear blue
 * @param alpha the opacity, from 0 to 1
 */
public record Rgba(float red, float green, float blue, float alpha) {
    /** Opaque white. */
    public static final Rgba WHITE = new Rgba(1, 1, 1, 1);
    /** Opaque black. */
    public static final Rgba BLACK = new Rgba(0, 0, 0, 1);
    /** Black with no opacity. */
    public static final Rgba TRANSPARENT = new Rgba(0, 0, 0, 0);

    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");

    /** Refuses a channel that is not finite, and an alpha outside 0 to 1. */
    public Rgba {
        if (!Float.isFinite(red + green + blue) || !(alpha >= 0 && alpha <= 1)) {
            throw new IllegalArgumentException("A colour needs finite channels and an alpha from 0 to 1, not " + red
                    + ", " + green + ", " + blue + ", " + alpha + ".");
        }
    }

    /**
     * Returns the opaque colour with these linear channels.
     *
     * @throws IllegalArgumentException if one is not finite
     */
    public static Rgba linear(double red, double green, double blue) {
        return new Rgba((float) red, (float) green, (float) blue, 1);
    }

    /**
     * Returns the colour with these sRGB-encoded channels, each from 0 to 1.
     *
     * @throws IllegalArgumentException if a channel is not finite, or the alpha lies outside 0 to 1
     */
    public static Rgba srgb(double red, double green, double blue, double alpha) {
        return new Rgba(decode(red), decode(green), decode(blue), (float) alpha);
    }

    /**
     * Returns the colour written as {@code #rrggbb} or {@code #rrggbbaa}.
     *
     * @param code sRGB-encoded; the {@code #} may be left out
     * @throws IllegalArgumentException if it is written in another way
     */
    public static Rgba hex(String code) {
        Matcher match = HEX.matcher(code.strip());
        if (!match.matches()) {
            throw new IllegalArgumentException("'" + code + "' is not a colour: write it as #rrggbb or #rrggbbaa.");
        }
        int alpha = match.group(2) == null ? 255 : Integer.parseInt(match.group(2), 16);
        return ofArgb(alpha << 24 | Integer.parseInt(match.group(1), 16));
    }

    /** Returns the colour packed as sRGB-encoded {@code 0xAARRGGBB}. */
    public static Rgba ofArgb(int argb) {
        return srgb((argb >> 16 & 255) / 255.0, (argb >> 8 & 255) / 255.0, (argb & 255) / 255.0, (argb >>> 24) / 255.0);
    }

    /** Returns this colour packed as sRGB-encoded {@code 0xAARRGGBB}, with each channel clamped. */
    public int toArgb() {
        return Math.round(alpha * 255) << 24 | encode(red) << 16 | encode(green) << 8 | encode(blue);
    }

    /**
     * Returns this colour with another opacity, from 0 to 1.
     *
     * @throws IllegalArgumentException if it lies outside that range
     */
    public Rgba withAlpha(double newAlpha) {
        return new Rgba(red, green, blue, (float) newAlpha);
    }

    private static float decode(double value) {
        return (float) (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }

    private static int encode(float value) {
        double linear = Math.max(0, Math.min(1, value));
        return (int)
                Math.round(255 * (linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
    }
}
