/** The Vitrine engine. It needs neither java.desktop nor JavaFX. */
@SuppressWarnings("module") // The toolkit modules are built after this one.
module dev.vitrine.core {
    requires transitive org.joml;
    requires transitive org.jspecify;
    requires transitive org.lwjgl.vulkan;
    requires static com.google.errorprone.annotations;
    requires static java.desktop; // For WebP and TIFF pictures alone.
    requires static jdk.jfr;
    requires com.google.gson;
    requires java.xml;
    requires jdk.zipfs; // Nothing else would bring it into a jlink image.
    requires org.lwjgl.assimp;
    requires org.lwjgl.freetype;
    requires org.lwjgl.harfbuzz;
    requires org.lwjgl.ktx;
    requires org.lwjgl.meshoptimizer;
    requires org.lwjgl.shaderc;
    requires org.lwjgl.spvc;
    requires org.lwjgl.stb;
    requires org.lwjgl.tinyexr;
    requires org.lwjgl.vma;

    // LWJGL's bindings don't require their natives, so nothing else would resolve them on the module path.
    requires org.lwjgl.natives;
    requires org.lwjgl.assimp.natives;
    requires org.lwjgl.freetype.natives;
    requires org.lwjgl.harfbuzz.natives;
    requires org.lwjgl.ktx.natives;
    requires org.lwjgl.meshoptimizer.natives;
    requires org.lwjgl.shaderc.natives;
    requires org.lwjgl.spvc.natives;
    requires org.lwjgl.stb.natives;
    requires org.lwjgl.tinyexr.natives;
    requires org.lwjgl.vma.natives;

    exports dev.vitrine.asset;
    exports dev.vitrine.document;
    exports dev.vitrine.draw;
    exports dev.vitrine.gpu;
    exports dev.vitrine.graph;
    exports dev.vitrine.render;
    exports dev.vitrine.scene;
    exports dev.vitrine.texture;
    exports dev.vitrine.view;
    exports dev.vitrine.view.host to
            dev.vitrine.fx,
            dev.vitrine.swing;

    uses dev.vitrine.asset.ModelReader;
    uses dev.vitrine.asset.ModelWriter;
    uses dev.vitrine.render.RenderFeature;

    provides dev.vitrine.asset.ModelReader with
            dev.vitrine.asset.internal.assimp.AssimpReader,
            dev.vitrine.asset.internal.dxf.DxfReader,
            dev.vitrine.asset.internal.gltf.GltfReader,
            dev.vitrine.asset.internal.obj.ObjReader,
            dev.vitrine.asset.internal.print.AmfReader,
            dev.vitrine.asset.internal.print.ThreeMfReader,
            dev.vitrine.asset.internal.scan.OffReader,
            dev.vitrine.asset.internal.scan.PlyReader,
            dev.vitrine.asset.internal.scan.StlReader,
            dev.vitrine.asset.internal.x3d.X3dReader;
}
