package dev.vitrine.fx;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import javafx.stage.Window;

/** Finds a stage's X11 window or {@code HWND}, which JavaFX has no public way to. */
final class StageHandle {
    private StageHandle() {}

    static long of(Window window) throws Unavailable {
        ClassLoader loader = Window.class.getClassLoader();
        try {
            Object peer = Class.forName("com.sun.javafx.stage.WindowHelper", true, loader)
                    .getMethod("getPeer", Window.class)
                    .invoke(null, window);
            long handle = (Long) Class.forName("com.sun.javafx.tk.TKStage", true, loader)
                    .getMethod("getRawHandle")
                    .invoke(peer);
            if (handle == 0) {
                throw new Unavailable(Messages.get("fallback.noWindow"));
            }
            return handle;
        } catch (IllegalAccessException e) {
            Module own = StageHandle.class.getModule();
            String name = own.isNamed() ? own.getName() : "ALL-UNNAMED";
            throw new Unavailable(Messages.format(
                    "fallback.fxFlags",
                    "--add-exports javafx.graphics/com.sun.javafx.stage=" + name
                            + " --add-exports javafx.graphics/com.sun.javafx.tk=" + name));
        } catch (ReflectiveOperationException e) {
            throw new Unavailable(Messages.get("fallback.fxVersion"));
        }
    }
}
