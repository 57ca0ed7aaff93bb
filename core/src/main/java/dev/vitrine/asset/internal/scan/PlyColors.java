package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.ColorScale;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import java.util.stream.Stream;

/** Collects the colours of one element of a PLY file, in whichever way it gives them. */
final class PlyColors {
    /** The spherical harmonic of degree 0, in terms of which a Gaussian splat has its mean colour. */
    private static final double HARMONIC = 0.5 / Math.sqrt(Math.PI);

    private final Form form;
    private final int[] places;
    private final PlyFile.Type type;
    private final int alpha;
    private final float[] colors;
    private final ColorScale scale = new ColorScale();
    private final ColorScale alphaScale = new ColorScale();

    private enum Form {
        NONE,
        CHANNELS,
        SPLAT,

        /** The Point Cloud Library's bytes of red, green and blue in one integer or float. */
        PACKED
    }

    PlyColors(Element element) {
        form = formOf(element);
        places = places(element, form);
        type = form == Form.NONE
                ? PlyFile.Type.UINT8
                : element.properties().get(places[0]).type();
        alpha = form == Form.CHANNELS ? element.find("alpha", "diffuse_alpha") : -1;
        colors = new float[form == Form.NONE ? 0 : element.count() * 4];
    }

    static boolean areIn(Element element) {
        return formOf(element) != Form.NONE;
    }

    static boolean areOfSplats(Element element) {
        return places(element, Form.SPLAT).length > 0;
    }

    private static Form formOf(Element element) {
        return Stream.of(Form.values())
                .filter(form -> places(element, form).length > 0)
                .findFirst()
                .orElse(Form.NONE);
    }

    private static int[] places(Element element, Form form) {
        return switch (form) {
            case NONE -> new int[0];
            case CHANNELS ->
                Element.all(Stream.of("red", "green", "blue")
                        .mapToInt(name -> element.find(name, "diffuse_" + name, name.substring(0, 1)))
                        .toArray());
            case SPLAT -> Element.all(element.find("f_dc_0"), element.find("f_dc_1"), element.find("f_dc_2"));
            case PACKED -> Element.all(element.find("rgb", "rgba"));
        };
    }

    /** Takes the colour of record {@code index} from its numbers. */
    void read(int index, double[] row) {
        if (form != Form.NONE) {
            for (int i = 0; i < 3; i++) {
                colors[index * 4 + i] = channel(row, i);
            }
            colors[index * 4 + 3] = alpha < 0 ? 1 : alphaScale.note(row[alpha]);
        }
    }

    private float channel(double[] row, int channel) {
        if (form == Form.SPLAT) {
            return (float) (0.5 + HARMONIC * row[places[channel]]);
        } else if (form == Form.PACKED) {
            double value = row[places[0]];
            // As text, the library writes the float's bits as a whole number.
            int bits = value == (long) value ? (int) (long) value : Float.floatToRawIntBits((float) value);
            return ((bits >> (16 - 8 * channel)) & 255) / 255f;
        }
        double value = row[places[channel]];
        return scale.note(type == PlyFile.Type.INT8 && value < 0 ? value + 256 : value);
    }

    /** Returns opaque sRGB colours from 0 to 1, or none. */
    float[] finish(ModelBuilder model) {
        scale.report(model);
        // Whole numbers that stay under 3 are dark bytes, and only a text can have fractions where it declares none.
        boolean whole = form == Form.CHANNELS
                && type != PlyFile.Type.FLOAT32
                && type != PlyFile.Type.FLOAT64
                && scale.isWhole();
        float full = whole ? Math.max(255, scale.full()) : scale.full();
        full = type == PlyFile.Type.INT16 ? Math.min(full, Short.MAX_VALUE) : full;
        var translucent =
                new WarningCounter("colour has an alpha that is not shown", "colours have an alpha that is not shown");
        for (int i = 0; i < colors.length; i += 4) {
            colors[i] /= full;
            colors[i + 1] /= full;
            colors[i + 2] /= full;
            if (colors[i + 3] > 0 && colors[i + 3] < 0.99f * alphaScale.full()) {
                translucent.add();
            }
            colors[i + 3] = 1;
        }
        translucent.report(model);
        return colors;
    }
}
