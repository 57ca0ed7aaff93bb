package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The key that shows the statistics. */
public abstract class OverlayKeyContract extends ViewportContract {
    protected OverlayKeyContract(Kit kit) {
        super(kit);
    }

    @ParameterizedTest
    @EnumSource
    void f4ShowsTheFrameRateThenTheTimelineThenNothing(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            rig.focus();
            int background = rig.shot().count(Port.BACKGROUND);
            rig.hand().type(Key.F4);
            Await.until(() ->
                    assertThat(background - rig.shot().count(Port.BACKGROUND)).isBetween(2500, 6000));
            rig.hand().type(Key.F4);
            Await.until(() -> assertThat(rig.shot().count(Port.GREEN))
                    .as("under the timeline")
                    .isZero());
            rig.hand().type(Key.F4);
            rig.awaitSquare();
        }
    }
}
