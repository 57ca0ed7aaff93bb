package dev.vitrine.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.CompositionContract;
import dev.vitrine.testing.rig.Rig;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;

class FxCompositionTest extends CompositionContract {
    FxCompositionTest() {
        super(new FxKit());
    }

    @Test
    void javaFxRunsThePipelineThatWasAskedFor() {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            assertThat(rig.get(() -> Platform.isSupported(ConditionalFeature.SCENE3D))
                            || !Boolean.getBoolean("prism.forceGPU"))
                    .as("only the OpenGL pipeline has 3D")
                    .isTrue();
        }
    }
}
