package dev.vitrine.document.internal.file;

/** Why a scene cannot be opened, as the end of a sentence. */
final class SceneFormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SceneFormatException(String reason) {
        super(reason);
    }
}
