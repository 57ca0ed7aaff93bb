package dev.vitrine.studio.storage;

/** Why a scene cannot be opened, as the end of a sentence. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
        super(reason);
    }
}
