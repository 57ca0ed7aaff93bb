/** A Vulkan viewport for JavaFX. */
module dev.vitrine.fx {
    requires transitive dev.vitrine.core;
    requires transitive javafx.controls;

    exports dev.vitrine.fx;
}
