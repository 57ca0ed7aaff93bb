package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the colour that aids/ink.glsl takes equal to a setting. */
final class LineColor implements Consumer<RenderFrame> {
    private final DrawNode node;
    private final Function<RenderSettings, Rgba> setting;
    private @Nullable Rgba pushed;

    LineColor(DrawNode node, Function<RenderSettings, Rgba> setting) {
        this.node = node;
        this.setting = setting;
    }

    @Override
    public void accept(RenderFrame frame) {
        Rgba color = setting.apply(frame.settings());
        if (!color.equals(pushed)) {
            node.push("ink", color.red(), color.green(), color.blue(), color.alpha());
            pushed = color;
        }
    }
}
