package dev.vitrine.graph.internal.plan;

import dev.vitrine.graph.internal.model.PassModel;
import java.util.List;

/** A pass with its resources numbered and measured. The size, layers and samples are those of a graphics pass. */
public record PlannedPass(PassModel model, List<PlannedUse> uses, int width, int height, int layers, int samples) {
    public String name() {
        return model.name();
    }

    public PassModel.Kind kind() {
        return model.kind();
    }

    public boolean isConditional() {
        return model.when() != PassModel.When.ALWAYS;
    }

    public PlannedPass withUses(List<PlannedUse> newUses) {
        return new PlannedPass(model, newUses, width, height, layers, samples);
    }
}
