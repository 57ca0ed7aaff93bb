package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 256 pixels show -2 to 2, with a red square from pixel 64 to 192. */
@NeedsDevice
class CustomToolTest {
    private static final int RED = 0xffff0000;
    private static final int BLACK = 0xff000000;
    private static final int BLUE = 0xff0000ff;

    /** Where a drag of 31 pixels takes the camera; one over the whole height turns it by 225 degrees. */
    private static final double ORBITED_X = -2 * Math.sin(Math.toRadians(225) * 31 / 256);

    private final Screen screen = new Screen();
    private final Hand hand = new Hand(screen);
    private final SceneView view = screen.view;
    private final ViewTools tools = view.tools();
    private final SceneNode square = new SceneNode("square", Shapes.square(), Shapes.unlit("#ff0000"));
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final Set<String> threads = ConcurrentHashMap.newKeySet();

    /** Captures drags that begin on a node, and writes down what it is told. */
    private class Recorder implements Tool {
        ToolContext context;

        void note(String call) {
            calls.add(call);
            threads.add(Thread.currentThread().getName());
        }

        @Override
        public void activate(ToolContext given) {
            context = given;
        }

        @Override
        public void press(ToolEvent event) {
            note("press");
            event.pick(pick -> {
                note(pick.map(hit -> hit.node().name()).orElse("nothing"));
                pick.ifPresent(hit -> event.capture());
            });
        }

        @Override
        public void drag(ToolEvent event) {
            note("drag " + (int) event.x());
        }

        @Override
        public void release(ToolEvent event) {
            note("release " + event.button());
        }

        @Override
        public void click(ToolEvent event, int count) {
            note("click " + count);
        }

        @Override
        public void cancel(ToolContext given, CancelReason reason) {
            note(reason.name());
        }
    }

    @BeforeEach
    void show() {
        screen.host.resize(256, 256);
        view.world().add(square);
        screen.awaitPixel(100, 100, RED);
    }

    @AfterEach
    void close() {
        screen.close();
        assertThat(screen.errors).isEmpty();
    }

    private <T extends Tool> T use(T tool) {
        tools.setCustomTool(tool);
        hand.settle();
        return tool;
    }

    private Vector3d eye() {
        return view.camera().position(new Vector3d());
    }

    private static ViewInput press(double x, double y, boolean down) {
        return new ViewInput.Press(0, x, y, Button.LEFT, down, Set.of());
    }

    private static ViewInput dragTo(double x, double y) {
        return new ViewInput.Move(0, x, y, Button.LEFT, Set.of());
    }

    @Test
    void aCapturedDragIsTheToolsAndAnyOtherTheCameras() {
        use(new Recorder());
        tools.feed(press(128, 128, true), dragTo(140, 128), dragTo(300, 128), press(300, 128, false))
                .join();
        assertThat(calls).containsExactly("press", "square", "drag 140", "drag 300", "release LEFT");
        assertThat(eye()).isEqualTo(new Vector3d(0, 0, 2));

        calls.clear();
        tools.feed(press(9, 9, true), press(9, 9, false), press(9, 9, true), dragTo(40, 9), press(40, 9, false))
                .join();
        assertThat(calls).containsExactly("press", "nothing", "click 1", "press", "nothing");
        assertThat(eye().x).isCloseTo(ORBITED_X, within(1e-9));
        assertThat(threads).containsExactly("ui");
    }

    @Test
    void inputWaitsBehindASlowPickButTheUiThreadDoesNot() {
        var gate = new Semaphore(0);
        use(new Recorder())
                .context
                .compute(
                        () -> {
                            gate.acquireUninterruptibly();
                            return "done";
                        },
                        result -> {});
        hand.press(Button.LEFT, 128, 128, true);
        for (int x = 130; x <= 150; x++) {
            hand.move(Button.LEFT, x, 128);
        }
        assertThat(hand.type("ESCAPE")).isTrue();
        hand.move(Button.LEFT, 160, 128);
        hand.press(Button.LEFT, 160, 128, false);
        CompletableFuture<Void> handled = tools.feed();
        hand.type("X");
        assertThat(calls).containsExactly("press");
        assertThat(handled).isNotDone();
        gate.release();
        handled.join();
        assertThat(calls).containsExactly("press", "square", "drag 150", "COMMAND");
        assertThat(eye()).isEqualTo(new Vector3d(0, 0, 2));
    }

