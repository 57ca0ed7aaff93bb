package dev.vitrine.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * Marks a class of the studio's tests that needs a device and cannot share its JVM, because it chooses how Vulkan starts
 * or leaves something behind that lasts as long as the process.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@NeedsDevice
@Tag("own-process")
public @interface OwnProcess {}
