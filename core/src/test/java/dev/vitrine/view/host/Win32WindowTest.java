package dev.vitrine.view.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.vitrine.testing.NeedsDevice;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.system.windows.User32;

@NeedsDevice
@EnabledOnOs(OS.WINDOWS)
class Win32WindowTest {
    /** Vulkan lets a driver send messages to the window as it presents, or destroys a swapchain. */
    @Test
    void answersADriversMessageWhileItsThreadWaits() throws NativeWindow.Unavailable {
        long parent =
                User32.CreateWindowEx(null, 0, "STATIC", "", User32.WS_POPUP, 0, 0, 64, 64, NULL, NULL, NULL, NULL);
        try {
            NativeWindow window = NativeWindow.win32Child(parent, Runnable::run);
            var answered = new CountDownLatch(1);
            var driver = new Thread(() -> {
                User32.SendMessage(null, window.handle().window(), User32.WM_NULL, 0, 0);
                answered.countDown();
            });
            driver.setDaemon(true);
            driver.start();

            window.await(millis -> opens(answered, millis), 10_000);

            assertThat(answered.getCount()).isZero();
        } finally {
            User32.DestroyWindow(null, parent);
        }
    }

    private static boolean opens(CountDownLatch latch, long millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
