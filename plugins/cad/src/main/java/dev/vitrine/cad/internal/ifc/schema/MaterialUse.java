package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One material of an element.
 *
 * @param material the {@code IfcMaterial}
 * @param thickness that of its layer in the file's unit, or 0
 */
public record MaterialUse(Entity material, double thickness) {
    private static final CycleGuard GUARD = new CycleGuard();

    /** Returns the materials in any {@code IfcMaterialSelect}: a layer set, a profile set, a list and so on. */
    public static List<MaterialUse> of(Entity definition) {
        var uses = new ArrayList<MaterialUse>();
        collect(definition, 0, uses, new HashSet<>());
        return uses;
    }

    private static void collect(Entity definition, double thickness, List<MaterialUse> uses, Set<Entity> seen) {
        if (definition.is("IFCMATERIAL")) {
            uses.add(new MaterialUse(definition, thickness));
            return;
        } else if (!seen.add(definition)) {
            return;
        }
        int members =
                switch (definition.type()) {
                    case "IFCMATERIALPROFILESET",
                            "IFCMATERIALPROFILE",
                            "IFCMATERIALPROFILEWITHOFFSETS",
                            "IFCMATERIALCONSTITUENTSET",
                            "IFCMATERIALCONSTITUENT" -> 2;
                    default -> 0;
                };
        boolean isLayer = definition.is("IFCMATERIALLAYER") || definition.is("IFCMATERIALLAYERWITHOFFSETS");
        GUARD.visit(definition, () -> {
            definition
                    .refs(members)
                    .forEach(member -> collect(member, isLayer ? definition.number(1, 0) : 0, uses, seen));
            return uses;
        });
    }
}
