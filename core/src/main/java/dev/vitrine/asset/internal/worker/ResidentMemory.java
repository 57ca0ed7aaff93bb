package dev.vitrine.asset.internal.worker;

import static org.lwjgl.system.APIUtil.apiGetFunctionAddress;
import static org.lwjgl.system.JNI.callPI;
import static org.lwjgl.system.JNI.callPPI;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.macosx.LibSystem;
import org.lwjgl.system.windows.Kernel32;

/**
 * The bytes of memory that this process takes, native code's included.
 *
 * @param unmapped without mapped files, where the system tells them apart
 */
record ResidentMemory(long all, long unmapped) {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Pattern RESIDENT = Pattern.compile("(?s)VmRSS:\\s*(\\d+) kB.*?RssAnon:\\s*(\\d+) kB");

    // PROCESS_MEMORY_COUNTERS
    private static final int COUNTERS_BYTES = 72;
    private static final int WORKING_SET_SIZE = 16;

    // struct rusage_info_v0
    private static final int RUSAGE_BYTES = 96;
    private static final int PHYS_FOOTPRINT = 72;

    /** Where the system does not say, this is the size of the Java heap. */
    static ResidentMemory now() {
        long bytes;
        try {
            if (!StandardStreams.WINDOWS && !MAC) {
                Matcher kilobytes = RESIDENT.matcher(Files.readString(STATUS, StandardCharsets.ISO_8859_1));
                if (kilobytes.find()) {
                    return new ResidentMemory(
                            Long.parseLong(kilobytes.group(1)) << 10, Long.parseLong(kilobytes.group(2)) << 10);
                }
            }
            bytes = StandardStreams.WINDOWS ? onWindows() : MAC ? onMac() : 0;
        } catch (IOException | LinkageError unknown) {
            bytes = 0;
        }
        bytes = bytes > 0 ? bytes : Runtime.getRuntime().totalMemory();
        return new ResidentMemory(bytes, bytes);
    }

    private static long onWindows() {
        try (MemoryStack stack = stackPush()) {
            ByteBuffer counters = stack.calloc(Long.BYTES, COUNTERS_BYTES).putInt(0, COUNTERS_BYTES);
            long function = apiGetFunctionAddress(Kernel32.getLibrary(), "K32GetProcessMemoryInfo");
            callPPI(Kernel32.GetCurrentProcess(), memAddress(counters), COUNTERS_BYTES, function);
            return counters.getLong(WORKING_SET_SIZE);
        }
    }

    private static long onMac() {
        try (MemoryStack stack = stackPush()) {
            ByteBuffer usage = stack.calloc(Long.BYTES, RUSAGE_BYTES);
            long function = LibSystem.getLibrary().getFunctionAddress("proc_pid_rusage");
            if (function != 0) {
                callPI((int) ProcessHandle.current().pid(), 0, memAddress(usage), function);
            }
            return usage.getLong(PHYS_FOOTPRINT);
        }
    }
}
