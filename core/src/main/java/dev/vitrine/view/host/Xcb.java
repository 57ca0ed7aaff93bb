package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.vitrine.view.host.NativeWindow.Area;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import java.nio.ByteBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libc.LibCStdlib;

/** A connection of our own to the X server: sharing a toolkit's aborts the process now and then. Any thread may call. */
final class Xcb {
    static final int EXPOSE = 12;
    static final int DESTROY_NOTIFY = 17;
    static final int EXPOSURE_MASK = 1 << 15;
    static final int STRUCTURE_MASK = 1 << 17;

    private static final int BACK_PIXEL = 1 << 1;
    private static final int BIT_GRAVITY = 1 << 4;
    private static final int EVENT_MASK = 1 << 11;
    private static final int NORTH_WEST = 1;
    private static final int INPUT_OUTPUT = 1;
    private static final int COPY_FROM_PARENT = 0;
    private static final int PLACE_AND_SIZE = 0b1111;

    private static final String SHAPE = "SHAPE";
    private static final byte SHAPE_RECTANGLES = 1;
    private static final byte SHAPE_INPUT = 2;

    private static final SharedLibrary LIBRARY = APIUtil.apiCreateLibrary("libxcb.so.1");
    private static final NativeCall CONNECT = new NativeCall(LIBRARY, "xcb_connect", "ppp");
    private static final NativeCall HAS_ERROR = new NativeCall(LIBRARY, "xcb_connection_has_error", "ip");
    private static final NativeCall DISCONNECT = new NativeCall(LIBRARY, "xcb_disconnect", "vp");
    private static final NativeCall NEW_ID = new NativeCall(LIBRARY, "xcb_generate_id", "ip");
    private static final NativeCall CREATE = new NativeCall(LIBRARY, "xcb_create_window_checked", "ipbiissssssiip");
    private static final NativeCall CHECK = new NativeCall(LIBRARY, "xcb_request_check", "ppi");
    private static final NativeCall CHANGE = new NativeCall(LIBRARY, "xcb_change_window_attributes", "ipiip");
    private static final NativeCall CONFIGURE = new NativeCall(LIBRARY, "xcb_configure_window", "ipisp");
    private static final NativeCall MAP = new NativeCall(LIBRARY, "xcb_map_window", "ipi");
    private static final NativeCall UNMAP = new NativeCall(LIBRARY, "xcb_unmap_window", "ipi");
    private static final NativeCall DESTROY = new NativeCall(LIBRARY, "xcb_destroy_window", "ipi");
    private static final NativeCall QUERY = new NativeCall(LIBRARY, "xcb_query_extension", "ipsp");
    private static final NativeCall QUERY_REPLY = new NativeCall(LIBRARY, "xcb_query_extension_reply", "ppip");
    private static final NativeCall SEND = new NativeCall(LIBRARY, "xcb_send_request", "ipipp");
    private static final NativeCall FLUSH = new NativeCall(LIBRARY, "xcb_flush", "ip");
    private static final NativeCall WAIT = new NativeCall(LIBRARY, "xcb_wait_for_event", "pp");

    private final long connection = CONNECT.call(NULL, NULL);

    Xcb() throws Unavailable {
        if (HAS_ERROR.call(connection) != 0) {
            disconnect();
            throw new Unavailable(Messages.get("fallback.xServer"));
        }
    }

    long address() {
        return connection;
    }

    /** Makes an unmapped window with its parent's depth and visual, and no background. */
    int createWindow(int parent, int events) throws Unavailable {
        int window = (int) NEW_ID.call(connection);
        try (MemoryStack stack = stackPush()) {
            long values = memAddress(stack.ints(NORTH_WEST, events));
            long cookie = CREATE.call(
                    connection,
                    COPY_FROM_PARENT,
                    window,
                    parent,
                    0,
                    0,
                    1,
                    1,
                    0,
                    INPUT_OUTPUT,
                    COPY_FROM_PARENT,
                    BIT_GRAVITY | EVENT_MASK,
                    values);
            long error = CHECK.call(connection, cookie);
            if (error != NULL) {
                LibCStdlib.nfree(error);
                throw new Unavailable(Messages.get("fallback.notX11"));
            }
        }
        return window;
    }

    /** Makes the pointer pass through a window and its children. The request is written out, as libxcb-shape may be missing. */
    void clearInputShape(int window) {
        try (MemoryStack stack = stackPush()) {
            long cookie = QUERY.call(connection, SHAPE.length(), memAddress(stack.ASCII(SHAPE)));
            long reply = QUERY_REPLY.call(connection, cookie, NULL);
            boolean present = reply != NULL && MemoryUtil.memGetByte(reply + 8) != 0;
            byte opcode = present ? MemoryUtil.memGetByte(reply + 9) : 0;
            LibCStdlib.nfree(reply);
            if (present) {
                // No rectangle follows, so the shape is empty.
                ByteBuffer request = stack.calloc(16)
                        .put(1, SHAPE_RECTANGLES)
                        .put(5, SHAPE_INPUT)
                        .putInt(8, window);
                // XCB uses the two iovecs before ours. Then: one iovec, no extension record, the opcode, and no reply.
                long parts = stack.pointers(0, 0, 0, 0, memAddress(request), request.capacity())
                        .address(4);
                long kind = stack.pointers(1, NULL, (opcode & 0xff) | 1 << 8).address();
                SEND.call(connection, 0, parts, kind);
            }
        }
    }

    void place(int window, Area area) {
        try (MemoryStack stack = stackPush()) {
            long values = memAddress(stack.ints(area.x(), area.y(), area.width(), area.height()));
            CONFIGURE.call(connection, window, PLACE_AND_SIZE, values);
        }
    }

    void setBackground(int window, int pixel) {
        try (MemoryStack stack = stackPush()) {
            CHANGE.call(connection, window, BACK_PIXEL, memAddress(stack.ints(pixel)));
        }
    }

    void map(int window) {
        MAP.call(connection, window);
    }

    void unmap(int window) {
        UNMAP.call(connection, window);
    }

    void destroy(int window) {
        DESTROY.call(connection, window);
    }

    void flush() {
        FLUSH.call(connection);
    }

    /** Waits for an event, and returns its type: 0 for an error, and -1 if the connection has broken. */
    int nextEvent() {
        long event = WAIT.call(connection);
        if (event == NULL) {
            return -1;
        }
        int type = MemoryUtil.memGetByte(event) & 0x7f;
        LibCStdlib.nfree(event);
        return type;
    }

    void disconnect() {
        DISCONNECT.call(connection);
    }
}
