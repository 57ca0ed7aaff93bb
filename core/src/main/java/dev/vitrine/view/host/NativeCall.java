package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryStack.stackPush;

import java.util.Arrays;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;

/** A C function that LWJGL has no binding for. */
final class NativeCall {
    private final long address;
    private final FFICIF signature;

    /** In {@code types} the result comes first: v void, p a pointer, b s i 8, 16 and 32 bits, d a double's bits. */
    NativeCall(FunctionProvider library, String name, String types) {
        address = APIUtil.apiGetFunctionAddress(library, name);
        FFIType[] all = types.chars().mapToObj(NativeCall::type).toArray(FFIType[]::new);
        signature = APIUtil.apiCreateCIF(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static FFIType type(int letter) {
        return switch (letter) {
            case 'b' -> LibFFI.ffi_type_uint8;
            case 's' -> LibFFI.ffi_type_uint16;
            case 'i' -> LibFFI.ffi_type_uint32;
            case 'd' -> LibFFI.ffi_type_double;
            case 'p' -> LibFFI.ffi_type_pointer;
            default -> LibFFI.ffi_type_void;
        };
    }

    /** On a little-endian machine, as all of ours are, the start of a long is also the narrower number. */
    long call(long... arguments) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer places = stack.mallocPointer(arguments.length);
            for (int i = 0; i < arguments.length; i++) {
                places.put(i, MemoryUtil.memAddress(stack.longs(arguments[i])));
            }
            var result = stack.calloc(Long.BYTES, Long.BYTES);
            LibFFI.ffi_call(signature, address, result, places);
            return result.getLong(0);
        }
    }
}
