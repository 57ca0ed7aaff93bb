package dev.vitrine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.ValidationMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test during which the validation layer said anything. JUnit finds it through the service file. */
public final class ValidationGuard implements AfterEachCallback, AfterAllCallback {
    private static final Queue<ValidationMessage> MESSAGES = new ConcurrentLinkedQueue<>();

    static {
        Validation.addListener(MESSAGES::add);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        requireSilence();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        requireSilence();
    }

    /** Returns the messages since the last call. Property tests, which JUnit's extensions don't reach, call this. */
    public static List<ValidationMessage> take() {
        List<ValidationMessage> taken = new ArrayList<>();
        for (ValidationMessage message = MESSAGES.poll(); message != null; message = MESSAGES.poll()) {
            taken.add(message);
        }
        return taken;
    }

    public static void requireSilence() {
        assertThat(take().stream().limit(5).map(ValidationMessage::toString))
                .as("validation messages")
                .isEmpty();
    }
}
