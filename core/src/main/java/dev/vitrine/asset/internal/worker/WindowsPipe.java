package dev.vitrine.asset.internal.worker;

import static org.lwjgl.system.APIUtil.apiCreateLibrary;
import static org.lwjgl.system.APIUtil.apiGetFunctionAddress;
import static org.lwjgl.system.JNI.callP;
import static org.lwjgl.system.JNI.callPI;
import static org.lwjgl.system.JNI.invokeI;
import static org.lwjgl.system.JNI.invokeP;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.windows.Kernel32;

/**
 * A private copy of standard output on Windows, where that is two things: a descriptor of the shared C runtime, to
 * which the JVM prints, and a Win32 handle, which a library with a C runtime of its own asks for as it is loaded.
 */
final class WindowsPipe extends OutputStream {
    private static final int STDOUT = 1;
    private static final int STDERR = 2;
    private static final int O_BINARY = 0x8000;
    private static final int STD_INPUT_HANDLE = -10;
    private static final int STD_OUTPUT_HANDLE = -11;
    private static final int STD_ERROR_HANDLE = -12;
    private static final int HANDLE_FLAG_INHERIT = 1;

    private final SharedLibrary runtime = apiCreateLibrary("ucrtbase.dll");
    private final long write = inRuntime("_write");
    private final int descriptor = invokeI(STDOUT, inRuntime("_dup"));
    private final ByteBuffer block = ByteBuffer.allocateDirect(Wire.BUFFER_BYTES);

    private WindowsPipe() {}

    /** Returns the pipe, and points standard output at standard error. */
    static OutputStream takeOver() throws IOException {
        var pipe = new WindowsPipe();
        // In text mode, the runtime would put a carriage return before each byte that is 10.
        if (pipe.descriptor < 0
                || invokeI(pipe.descriptor, O_BINARY, pipe.inRuntime("_setmode")) < 0
                || invokeI(STDERR, STDOUT, pipe.inRuntime("_dup2")) < 0) {
            throw new IOException("Standard output cannot be redirected.");
        }
        callPI(STD_OUTPUT_HANDLE, callP(STD_ERROR_HANDLE, inKernel("GetStdHandle")), inKernel("SetStdHandle"));
        // Java keeps its own note of this handle. A library that examined it would wait for our pending read.
        callPI(STD_INPUT_HANDLE, NULL, inKernel("SetStdHandle"));
        // A program that a reader starts must not hold the pipe open once the worker has ended.
        long handle = invokeP(pipe.descriptor, pipe.inRuntime("_get_osfhandle"));
        callPI(handle, HANDLE_FLAG_INHERIT, 0, inKernel("SetHandleInformation"));
        return pipe;
    }

    private long inRuntime(String function) {
        return apiGetFunctionAddress(runtime, function);
    }

    private static long inKernel(String function) {
        return apiGetFunctionAddress(Kernel32.getLibrary(), function);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, block.capacity());
            block.put(0, bytes, start + done, count);
            int written = callPI(descriptor, memAddress(block), count, write);
            if (written <= 0) {
                throw new IOException("The host has ended.");
            }
            done += written;
        }
    }
}
