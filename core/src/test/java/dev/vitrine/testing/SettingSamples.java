package dev.vitrine.testing;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Values for tests that walk the table of settings. */
public final class SettingSamples {
    private SettingSamples() {}

    /** Returns values that cover a setting's type. The first is not the default, and the last is. */
    @SuppressWarnings("unchecked") // They are chosen by the setting's type.
    public static <T> List<T> of(RenderSetting<T> setting) {
        List<Object> values = new ArrayList<>(setting.choices());
        if (setting.type() == Boolean.class) {
            Collections.addAll(values, true, false);
        } else if (setting.type() == Integer.class) {
            Collections.addAll(values, (int) setting.softMax(), (int) setting.min());
        } else if (setting.type() == Double.class) {
            Collections.addAll(values, setting.min() + 0.375, setting.softMax() * 100, setting.min());
        } else if (setting.type() == Rgba.class) {
            Collections.addAll(values, Rgba.hex("#12c4e6"), Rgba.hex("#a0b0c080"));
        }
        values.remove(setting.defaultValue());
        if (values.isEmpty()) {
            throw new AssertionError("There are no samples of " + setting.type());
        }
        values.add(setting.defaultValue());
        return (List<T>) values;
    }
}
