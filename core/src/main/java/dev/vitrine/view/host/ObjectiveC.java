package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryStack.stackPush;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.macosx.ObjCRuntime;

/** Sends messages through the Objective-C runtime of macOS; untested. */
final class ObjectiveC implements MetalLayer.Messages {
    private static final NativeCall[] SEND = {sender("ppp"), sender("pppp"), sender("ppppp")};
    private static final NativeCall SEND_DOUBLE = sender("pppd");
    private static final NativeCall PERFORM = sender("vppppbp");

    /** The modes in which AWT runs its own calls, so that ours keep their order among those. */
    private static final String[] MODES = {
        "kCFRunLoopDefaultMode", "NSModalPanelRunLoopMode", "NSEventTrackingRunLoopMode", "AWTRunLoopMode"
    };

    private static NativeCall sender(String types) {
        return new NativeCall(ObjCRuntime.getLibrary(), "objc_msgSend", types);
    }

    @Override
    public long type(String name) {
        return ObjCRuntime.objc_getClass(name);
    }

    @Override
    public long send(long receiver, String selector, long... arguments) {
        long[] all = new long[2 + arguments.length];
        all[0] = receiver;
        all[1] = ObjCRuntime.sel_getUid(selector);
        System.arraycopy(arguments, 0, all, 2, arguments.length);
        return SEND[arguments.length].call(all);
    }

    @Override
    public void sendOnMainThread(long receiver, String selector, long argument, boolean wait) {
        inPool(() -> {
            long modes = send(type("NSMutableArray"), "array");
            for (String mode : MODES) {
                send(modes, "addObject:", string(mode));
            }
            long perform = ObjCRuntime.sel_getUid("performSelectorOnMainThread:withObject:waitUntilDone:modes:");
            PERFORM.call(receiver, perform, ObjCRuntime.sel_getUid(selector), argument, wait ? 1 : 0, modes);
        });
    }

    /** A message to the main thread carries one object and no number, so this goes by key-value coding. */
    @Override
    public void setOnMainThread(long receiver, String property, double value) {
        inPool(() -> {
            long number = SEND_DOUBLE.call(
                    type("NSNumber"), ObjCRuntime.sel_getUid("numberWithDouble:"), Double.doubleToLongBits(value));
            long values = send(type("NSDictionary"), "dictionaryWithObject:forKey:", number, string(property));
            sendOnMainThread(receiver, "setValuesForKeysWithDictionary:", values, false);
        });
    }

    private long string(String text) {
        try (MemoryStack stack = stackPush()) {
            return send(type("NSString"), "stringWithUTF8String:", MemoryUtil.memAddress(stack.UTF8(text)));
        }
    }

    /** Java's threads have no autorelease pool. */
    private void inPool(Runnable work) {
        long pool = send(type("NSAutoreleasePool"), "new");
        try {
            work.run();
        } finally {
            send(pool, "drain");
        }
    }
}
