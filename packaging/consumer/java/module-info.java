module app {
    requires dev.vitrine.fx;
    requires dev.vitrine.swing;
}
