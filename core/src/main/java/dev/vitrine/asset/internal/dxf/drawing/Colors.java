package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.asset.internal.dxf.groups.Groups;

/** Colours as 0xRRGGBB and opacities from 0 to 255. The negative values say where one comes from. */
public final class Colors {
    public static final int BY_LAYER = -1;
    public static final int BY_BLOCK = -2;

    /** The colour is in the vertices. */
    public static final int BY_VERTEX = -3;

    /** Index 7 is black on light backgrounds and white on dark ones. This grey shows on both. */
    public static final int FOREGROUND = 0x999999;

    public static final int OPAQUE = 255;

    private static final int[] NAMED = {
        0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, FOREGROUND, 0x808080, 0xc0c0c0
    };
    private static final int[] GREYS = {0x333333, 0x5b5b5b, 0x848484, 0xadadad, 0xd6d6d6, 0xffffff};
    private static final double[] BRIGHTNESS = {1, 0.65, 0.5, 0.3, 0.15};
    private static final int FIRST_HUE = 10;
    private static final int FIRST_GREY = 250;
    private static final int TRANSPARENCY_BY_BLOCK = 0x01000000;
    private static final int TRANSPARENCY_GIVEN = 0x02000000;

    private Colors() {}

    /** Returns the colour of an entity or a layer. A true colour overrides an index. */
    public static int of(Groups record) {
        if (record.has(420)) {
            return record.integer(420) & 0xffffff;
        }
        int index = record.integer(62, 256);
        if (index < -255 || index > 255) {
            return BY_LAYER;
        }
        return index == 0 ? BY_BLOCK : indexed(Math.abs(index));
    }

    /** Returns the opacity that a transparency group holds. */
    public static int opacity(int transparency) {
        if ((transparency & TRANSPARENCY_GIVEN) != 0) {
            return transparency & OPAQUE;
        }
        return (transparency & TRANSPARENCY_BY_BLOCK) != 0 ? BY_BLOCK : BY_LAYER;
    }

    /** Between the named colours and the greys lie 24 hues, each in five brightnesses, full and pale by turns. */
    private static int indexed(int index) {
        if (index < FIRST_HUE) {
            return NAMED[index - 1];
        } else if (index >= FIRST_GREY) {
            return GREYS[index - FIRST_GREY];
        }
        int hue = index / 10 - 1;
        int rgb = 0;
        for (int primary = 0; primary < 24; primary += 8) {
            int away = Math.abs(Math.floorMod(hue - primary + 12, 24) - 12);
            double share = Math.max(0, Math.min(1, 2 - away / 4.0));
            double level = index % 2 == 0 ? share : (1 + share) / 2;
            rgb = (rgb << 8) | (int) (255 * BRIGHTNESS[index % 10 / 2] * level);
        }
        return rgb;
    }
}
