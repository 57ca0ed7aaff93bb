package dev.vitrine.view.internal.overlay;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.ModelUnit;
import org.jspecify.annotations.Nullable;

/** The unit in which ticks are round, and how many of it make one unit of the world. */
record ShownUnit(String symbol, double perWorldUnit) {
    static ShownUnit of(RenderSettings settings) {
        ModelUnit world = modelUnit(settings.unit());
        ModelUnit wanted = modelUnit(settings.displayUnit());
        if (world == null) {
            return new ShownUnit("", 1);
        }
        ModelUnit shown = wanted == null ? world : wanted;
        return new ShownUnit(shown.symbol(), world.meters() / shown.meters());
    }

    private static @Nullable ModelUnit modelUnit(LengthUnit unit) {
        return unit == LengthUnit.NONE ? null : ModelUnit.valueOf(unit.name());
    }
}
