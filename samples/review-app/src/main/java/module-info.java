/** A review tool made of the ready-made panels. */
module dev.vitrine.samples.review {
    requires dev.vitrine.fx;

    opens dev.vitrine.samples.review to
            javafx.graphics;
}
