package dev.vitrine.view.host;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import org.jspecify.annotations.Nullable;

/** The colours of a view's settings that are properties of a viewport. */
public enum ColorSetting {
    BACKGROUND("backgroundColor"),
    MODEL("modelColor"),
    SELECTION("selectionColor"),
    EDGE("edgeColor");

    private final String property;

    ColorSetting(String property) {
        this.property = property;
    }

    /** Returns the property's name in both toolkits. */
    public String property() {
        return property;
    }

    public @Nullable Rgba of(RenderSettings settings) {
        return switch (this) {
            case BACKGROUND -> settings.background();
            case MODEL -> settings.modelColor();
            case SELECTION -> settings.selectionColor();
            case EDGE -> settings.edgeColor();
        };
    }

    /** Returns changed settings; {@code null} stands for the default. */
    public RenderSettings with(RenderSettings settings, @Nullable Rgba color) {
        Rgba next = color == null ? of(RenderSettings.DEFAULT) : color;
        return switch (this) {
            case BACKGROUND -> settings.withBackground(requireNonNull(next));
            case MODEL -> settings.withModelColor(next);
            case SELECTION -> settings.withSelectionColor(requireNonNull(next));
            case EDGE -> settings.withEdgeColor(requireNonNull(next));
        };
    }
}
