package dev.vitrine.fx;

/** The former name of {@link NodeVisibility}. */
final class Sight extends NodeVisibility {
    private Sight() {}
}
