package dev.vitrine.studio.workspace;

import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.document.Viewpoint;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.storage.AtomicFile;
import dev.vitrine.studio.storage.SceneFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts a workspace into a scene file. */
final class Saving {
    private Saving() {}

    static void save(Workspace workspace, Path file) throws IOException {
        SceneDocument document = workspace.document();
        for (LiveModel model : workspace.scene().models()) {
            Path source = model.entry().file();
            Path lasting = Bundled.holds(source) ? copyBeside(source, file) : source;
            document = document.withModel(
                    model.entry().id(),
                    entry -> entry.withFile(lasting, model.stamp().bytes()));
        }
        SceneFile.write(
                new SavedScene(
                        document,
                        workspace.display(),
                        Viewpoint.of(workspace.mainView().camera()),
                        workspace.scene().animations()),
                file);
    }

    /** A bundled model is on disk only while the studio runs, so a scene gets a copy of its own. */
    private static Path copyBeside(Path bundled, Path scene) throws IOException {
        try {
            for (int i = 1; ; i++) {
                Path copy = scene.toAbsolutePath().resolveSibling((i == 1 ? "" : i + "-") + bundled.getFileName());
                if (!Files.exists(copy)) {
                    AtomicFile.write(copy, Files.readAllBytes(bundled));
                }
                if (Files.isRegularFile(copy) && Files.mismatch(copy, bundled) < 0) {
                    return copy;
                }
            }
        } catch (IOException e) {
            throw new IOException("Cannot save " + scene + ": " + AtomicFile.reason(e) + ".", e);
        }
    }
}
