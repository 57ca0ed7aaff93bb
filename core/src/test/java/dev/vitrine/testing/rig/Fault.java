package dev.vitrine.testing.rig;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_uint32;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.JNI;
import org.lwjgl.vulkan.VkDevice;

/** Stands in for one Vulkan function in LWJGL's table of them, counts its calls, and fails it when told to. */
public final class Fault implements AutoCloseable {
    private final Object table;
    private final Field entry;
    private final long real;
    private final AtomicInteger calls = new AtomicInteger();
    private final AtomicInteger failuresLeft = new AtomicInteger();
    private volatile int result;
    private volatile Consumer<long[]> before = arguments -> {};
    private volatile Consumer<long[]> after = arguments -> {};

    /** Any function of up to six integers or pointers: they travel in registers, where spare ones do no harm. */
    @FunctionalInterface
    public interface Function6 extends CallbackI {
        Callback.Descriptor DESCRIPTOR = new Callback.Descriptor(
                Function6.class,
                MethodHandles.lookup(),
                APIUtil.apiCreateCIF(
                        ffi_type_uint32,
                        ffi_type_pointer,
                        ffi_type_pointer,
                        ffi_type_pointer,
                        ffi_type_pointer,
                        ffi_type_pointer,
                        ffi_type_pointer));

        int invoke(long a, long b, long c, long d, long e, long f);

        @Override
        default Callback.Descriptor getDescriptor() {
            return DESCRIPTOR;
        }

        @Override
        default void callback(long returned, long arguments) {
            IntToLongFunction at = i -> memGetAddress(memGetAddress(arguments + 8L * i));
            APIUtil.apiClosureRet(
                    returned,
                    invoke(
                            at.applyAsLong(0),
                            at.applyAsLong(1),
                            at.applyAsLong(2),
                            at.applyAsLong(3),
                            at.applyAsLong(4),
                            at.applyAsLong(5)));
        }
    }

    /** The stand-in is never freed, since a thread may still be in it. */
    private Fault(Object table, String function) {
        this.table = table;
        try {
            entry = table.getClass().getField(function);
            entry.setAccessible(true);
            real = entry.getLong(table);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        Function6 standIn = this::call;
        set(standIn.address());
    }

    /** Stands in on the logical device that is running now. */
    public static Fault onDevice(Gpu gpu, String function) {
        return new Fault(device(gpu).getCapabilities(), function);
    }

    public static Fault onInstance(Gpu gpu, String function) {
        return new Fault(device(gpu).getCapabilitiesInstance(), function);
    }

    public static VkDevice device(Gpu gpu) {
        Device device = Adapter.ACCESSOR.open(gpu).join();
        device.leave();
        return device.vk();
    }

    private int call(long a, long b, long c, long d, long e, long f) {
        calls.incrementAndGet();
        if (failuresLeft.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            return result;
        }
        long[] arguments = {a, b, c, d, e, f};
        before.accept(arguments);
        int returned = JNI.invokePPPPPPI(a, b, c, d, e, f, real);
        after.accept(arguments);
        return returned;
    }

    /** Reads or changes what goes to the driver. */
    public void before(Consumer<long[]> hook) {
        before = hook;
    }

    /** Changes what the driver has written. */
    public void after(Consumer<long[]> hook) {
        after = hook;
    }

    public void fail(int error, int times) {
        result = error;
        failuresLeft.set(times);
    }

    public boolean isSpent() {
        return failuresLeft.get() == 0;
    }

    public int calls() {
        return calls.get();
    }

    private void set(long address) {
        try {
            entry.setLong(table, address);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        set(real);
    }
}
