package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Port.Click;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Picks, clicks, hovering and selecting under real input. A border of 10 leaves a picture of 200 by 160, in which a unit
 * is 40 pixels: the square reaches from 70, 50 to 150, 130 of the viewport, and the red one from 20, 80 to 40, 100.
 */
public abstract class PickingContract extends ViewportContract {
    private static final int AMBER = 0xff9e1a;
    private static final int RED = 0xff0000;

    private record Stage(Rig<?> rig, SceneNode square, SceneNode red) implements AutoCloseable {
        static Stage open(Kit kit, Presentation presentation) {
            Rig<?> rig = kit.open(Rig.LEFT);
            Port port = rig.port();
            port.place(20, 40, 220, 180);
            port.setBorder(10);
            var red = new SceneNode("red", Shapes.square(), Shapes.unlit("#ff0000"))
                    .setScale(0.25, 0.25, 1)
                    .setPosition(-2, 0, 0);
            var stage = new Stage(rig, port.addSquare(), port.view().world().add(red));
            port.present(presentation);
            Await.until(() -> assertThat(rig.shot().box(Port.GREEN)).isEqualTo(new Rectangle(70, 50, 80, 80)));
            return stage;
        }

        @Override
        public void close() {
            rig.close();
        }
    }

    protected PickingContract(Kit kit) {
        super(kit);
    }

    private static <T> T next(Queue<T> heard) {
        Await.until(() -> assertThat(heard).isNotEmpty());
        return heard.remove();
    }

    @ParameterizedTest
    @EnumSource
    void picksClicksAndHoversFindWhatIsShown(Presentation presentation) {
        try (var stage = Stage.open(kit, presentation)) {
            picks(stage);
            stage.rig().focus();
            clicks(stage);
            hovers(stage);
            stage.rig().port().awaitActive(presentation);
        }
    }

    private static void picks(Stage stage) {
        Rig<?> rig = stage.rig();
        Port port = rig.port();
        ViewPick pick = port.pick(129, 69).join().orElseThrow();
        assertThat(pick.node()).isSameAs(stage.square());
        assertThat(pick.point().distance(19.5 / 40, 20.5 / 40, 0)).isLessThan(1e-6);
        assertThat(pick.normal().distance(0, 0, 1)).isLessThan(1e-6);
        assertThat(port.pick(34, 94).join().orElseThrow().localPoint().distance(0.45, -0.45, 0))
                .isLessThan(1e-6);
        assertThat(pick.primitive()).as("the upper left triangle").isEqualTo(1);
        assertThat(IntStream.of(69, 70, 149, 150)
                        .mapToObj(x -> port.pick(x, 90).join().isPresent()))
                .as("the pixels on both sides of its edges")
                .containsExactly(false, true, true, false);
        assertThat(port.pick(-500, 90).join()).isEmpty();
        assertThat(rig.get(() -> port.pick(30, 90).thenApply(any -> rig.isUiThread()))
                        .join())
                .isTrue();
        assertThat(port.project(new Vector3d(1, 1, 0))).contains(new Point(150, 50));
        assertThat(port.project(new Vector3d(0, 0, 3))).isEmpty();
    }

    private static void clicks(Stage stage) {
        Rig<?> rig = stage.rig();
        Hand hand = rig.hand();
        Queue<Click> clicks = new ConcurrentLinkedQueue<>();
        rig.port().onClick(clicks::add);
        // Those that gave it the focus may still be on their way.
        hand.click(rig.point(149, 129));
        Await.until(
                () -> assertThat(clicks).contains(new Click(stage.square(), 149, 129, Button.LEFT, 1, false, true)));
        clicks.clear();

        hand.key(Key.SHIFT, true);
        hand.click(rig.point(30, 90));
        hand.key(Key.SHIFT, false);
        assertThat(next(clicks)).isEqualTo(new Click(stage.red(), 30, 90, Button.LEFT, 1, true, true));

        hand.drag(Button.MIDDLE, rig.point(110, 90), 20, 0);
        Await.until(() -> assertThat(rig.shot().box(Port.GREEN).x).isEqualTo(90));
        hand.drag(Button.RIGHT, rig.point(170, 90), 0, 0);
        assertThat(next(clicks))
                .as("a drag is no click")
                .isEqualTo(new Click(null, 170, 90, Button.RIGHT, 1, false, true));

        // A busy machine may put too much time between two of them.
        Await.until(() -> {
            hand.click(rig.point(169, 60));
            assertThat(clicks).contains(new Click(stage.square(), 169, 60, Button.LEFT, 2, false, true));
        });
        assertThat(stage.rig().port().view().world().selection().nodes())
                .as("with no tool")
                .isEmpty();
    }

    private static void hovers(Stage stage) {
        Rig<?> rig = stage.rig();
        var hovered = new AtomicReference<>("unheard");
        rig.port()
                .onHover(pick -> hovered.set(
                        !rig.isUiThread()
                                ? "wrong thread"
                                : pick == null ? "none" : pick.node().name()));
        BiConsumer<Point, String> finds = (at, name) -> {
            rig.hand().move(rig.point(at.x, at.y));
            Await.until(() -> assertThat(hovered).hasValue(name));
        };
        finds.accept(new Point(50, 90), "red");
        finds.accept(new Point(75, 90), "none");
        finds.accept(new Point(120, 90), "square");
        finds.accept(new Point(250, 90), "none");
    }

