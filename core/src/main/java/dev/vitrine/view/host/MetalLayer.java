package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.macosx.ObjCRuntime.objc_getClass;
import static org.lwjgl.system.macosx.ObjCRuntime.sel_getUid;

import dev.vitrine.gpu.internal.present.WindowHandle;
import dev.vitrine.scene.internal.Placement;
import org.lwjgl.system.JNI;
import org.lwjgl.system.macosx.ObjCRuntime;

/**
 * A {@code CAMetalLayer} in an AWT component on macOS; untested. AWT gives the layer its frame whenever the component's
 * bounds change, so the component must get its bounds after this is made.
 */
final class MetalLayer extends NativeWindow {
    private static final long SEND = ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
    private static final NativeCall PERFORM = new NativeCall(ObjCRuntime.getLibrary(), "objc_msgSend", "vppppb");
    private static final NativeCall SEND_NUMBER = new NativeCall(ObjCRuntime.getLibrary(), "objc_msgSend", "vppd");

    private final long surfaceLayers;
    private final long layer;

    private MetalLayer(long surfaceLayers, long layer) {
        this.surfaceLayers = surfaceLayers;
        this.layer = layer;
    }

    static MetalLayer open(long surfaceLayers) throws Unavailable {
        long type = objc_getClass("CAMetalLayer");
        if (type == NULL) {
            throw new Unavailable("this Mac has no Metal");
        }
        long layer = JNI.invokePPP(type, sel_getUid("new"), SEND);
        onAppKit(surfaceLayers, "setLayer:", layer);
        return new MetalLayer(surfaceLayers, layer);
    }

    /** Never waits: AppKit's thread may itself be waiting for the event thread. */
    private static void onAppKit(long target, String selector, long argument) {
        long perform = sel_getUid("performSelectorOnMainThread:withObject:waitUntilDone:");
        PERFORM.call(target, perform, sel_getUid(selector), argument, 0);
    }

    @Override
    WindowHandle handle() {
        return new WindowHandle(WindowHandle.Platform.METAL, 0, layer);
    }

    @Override
    void place(Placement placement) {
        SEND_NUMBER.call(layer, sel_getUid("setContentsScale:"), Double.doubleToLongBits(placement.scale()));
    }

    @Override
    void hide() {
        onAppKit(surfaceLayers, "setLayer:", NULL);
    }

    @Override
    void destroy() {
        JNI.invokePPV(layer, sel_getUid("release"), SEND);
    }
}
