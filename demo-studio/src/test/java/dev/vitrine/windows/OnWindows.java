package dev.vitrine.windows;

import dev.vitrine.testing.NeedsDevice;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks the tests that {@code ./test --platforms wine} runs in a Windows JVM. It names the studio's build for them. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@NeedsDevice
@EnabledIfSystemProperty(named = Studio.FOLDER, matches = ".+", disabledReason = "./test --platforms wine runs it")
@interface OnWindows {}
