/** The studio, the command line and the examples. It has no API. */
module dev.vitrine.studio {
    requires atlantafx.base;
    requires com.formdev.flatlaf;
    requires com.google.gson;
    requires dev.vitrine.fx;
    requires dev.vitrine.swing;
    requires info.picocli;
    requires java.desktop;
    requires java.management;
    requires org.controlsfx.controls;
    requires org.joml;

    opens dev.vitrine.studio.cli to
            info.picocli;
    opens dev.vitrine.studio.examples to
            javafx.graphics;
}
