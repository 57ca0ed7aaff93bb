package dev.vitrine.testing.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.UpdateTick;
import dev.vitrine.view.ViewInput;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A small blue window of either toolkit, with a viewport in it. Any thread may call.
 *
 * @param <P> the toolkit's viewport
 */
public abstract class Rig<P extends Port> implements AutoCloseable {
    public static final int LEFT = 100;
    public static final int TOP = 100;
    protected static final int WIDTH = 300;
    protected static final int HEIGHT = 260;
    public static final int BLUE = 0x0000ff;
    public static final int MAGENTA = 0xff00ff;

    /** The viewport's place in the window at first, and the square's in the viewport. */
    public static final Rectangle PLACE = new Rectangle(20, 40, 200, 160);

    public static final Rectangle SQUARE = new Rectangle(60, 40, 80, 80);

    /** What a viewport can be moved into. */
    public enum Home {
        WINDOW,
        TAB,
        SPLIT_PANE,
        OTHER_WINDOW
    }

    /** Each shows magenta over the viewport. */
    public enum Cover {
        MENU,
        TOOLTIP,
        COMBO_BOX,
        CONTROL
    }

    public final int left;
    protected P port;

    public Rig(int left) {
        this.left = left;
    }

    public P port() {
        return port;
    }

    public abstract void later(Runnable task);

    public abstract boolean isUiThread();

    public abstract Hand hand();

    /** Adds another viewport to the window. */
    public abstract Port add();

    /** Returns the viewport's place on the screen. */
    public abstract Rectangle bounds();

    public abstract void moveTo(Home home);

    /** Selects the tab that the viewport is in, or the other one. */
    public abstract void selectTab(boolean viewports);

    /** Shows the viewport at its first place through a scroll pane of this size, scrolled by this much. */
    public abstract void scroll(int width, int height, int right, int down);

    public abstract void setMinimised(boolean minimised);

    public abstract void show(Cover cover);

    public abstract void uncover();

    public abstract void focusElsewhere();

    public abstract void closeWindows();

    public final <T> T get(Callable<T> task) {
        var future = new FutureTask<>(task);
        if (isUiThread()) {
            future.run();
        } else {
            later(future);
        }
        try {
            return future.get(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    public final void run(Runnable task) {
        get(Executors.callable(task));
    }

    public final Point point(int x, int y) {
        Rectangle bounds = bounds();
        return new Point(bounds.x + x, bounds.y + y);
    }

    public Shot shot() {
        return Shot.of(bounds());
    }

    public final Shot windowShot() {
        return Shot.of(new Rectangle(left, TOP, WIDTH, HEIGHT));
    }

    /** Waits until the viewport shows the green square in its middle, the background, and nothing else. */
    public final void awaitSquare() {
        Await.until(() -> {
            Rectangle bounds = bounds();
            Shot shot = Shot.of(bounds);
            Rectangle box = shot.box(Port.GREEN);
            assertThat(box.getWidth()).as("square's width").isCloseTo(bounds.height / 2.0, within(2.0));
            assertThat(box.getHeight()).as("square's height").isCloseTo(bounds.height / 2.0, within(2.0));
            assertThat(box.getCenterX()).isCloseTo(bounds.width / 2.0, within(0.5));
            assertThat(box.getCenterY()).isCloseTo(bounds.height / 2.0, within(0.5));
            assertThat(shot.count(Port.GREEN)).isEqualTo(box.width * box.height);
            assertThat(shot.count(Port.BACKGROUND))
                    .as("background")
                    .isGreaterThanOrEqualTo(bounds.width * bounds.height - (box.width + 2) * (box.height + 2));
        });
    }

    /** Clicks the viewport until it has the keyboard. The move that ends it shows that no click is still on its way. */
    public final void focus() {
        Await.until(() -> {
            hand().click(point(5, 5));
            assertThat(port.hasFocus()).as("has the focus").isTrue();
        });
        var arrived = new AtomicBoolean();
        Consumer<UpdateTick> listener = tick -> tick.input().stream()
                .filter(input ->
                        input instanceof ViewInput.Move move && Math.abs(move.x()) <= 8 && move.y() == move.x() + 1)
                .forEach(input -> arrived.set(true));
        port.view().addUpdate(listener);
        Await.until(() -> {
            hand().move(point(8, 8));
            hand().move(point(8, 9));
            assertThat(arrived).as("the pointer's move has arrived").isTrue();
        });
        port.view().removeUpdate(listener);
    }

    @Override
    public final void close() {
        port.close();
        closeWindows();
        TestGpus.closeAndWait(port.view());
        Await.until(() ->
                assertThat(windowShot().count(BLUE)).as("the window has gone").isZero());
    }
}
