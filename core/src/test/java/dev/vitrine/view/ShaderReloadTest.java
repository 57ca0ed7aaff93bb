package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class ShaderReloadTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;

    @TempDir
    Path folder;

    private Path save(String color) throws IOException {
        Path partial = Files.writeString(
                folder.resolve("partial"),
                "layout(location = 0) out vec4 color; void main() { color = " + color + "; }");
        return Files.move(partial, folder.resolve("live.frag"), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void show(Screen screen, DrawNode node) {
        RenderGraph graph = GraphBench.drawing(node);
        screen.view.setRenderer(frame -> frame.run(graph));
    }

    @Test
    void onlyTheViewsThatShowAReloadedShaderDrawAgain() throws IOException {
        DrawNode live =
                DrawNode.fullScreen(Shader.file(save("vec4(1, 0, 0, 1)")).reloadOnSave(error -> {}));
        DrawNode blue = GraphBench.fill("", "vec4(0, 0, 1, 1)");
        try (var user = new Screen();
                var formerUser = new Screen();
                var stranger = new Screen()) {
            DrawNode both = DrawNode.group(blue, live);
            show(user, live);
            show(formerUser, both);
            show(stranger, blue);
            user.awaitCenter(RED);
            formerUser.awaitCenter(RED);
            both.setChildren(List.of(blue));
            formerUser.view.requestFrame();
            formerUser.awaitCenter(BLUE);
            stranger.awaitCenter(BLUE);
            Screen.awaitRest();
            formerUser.frames.clear();
            stranger.frames.clear();

            save("vec4(0, 1, 0, 1.0)");
            user.awaitCenter(GREEN);
            Screen.awaitRest();

            assertThat(stranger.frames).isEmpty();
            assertThat(formerUser.frames).isEmpty();
        }
    }

    @Test
    void aViewWhoseShaderNeverCompiledDrawsWhenThatIsMended() throws IOException {
        try (var screen = new Screen()) {
            show(screen, DrawNode.fullScreen(Shader.file(save("oops")).reloadOnSave(error -> {})));
            Screen.await("the error", () -> screen.message != null);
            Screen.awaitRest();

            save("vec4(0, 1, 0, 1)");
            screen.awaitCenter(GREEN);
        }
    }

    @Test
    void aSnapshotWithoutTheShaderLeavesTheViewportListening() throws IOException {
        RenderGraph live = GraphBench.drawing(
                DrawNode.fullScreen(Shader.file(save("vec4(1, 0, 0, 1)")).reloadOnSave(error -> {})));
        try (var screen = new Screen()) {
            screen.view.setRenderer(frame -> {
                if (frame.width() == 8) {
                    frame.release(live);
                } else {
                    frame.run(live);
                }
            });
            screen.awaitCenter(RED);
            Screen.awaitRest();
            screen.view.snapshot(8, 8).join();

            save("vec4(0, 1, 0, 1.0)");
            screen.awaitCenter(GREEN);
        }
    }
}
