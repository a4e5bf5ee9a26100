/* What the tests of the pixel path share. */
#ifndef PIXEL_CHECK_H
#define PIXEL_CHECK_H

#include "check.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* Compares the first floats at `actual` with the rest of the arguments. */
#define CHECK_FLOATS(actual, ...)                                                                       \
    do {                                                                                                \
        const float *is_ = (actual), wanted_[] = {__VA_ARGS__};                                         \
        for (int at_ = 0; at_ < COUNT(wanted_); at_++)                                                  \
            if (!(fabsf(is_[at_] - wanted_[at_]) <= 1e-5f))                                             \
                FAIL("%s[%d] is %g, not %g", #actual, at_, is_[at_], wanted_[at_]);                     \
    } while (0)

/* Compares the first bytes at `actual` with the rest of the arguments. */
#define CHECK_BYTES(actual, ...)                                                                        \
    do {                                                                                                \
        const uint8_t *is_ = (const uint8_t *)(actual), wanted_[] = {__VA_ARGS__};                      \
        for (int at_ = 0; at_ < COUNT(wanted_); at_++)                                                  \
            if (is_[at_] != wanted_[at_]) FAIL("byte %d of %s is %d, not %d", at_, #actual, is_[at_], wanted_[at_]); \
    } while (0)

/* Checks a pixel in the caller's buffer, which no transfer operation stands in the way of. */
#define CHECK_DRAWN(x, y, ...)                  \
    do {                                        \
        glFinish();                             \
        CHECK_BYTES(frame[y][x], __VA_ARGS__);  \
    } while (0)

/* Draws one row of RGBA bytes at the raster position. */
#define DRAW_ROW(...) glDrawPixels(sizeof(uint8_t[]){__VA_ARGS__} / 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, (uint8_t[]){__VA_ARGS__})

#endif
