package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.SectionEdit;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewTool;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Sections and walking, under real input. The square is 2 units a side, from 60, 40 to 140, 120, and 2 units away. */
public abstract class SectionAndWalkContract extends ViewportContract {
    protected SectionAndWalkContract(Kit kit) {
        super(kit);
    }

    @Test
    void aKnobDragsTheCut() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            rig.focus();
            SceneView view = rig.port().view();
            List<SectionEdit> edits = new CopyOnWriteArrayList<>();
            view.tools().addSectionListener(edits::add);
            view.changeSettings(settings -> settings.withSections(List.of(new SectionPlane(0, 0, 0, 1, 0, 0))));
            view.tools().setTool(ViewTool.SECTION);
            view.tools().feed().join();

            rig.hand().drag(Button.LEFT, rig.point(100, 80), 20, 0);
            Await.until(() -> assertThat(edits).hasSize(1));
            assertThat(edits.get(0).after().get(0).x()).isCloseTo(0.5, within(1e-6));
        }
    }

    @Test
    void aHeldKeyWalksUpToTheSquareAndNoFurther() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            rig.focus();
            SceneView view = rig.port().view();
            view.controls().setWalking(true);
            rig.hand().key(Key.W, true);
            try {
                Await.until(
                        () -> assertThat(view.camera().position(new Vector3d()).distance(0, 1.65, 0.25))
                                .isLessThan(1e-6));
            } finally {
                rig.hand().key(Key.W, false);
            }
        }
    }
}
