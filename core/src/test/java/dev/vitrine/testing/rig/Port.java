package dev.vitrine.testing.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** A viewport of either toolkit. Any thread may call. */
public interface Port {
    int BACKGROUND = 0x30343b;
    int GREEN = 0x00c000;

    /** A click as the toolkit's event tells of it. The node is {@code null} for the background. */
    record Click(SceneNode node, int x, int y, Button button, int count, boolean shift, boolean onUiThread) {}

    SceneView view();

    CompletableFuture<Model> load(Path file);

    void setBackground(int argb);

    /** Takes {@code null} for none. */
    void setModelColor(Integer rgb);

    int background();

    void setPresentation(Presentation presentation);

    Presentation active();

    String reason();

    String message();

    /** Sets its bounds in the window. */
    void place(int x, int y, int width, int height);

    void setVisible(boolean visible);

    boolean hasFocus();

    /** Takes it out of its window, without closing it. */
    void remove();

    void close();

    /** Gives it a blue border, so that its coordinates are not the picture's. */
    void setBorder(int width);

    void setTool(ViewTool tool);

    CompletableFuture<Optional<ViewPick>> pick(double x, double y);

    Optional<Point> project(Vector3dc point);

    void onClick(Consumer<Click> listener);

    /** Tells of the hovered pick, or of {@code null}. */
    void onHover(Consumer<ViewPick> listener);

    void onSelection(Consumer<List<SceneNode>> listener);

    /** Gives the pixels of a snapshot with no background, as straight ARGB. */
    CompletableFuture<int[]> snapshot(int width, int height);

    /** Returns the text for a screen reader. */
    String narration();

    /** Makes a magenta field of 40 by 20 that takes text. */
    Field field();

    /** A text field that can be pinned. */
    interface Field {
        void pin(SceneNode part, Vector3dc point);

        void pin(SceneNode part, Vector3dc point, double anchorX, double anchorY);

        void unpin();

        /** Gives it to the viewport's parent. */
        void reparent();

        void setWidth(int width);

        boolean hasFocus();

        String text();
    }

    /** Adds a green square that is half as high as the viewport. */
    default SceneNode addSquare() {
        Shapes.lookAtSquare(view().camera());
        return view().world().add(new SceneNode("square", Shapes.square(), Shapes.unlit("#00c000")));
    }

    /** Sets the presentation, and waits until it is the active one and has drawn a frame. */
    default void present(Presentation presentation) {
        setPresentation(presentation);
        awaitActive(presentation);
        awaitFrames(3);
        awaitActive(presentation);
    }

    default void awaitActive(Presentation presentation) {
        Await.until(() -> assertThat(active()).as("reason: %s", reason()).isEqualTo(presentation));
        assertThat(reason()).isNull();
    }

    default void awaitFallback(String words) {
        Await.until(() -> assertThat(reason()).contains(words));
        assertThat(active()).isEqualTo(Presentation.COMPOSITED);
    }

    default long frames() {
        return view().statistics().frames();
    }

    default void awaitFrames(int more) {
        long wanted = frames() + more;
        Await.until(() -> {
            view().requestFrame();
            assertThat(frames()).as("frames; message: %s", message()).isGreaterThanOrEqualTo(wanted);
        });
    }
}
