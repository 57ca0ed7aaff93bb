package dev.vitrine.asset;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file could not be loaded. The message is one sentence, fit to show: the file, the trouble and what to do. */
public final class LoadException extends IOException {
    private static final long serialVersionUID = 1;

    LoadException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
