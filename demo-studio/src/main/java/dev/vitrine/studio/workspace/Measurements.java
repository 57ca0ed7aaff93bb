package dev.vitrine.studio.workspace;

import dev.vitrine.document.SceneDocument;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import java.util.ArrayList;
import java.util.List;

/** Removes measurements of any kind from the document, in one step each time. */
public final class Measurements {
    private final Workspace workspace;

    public Measurements(Workspace workspace) {
        this.workspace = workspace;
    }

    public boolean any() {
        SceneDocument document = workspace.document();
        return !document.measurements().isEmpty()
                || !document.shapeMeasurements().isEmpty();
    }

    public void clear() {
        keep("Clear Measurements", List.of(), List.of());
    }

    public void remove(Measurement distance) {
        SceneDocument document = workspace.document();
        keep("Remove Measurement", without(document.measurements(), distance), document.shapeMeasurements());
    }

    public void remove(ShapeMeasurement shape) {
        SceneDocument document = workspace.document();
        keep("Remove Measurement", document.measurements(), without(document.shapeMeasurements(), shape));
    }

    private void keep(String step, List<Measurement> distances, List<ShapeMeasurement> shapes) {
        SceneDocument document = workspace.document();
        document.edit(step, () -> {
            document.setMeasurements(distances);
            document.setShapeMeasurements(shapes);
        });
    }

    private static <T> List<T> without(List<T> all, T one) {
        List<T> left = new ArrayList<>(all);
        left.remove(one);
        return left;
    }
}
