/** A tool of one's own: a brush that paints values on a mesh. */
module dev.vitrine.samples.tool {
    requires dev.vitrine.swing;
}
