// GLSL has one type for an input attachment with several samples, and another for one with a single sample.
#if SAMPLES > 1
#define INPUT subpassInputMS
#define load(image, index) subpassLoad(image, index)
#else
#define INPUT subpassInput
#define load(image, index) subpassLoad(image)
#endif
