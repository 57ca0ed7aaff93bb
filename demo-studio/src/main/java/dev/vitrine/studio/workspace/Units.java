package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.MeasurementFormat;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The unit of a document's world, and the one in which the studio's panels show and take lengths. */
public final class Units {
    private final SceneDocument document;

    public Units(SceneDocument document) {
        this.document = document;
    }

    /** Returns the world's unit as the files state it; {@code NONE} unless all of them do. */
    public LengthUnit stated() {
        List<Model> models =
                document.models().stream().map(DocumentModel::model).toList();
        if (models.isEmpty() || models.stream().anyMatch(model -> model.unit() == null)) {
            return LengthUnit.NONE;
        }
        // A model that was added to another has been scaled to that one's unit.
        Model first = models.get(0);
        ModelUnit own = Objects.requireNonNull(first.unit());
        double scale =
                document.nodes().isTransformEdited(first.root()) ? first.root().scale(new Vector3d()).x : 1;
        return LengthUnit.of(ModelUnit.ofMeters(own.meters() / scale).orElse(own));
    }

    /** Takes the files' word for the world's unit. */
    public void useStated() {
        document.settings().set(RenderSetting.UNIT, stated());
    }

    /** Returns what a length of 1 in the world stands for. */
    public LengthUnit world() {
        return document.settings().get(RenderSetting.UNIT);
    }

    /** Returns the world's unit, if it has one. */
    Optional<ModelUnit> modelUnit() {
        return modelUnit(world());
    }

    /** Returns a format that writes all figures in one unit, so that those in a row can be compared. */
    public MeasurementFormat format() {
        return MeasurementFormat.of(world(), shown(), document.settings().get(RenderSetting.DECIMALS));
    }

    /** Returns the symbol of that unit; empty for plain numbers. */
    public String symbol() {
        return format().length(0).replaceFirst("^\\S+ ?", "");
    }

    /** Returns how many of that unit make one of the world's. */
    public double factor() {
        return modelUnit()
                .flatMap(from -> modelUnit(shown()).map(to -> from.meters() / to.meters()))
                .orElse(1.0);
    }

    /** Writes the sides of a box, such as {@code 12 × 3 × 0.2 m}. */
    public String size(Vector3dc sides) {
        MeasurementFormat format = format();
        return format.length(sides.x()).split(" ", 2)[0] + " × "
                + format.length(sides.y()).split(" ", 2)[0] + " × " + format.length(sides.z());
    }

    private LengthUnit shown() {
        LengthUnit chosen = document.settings().get(RenderSetting.DISPLAY_UNIT);
        return chosen == LengthUnit.NONE ? world() : chosen;
    }

    private static Optional<ModelUnit> modelUnit(LengthUnit unit) {
        return Stream.of(ModelUnit.values())
                .filter(each -> LengthUnit.of(each) == unit)
                .findFirst();
    }
}
