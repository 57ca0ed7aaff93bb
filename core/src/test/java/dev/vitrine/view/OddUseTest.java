package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Calls in an order, and from places, that applications come to sooner or later. */
@NeedsDevice
class OddUseTest {
    private static Model model() {
        return new Model(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")), List.of());
    }

    @Test
    void aModelThatAnotherViewHasTakenStaysThere() {
        try (var left = new SceneView();
                var right = new SceneView()) {
            Model model = model();
            left.setModel(model);
            right.setModel(model);
            left.setModel(null);
            assertThat(model.root().world()).isSameAs(right.world());
        }
    }

    @Test
    void whatWasHiddenShowsWhenItsModelComesBack() {
        try (var view = new SceneView()) {
            Model model = model();
            view.setModel(model);
            view.world().selection().add(model.root());
            view.world().selection().hide();
            assertThat(model.root().isVisible()).isFalse();
            view.setModel(model());
            view.setModel(model);
            assertThat(model.root().isVisible()).isTrue();
        }
    }

    @Test
    void aModelCanBeSetInAnEditForWhichAnotherThreadWaits() throws Exception {
        try (var view = new SceneView()) {
            Model later = model();
            var other = new Thread(() -> view.setModel(later));
            other.setDaemon(true);
            CompletableFuture.runAsync(() -> view.world().edit(() -> {
                        other.start();
                        Screen.await("the other thread to wait", () -> other.getState() == Thread.State.WAITING);
                        view.setModel(model());
                    }))
                    .get(60, TimeUnit.SECONDS);
            other.join();
            assertThat(view.world().root().children()).containsExactly(later.root());
        }
    }

    @Test
    void aRaisedRateDoesNotWaitOutTheOldOne() {
        try (var screen = new Screen()) {
            var steps = new AtomicInteger();
            screen.view.setUpdateRate(0.001);
            screen.view.addUpdate(tick -> steps.incrementAndGet());
            screen.view.setFrameRateCap(0.001);
            screen.awaitCenter(0xff000000);
            Screen.await("the first step", () -> steps.get() > 0);
            screen.view.setModel(model());
            screen.view.setUpdateRate(100);
            screen.view.setFrameRateCap(0);
            screen.awaitCenter(0xffff0000);
            Screen.await("more steps", () -> steps.get() > 2);
        }
    }

    @Test
    void updatesAndFramesOutliveCheckedExceptionsThatNobodyDeclared() {
        try (var screen = new Screen()) {
            var failure = new IOException("as Kotlin throws it");
            var steps = new AtomicInteger();
            screen.view.addUpdate(tick -> {
                steps.incrementAndGet();
                throwUndeclared(failure);
            });
            Screen.await("steps after the failure", () -> steps.get() > 2 && screen.errors.contains(failure));
            SceneRenderer usual = screen.view.renderer();
            screen.view.setRenderer(frame -> throwUndeclared(failure));
            assertThatThrownBy(() -> screen.view.snapshot(8, 8).get(60, TimeUnit.SECONDS))
                    .hasCause(failure);
            screen.view.setRenderer(usual);
            screen.view.setModel(model());
            screen.awaitCenter(0xffff0000);
        }
    }

    @SuppressWarnings("unchecked") // That is the point.
    private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
        throw (T) failure;
    }

    @Test
    void aNewCameraLooksFromTheFrontWhicheverWayIsUp() {
        Vector3d place = new SceneCamera().setUpAxis(UpAxis.Z).position(new Vector3d());
        assertThat(place).isEqualTo(new Vector3d(2.4, -4, 1.6));
        var aimed = new SceneCamera().lookAt(new Vector3d(1, 2, 3), new Vector3d());
        assertThat(aimed.setUpAxis(UpAxis.Z).position(place)).isEqualTo(new Vector3d(1, 2, 3));
    }
}
