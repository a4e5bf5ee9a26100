/* Convolution filters, their borders, and the commands that they act on. */
#include "pixel_check.h"

static const GLenum targets[] = {GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D};

/* As a filter these make each decimal digit of a result tell one pixel. */
static const float digits[] = {1, 10, 100, 0};

static GLint parameter(GLenum target, GLenum name) {
    GLint values[4] = {-1};
    glGetConvolutionParameteriv(target, name, values);
    return values[0];
}

static GLint texture_size(GLenum target, GLenum name) {
    GLint size = -1;
    glGetTexLevelParameteriv(target, 0, name, &size);
    return size;
}

TEST(filters_start_empty_and_an_empty_one_gives_zeros) {
    for (int i = 0; i < 3; i++) {
        CHECK(!glIsEnabled(targets[i]) && !parameter(targets[i], GL_CONVOLUTION_WIDTH));
        CHECK(parameter(targets[i], GL_CONVOLUTION_FORMAT) == GL_RGBA && parameter(targets[i], GL_CONVOLUTION_BORDER_MODE) == GL_REDUCE);
        CHECK(parameter(targets[i], GL_CONVOLUTION_FILTER_SCALE) == 1 && parameter(targets[i], GL_MAX_CONVOLUTION_WIDTH) >= 3);
    }
    glEnable(GL_CONVOLUTION_2D), glPixelTransferf(GL_POST_CONVOLUTION_GREEN_BIAS, 1), DRAW_ROW(9, 9, 9, 9);
    CHECK_DRAWN(0, 0, 0, 255, 0, 0);
}

TEST(each_border_mode_meets_the_edge_in_its_own_way) {
    const struct { GLenum mode; uint8_t reds[4]; } cases[] = {
        {GL_REDUCE, {102, 210, 0, 0}}, {GL_CONSTANT_BORDER, {21, 102, 210, 121}}, {GL_REPLICATE_BORDER, {22, 102, 210, 221}}};
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        int upright = i % 2;
        glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, upright ? 1 : 3, upright ? 3 : 1, GL_RED, GL_FLOAT, digits);
        glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, cases[i / 2].mode);
        glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, (float[4]){1 / 255.f});
        glEnable(GL_CONVOLUTION_2D), glPixelStorei(GL_UNPACK_ALIGNMENT, 1), glClear(GL_COLOR_BUFFER_BIT);
        glDrawPixels(upright ? 1 : 4, upright ? 4 : 1, GL_RED, GL_UNSIGNED_BYTE, "\2\0\1\2");
        for (int at = 0; at < 4; at++) CHECK_DRAWN(upright ? 0 : at, upright ? at : 0, cases[i / 2].reds[at]);
    }
}

TEST(the_internal_format_picks_what_is_filtered) {
    const struct { GLenum format; uint8_t drawn[4]; } cases[] = {
        {GL_ALPHA, {5, 6, 7, 8 * 5}},       {GL_LUMINANCE, {10, 12, 14, 8}}, {GL_LUMINANCE_ALPHA, {10, 12, 14, 40}},
        {GL_INTENSITY, {10, 12, 14, 16}},   {GL_RGB, {10, 18, 28, 8}},       {GL_RGBA, {10, 18, 28, 40}}};
    glEnable(GL_CONVOLUTION_2D);
    for (int i = 0; i < COUNT(cases); i++) {
        glConvolutionFilter2D(GL_CONVOLUTION_2D, cases[i].format, 3, 1, GL_RGBA, GL_FLOAT, (float[12]){[4] = 2, 3, 4, 5});
        DRAW_ROW(1, 1, 1, 1, 5, 6, 7, 8, 2, 2, 2, 2), glFinish();
        CHECK(!memcmp(frame, cases[i].drawn, 4));
    }
}

TEST(a_separable_filter_is_a_product_and_yields_to_a_full_one) {
    float row[2], column[2];
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 2, 2, GL_LUMINANCE, GL_FLOAT, digits, (float[]){3, -1});
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_LUMINANCE, GL_FLOAT, row, column, NULL);
    CHECK_FLOATS(row, 1, 10);
    CHECK_FLOATS(column, 3, -1);
    glEnable(GL_SEPARABLE_2D), glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, "\1\2..\3\1");
    CHECK_DRAWN(0, 0, 3 * 21 - 13);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_RED, GL_FLOAT, digits + 1);
    glEnable(GL_CONVOLUTION_2D), glDrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, "\1\2..\3\1");
    CHECK_DRAWN(0, 1, 30);
}

