/* The histogram and minmax. */
#include "pixel_check.h"
#include <float.h>

static GLint parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetHistogramParameteriv(target, name, &value);
    return value;
}

static const float *counts(GLenum format, GLboolean reset) {
    static float values[16];
    glGetHistogram(GL_HISTOGRAM, reset, format, GL_FLOAT, values);
    return values;
}

static const float *extremes(GLboolean reset) {
    static float values[8];
    glGetMinmax(GL_MINMAX, reset, GL_RGBA, GL_FLOAT, values);
    return values;
}

static void start_histogram(int width, GLenum format, GLboolean sink) { glHistogram(GL_HISTOGRAM, width, format, sink), glEnable(GL_HISTOGRAM); }

TEST(each_component_is_counted_in_its_nearest_bin_until_a_reset) {
    start_histogram(4, GL_RGBA, GL_FALSE);
    DRAW_ROW(42, 43, 212, 213, 0, 85, 128, 255);
    CHECK_DRAWN(0, 0, 42, 43, 212, 213);
    CHECK_FLOATS(counts(GL_RGBA, GL_FALSE), 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2);
    CHECK_FLOATS(counts(GL_GREEN, GL_TRUE), 0, 2, 0, 0);
    CHECK_FLOATS(counts(GL_RED, GL_FALSE), 0, 0, 0, 0);
    DRAW_ROW(0, 0, 0, 0), glResetHistogram(GL_HISTOGRAM);
    CHECK_FLOATS(counts(GL_RED, GL_FALSE), 0, 0, 0, 0);
}

TEST(a_luminance_histogram_counts_red) {
    start_histogram(2, GL_LUMINANCE8_ALPHA8, GL_FALSE), DRAW_ROW(0, 255, 255, 255);
    CHECK_FLOATS(counts(GL_LUMINANCE_ALPHA, GL_FALSE), 1, 0, 0, 1);
    CHECK_FLOATS(counts(GL_GREEN, GL_FALSE), 0, 0);
    CHECK(parameter(GL_HISTOGRAM, GL_HISTOGRAM_LUMINANCE_SIZE) == 32 && parameter(GL_HISTOGRAM, GL_HISTOGRAM_RED_SIZE) == 0);
}

TEST(counts_are_returned_as_numbers_limited_to_the_type) {
    uint8_t pixels[40][60][4], byte[2];
    int16_t shorts[2];
    GLuint words[2];
    start_histogram(2, GL_RGB, GL_FALSE), glReadPixels(0, 0, 60, 40, GL_RGBA, GL_UNSIGNED_BYTE, pixels), DRAW_ROW(255, 0, 0, 0);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, byte), glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_SHORT, shorts);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RED, GL_UNSIGNED_INT, words);
    CHECK(byte[0] == 255 && byte[1] == 1 && shorts[0] == 2400 && shorts[1] == 1 && words[0] == 2400 && words[1] == 1);
}

TEST(a_pixel_is_counted_once_however_many_fragments_it_makes) {
    static const uint8_t black[HEIGHT][WIDTH][4];
    const float zooms[] = {1, 3, 0.25f, 0, -1};
    start_histogram(1, GL_RGB, GL_FALSE);
    for (int i = 0; i < 4 * COUNT(zooms); i++) {
        glPixelZoom(zooms[i / 4], zooms[i / 4]), glWindowPos2i(i & 1 ? 50 : 0, 0), (i & 2 ? glEnable : glDisable)(GL_BLEND);
        glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, black), glCopyPixels(0, 0, WIDTH, HEIGHT, GL_COLOR);
        CHECK_FLOATS(counts(GL_RED, GL_TRUE), 2 * WIDTH * HEIGHT);
    }
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_BYTE, black), glRasterPos2i(5, 5), DRAW_ROW(0, 0, 0, 0);
    CHECK_FLOATS(counts(GL_RED, GL_TRUE), 0);
}

