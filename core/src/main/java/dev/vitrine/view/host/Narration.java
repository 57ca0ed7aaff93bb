package dev.vitrine.view.host;

/** The former name of {@link AccessibleDescription}. */
public final class Narration extends AccessibleDescription {
    private Narration() {}
}
