package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A viewport of either toolkit. Any thread may call. */
interface Port {
    int BACKGROUND = 0x30343b;
    int GREEN = 0x00c000;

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

    /** Adds a green square that is half as high as the viewport. */
    default SceneNode addSquare() {
        Shapes.lookAtSquare(view().camera());
        return view().world().add(new SceneNode(Shapes.square(), Shapes.unlit("#00c000")));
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