TEST(a_sink_consumes_the_pixels_but_a_texture_is_still_defined) {
    uint8_t pixel[4] = {7, 7, 7, 7};
    GLint width;
    start_histogram(1, GL_RGB, GL_TRUE), glEnable(GL_MINMAX);
    DRAW_ROW(9, 9, 9, 9), glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    CHECK_FLOATS(counts(GL_RED, GL_FALSE), 3);
    CHECK(pixel[0] == 7 && width == 1 && parameter(GL_HISTOGRAM, GL_HISTOGRAM_SINK) && extremes(GL_FALSE)[0] == FLT_MAX);
    glDisable(GL_HISTOGRAM), glMinmax(GL_MINMAX, GL_RGBA, GL_TRUE), DRAW_ROW(51, 9, 9, 9);
    CHECK_FLOATS(extremes(GL_FALSE), 0.2f);
    CHECK_DRAWN(0, 0, 0, 0, 0, 0);
}

TEST(minmax_keeps_unclamped_extremes_until_a_reset) {
    GLint format;
    glMinmax(GL_MINMAX, GL_RGB8, GL_FALSE), glEnable(GL_MINMAX), glPixelTransferf(GL_RED_SCALE, -5);
    DRAW_ROW(51, 255, 0, 0, 102, 51, 0, 9);
    CHECK_FLOATS(extremes(GL_TRUE), -2, 0.2f, 0, 1, -1, 1, 0, 1);
    CHECK_FLOATS(extremes(GL_FALSE), FLT_MAX, FLT_MAX, FLT_MAX, 1, -FLT_MAX);
    DRAW_ROW(0, 0, 0, 0), glResetMinmax(GL_MINMAX), glGetMinmaxParameteriv(GL_MINMAX, GL_MINMAX_FORMAT, &format);
    CHECK(extremes(GL_FALSE)[1] == FLT_MAX && format == GL_RGB8);
}

TEST(queries_obey_the_pack_modes) {
    uint8_t bytes[8] = {7, 7, 7, 7, 7, 7, 7, 7};
    glEnable(GL_MINMAX), DRAW_ROW(30, 0, 0, 0, 20, 0, 0, 0);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1), glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_UNSIGNED_BYTE, bytes);
    CHECK_BYTES(bytes, 7, 7, 7, 7, 7, 20, 30, 7);
}

TEST(a_proxy_histogram_tells_what_would_fit) {
    glNewList(1, GL_COMPILE), glHistogram(GL_PROXY_HISTOGRAM, 256, GL_ALPHA, GL_FALSE), glEndList();
    CHECK(parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH) == 256 && parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_ALPHA_SIZE) > 0);
    CHECK(parameter(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH) == 0 && parameter(GL_HISTOGRAM, GL_HISTOGRAM_FORMAT) == GL_RGBA);
    glHistogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_ALPHA, GL_FALSE);
    CHECK(!parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH) && !parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_FORMAT));
    CHECK_ERROR(parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_SINK), GL_INVALID_ENUM);
    CHECK_ERROR(glResetHistogram(GL_PROXY_HISTOGRAM), GL_INVALID_ENUM);
}

TEST(a_refused_command_keeps_the_counts) {
    start_histogram(1, GL_RGB, GL_FALSE), DRAW_ROW(0, 0, 0, 0);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 3, GL_RGB, GL_FALSE), GL_INVALID_VALUE);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE), GL_TABLE_TOO_LARGE);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 2, GL_INTENSITY8, GL_FALSE), GL_INVALID_ENUM);
    CHECK_ERROR(glMinmax(GL_MINMAX, 3, GL_FALSE), GL_INVALID_ENUM);
    CHECK_ERROR(counts(GL_COLOR_INDEX, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_FLOATS(counts(GL_RED, GL_FALSE), 1);
}

TEST(an_image_too_large_to_count_is_refused) {
    static const uint8_t rows[1 << 18];
    start_histogram(1, GL_RGB, GL_FALSE), glPixelStorei(GL_UNPACK_ROW_LENGTH, 1), glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    CHECK_ERROR(glDrawPixels(1 << 17, 1 << 17, GL_RED, GL_UNSIGNED_BYTE, rows), GL_OUT_OF_MEMORY);
    CHECK_FLOATS(counts(GL_RED, GL_FALSE), 0);
}
