// The G-buffer as input attachments, with SAMPLES samples a pixel.
#include "samples.glsl"

layout(input_attachment_index = 0) uniform INPUT albedo;
layout(input_attachment_index = 1) uniform INPUT normal;
layout(input_attachment_index = 2) uniform INPUT depth;
