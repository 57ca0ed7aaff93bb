/** Readers of STEP and IFC, in plain Java. */
@SuppressWarnings("requires-automatic") // The geometry libraries have no module descriptors.
module dev.vitrine.cad {
    requires transitive dev.vitrine.core;
    requires org.locationtech.jts;

    exports dev.vitrine.cad;

    provides dev.vitrine.asset.ModelReader with
            dev.vitrine.cad.IfcReader,
            dev.vitrine.cad.StepReader;
}
