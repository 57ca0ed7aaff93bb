package dev.vitrine.swing;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ColorSetting;
import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a viewport's bound properties last were. It tells of those that have changed, on the viewport or on its view. */
final class ViewProperties {
    private final SceneView view;
    private final Changes changes;
    private final Map<String, @Nullable Object> told = new HashMap<>();

    /** Takes a property's name, its old value and its new one. */
    interface Changes {
        void fire(String property, @Nullable Object old, @Nullable Object now);
    }

    ViewProperties(SceneView view, Changes changes) {
        this.view = view;
        this.changes = changes;
        read(told::put);
    }

    @Nullable
    Color color(ColorSetting setting) {
        Rgba color = setting.of(view.settings());
        return color == null ? null : new Color(color.toArgb(), true);
    }

    void setColor(ColorSetting setting, @Nullable Color color) {
        view.changeSettings(settings -> setting.with(settings, color == null ? null : Rgba.ofArgb(color.getRGB())));
        follow();
    }

    /** Tells of what has changed on the view. */
    void follow() {
        read((property, now) -> {
            Object old = told.put(property, now);
            changes.fire(property, old, now);
        });
    }

    private void read(BiConsumer<String, @Nullable Object> property) {
        for (ColorSetting setting : ColorSetting.values()) {
            property.accept(setting.property(), color(setting));
        }
        property.accept("tool", view.tools().tool());
        property.accept("controlsEnabled", view.controls().isEnabled());
        property.accept("model", view.model());
    }
}
