package dev.vitrine.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a test, or a class of them, that starts Vulkan or opens a window, in this process or in another. All other tests
 * run with no driver and no display, and are what {@code ./test --quick} runs.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@Tag(NeedsDevice.TAG)
@net.jqwik.api.Tag(NeedsDevice.TAG)
public @interface NeedsDevice {
    String TAG = "device";
}
