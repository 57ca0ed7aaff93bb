// One level of a depth pyramid: the farthest depth under each texel.

layout(local_size_x = 8, local_size_y = 8) in;

// How many texels of the finer level lie along one of this: 2 or 4.
layout(constant_id = 0) const int STEP = 4;

#ifdef SAMPLED
uniform sampler2DMS finer;
layout(constant_id = 1) const int SAMPLES = 4;
#else
uniform sampler2D finer;
#endif
layout(r32f) writeonly uniform image2D coarser;

float depthAt(ivec2 texel) {
#ifdef SAMPLED
    float farthest = 1.0;
    for (int i = 0; i < SAMPLES; i++) {
        farthest = min(farthest, texelFetch(finer, min(texel, textureSize(finer) - 1), i).r);
    }
    return farthest;
#else
    return texelFetch(finer, min(texel, textureSize(finer, 0) - 1), 0).r;
#endif
}

float ofFour(ivec2 at) {
    return min(min(depthAt(at), depthAt(at + ivec2(1, 0))), min(depthAt(at + ivec2(0, 1)), depthAt(at + 1)));
}

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    ivec2 at = texel * STEP;
    float farthest = ofFour(at);
    if (STEP == 4) {
        farthest = min(min(farthest, ofFour(at + ivec2(2, 0))), min(ofFour(at + ivec2(0, 2)), ofFour(at + 2)));
    }
    if (all(lessThan(texel, imageSize(coarser)))) {
        imageStore(coarser, texel, vec4(farthest));
    }
}
