package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** 256 pixels show -2 to 2: a red square around pixel 128, 128, and a smaller green one around 32, 224. */
@NeedsDevice
class ToolsTest {
    private static final int AMBER = 0xffff9e1a;

    private final Screen screen = new Screen();
    private final Hand hand = new Hand(screen);
    private final ViewTools tools = screen.view.tools();
    private final NodeSelection selection = screen.view.world().selection();
    private final SceneNode red = new SceneNode(Shapes.square(), Shapes.unlit("#ff0000"));
    private final SceneNode green = new SceneNode(Shapes.square(), Shapes.unlit("#00ff00"))
            .setPosition(-1.5, -1.5, 0)
            .setScale(0.25, 0.25, 0.25);

    @BeforeEach
    void show() {
        screen.host.resize(256, 256);
        screen.view.world().add(green);
        screen.view.world().add(red);
        screen.awaitPixel(100, 100, 0xffff0000);
    }

    @AfterEach
    void close() {
        screen.close();
        assertThat(screen.errors).isEmpty();
    }

    private List<SceneNode> selectedAfterClick(double x, double y, Modifier... modifiers) {
        hand.click(x, y, modifiers);
        hand.settle();
        return selection.nodes();
    }

    private void grab(ViewTool tool) {
        tools.setTool(tool);
        selection.set(List.of(red));
        hand.settle();
    }

    @Test
    void clicksSelectAndOutlineOnlyWithATool() {
        List<List<SceneNode>> told = new CopyOnWriteArrayList<>();
        tools.addSelectionListener(told::add);
        assertThat(selectedAfterClick(128, 128)).isEmpty();
        tools.setTool(ViewTool.SELECT);
        assertThat(selectedAfterClick(128, 128)).containsExactly(red);
        screen.awaitPixel(63, 128, AMBER);
        assertThat(selectedAfterClick(32, 224, Modifier.SHIFT)).containsExactly(red, green);
        assertThat(selectedAfterClick(128, 128, Modifier.CONTROL)).containsExactly(green);
        screen.awaitPixel(63, 128, 0xff000000);
        green.detach();
        hand.settle();
        assertThat(told).containsExactly(List.of(red), List.of(red, green), List.of(green), List.of());
    }

    @Test
    void keysHideIsolateAndShowAgain() {
        grab(ViewTool.SELECT);
        hand.type("I");
        screen.awaitPixel(32, 224, 0xff000000);
        assertThat(green.isVisible()).isTrue();
        assertThat(tools.pick(32, 224).join()).isEmpty();
        hand.type("U");
        screen.awaitPixel(32, 224, 0xff00ff00);
        hand.type("H");
        screen.awaitPixel(128, 128, 0xff000000);
        assertThat(hand.type("ESCAPE")).as("with nothing to cancel").isFalse();
        hand.type("U");
        screen.awaitPixel(128, 128, 0xffff0000);
    }

    @Test
    void clicksAreCountedAndADragIsNone() {
        List<ViewClick> clicks = new CopyOnWriteArrayList<>();
        List<String> threads = new CopyOnWriteArrayList<>();
        tools.addClickListener(clicks::add);
        tools.addClickListener(click -> threads.add(Thread.currentThread().getName()));
        hand.click(128, 128);
        hand.click(129, 128);
        hand.click(250, 5);
        hand.drag(128, 128, 160, 128);
        hand.settle();
        assertThat(clicks).extracting(ViewClick::count).containsExactly(1, 2, 1);
        assertThat(clicks)
                .extracting(click -> click.pick().map(ViewPick::node).orElse(null))
                .containsExactly(red, red, null);
        assertThat(threads).containsOnly("ui");
    }

    @Test
    void hoveringTellsOfLeavingOnce() {
        List<Optional<SceneNode>> told = new CopyOnWriteArrayList<>();
        tools.addHoverListener(pick -> told.add(pick.map(ViewPick::node)));
        for (int[] place : new int[][] {{5, 5}, {128, 128}, {5, 5}, {6, 6}, {32, 224}}) {
            hand.move(Button.NONE, place[0], place[1]);
            hand.settle();
        }
        hand.give(new ViewInput.Leave(System.nanoTime()));
        hand.settle();
        assertThat(told).containsExactly(Optional.of(red), Optional.empty(), Optional.of(green), Optional.empty());
    }

