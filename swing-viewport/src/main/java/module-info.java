/** A Vulkan viewport for Swing. */
module dev.vitrine.swing {
    requires transitive dev.vitrine.core;
    requires transitive java.desktop;
    requires org.lwjgl.jawt;

    exports dev.vitrine.swing;
}
