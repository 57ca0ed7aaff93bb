package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memUTF16;

import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Shot;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.windows.RECT;
import org.lwjgl.system.windows.User32;

/** The Windows desktop: its windows, its screen and its keyboard. */
final class Desk {
    private Desk() {}

    static Rectangle bounds(long window) {
        try (MemoryStack stack = stackPush()) {
            RECT edges = RECT.calloc(stack);
            assertThat(User32.GetWindowRect(null, window, edges))
                    .as("the window is there")
                    .isTrue();
            return new Rectangle(edges.left(), edges.top(), edges.right() - edges.left(), edges.bottom() - edges.top());
        }
    }

    /** Saves a part of the screen for a person to look at. */
    static void save(Rectangle area, String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("screenshots"));
        ImageIO.write(
                Shot.ROBOT.createScreenCapture(area),
                "png",
                folder.resolve(name + ".png").toFile());
    }

    /** Waits until the window in front has these words in its title, and returns its {@code HWND}. */
    static long awaitFront(String title) {
        long[] window = {0};
        Await.until(() -> {
            window[0] = JNI.callP(user32("GetForegroundWindow"));
            assertThat(title(window[0])).as("the window in front").contains(title);
        });
        return window[0];
    }

    private static String title(long window) {
        try (MemoryStack stack = stackPush()) {
            long text = memAddress(stack.calloc(2, 1024));
            return memUTF16(text, JNI.callPPI(window, text, 512, user32("GetWindowTextW")));
        }
    }

    private static long user32(String function) {
        return APIUtil.apiGetFunctionAddress(User32.getLibrary(), function);
    }

    /** Holds all these keys down, and lets them go. */
    static void press(int... keys) {
        for (int key : keys) {
            Shot.ROBOT.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            Shot.ROBOT.keyRelease(keys[i]);
        }
    }

    /** Enters text that no keyboard has all the keys for. */
    static void paste(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
    }
}
