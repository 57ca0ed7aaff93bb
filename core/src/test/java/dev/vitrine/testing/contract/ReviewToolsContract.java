package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.PartSize;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.RegionRule;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.ViewTools;
import java.awt.Rectangle;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Region selection and measuring, under real input. The square is 2 units a side, from 60, 40 to 140, 120. */
public abstract class ReviewToolsContract extends ViewportContract {
    private static final int AMBER = 0xff9e1a;
    private static final int MARK = 0x5cf2a0;

    protected ReviewToolsContract(Kit kit) {
        super(kit);
    }

    @Test
    void aRectangleShowsWhileItIsDraggedAndALassoAdds() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            rig.focus();
            ViewTools tools = rig.port().view().tools();
            NodeSelection selection = rig.port().view().world().selection();
            Hand hand = rig.hand();
            tools.setTool(ViewTool.SELECT_RECTANGLE);
            tools.setRegionRule(RegionRule.ENCLOSED_VISIBLE);
            hand.move(rig.point(30, 20));
            hand.button(Button.LEFT, true);
            try {
                hand.move(rig.point(100, 100));
                hand.move(rig.point(170, 140));
                Await.until(() -> assertThat(rig.shot().box(AMBER)).isEqualTo(new Rectangle(29, 19, 142, 122)));
            } finally {
                hand.button(Button.LEFT, false);
            }
            Await.until(() -> assertThat(selection.nodes()).hasSize(1));
            hand.drag(Button.LEFT, rig.point(30, 20), 70, 120);
            Await.until(() -> assertThat(selection.nodes()).isEmpty());
            rig.awaitSquare();

            tools.setTool(ViewTool.SELECT_LASSO);
            tools.setRegionRule(RegionRule.TOUCHING_VISIBLE);
            SceneNode other = rig.port().view().world().add(new SceneNode("other"));
            selection.add(other);
            hand.key(Key.SHIFT, true);
            hand.move(rig.point(20, 20));
            hand.button(Button.LEFT, true);
            try {
                hand.move(rig.point(180, 20));
                // A toolkit may merge moves that come in a row.
                Await.until(() -> assertThat(rig.shot().box(AMBER).getMaxX()).isGreaterThan(170));
                hand.move(rig.point(180, 100));
                Await.until(() -> assertThat(rig.shot().box(AMBER).getMaxY()).isGreaterThan(90));
            } finally {
                hand.button(Button.LEFT, false);
                hand.key(Key.SHIFT, false);
            }
            Await.until(() -> assertThat(selection.nodes()).hasSize(2).startsWith(other));
        }
    }

    @Test
    void aMarkShowsTheSnapAndClicksNearCornersMeasureExactly() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            rig.focus();
            ViewTools tools = rig.port().view().tools();
            tools.setTool(ViewTool.MEASURE_ANGLE);
            rig.hand().move(rig.point(56, 37));
            Await.until(() -> {
                Rectangle mark = rig.shot().box(MARK);
                assertThat(List.of(mark.getCenterX(), mark.getCenterY())).containsExactly(60.0, 40.0);
            });
            List<ViewClick> clicks = new CopyOnWriteArrayList<>();
            tools.addClickListener(clicks::add);
            for (var point : List.of(rig.point(56, 37), rig.point(137, 117), rig.point(63, 122))) {
                int before = clicks.size();
                rig.hand().click(point);
                // A robot's next move can overtake a release that the window manager holds back, and make a drag of it.
                Await.until(() -> assertThat(clicks).hasSize(before + 1));
            }
            Await.until(() -> assertThat(tools.shapeMeasurements()).hasSize(1));
            assertThat(((ShapeMeasurement.Angle) tools.shapeMeasurements().get(0)).radians())
                    .isCloseTo(Math.PI / 4, within(1e-9));
            Await.until(() -> assertThat(rig.shot().at(100, 120)).isEqualTo(AMBER));

            tools.setTool(ViewTool.MEASURE_PART);
            rig.hand().click(rig.point(120, 60));
            Await.until(() -> assertThat(tools.shapeMeasurements()).hasSize(2));
            assertThat(((ShapeMeasurement.Size) tools.shapeMeasurements().get(1)).size())
                    .isEqualTo(new PartSize(4, OptionalDouble.empty(), false));
        }
    }
}
