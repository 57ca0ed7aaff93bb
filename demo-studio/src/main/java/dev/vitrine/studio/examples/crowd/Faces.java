package dev.vitrine.studio.examples.crowd;

import dev.vitrine.texture.TextureData;
import java.util.Arrays;

/** The generated skins: a face, wrapped once round the head, on a tone that the rest of the body takes from the edge. */
final class Faces {
    static final int SIDE = 256;

    private static final int[] TONES = {
        0xe9bd9c, 0xf3d0b8, 0xe3ad90, 0xc68f66, 0xd5a47c, 0xb98058, 0x7d5238, 0x94623f, 0x69452f
    };

    private Faces() {}

    /** Returns the texture's v at a height on the body. */
    static double v(double height) {
        return Math.min(0.97, (1.8 - height) / 0.32);
    }

    static TextureData white(int side) {
        int[] argb = new int[side * side];
        Arrays.fill(argb, 0xffffffff);
        return TextureData.ofArgb(side, side, argb);
    }

    /** Paints one of nine skins. */
    static TextureData paint(int skin) {
        int[] argb = new int[SIDE * SIDE];
        Arrays.setAll(argb, pixel -> {
            // Metres from the middle of the face, and above the ground.
            double x = Math.abs((pixel % SIDE + 0.5) / SIDE - 0.5) * 0.47;
            int row = pixel / SIDE;
            double y = 1.8 - 0.32 * (row + 0.5) / SIDE;
            int color = TONES[skin];
            color = spot(color, 0x50301f, 0.25, (x - 0.033) / 0.022, (y - 1.659) / 0.012);
            color = spot(color, 0xf4f0ea, 1, (x - 0.033) / 0.014, (y - 1.657) / 0.006);
            color = spot(color, skin < 2 ? 0x35566e : 0x2c1a10, 1, (x - 0.032) / 0.0065, (y - 1.657) / 0.0062);
            color = spot(
                    color, 0x33231a, 0.9, (x - 0.035) / 0.02, (y - 1.678 + 6 * (x - 0.037) * (x - 0.037)) / 0.0035);
            color = spot(color, 0xa8453f, 0.65, x / 0.027, (y - 1.586 - 4 * x * x) / 0.008);
            return 0xff000000 | spot(color, 0x4a2018, 0.7, x / 0.027, (y - 1.586 - 4 * x * x) / 0.0016);
        });
        return TextureData.ofArgb(SIDE, SIDE, argb);
    }

    /** Lays a colour over another within the unit circle, with a soft edge. */
    private static int spot(int under, int over, double strength, double x, double y) {
        double share = strength * Math.max(0, Math.min(1, 3 * (1.1 - Math.sqrt(x * x + y * y))));
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) ((under >> shift & 255) * (1 - share) + (over >> shift & 255) * share) << shift;
        }
        return mixed;
    }
}
