package dev.vitrine.samples.content;

import dev.vitrine.samples.content.Molecule.Atom;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ViewTool;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JFrame;
import org.joml.Vector3d;

/** Shows a benzene molecule, and names the atom that is clicked. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        EventQueue.invokeLater(Main::show);
    }

    /** In ångströms, with van der Waals radii. */
    static Molecule benzene() {
        List<Atom> atoms = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            atoms.add(new Atom(
                    "C" + (i + 1), new Vector3d(1.39, 0, 0).rotateZ(i * Math.PI / 3), 1.7, Rgba.hex("#606670")));
            atoms.add(new Atom(
                    "H" + (i + 1), new Vector3d(2.48, 0, 0).rotateZ(i * Math.PI / 3), 1.2, Rgba.hex("#f0f0f0")));
        }
        return new Molecule(List.copyOf(atoms));
    }

    private static void show() {
        var frame = new JFrame("Click an atom");
        var viewport = new SwingViewport();
        Molecule molecule = benzene();
        viewport.view().world().add(new SceneNode("benzene", molecule));
        viewport.view().frameAll();
        viewport.view().tools().setTool(ViewTool.SELECT);
        viewport.view().tools().addClickListener(click -> click.pick()
                .ifPresent(pick -> frame.setTitle(
                        molecule.atoms().get((int) pick.element()).name())));
        frame.add(viewport);
        frame.setSize(640, 480);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.setVisible(true);
    }
}
