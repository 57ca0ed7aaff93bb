package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A cube from -1 to 1, seen from +Z with 100 pixels to a unit and the origin at 200, 200. */
@NeedsDevice
class SectionToolsTest {
    private static final SectionPlane RIGHT_HALF = new SectionPlane(0, 0, 0, 1, 0, 0);

    private final Reviewer user = new Reviewer();
    private final List<SectionEdit> edits = new CopyOnWriteArrayList<>();

    @BeforeEach
    void showCube() {
        user.box(-1, -1, -1, 1, 1, 1);
        user.view
                .camera()
                .setOrthographic(true)
                .setFieldOfView(2 * Math.atan(0.2))
                .lookAt(new Vector3d(0, 0, 10), new Vector3d());
        user.view.tools().addSectionListener(edits::add);
    }

    @AfterEach
    void close() {
        user.close();
    }

    private List<SectionPlane> planes() {
        return user.view.settings().sections();
    }

    private void cut(ViewTool tool, List<SectionPlane> planes) {
        user.view.changeSettings(settings -> settings.withSections(planes));
        user.use(tool);
    }

    private void assertPlane(int index, double... expected) {
        SectionPlane plane = planes().get(index);
        assertThat(new double[] {plane.x(), plane.y(), plane.z(), plane.normalX(), plane.normalY(), plane.normalZ()})
                .containsExactly(expected, within(1e-6));
    }

    @Test
    void theArrowMovesTheCutAlongItsNormalAndTheDragIsReportedOnce() {
        cut(ViewTool.SECTION, List.of(RIGHT_HALF));
        user.press(292, 200, true);
        user.pull(310, 230);
        assertThat(edits).isEmpty();
        user.pull(342, 260);
        user.press(342, 260, false);

        assertPlane(0, 0.5, 0, 0, 1, 0, 0);
        assertThat(edits).containsExactly(new SectionEdit(List.of(RIGHT_HALF), planes()));
        TextureData picture = user.look();
        assertThat(List.of(picture.argb(249, 200), picture.argb(250, 200))).containsExactly(-1, 0xff000000);
        assertThat(user.eye()).isEqualTo(new Vector3d(0, 0, 10));
    }

    @Test
    void controlRoundsThePlaceAndNotTheWay() {
        cut(ViewTool.SECTION, List.of(new SectionPlane(0.03, 0, 0, 1, 0, 0)));
        user.drag(203, 200, 262, 200, Modifier.CONTROL);
        assertPlane(0, 0.6, 0, 0, 1, 0, 0);
    }

    @Test
    void aRingTurnsThePlaneAboutItsKnob() {
        cut(ViewTool.SECTION, List.of(RIGHT_HALF));
        // The ring has a radius of 84 pixels; this goes from 135 to 165 degrees.
        user.drag(140.6, 140.6, 200 + 84 * Math.cos(Math.toRadians(165)), 200 - 84 * Math.sin(Math.toRadians(165)));
        assertPlane(0, 0, 0, 0, Math.sqrt(3) / 2, 0.5, 0);
    }

    @Test
    void escapePutsThePlaneBackAndALostFocusKeepsTheDrag() {
        cut(ViewTool.SECTION, List.of(RIGHT_HALF));
        user.press(200, 200, true);
        user.pull(250, 200);
        user.hold(0.5, "ESCAPE");
        user.press(250, 200, false);
        assertThat(planes()).containsExactly(RIGHT_HALF);
        assertThat(edits).isEmpty();

        user.press(200, 200, true);
        user.pull(180, 200);
        user.view.tools().feed(new ViewInput.FocusLost(0)).join();
        assertPlane(0, -0.2, 0, 0, 1, 0, 0);
        assertThat(edits).hasSize(1);
    }

    @Test
    void theFirstPlaneFacesTheViewerAndCanBeMovedFlippedRemovedAndPutOnAFace() {
        user.use(ViewTool.SECTION);
        assertPlane(0, 0, 0, 0, 0, 0, 1);
        user.drag(200, 200, 200, 170);
        assertPlane(0, 0, 0, 0.3, 0, 0, 1);
        user.hold(0.5, "X");
        assertPlane(0, 0, 0, 0.3, 0, 0, -1);
        user.hold(0.5, "DELETE");
        assertThat(planes()).isEmpty();

        user.look();
        for (boolean down : new boolean[] {true, false, true, false}) {
            user.press(250.5, 130.5, down);
        }
        assertPlane(0, 0.505, 0.695, 1 - 1e-4 * Math.sqrt(3), 0, 0, 1);
        assertThat(edits).hasSize(5);
        assertThat(edits.stream().skip(1).map(SectionEdit::before))
                .containsExactlyElementsOf(
                        edits.stream().limit(4).map(SectionEdit::after).toList());
    }

    @Test
    void eachSideOfTheBoxMovesAloneAndNeverPassesTheOppositeOne() {
        cut(ViewTool.SECTION_BOX, SectionPlane.box(new Bounds3(-1.5, -1.5, -1.5, 1.5, 1.5, 1.5)));
        user.drag(350, 200, 250, 210);
        user.drag(50, 200, 150, 200);
        user.drag(200, 50, 200, 120);
        user.drag(200, 350, 200, 280);
        user.drag(200, 200, 200, 300);
        assertThat(planes().stream()
                        .mapToDouble(plane -> -plane.distance(new Vector3d()))
                        .toArray())
                .containsExactly(new double[] {0.5, 0.5, 0.8, 0.8, 1.5, 0.5}, within(1e-9));
        TextureData picture = user.look();
        assertThat(List.of(
                        picture.argb(149, 200), picture.argb(250, 200), picture.argb(200, 119), picture.argb(200, 280)))
                .containsOnly(0xff000000);
        assertThat(List.of(picture.argb(150, 120), picture.argb(249, 279))).doesNotContain(0xff000000);

        user.drag(250, 200, 0, 200);
        assertPlane(1, -0.49, 0, -0.5, 1, 0, 0);
        assertThat(edits).hasSize(6);
    }

    @Test
    void aNewBoxEnclosesTheSelectionAndATurnedOneIsKept() {
        user.view.world().selection().set(List.of(user.box(2, 0, 0, 4, 4, 4)));
        cut(ViewTool.SECTION_BOX, List.of(RIGHT_HALF));
        assertPlane(0, 1.94, 2, 2, -1, 0, 0);
        assertPlane(3, 3, 4.06, 2, 0, 1, 0);
        assertThat(edits).containsExactly(new SectionEdit(List.of(RIGHT_HALF), planes()));

        user.use(ViewTool.NONE);
        cut(
                ViewTool.SECTION_BOX,
                List.of(
                        new SectionPlane(0, 0, 1, 0, 0, 1),
                        new SectionPlane(0.6, 0.8, 7, 3, 4, 0),
                        new SectionPlane(-0.8, 0.6, 0, -4, 3, 0),
                        new SectionPlane(0, 0, -1, 0, 0, -1),
                        new SectionPlane(-0.6, -0.8, 0, -3, -4, 0),
                        new SectionPlane(0.8, -0.6, 0, 4, -3, 0)));
        user.drag(260, 120, 230, 160);
        assertPlane(1, 0.3, 0.4, 0, 0.6, 0.8, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SectionPlane.box(new Bounds3(0, 0, 7, 1, 1, 7)))
                .withMessageContaining("7.0");
    }
}