TEST(weights_are_scaled_and_biased_but_never_clamped) {
    float weights[8];
    DRAW_ROW(255, 51, 0, 0, 0, 0, 102, 0);
    glConvolutionParameterfv(GL_CONVOLUTION_1D, GL_CONVOLUTION_FILTER_SCALE, (float[]){3, -5, 1, 1});
    glConvolutionParameteriv(GL_CONVOLUTION_1D, GL_CONVOLUTION_FILTER_BIAS, (GLint[]){0, 0, 2, 0});
    glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 0, 2), glGetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_FLOAT, weights);
    CHECK_FLOATS(weights, 3, -1, 2, 1, 0, 0, 2.4f, 1);
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 0, 0, 1, 2), glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGBA, GL_FLOAT, weights);
    CHECK_FLOATS(weights, 1, 0, 0, 1, 0, 0, 0, 1);
    CHECK(parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_WIDTH) == 1 && parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_HEIGHT) == 2);
}

TEST(reading_and_copying_are_convolved_and_reduced) {
    uint8_t reds[4] = {7, 7, 7, 7};
    glDrawPixels(4, 1, GL_RED, GL_UNSIGNED_BYTE, "\2\0\1\2");
    glNewList(1, GL_COMPILE), glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 3, 1, GL_RED, GL_FLOAT, digits), glEndList();
    glCallList(1), glEnable(GL_CONVOLUTION_2D);
    glReadPixels(0, 0, 2, 1, GL_RED, GL_UNSIGNED_BYTE, reds + 2), glReadPixels(0, 0, 4, 1, GL_RED, GL_UNSIGNED_BYTE, reds);
    CHECK_BYTES(reds, 102, 210, 7, 7);
    glWindowPos2i(1, 0), glCopyPixels(0, 0, 4, 1, GL_COLOR);
    CHECK_DRAWN(0, 0, 2, 0, 0, 255, 102, 0, 0, 255, 210, 0, 0, 255, 2);
}

TEST(a_texture_takes_the_filter_of_its_dimensions_and_the_reduced_size) {
    uint8_t reds[4];
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 3, GL_RED, GL_FLOAT, digits), glEnable(GL_CONVOLUTION_1D);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 2, 2, GL_RED, GL_FLOAT, digits), glEnable(GL_CONVOLUTION_2D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RED, GL_UNSIGNED_BYTE, "\2\0\1\2");
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
    CHECK_BYTES(reds, 102, 210);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 3, 0, GL_RED, GL_UNSIGNED_BYTE, frame);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 4, 4, 4, 0, GL_RED, GL_UNSIGNED_BYTE, frame);
    CHECK(texture_size(GL_TEXTURE_1D, GL_TEXTURE_WIDTH) == 2 && texture_size(GL_TEXTURE_3D, GL_TEXTURE_WIDTH) == 4);
    CHECK(texture_size(GL_TEXTURE_2D, GL_TEXTURE_WIDTH) == 4 && texture_size(GL_TEXTURE_2D, GL_TEXTURE_HEIGHT) == 2);
}

TEST(a_wrong_filter_is_refused) {
    float weights[4];
    int most = parameter(GL_CONVOLUTION_2D, GL_MAX_CONVOLUTION_HEIGHT);
    CHECK_ERROR(glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, most + 1, GL_RED, GL_FLOAT, digits), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 0, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RED, GL_FLOAT, digits), GL_INVALID_ENUM);
    CHECK_ERROR(glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, digits), GL_INVALID_ENUM);
    CHECK_ERROR(glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 1, 1, GL_RED, GL_FLOAT, digits, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glGetConvolutionFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, weights), GL_INVALID_ENUM);
    CHECK_ERROR(glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPEAT), GL_INVALID_ENUM);
    CHECK_ERROR(glConvolutionParameterf(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, 2), GL_INVALID_ENUM);
    for (int i = 0; i < 3; i++) CHECK_EQUAL(parameter(targets[i], GL_CONVOLUTION_WIDTH), 0);
}
