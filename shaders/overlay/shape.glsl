// The kinds of shape, as ShapeBatch numbers them.
const int TRIANGLE = 0;
const int PARALLELOGRAM = 1;
const int GLYPH = 2;            // on whole pixels
const int SLANTED_GLYPH = 3;
