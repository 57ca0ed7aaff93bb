package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.ColorScale;
import dev.vitrine.asset.internal.mesh.FloatList;
import java.io.IOException;
import java.util.BitSet;

/** The colours of an OFF file's vertices, or of its faces: three or four bytes or fractions each, or an index. */
final class OffColors {
    /** Four numbers for each up to the last that has a colour; NaN for what is absent. */
    private final FloatList values = new FloatList();

    /** The colours that are spelled as fractions up to 1, whatever the others are. */
    private final BitSet fractions = new BitSet();

    private final ColorScale scale = new ColorScale();
    private final ColorScale alphaScale = new ColorScale();
    private boolean anyAlpha;

    private final WarningCounter unread = new WarningCounter(
            "colour is an index into a colour map that the file does not hold, and is left out",
            "colours are indices into a colour map that the file does not hold, and are left out");

    /** Reads the colour of vertex or face {@code index} from the next {@code count} numbers. */
    void read(OffFile file, int index, int count) throws IOException {
        int channels = count < 3 ? 0 : Math.min(count, 4);
        if (channels > 0) {
            pad(index);
            boolean spelled = false;
            boolean small = true;
            for (int i = 0; i < 3; i++) {
                double value = file.next();
                spelled |= file.wasFraction();
                small &= value <= 1;
                values.add((float) value);
            }
            fractions.set(index, spelled && small);
            for (int i = 0; i < 3 && !(spelled && small); i++) {
                scale.note(values.get(index * 4 + i));
            }
            values.add(channels == 4 ? alphaScale.note(file.next()) : Float.NaN);
            anyAlpha |= values.get(index * 4 + 3) > 0;
        } else if (count > 0) {
            unread.add();
        }
        for (int i = channels; i < count; i++) {
            file.next();
        }
    }

    /** Returns sRGB colours from 0 to 1, or none. {@code absent} stands for the channels of one that is not given. */
    float[] finish(int count, float absent, ModelBuilder model) {
        unread.report(model);
        scale.report(model);
        if (!values.isEmpty()) {
            pad(count);
        }
        float[] colors = values.drain();
        for (int i = 0; i < colors.length; i++) {
            if (i % 4 == 3) {
                float full = fractions.get(i / 4) && colors[i] <= 1 ? 1 : alphaScale.full();
                // Some programs fill an unused alpha with zeros.
                colors[i] = Float.isNaN(colors[i]) || !anyAlpha ? 1 : MeshData.saturate(colors[i] / full);
            } else {
                colors[i] = Float.isNaN(colors[i]) ? absent : colors[i] / (fractions.get(i / 4) ? 1 : scale.full());
            }
        }
        return colors;
    }

    private void pad(int count) {
        while (values.size() < count * 4L) {
            values.add(Float.NaN);
        }
    }
}