    @ParameterizedTest
    @EnumSource
    void clicksSelectAndKeysActOnTheSelection(Presentation presentation) {
        try (var stage = Stage.open(kit, presentation)) {
            Rig<?> rig = stage.rig();
            Port port = rig.port();
            Hand hand = rig.hand();
            rig.focus();
            Queue<List<SceneNode>> selections = new ConcurrentLinkedQueue<>();
            port.onSelection(nodes -> selections.add(rig.isUiThread() ? nodes : null));
            port.setTool(ViewTool.SELECT);

            hand.click(rig.point(110, 90));
            assertThat(next(selections)).containsExactly(stage.square());
            Await.until(() -> {
                Rectangle outline = rig.shot().box(AMBER);
                assertThat(outline.width).isBetween(80, 88);
                assertThat(outline.getCenterX()).isEqualTo(110);
            });

            hand.key(Key.SHIFT, true);
            hand.click(rig.point(30, 90));
            hand.key(Key.SHIFT, false);
            assertThat(next(selections)).containsExactly(stage.square(), stage.red());
            assertThat(port.narration()).isEqualTo("A 3D scene. Selected: square, red.");

            hand.click(rig.point(180, 30));
            assertThat(next(selections)).isEmpty();
            Await.until(() -> assertThat(rig.shot().count(AMBER)).isZero());

            port.view().world().selection().add(stage.red());
            assertThat(next(selections)).containsExactly(stage.red());
            hand.type(Key.H);
            assertThat(next(selections)).isEmpty();
            Await.until(() -> assertThat(rig.shot().count(RED)).isZero());
            assertThat(port.pick(30, 90).join()).isEmpty();
            hand.type(Key.U);
            Await.until(() -> assertThat(rig.shot().count(RED)).isEqualTo(20 * 20));

            hand.click(rig.point(30, 90));
            assertThat(next(selections)).containsExactly(stage.red());
            hand.type(Key.ESCAPE);
            assertThat(next(selections)).isEmpty();
            port.awaitActive(presentation);
        }
    }

    @Test
    void pinnedControlsFollowTheirPointsAndKeepTheirInput() {
        try (var stage = Stage.open(kit, Presentation.NATIVE)) {
            Rig<?> rig = stage.rig();
            Port port = rig.port();
            Consumer<Rectangle> shows = box ->
                    Await.until(() -> assertThat(rig.shot().box(Rig.MAGENTA)).isEqualTo(box));
            Runnable showsNone = () ->
                    Await.until(() -> assertThat(rig.shot().count(Rig.MAGENTA)).isZero());
            Port.Field field = port.field();

            field.pin(stage.square(), new Vector3d(1, 1, 0));
            shows.accept(new Rectangle(130, 40, 40, 20));
            port.awaitFallback("pinned");
            field.setWidth(60);
            shows.accept(new Rectangle(120, 40, 60, 20));
            stage.square().setPosition(1.25, -1, 0);
            shows.accept(new Rectangle(170, 80, 40, 20)); // The picture's edge cuts it.
            stage.square().setVisible(false);
            showsNone.run();
            stage.square().setPosition(0, 0, 0).setVisible(true);
            field.pin(null, new Vector3d(0, 0, 0), 0, 1);
            shows.accept(new Rectangle(110, 70, 60, 20));
            field.pin(null, new Vector3d(0, 0, 3));
            showsNone.run();
            field.pin(null, new Vector3d());
            shows.accept(new Rectangle(80, 80, 60, 20));

            port.setTool(ViewTool.SELECT);
            rig.focus();
            rig.hand().click(rig.point(110, 90));
            Await.until(() -> assertThat(field.hasFocus()).isTrue());
            rig.hand().type(Key.O);
            Await.until(() -> assertThat(field.text()).isEqualTo("o"));
            assertThat(port.view().camera().isOrthographic()).isFalse();
            assertThat(port.view().world().selection().nodes()).isEmpty();

            field.unpin();
            showsNone.run();
            port.awaitActive(Presentation.NATIVE);
            field.pin(null, new Vector3d());
            shows.accept(new Rectangle(80, 80, 60, 20));
            port.awaitFallback("pinned");
            field.reparent();
            port.awaitActive(Presentation.NATIVE);
            showsNone.run();
        }
    }

    @Test
    void snapshotsAreTheToolkitsImages() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            Port port = rig.port();
            port.view().world().root().children().get(0).setPosition(1, 1, 0);
            int[] argb = port.snapshot(400, 100).join();
            for (int i = 0; i < argb.length; i++) {
                boolean inSquare = i % 400 >= 200 && i % 400 < 250 && i / 400 < 50;
                assertThat(argb[i]).isEqualTo(inSquare ? 0xff000000 | Port.GREEN : 0);
            }
            assertThat(rig.get(() -> port.snapshot(8, 8).thenApply(any -> rig.isUiThread()))
                            .join())
                    .isTrue();
            port.close();
            assertThatThrownBy(port.snapshot(8, 8)::join).hasCauseInstanceOf(IllegalStateException.class);
        }
    }
}