    @Test
    void twoClicksMeasureBetweenTheCornersNearThem() {
        tools.setTool(ViewTool.MEASURE);
        hand.click(67, 67);
        hand.click(189, 189);
        hand.click(68, 128, Modifier.SHIFT);
        hand.click(68, 68, Modifier.SHIFT);
        hand.settle();
        assertThat(tools.measurements().stream()
                        .mapToDouble(Measurement::length)
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(8), 60 / 64.0}, within(1e-9));
        screen.awaitPixel(170, 170, AMBER);
        tools.setMeasurements(List.of());
        screen.awaitPixel(170, 170, 0xffff0000);
    }

    @Test
    void anArrowMovesAlongItsAxisAloneAndTellsHowToUndoIt() {
        List<TransformEdit> edits = new CopyOnWriteArrayList<>();
        tools.addEditListener(edits::addAll);
        // The handles follow the world's axes, whatever the parent's.
        screen.view
                .world()
                .add(new SceneNode("turned")
                        .setRotation(new Quaterniond().rotateZ(Math.PI / 2))
                        .add(red));
        grab(ViewTool.MOVE);
        hand.drag(190, 128, 222, 100);
        hand.settle();
        assertThat(red.bounds().center(new Vector3d()).distance(0.5, 0, 0)).isLessThan(1e-9);
        assertThat(screen.view.camera().position(new Vector3d())).isEqualTo(new Vector3d(0, 0, 2));
        assertThat(edits).containsExactly(new TransformEdit(red, new Matrix4d(), red.transform(new Matrix4d())));
    }

    @Test
    void aRingTurnsInStepsAndAKnobScales() {
        grab(ViewTool.ROTATE);
        hand.drag(128 + 59.4, 128 - 59.4, 128 + 20, 128 - 80, Modifier.CONTROL);
        assertThat(red.transform(new Matrix4d()).equals(new Matrix4d().rotateZ(Math.toRadians(30)), 1e-6))
                .isTrue();

        red.setTransform(new Matrix4d());
        grab(ViewTool.SCALE);
        hand.drag(128, 44, 128, 86);
        assertThat(red.scale(new Vector3d()).distance(1, 0.5, 1)).isLessThan(1e-9);
    }

    @Test
    void escapePutsADraggedNodeBack() {
        grab(ViewTool.MOVE);
        hand.press(Button.LEFT, 128, 128, true);
        hand.move(Button.LEFT, 160, 96);
        assertThat(red.position(new Vector3d()).distance(0.5, 0.5, 0)).isLessThan(1e-9);
        assertThat(hand.type("ESCAPE")).isTrue();
        assertThat(red.position(new Vector3d()).length()).isZero();
        assertThat(selection.nodes()).containsExactly(red);
    }

    @Test
    void aClickOnTheAxesGlidesToThatSide() {
        screen.view.changeSettings(settings -> settings.withAxes(true));
        hand.click(256 - 52 + 33, 52);
        Screen.await(
                "the view from +X",
                () -> screen.view.camera().position(new Vector3d()).distance(2, 0, 0) < 1e-9);
    }

    @Test
    void orbitingPanningAndZoomingHoldThePointUnderTheCursor() {
        var held = new Vector3d(0.75, 0.5, 0);
        hand.drag(176, 96, 196, 106);
        assertThat(screen.view.camera().position(new Vector3d()).x).isLessThan(-0.1);
        assertThat(shownAt(held).distance(176, 96)).isLessThan(1e-6);
        hand.drag(176, 96, 150, 120, Modifier.SHIFT);
        assertThat(shownAt(held).distance(150, 120)).isLessThan(1e-6);

        double before = screen.view.camera().position(new Vector3d()).distance(held);
        hand.give(new ViewInput.Pinch(System.nanoTime(), 150, 120, 2));
        assertThat(screen.view.camera().position(new Vector3d()).distance(held)).isCloseTo(before / 2, within(1e-6));
        hand.give(new ViewInput.Twist(System.nanoTime(), 150, 120, 0.3));
        assertThat(shownAt(held).distance(150, 120)).isLessThan(1e-6);
    }

    private Vector2dc shownAt(Vector3d point) {
        var camera = new SceneCamera().set(screen.view.camera());
        Vector3d seen = camera.orientation(new Matrix3d())
                .transformTranspose(point.sub(camera.position(new Vector3d()), new Vector3d()));
        var pixel = new Vector2d(128 - 128 * seen.x / seen.z, 128 + 128 * seen.y / seen.z);
        Screen.await(
                "a frame from there", () -> tools.project(point).orElseThrow().distance(pixel) < 1e-6);
        return pixel;
    }

    @Test
    void inputCanBeRebound() {
        ViewControls controls = screen.view.controls();
        controls.setMoveSeconds(0);
        controls.bindDrag(Button.LEFT, Set.of(), CameraDrag.LOOK);
        hand.drag(128, 128, 160, 128);
        assertThat(screen.view.camera().position(new Vector3d()).distance(0, 0, 2))
                .isLessThan(1e-9);
        assertThat(screen.view.camera().target(new Vector3d()).x).isGreaterThan(0.5);

        controls.bindKey("O", null);
        controls.bindKey("P", ViewCommand.TOGGLE_ORTHOGRAPHIC);
        assertThat(List.of(hand.type("O"), hand.type("P"))).containsExactly(false, true);
        assertThat(screen.view.camera().isOrthographic()).isTrue();
    }

    @Test
    void framingGoesToTheSelection() {
        selection.set(List.of(green));
        hand.type("F");
        Screen.await(
                "the camera to arrive",
                () -> screen.view.camera().target(new Vector3d()).distance(-1.5, -1.5, 0) < 1e-9);
        screen.awaitPixel(40, 40, 0xff00ff00);
    }
}
