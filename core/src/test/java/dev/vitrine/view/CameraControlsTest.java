package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class CameraControlsTest {
    private final Screen screen = new Screen();

    @AfterEach
    void close() {
        screen.close();
    }

    private Vector3d position() {
        return screen.view.camera().position(new Vector3d());
    }

    private Vector3d target() {
        return screen.view.camera().target(new Vector3d());
    }

    private void drag(Button button, double right, double down, Modifier... modifiers) {
        screen.host.input(new ViewInput.Press(0, 32, 32, button, true, Set.of(modifiers)));
        screen.host.input(new ViewInput.Move(0, 32 + right, 32 + down, button, Set.of(modifiers)));
        screen.host.input(new ViewInput.Press(0, 32 + right, 32 + down, button, false, Set.of(modifiers)));
    }

    @Test
    void aLeftDragTurnsTheModelWithThePointerAndStopsShortOfThePole() {
        drag(Button.LEFT, 10, 5);
        assertThat(position().length()).isCloseTo(2, within(1e-9));
        assertThat(position().x).isNegative();
        assertThat(position().y).isPositive();
        drag(Button.LEFT, 0, 500);
        assertThat(position().x).isNegative();
        assertThat(target()).isEqualTo(new Vector3d());
    }

    @Test
    void panningKeepsThePointUnderThePointer() {
        drag(Button.MIDDLE, 16, 0);
        drag(Button.LEFT, 0, 8, Modifier.SHIFT);
        assertThat(target().distance(-1, 0.5, 0)).isLessThan(1e-9);
        assertThat(position().distance(-1, 0.5, 2)).isLessThan(1e-9);
    }

    @Test
    void theWheelZoomsTowardsTheCursorAndARightDragTowardsTheCentre() {
        screen.host.input(new ViewInput.Wheel(0, 48, 8, 3, Set.of()));
        Vector3d near = position();
        assertThat(near.z).isLessThan(1.5);
        // The point 1, 1.5 lay under the cursor, and lies in the same direction still.
        assertThat(new double[] {(1 - near.x) / near.z, (1.5 - near.y) / near.z})
                .containsExactly(new double[] {0.5, 0.75}, within(1e-9));

        Vector3d target = target();
        drag(Button.RIGHT, 0, 10);
        assertThat(position().z).isGreaterThan(near.z);
        assertThat(target().distance(target)).isLessThan(1e-9);
    }

    @Test
    void endlessZoomingLeavesAUsableCamera() {
        for (double notches : new double[] {20, -20}) {
            IntStream.range(0, 500).forEach(i -> screen.host.input(new ViewInput.Wheel(0, 3, 60, notches, Set.of())));
            assertThat(position().distance(target())).isPositive().isFinite();
        }
    }

    @ParameterizedTest
    @CsvSource({"W,0,0,-1", "S,0,0,1", "A,-1,0,0", "D,1,0,0", "Q,0,1,0", "Z,0,-1,0"})
    void keysFlyWhileHeldAndShiftIsFaster(String key, double x, double y, double z) {
        screen.host.setShowing(false);
        Screen.awaitRest();
        fly(key, Set.of());
        Vector3d slow = target();
        assertThat(new Vector3d(slow).normalize().distance(x, y, z)).isLessThan(1e-9);
        fly(key, Set.of(Modifier.SHIFT));
        assertThat(target().distance(slow)).isGreaterThan(2 * slow.length());
    }

    private void fly(String key, Set<Modifier> modifiers) {
        screen.host.input(new ViewInput.Key(0, key, true, modifiers));
        screen.host.input(new ViewInput.Key(100_000_000, key, false, modifiers));
    }

    @Test
    void flyingEndsWhenTheFocusLeavesAndShortcutsAreLeftAlone() {
        assertThat(screen.host.input(new ViewInput.Key(System.nanoTime(), "S", true, Set.of(Modifier.CONTROL))))
                .isFalse();
        assertThat(screen.host.input(new ViewInput.Key(System.nanoTime(), "W", true, Set.of())))
                .isTrue();
        Screen.await("flight", () -> target().z < -0.1);
        screen.host.input(new ViewInput.FocusLost(System.nanoTime()));
        Screen.awaitRest();
    }

    @Test
    void fFramesWhatIsShown() {
        screen.view
                .world()
                .add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")))
                .setPosition(40, 7, 0);
        screen.host.input(new ViewInput.Key(0, "F", true, Set.of()));
        screen.awaitCenter(0xffff0000);
        Screen.await("the camera to arrive", () -> target().distance(40, 7, 0) < 1e-6);
    }
}
