/** A model viewer in FXML. */
module dev.vitrine.samples.fxml {
    requires dev.vitrine.fx;
    requires javafx.fxml;

    opens dev.vitrine.samples.fxml to
            javafx.fxml,
            javafx.graphics;
}
