package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.ScaleContract;
import dev.vitrine.testing.rig.Kit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FxScaleTest extends ScaleContract {
    FxScaleTest() {
        super(new FxKit());
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void linesStaySharpAndClicksLandOnThem(double scale) {
        requireSharpLinesAndClicksOnThem(scale, "-Dglass.gtk.uiScale=" + scale, 0.01);
    }
}
