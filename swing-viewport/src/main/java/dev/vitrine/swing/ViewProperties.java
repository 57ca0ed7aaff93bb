package dev.vitrine.swing;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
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
    Color color(RenderSetting<? extends @Nullable Rgba> setting) {
        Rgba color = view.settings().get(setting);
        return color == null ? null : new Color(color.toArgb(), true);
    }

    void setColor(RenderSetting<Rgba> setting, @Nullable Color color) {
        view.changeSettings(settings ->
                settings.with(setting, color == null ? setting.defaultValue() : Rgba.ofArgb(color.getRGB())));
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
        property.accept("backgroundColor", color(RenderSetting.BACKGROUND));
        property.accept("modelColor", color(RenderSetting.MODEL_COLOR));
        property.accept("selectionColor", color(RenderSetting.SELECTION_COLOR));
        property.accept("edgeColor", color(RenderSetting.EDGE_COLOR));
        property.accept("tool", view.tools().tool());
        property.accept("controlsEnabled", view.controls().isEnabled());
        property.accept("model", view.model());
    }
}
