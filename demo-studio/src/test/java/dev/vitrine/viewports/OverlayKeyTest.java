package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.view.Presentation;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayKeyTest {
    @ParameterizedTest
    @CsvSource({"FX,COMPOSITED", "SWING,NATIVE"})
    void f4ShowsTheFrameRateThenTheTimelineThenNothing(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            rig.focus();
            int background = rig.shot().count(Port.BACKGROUND);
            rig.hand().type(KeyCode.F4);
            Await.until(() ->
                    assertThat(background - rig.shot().count(Port.BACKGROUND)).isBetween(2500, 6000));
            rig.hand().type(KeyCode.F4);
            Await.until(() -> assertThat(rig.shot().count(Port.GREEN))
                    .as("under the timeline")
                    .isZero());
            rig.hand().type(KeyCode.F4);
            rig.awaitSquare();
        }
    }
}
