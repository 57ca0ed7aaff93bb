package dev.vitrine.asset;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file could not be loaded. The message is one sentence, fit to show: the file, the trouble and what to do. */
public final class LoadException extends IOException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    private final Kind kind;

    /** What went wrong, for a program to act on. More may be added. */
    public enum Kind {
        /** The file does not exist, or one that it cannot do without does not. */
        NOT_FOUND,
        /** It is no plain file, permission is denied, or a disk has failed or is full. */
        UNREADABLE,
        /** No reader knows its format, its version, or an extension that it requires. */
        UNSUPPORTED,
        /** It is cut short or breaks its format's rules, or a plug-in's reader has refused it. */
        DAMAGED,
        /** It holds nothing to show, or no clip where one was asked for. */
        EMPTY,
        /** It needs more memory than there is, or passes another limit. */
        TOO_LARGE,
        /** The time limit has passed. */
        TIMED_OUT,
        /** The thread was interrupted. */
        CANCELLED,
        /** A reader, a native library or the worker process has failed, which need not be the file's fault. */
        OTHER
    }

    LoadException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** Returns what went wrong. */
    public Kind kind() {
        return kind;
    }
}
