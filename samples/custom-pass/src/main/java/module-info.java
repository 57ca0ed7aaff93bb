/** One more pass in the built-in graph. */
module dev.vitrine.samples.pass {
    requires dev.vitrine.swing;
}
