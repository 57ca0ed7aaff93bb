package dev.vitrine.swing;

import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_DrawingSurface_FreeDrawingSurfaceInfo;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_DrawingSurface_GetDrawingSurfaceInfo;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_DrawingSurface_Lock;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_DrawingSurface_Unlock;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_FreeDrawingSurface;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_GetAWT;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_GetDrawingSurface;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_LOCK_ERROR;
import static org.lwjgl.system.jawt.JAWTFunctions.JAWT_VERSION_9;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.NativeWindow;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import java.awt.Canvas;
import org.lwjgl.system.jawt.JAWT;
import org.lwjgl.system.jawt.JAWTDrawingSurface;
import org.lwjgl.system.jawt.JAWTDrawingSurfaceInfo;
import org.lwjgl.system.jawt.JAWTWin32DrawingSurfaceInfo;
import org.lwjgl.system.jawt.JAWTX11DrawingSurfaceInfo;

/** Reads a canvas's native handle. AWT's lock is held only for that, since on X11 it stops the whole toolkit. */
final class Jawt {
    private Jawt() {}

    /** Returns the X11 window, the {@code HWND} or the {@code JAWT_SurfaceLayers}. */
    static long handle(Canvas canvas) throws Unavailable {
        JAWT awt = JAWT.create().version(JAWT_VERSION_9);
        JAWTDrawingSurface surface = JAWT_GetAWT(awt) ? JAWT_GetDrawingSurface(canvas, awt.GetDrawingSurface()) : null;
        if (surface == null) {
            throw noAccess();
        }
        try {
            if ((JAWT_DrawingSurface_Lock(surface, surface.Lock()) & JAWT_LOCK_ERROR) != 0) {
                throw noAccess();
            }
            try {
                return read(surface);
            } finally {
                JAWT_DrawingSurface_Unlock(surface, surface.Unlock());
            }
        } finally {
            JAWT_FreeDrawingSurface(surface, awt.FreeDrawingSurface());
        }
    }

    private static long read(JAWTDrawingSurface surface) throws Unavailable {
        JAWTDrawingSurfaceInfo info =
                JAWT_DrawingSurface_GetDrawingSurfaceInfo(surface, surface.GetDrawingSurfaceInfo());
        if (info == null) {
            throw noAccess();
        }
        try {
            return switch (NativeWindow.Kind.here()) {
                case X11 -> JAWTX11DrawingSurfaceInfo.ndrawable(info.platformInfo());
                case WINDOWS -> JAWTWin32DrawingSurfaceInfo.nhwnd(info.platformInfo());
                case MACOS -> info.platformInfo();
            };
        } finally {
            JAWT_DrawingSurface_FreeDrawingSurfaceInfo(info, surface.FreeDrawingSurfaceInfo());
        }
    }

    private static Unavailable noAccess() {
        return new Unavailable(Messages.get("fallback.awt"));
    }
}
