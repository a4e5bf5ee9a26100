/* glBlitFramebuffer (GL_ARB_framebuffer_object §4.3.3). */
#include "texture_probe.h"

enum { SIDE = 16 };
static uint8_t picture[SIDE][SIDE][4];

/* Makes a random picture the read framebuffer, and the window the draw framebuffer. */
static void read_from_picture(void) {
    fill_randomly(picture, sizeof picture);
    new_framebuffer(), attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIDE, SIDE);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIDE, SIDE);
    glWindowPos2i(0, 0), glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    glClearDepth(.2), glClearStencil(0x5a), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

/* Where the centre of a target pixel lies in the source, or NaN if the pixel is not written. */
static double source_of(int pixel, const int from[2], const int to[2]) {
    double share = (pixel + .5 - to[0]) / (to[1] - to[0]);
    double at = from[0] + (pixel + .5 - to[0]) * (from[1] - from[0]) / (to[1] - to[0]);
    return share > 0 && share < 1 && from[0] != from[1] && at >= 0 && at < SIDE ? at : NAN;
}

static double filtered(double x, double y, int channel) {
    double sum = 0;
    x = fmin(fmax(x - .5, 0), SIDE - 1), y = fmin(fmax(y - .5, 0), SIDE - 1);
    for (int row = y; row <= ceil(y); row++)
        for (int column = x; column <= ceil(x); column++) sum += picture[row][column][channel] * (1 - fabs(x - column)) * (1 - fabs(y - row));
    return sum;
}

TEST(any_two_rectangles_are_scaled_flipped_and_clipped) {
    read_from_picture();
    for (int round = 0; round < 120 && !failures; round++) {
        int from[2][2], to[2][2], linear = round & 1;
        for (int i = 0; i < 4; i++) from[i / 2][i % 2] = next_random() % 24 - 4, to[i / 2][i % 2] = next_random() % 80 - 8;
        for (int axis = 0; axis < 2 && round % 3 == 0; axis++) to[axis][1] = to[axis][0] + abs(from[axis][1] - from[axis][0]);
        clear_to(0, 0, 0, 0);
        glBlitFramebuffer(from[0][0], from[1][0], from[0][1], from[1][1], to[0][0], to[1][0], to[0][1], to[1][1],
                          GL_COLOR_BUFFER_BIT, linear ? GL_LINEAR : GL_NEAREST);
        glFinish();
        for (int i = 0; i < WIDTH * HEIGHT * 4 && !failures; i++) {
            int column = i / 4 % WIDTH, row = i / 4 / WIDTH;
            double x = source_of(column, from[0], to[0]), y = source_of(row, from[1], to[1]);
            double wanted = isnan(x + y) ? 0 : linear ? filtered(x, y, i % 4) : picture[(int)y][(int)x][i % 4];
            CHECK_NEAR(frame[row][column][i % 4], wanted, 1.5 * linear);
        }
    }
}

TEST(only_the_scissor_test_affects_a_blit) {
    read_from_picture();
    glColorMask(0, 0, 0, 0), glEnable(GL_BLEND), glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_SCISSOR_TEST), glScissor(2, 0, 1, 1);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glFinish();
    CHECK(!memcmp(frame[0][2], picture[0][2], 4) && !memcmp(frame[0][3], RGBA(0, 0, 0, 0), 4));
}

TEST(depth_and_stencil_are_copied_as_the_mask_says) {
    uint32_t pixels[2];
    read_from_picture();
    glClearDepth(1), glClearStencil(1), glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glBlitFramebuffer(0, 0, 4, 4, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glBlitFramebuffer(0, 0, 1, 1, 1, 0, 2, 1, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glReadPixels(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, pixels);
    CHECK(pixels[0] == 0x33333301 && pixels[1] == 0xffffff5a);
}

TEST(a_source_without_alpha_is_opaque) {
    new_framebuffer(), attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB, 2, 2), clear_to(1, 2, 3, 4);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 2, 2, 0, 0, 9, 9, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glFinish();
    CHECK(!memcmp(frame[8][8], RGBA(1, 2, 3, 255), 4));
}

TEST(the_widest_rectangles_keep_their_scale) {
    read_from_picture();
    glBlitFramebuffer(INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glFinish();
    CHECK(!memcmp(frame[SIDE - 1], picture[SIDE - 1], sizeof picture[0]));
}

TEST(bad_masks_and_filters_are_refused) {
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_ACCUM_BUFFER_BIT, GL_NEAREST), GL_INVALID_VALUE);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_DEPTH_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
}
