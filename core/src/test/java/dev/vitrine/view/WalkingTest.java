package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class WalkingTest {
    private final Reviewer user = new Reviewer();
    private final ViewControls controls = user.view.controls();

    @AfterEach
    void close() {
        user.close();
    }

    private void start(Vector3d eye, Vector3d target) {
        user.view.camera().lookAt(eye, target);
        user.look();
        controls.setWalking(true);
        user.settle();
    }

    /** Starts at the origin of a floor, heading along -Z. */
    private void startOnFloor() {
        user.box(-20, -0.25, -20, 20, 0, 20);
        start(new Vector3d(0, 2, 0), new Vector3d(0, 0, -3));
    }

    private void assertEye(double... expected) {
        Vector3d eye = user.eye();
        assertThat(new double[] {eye.x, eye.y, eye.z}).containsExactly(expected, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"NONE,1,Y", "MILLIMETER,0.001,Z", "FOOT,0.3048,Y"})
    void heightAndSpeedAreInMetresWhateverTheUnitAndTheUpAxis(LengthUnit unit, double meters, UpAxis up) {
        double far = 16384;
        user.box(-far, -far, -far, far, up == UpAxis.Y ? 8 : far, up == UpAxis.Y ? far : 8);
        user.view.changeSettings(settings -> settings.withUnit(unit));
        user.view.camera().setUpAxis(up).setOrthographic(true);
        start(up.fromYUp(new Vector3d(0, 5000, 0)), new Vector3d(100, 0, 0));
        user.hold(2, "W");

        double height = 8 + 1.65 / meters;
        assertEye(2.8 / meters, up == UpAxis.Y ? height : 0, up == UpAxis.Y ? 0 : height);
        assertThat(up.toYUp(user.view.camera().target(new Vector3d())).y).isCloseTo(height, within(1e-5));
        assertThat(user.view.camera().isOrthographic()).isFalse();
    }

    @Test
    void aWallStopsTheWalkerWhoSlidesAlongItUnlessItIsCutAwayOrHidden() {
        SceneNode wall = user.box(-20, 0, -2.125, 20, 3, -2);
        startOnFloor();
        user.hold(3, "W");
        assertEye(0, 1.65, -1.75);
        user.hold(1, "W", "D");
        assertEye(1.4 / Math.sqrt(2), 1.65, -1.75);

        user.view.changeSettings(settings -> settings.withSections(List.of(new SectionPlane(0, 0.2, 0, 0, 1, 0))));
        user.hold(1, "W");
        assertEye(1.4 / Math.sqrt(2), 1.65, -3.15);
        user.view.changeSettings(settings -> settings.withSections(List.of()));
        wall.setVisible(false);
        user.look();
        user.hold(1, "S");
        assertEye(1.4 / Math.sqrt(2), 1.65, -1.75);
    }

    @Test
    void aDoorThatIsNotPickableLetsTheWalkerThrough() {
        user.box(-1, 0, -1.125, 1, 2, -1).setAppearance(NodeAppearance.NONE.withPickable(false));
        startOnFloor();
        user.hold(2, "W");
        assertEye(0, 1.65, -2.8);
    }

    @Test
    void openStairsLeadUpAndDownAndATableIsInTheWay() {
        for (int step = 1; step <= 15; step++) {
            user.box(-0.45, step * 0.2 - 0.04, -1 - step * 0.25, 0.45, step * 0.2, -0.8 - step * 0.25);
        }
        user.box(-5, 2.75, -10, 5, 3, -4.75);
        user.box(-1, 0.7, 1, 1, 0.75, 2);
        startOnFloor();
        user.hold(4, "W");
        assertEye(0, 4.65, -5.6);
        user.hold(6, "S");
        assertEye(0, 1.65, 0.75);
    }

    @Test
    void risingPassesThroughACeilingAndTheNextStepLands() {
        user.box(-5, 2.75, -5, 5, 3, 5);
        startOnFloor();
        controls.setEyeHeight(1.2);
        controls.setWalkingSpeed(2);
        user.hold(2, "Q");
        assertEye(0, 5.2, 0);
        user.view.tools().feed(new ViewInput.Wheel(0, 9, 9, 2, Set.of())).join();
        user.settle();
        assertEye(0, 4.2, -1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> controls.setEyeHeight(1650))
                .withMessageContaining("1650");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> controls.setWalkingSpeed(-3))
                .withMessageContaining("-3");
        assertThat(List.of(controls.eyeHeight(), controls.walkingSpeed())).containsExactly(1.2, 2.0);
    }

    @Test
    void withNoFloorBeneathTheWalkerStandsOnTheGround() {
        user.box(-1, -3, -1, 1, 9, 1);
        start(new Vector3d(0, 20, 30), new Vector3d());
        user.hold(1, "W");
        assertEye(0, 1.65, 28.6);
    }

    @Test
    void noRunOfDragsAndStepsLeavesAClosedRoomWithSharpCorners() {
        // Three walls with no thickness around the triangle 0, -4; -1, 2; 1, 2.
        float[] corners = {0, 0, -4, -1, 0, 2, 1, 0, 2, 0, 3, -4, -1, 3, 2, 1, 3, 2};
        Geometry walls = Geometry.builder(Geometry.Primitive.TRIANGLES, corners)
                .indices(0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5)
                .build();
        user.view.world().add(new SceneNode(walls, new PbrMaterial()));
        startOnFloor();
        var random = new Random(17);
        double traveled = 0;
        for (int turn = 0; turn < 60; turn++) {
            Vector3d before = user.eye();
            user.drag(200, 200, 200 + random.nextDouble(-900, 900), 200 + random.nextDouble(-50, 50));
            assertThat(user.eye()).isEqualTo(before);
            controls.setWalkingSpeed(random.nextDouble(0.5, 20));
            user.hold(0.5, "W");
            Vector3d eye = user.eye();
            traveled += eye.distance(before);
            assertThat(Math.min(2 - eye.z, (eye.z + 4 - 6 * Math.abs(eye.x)) / Math.sqrt(37)))
                    .isGreaterThan(0.2499);
            assertThat(eye.y).isCloseTo(1.65, within(1e-6));
        }
        assertThat(traveled).isGreaterThan(30);
    }

    @Test
    void aDragWithControlLooksAroundWithoutWalking() {
        user.view.camera().setFieldOfView(Math.PI / 4).lookAt(new Vector3d(0, 0, 2), new Vector3d());
        user.look();
        user.drag(0, 200, 400, 200, Modifier.CONTROL);
        assertEye(0, 0, 2);
        assertThat(user.view.camera().target(new Vector3d()).distance(2, 0, 2)).isLessThan(1e-9);
    }
}
