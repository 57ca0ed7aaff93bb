package dev.vitrine.scene;

import dev.vitrine.texture.Rgba;
import java.util.HashSet;
import java.util.Set;

/** Gives out colours for classes: none twice, and always in the same order. */
final class ClassPalette {
    /** The first seven are Okabe and Ito's, which are told apart with colour blindness too. */
    private static final int[] FIRST = {
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0xd55e00, 0x56b4e9, 0x8c5a2b, 0xa6dd8a, 0x7b5cd6, 0xa61e4d,
        0xffc2b0, 0x858a1f
    };

    private static final int COLORS = 1 << 24;

    private final Set<Integer> given = new HashSet<>();

    Rgba next() {
        int place = given.size();
        int rgb = place < FIRST.length ? FIRST[place] : spread(place - FIRST.length);
        while (!given.add(rgb) && place < COLORS) {
            // An odd step visits every colour.
            rgb = (rgb + 0x9e3779) % COLORS;
        }
        return Rgba.ofArgb(0xff000000 | rgb);
    }

    /** Steps through hue, saturation and value by irrational shares, so that neighbours differ much and none is grey. */
    private static int spread(int place) {
        double hue = (0.76 + place * 0.6180339887) % 1 * 6;
        double saturation = 0.8 - 0.45 * ((0.3 + place * 0.7548776662) % 1);
        double value = 0.6 + 0.4 * ((0.35 + place * 0.5698402910) % 1);
        int rgb = 0;
        for (int offset = 5; offset > 0; offset -= 2) {
            double sector = (offset + hue) % 6;
            double share = Math.max(0, Math.min(1, Math.min(sector, 4 - sector)));
            rgb = rgb << 8 | (int) Math.round(255 * value * (1 - saturation * share));
        }
        return rgb;
    }
}