    @Test
    void keysAndTheWheelComeWithTheRayAndCanBeTaken() {
        var direction = new Vector3d();
        use(new Tool() {
            @Override
            public boolean key(ToolEvent event, ViewInput.Key key) {
                direction.set(event.rayDirection());
                return key.key().equals("O");
            }

            @Override
            public boolean wheel(ToolEvent event, double notches) {
                return event.modifiers().contains(Modifier.CONTROL);
            }
        });
        hand.move(Button.NONE, 192, 96);
        assertThat(List.of(hand.type("O"), hand.type("X"))).containsExactly(true, false);
        assertThat(direction.distance(new Vector3d(1, 0.5, -2).normalize())).isLessThan(1e-9);
        assertThat(view.camera().isOrthographic()).isFalse();
        hand.give(new ViewInput.Wheel(0, 128, 128, 1, Set.of(Modifier.CONTROL)));
        assertThat(eye().z).isEqualTo(2);
        hand.give(new ViewInput.Wheel(0, 128, 128, 1, Set.of()));
        assertThat(eye().z).isLessThan(2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FAILED")
    void aCancelledDragHasNoReleaseAndLeavesTheCameraAlone(Tool.CancelReason reason) {
        use(new Recorder());
        view.world().selection().add(square);
        tools.feed(press(128, 128, true)).join();
        switch (reason) {
            case COMMAND -> view.controls().perform(ViewCommand.CANCEL);
            case FOCUS_LOST -> hand.give(new ViewInput.FocusLost(0));
            case WORLD_CHANGED -> view.setWorld(new World());
            case TOOL_CHANGED -> tools.setTool(ViewTool.NONE);
            default -> view.close();
        }
        hand.give(dragTo(160, 128));
        hand.give(press(160, 128, false));
        hand.settle();
        assertThat(calls).containsExactly("press", "square", reason.name());
        assertThat(threads).containsExactly("ui");
        assertThat(eye()).isEqualTo(new Vector3d(0, 0, 2));
        assertThat(square.world().selection().nodes()).containsExactly(square);
    }

    @Test
    void aCustomToolAndABuiltInOneReplaceEachOther() {
        tools.setTool(ViewTool.SELECT);
        Recorder tool = use(new Recorder());
        tools.setCustomTool(tool);
        assertThat(tools.tool()).isEqualTo(ViewTool.NONE);
        assertThat(tools.customTool()).isSameAs(tool);
        tools.setTool(ViewTool.SELECT);
        tool.context.compute(() -> "a late result", calls::add);
        hand.click(128, 128);
        hand.settle();
        assertThat(tools.customTool()).isNull();
        assertThat(calls).containsExactly("TOOL_CHANGED");
        assertThat(view.world().selection().nodes()).containsExactly(square);
    }

    @Test
    void theOverlayFollowsTheCameraAndIsLeftOutOfSnapshots() {
        Rgba blue = Rgba.ofArgb(BLUE);
        use(new Tool() {
            @Override
            public void draw(ToolOverlay overlay) {
                overlay.disc(new Vector3d(0.5, 0.5, 0), 4, blue);
                overlay.circle(new Vector3d(), new Vector3d(0, 0, 3), 1.5, 4, blue);
                overlay.line(new Vector3d(Double.NaN), new Vector3d(), 999, Rgba.WHITE);
                // These two pass the camera: one below it, and one to its left.
                overlay.line(new Vector3d(0, -1.6, 0), new Vector3d(0, -1.6, 9), 4, blue);
                overlay.triangle(
                        new Vector3d(-1.6, 0, 0), new Vector3d(-1.6, 9, 9), new Vector3d(-1.6, -9, 9), 0, blue);
                overlay.label("behind", new Vector3d(0, 0, 5), 0.5);
                overlay.inPixels().disc(new Vector3d(240, 10, 0), 4, blue);
                overlay.inPixels().label("       ", new Vector3d(100, 150, 0), 0.5);
            }
        });
        screen.awaitPixel(160, 96, BLUE);
        for (int[] place : new int[][] {{224, 128}, {128, 32}, {128, 250}, {5, 128}, {240, 10}}) {
            screen.awaitPixel(place[0], place[1], BLUE);
        }
        screen.awaitPixel(128, 128, RED);
        screen.awaitPixel(128, 10, BLACK);
        screen.awaitPixel(250, 128, BLACK);
        assertThat(screen.frames.get(screen.frames.size() - 1).argb(100, 150) >> 16 & 255)
                .as("a label's plate")
                .isBetween(50, 64);
        assertThat(view.snapshot(256, 256).join().argb(160, 96)).isEqualTo(RED);

        view.camera().lookAt(new Vector3d(0.5, 0, 2), new Vector3d(0.5, 0, 0));
        screen.awaitPixel(128, 96, BLUE);
        screen.awaitPixel(240, 10, BLUE);
        tools.setCustomTool(null);
        screen.awaitPixel(128, 96, RED);
    }

    @Test
    void anOverlayThatStaysTheSameAsksForNoFrame() {
        view.world().selection().add(square);
        tools.setTool(ViewTool.MOVE);
        screen.awaitPixel(128, 128, 0xffffffff);
        Screen.awaitRest();
        int frames = screen.frames.size();
        for (int x = 5; x < 25; x++) {
            hand.move(Button.NONE, x, 5);
        }
        hand.settle();
        Screen.awaitRest();
        assertThat(screen.frames).hasSize(frames);
        hand.move(Button.NONE, 128, 128);
        screen.awaitPixel(128, 128, 0xffffd24a);
    }

    @ParameterizedTest
    @ValueSource(strings = {"press", "pick", "edit", "compute", "draw", "painter"})
    void aToolThatThrowsIsReportedAndHarmsNothing(String where) {
        var failure = new AssertionError(where);
        Consumer<String> reach = place -> {
            if (place.equals(where)) {
                throw failure;
            }
        };
        use(new Recorder() {
            @Override
            public void press(ToolEvent event) {
                reach.accept("press");
                event.pick(pick -> reach.accept("pick"));
                context.edit(() -> reach.accept("edit"));
                context.compute(
                        () -> {
                            reach.accept("compute");
                            return 0;
                        },
                        result -> {});
            }

            @Override
            public void draw(ToolOverlay overlay) {
                reach.accept("draw");
                overlay.eachFrame((shapes, projection) -> reach.accept("painter"));
            }
        });
        hand.drag(128, 128, 138, 128);
        hand.settle();
        assertThat(eye().x).as("the camera had the drag").isNegative();
        square.setMaterial(Shapes.unlit("#0000ff"));
        screen.awaitPixel(128, 128, BLUE);
        Screen.await("the failure", () -> !screen.errors.isEmpty());
        assertThat(calls.contains("FAILED")).isEqualTo(!where.equals("painter"));
        use(new Tool() {});
        Screen.awaitRest();
        hand.settle();
        assertThat(screen.errors).containsOnly(failure);
        screen.errors.clear();
    }

    @Test
    void aToolWhoseCancellingFailsTooIsCancelledOnceAndLosesItsPicks() {
        use(new Recorder() {
            @Override
            public void press(ToolEvent event) {
                super.press(event);
                throw new IllegalStateException("in press");
            }

            @Override
            public void cancel(ToolContext given, CancelReason reason) {
                super.cancel(given, reason);
                given.edit(() -> {
                    throw new IllegalStateException("in cancel");
                });
            }
        });
        tools.feed(press(128, 128, true), dragTo(138, 128)).join();
        assertThat(calls).containsExactly("press", "FAILED");
        assertThat(eye().x).isNegative();
        use(new Tool() {});
        assertThat(screen.errors).extracting(Throwable::getMessage).containsExactly("in press", "in cancel");
        screen.errors.clear();
    }

    @Test
    void draggingSeveralNodesWaitsForAnotherThreadsEditOffTheUiThread() {
        SceneNode other = view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
        view.world().selection().set(List.of(square, other));
        tools.setTool(ViewTool.MOVE);
        hand.settle();
        List<TransformEdit> edits = new CopyOnWriteArrayList<>();
        tools.addEditListener(edits::addAll);
        view.world().edit(() -> {
            hand.press(Button.LEFT, 128, 128, true);
            hand.move(Button.LEFT, 160, 128);
            hand.give(new ViewInput.FocusLost(0));
            assertThat(square.position(new Vector3d()).x).isZero();
        });
        hand.settle();
        assertThat(edits).extracting(TransformEdit::node).containsExactly(square, other);
        assertThat(other.position(new Vector3d()).distance(0.5, 0, 0)).isLessThan(1e-9);
    }

    @Test
    void theAxesWorkUnderAToolThatCapturesEverything() {
        view.changeSettings(settings -> settings.withAxes(true));
        view.controls().setMoveSeconds(0);
        use(new Tool() {
            @Override
            public void press(ToolEvent event) {
                event.capture();
            }
        });
        hand.click(256 - 52 + 33, 52);
        assertThat(eye().distance(2, 0, 0)).isLessThan(1e-9);
    }

    @Test
    void anEventThatIsKeptCanNoLongerPickOrCapture() {
        var kept = new AtomicReference<ToolEvent>();
        use(new Tool() {
            @Override
            public void press(ToolEvent event) {
                kept.set(event);
            }
        });
        hand.click(128, 128);
        assertThatThrownBy(kept.get()::capture).hasMessageContaining("ToolEvent.capture");
        assertThatThrownBy(() -> kept.get().pick(pick -> {})).hasMessageContaining("ToolEvent.pick");
        assertThatThrownBy(() -> kept.get().context().edit(() -> {})).hasMessageContaining("World.edit");
    }

    @Test
    void aViewWithNoViewportTakesInputOnceItHasAFrame() {
        var alone = new SceneView();
        try {
            alone.setGpu(TestGpus.lavapipe());
            alone.setWorld(view.world());
            Shapes.lookAtSquare(alone.camera());
            alone.tools().setCustomTool(new Recorder());
            assertThatThrownBy(() -> alone.tools().feed(press(1, 1, true)).join())
                    .hasMessageContaining("snapshot");
            alone.snapshot(256, 256).join();
            assertThatThrownBy(() -> alone.tools()
                            .feed(press(128, 128, true), dragTo(Double.NaN, 0))
                            .join())
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("x=NaN");
            alone.tools()
                    .feed(press(128, 128, true), press(128, 128, false), press(9, 9, true), dragTo(40, 9))
                    .join();
            assertThat(calls).containsExactly("press", "square", "release LEFT", "press", "nothing");
            assertThat(alone.camera().position(new Vector3d()).x).isCloseTo(ORBITED_X, within(1e-9));
        } finally {
            TestGpus.closeAndWait(alone);
        }
        assertThatThrownBy(() -> alone.tools().feed(press(1, 1, true)).join()).hasMessageContaining("closed");
    }

    /** Whatever comes, each capture ends exactly once, and no call overtakes a pick. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void callsKeepTheirGrammarUnderRandomInput(int seed) {
        view.controls().setEnabled(false);
        Recorder tool = use(new Recorder());
        var random = new Random(seed);
        for (int i = 0; i < 2000; i++) {
            double x = random.nextInt(4) * 70;
            Button button = List.of(Button.LEFT, Button.MIDDLE, Button.RIGHT).get(random.nextInt(3));
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> hand.press(button, x, 128, true);
                case 3, 4 -> hand.press(button, x, 128, false);
                case 5 -> hand.move(Button.NONE, x, 128);
                case 6 -> hand.type("ESCAPE");
                case 7 -> hand.give(new ViewInput.FocusLost(0));
                case 8 -> tools.setCustomTool(random.nextInt(4) == 0 ? null : tool);
                default -> hand.move(button, x, 128);
            }
        }
        tools.setCustomTool(null);
        hand.settle();
        boolean captured = false;
        boolean picking = false;
        for (String call : calls) {
            assertThat(call.matches("square|nothing")).as(call).isEqualTo(picking);
            if (call.matches("(drag|release).*")) {
                assertThat(captured).as(call).isTrue();
            } else if (call.matches("(press|click).*")) {
                assertThat(captured).as(call).isFalse();
            }
            picking = call.equals("press");
            captured = call.equals("square") || call.startsWith("drag");
        }
        assertThat(calls).contains("square", "nothing", "release LEFT", "drag 70", "COMMAND");
        assertThat(threads).containsExactly("ui");
    }
}
