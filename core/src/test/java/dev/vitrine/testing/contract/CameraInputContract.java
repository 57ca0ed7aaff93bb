package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The camera under real input. At first the square is 80 pixels wide, 60 from the left and 40 from the top. */
public abstract class CameraInputContract extends ViewportContract {
    protected CameraInputContract(Kit kit) {
        super(kit);
    }

    private static void expect(Rig<?> rig, Consumer<Rectangle> square) {
        Await.until(() -> square.accept(rig.shot().box(Port.GREEN)));
    }

    /** Waits until the view has heard the button go up, and puts the camera back. */
    private static void reset(Rig<?> rig, Queue<ViewInput> heard) {
        Await.until(() -> assertThat(heard).anyMatch(input -> input instanceof ViewInput.Press press && !press.down()));
        heard.clear();
        Shapes.lookAtSquare(rig.port().view().camera());
        rig.awaitSquare();
    }

    private static Queue<ViewInput> listen(Rig<?> rig) {
        Queue<ViewInput> heard = new ConcurrentLinkedQueue<>();
        rig.port().view().addUpdate(tick -> heard.addAll(tick.input()));
        return heard;
    }

    @ParameterizedTest
    @EnumSource
    void pointerOrbitsPansAndZooms(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Hand hand = rig.hand();
            rig.focus();
            Queue<ViewInput> heard = listen(rig);

            hand.drag(Button.MIDDLE, rig.point(100, 80), 30, -20);
            expect(rig, box -> assertThat(box).isEqualTo(new Rectangle(90, 20, 80, 80)));
            reset(rig, heard);

            hand.key(Key.SHIFT, true);
            hand.drag(Button.LEFT, rig.point(100, 80), -40, 10);
            hand.key(Key.SHIFT, false);
            expect(rig, box -> assertThat(box).isEqualTo(new Rectangle(20, 50, 80, 80)));
            reset(rig, heard);

            // The camera goes to the left, so the square's left edge comes nearer.
            hand.drag(Button.LEFT, rig.point(100, 80), 40, 0);
            expect(rig, box -> {
                assertThat(box.width).isBetween(40, 65);
                assertThat(box.height).isGreaterThan(110);
                assertThat(box.getCenterX()).isLessThan(95);
            });
            reset(rig, heard);

            hand.drag(Button.RIGHT, rig.point(20, 40), 0, 40);
            expect(rig, box -> {
                assertThat(box.width).isBetween(30, 60);
                assertThat(box.getCenterX()).isEqualTo(100);
            });
            reset(rig, heard);

            hand.move(rig.point(60, 40));
            hand.wheel();
            expect(rig, box -> {
                assertThat(box.width).isBetween(90, 93);
                assertThat(box.getLocation()).as("the corner under the cursor").isEqualTo(Rig.SQUARE.getLocation());
            });
            rig.port().awaitActive(presentation);
        }
    }

    @ParameterizedTest
    @EnumSource
    void keysFlyAndFrame(Presentation presentation) {
        Map<Key, Vector3d> ways = Map.of(
                Key.W, new Vector3d(0, 0, -1),
                Key.S, new Vector3d(0, 0, 1),
                Key.A, new Vector3d(-1, 0, 0),
                Key.D, new Vector3d(1, 0, 0),
                Key.Q, new Vector3d(0, 1, 0),
                Key.Z, new Vector3d(0, -1, 0));
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Queue<ViewInput> heard = listen(rig);
            rig.focus();
            ways.forEach((key, way) -> {
                Vector3d start = position(rig);
                rig.hand().key(key, true);
                try {
                    Await.until(() -> assertThat(position(rig).sub(start).dot(way))
                            .as("%s", key)
                            .isGreaterThan(0.05));
                } finally {
                    rig.hand().key(key, false);
                }
                awaitRelease(heard, key.name());
            });
            for (Key key : List.of(Key.DIGIT1, Key.SPACE, Key.PAGE_UP, Key.F2)) {
                rig.hand().key(key, true);
                rig.hand().key(key, false);
                awaitRelease(heard, key.name());
            }

            rig.port().view().camera().lookAt(new Vector3d(50, 0, 2), new Vector3d(50, 0, 0));
            expect(rig, box -> assertThat(box.isEmpty()).isTrue());
            rig.hand().key(Key.F, true);
            rig.hand().key(Key.F, false);
            expect(rig, box -> {
                assertThat(box.height).isBetween(70, 160);
                assertThat(box.getCenterX()).isCloseTo(100, within(1.0));
            });
        }
    }

    @Test
    void keysFlyWithShiftWhileAButtonIsHeld() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            rig.focus();
            Vector3d start = position(rig);
            rig.hand().button(Button.LEFT, true);
            rig.hand().key(Key.SHIFT, true);
            rig.hand().key(Key.S, true);
            try {
                Await.until(() -> assertThat(position(rig).z).isGreaterThan(start.z + 0.05));
            } finally {
                rig.hand().key(Key.S, false);
                rig.hand().key(Key.SHIFT, false);
                rig.hand().button(Button.LEFT, false);
            }
        }
    }

    private static void awaitRelease(Queue<ViewInput> heard, String name) {
        Await.until(() -> assertThat(heard)
                .anyMatch(input -> input instanceof ViewInput.Key key
                        && !key.down()
                        && key.key().equals(name)));
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @EnumSource
    void keysDoNotStickWhenFocusLeaves(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            List<Rig<?>> others = new ArrayList<>();
            try {
                for (Runnable leave : List.<Runnable>of(rig::focusElsewhere, () -> {
                    others.add(kit.open(Rig.LEFT + 400));
                    others.get(0).focus();
                })) {
                    rig.focus();
                    Vector3d start = position(rig);
                    rig.hand().key(Key.S, true);
                    try {
                        Await.until(() -> assertThat(position(rig).z).isGreaterThan(start.z));
                        leave.run();
                        Await.until(() -> assertThat(rig.port().hasFocus()).isFalse());
                    } finally {
                        rig.hand().key(Key.S, false);
                    }
                    Vector3d end = position(rig);
                    rig.port().awaitFrames(4);
                    assertThat(position(rig)).isEqualTo(end);
                }
            } finally {
                others.forEach(Rig::close);
            }
        }
    }

    private static Vector3d position(Rig<?> rig) {
        return rig.port().view().camera().position(new Vector3d());
    }
}
