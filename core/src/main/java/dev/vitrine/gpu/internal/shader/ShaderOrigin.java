package dev.vitrine.gpu.internal.shader;

import java.util.Locale;

/** A shader's text, and the macros defined for it as lines of GLSL. */
public record ShaderOrigin(ShaderText text, String defines) {
    public static ShaderOrigin of(ShaderText text) {
        var origin = new ShaderOrigin(text, "");
        if (!origin.isSpirv() && ShaderStage.of(text.name()).isEmpty()) {
            throw new IllegalArgumentException("The name of shader '" + text.name()
                    + "' gives no stage; end it in .vert, .tesc, .tese, .geom, .frag, .comp or .spv.");
        }
        return origin;
    }

    public ShaderOrigin withDefine(String name, int value) {
        if (isSpirv() || !name.matches("[A-Za-z_]\\w*")) {
            throw new IllegalArgumentException(
                    "Cannot define '" + name + "' in " + text.name() + ": it takes GLSL and a plain identifier.");
        }
        return new ShaderOrigin(text, defines + "#undef " + name + "\n#define " + name + " " + value + "\n");
    }

    boolean isSpirv() {
        return text.name().toLowerCase(Locale.ROOT).endsWith(".spv");
    }
}
