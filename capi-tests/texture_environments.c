/* Texture functions, combiners and depth comparison (§3.8.13, §3.8.14). */
#define WIDTH 4
#define HEIGHT 4
#include "texture_probe.h"

static const uint8_t TEXEL[4] = {200, 60, 120, 90}, OTHER_TEXEL[4] = {30, 250, 170, 220};
static const float FRAGMENT[4] = {.4f, .8f, .2f, .6f}, CONSTANT[4] = {1, .2f, .6f, .8f};

static void set_up(void) {
    show_texels(GL_TEXTURE_2D);
    glColor4fv(FRAGMENT);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, CONSTANT);
}

static void check_color(const double color[4], int tolerance) {
    int bytes[4];
    for (int c = 0; c < 4; c++) bytes[c] = lround(255 * fmin(fmax(color[c], 0), 1));
    draw_sample(0, 0, 0);
    CHECK_PIXEL_NEAR(1, 1, bytes[0], bytes[1], bytes[2], bytes[3], tolerance);
}

/* Tables 3.22 and 3.23, for one channel. */
static double function_result(GLenum function, GLenum base, int c) {
    int is_grey = base == GL_LUMINANCE || base == GL_LUMINANCE_ALPHA || base == GL_INTENSITY;
    int is_missing = c < 3 ? base == GL_ALPHA : base == GL_LUMINANCE || base == GL_RGB;
    double f = FRAGMENT[c], t = TEXEL[base == GL_INTENSITY || (is_grey && c < 3) ? 0 : c] / 255.;
    double opacity = base == GL_RGBA ? TEXEL[3] / 255. : 1;
    if (function == GL_DECAL) return c < 3 ? f + (t - f) * opacity : f;
    if (is_missing) return f;
    if (function == GL_REPLACE) return t;
    if (function == GL_MODULATE || (c == 3 && base != GL_INTENSITY)) return f * t;
    return function == GL_ADD ? f + t : f + (CONSTANT[c] - f) * t;
}

TEST(each_function_treats_each_base_format_as_its_table_says) {
    static const GLenum FUNCTIONS[] = {GL_REPLACE, GL_MODULATE, GL_BLEND, GL_ADD, GL_DECAL};
    static const GLenum BASES[] = {GL_RGB, GL_RGBA, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY};
    set_up();
    for (int f = 0; f < COUNT(FUNCTIONS); f++)
        for (int b = 0; b < (FUNCTIONS[f] == GL_DECAL ? 2 : COUNT(BASES)); b++) {
            double color[4];
            for (int c = 0; c < 4; c++) color[c] = function_result(FUNCTIONS[f], BASES[b], c);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, FUNCTIONS[f]);
            solid_image(GL_TEXTURE_2D, 0, BASES[b], 1, 1, TEXEL);
            check_color(color, 1);
        }
}

/* Sets a random source and operand for argument `n`, and gives the channels that it stands for. */
static void choose_argument(int is_alpha, int n, double argument[4]) {
    static const GLenum SOURCES[] = {GL_TEXTURE, GL_TEXTURE1, GL_TEXTURE0, GL_PREVIOUS, GL_CONSTANT, GL_PRIMARY_COLOR};
    int source = next_random() % COUNT(SOURCES), operand = next_random() % 4 | 2 * is_alpha;
    glTexEnvi(GL_TEXTURE_ENV, (is_alpha ? GL_SRC0_ALPHA : GL_SRC0_RGB) + n, SOURCES[source]);
    glTexEnvi(GL_TEXTURE_ENV, (is_alpha ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + n, GL_SRC_COLOR + operand);
    for (int c = 3 * is_alpha; c < 3 + is_alpha; c++) {
        int from = operand & 2 ? 3 : c;
        double value = source < 4 ? (source < 2 ? TEXEL : OTHER_TEXEL)[from] / 255. : (source == 4 ? CONSTANT : FRAGMENT)[from];
        argument[c] = operand & 1 ? 1 - value : value;
    }
}

static double combined(GLenum function, double (*a)[4], int c) {
    double dot = 0;
    switch (function) {
    case GL_REPLACE: return a[0][c];
    case GL_MODULATE: return a[0][c] * a[1][c];
    case GL_ADD: return a[0][c] + a[1][c];
    case GL_ADD_SIGNED: return a[0][c] + a[1][c] - .5;
    case GL_INTERPOLATE: return a[0][c] * a[2][c] + a[1][c] * (1 - a[2][c]);
    case GL_SUBTRACT: return a[0][c] - a[1][c];
    }
    for (int k = 0; k < 3; k++) dot += 4 * (a[0][k] - .5) * (a[1][k] - .5);
    return dot;
}

TEST(combiners_follow_their_formulas_with_any_source_of_the_crossbar) {
    static const GLenum FUNCTIONS[] = {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA};
    for (int unit = 0; unit < 2; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(GL_TEXTURE_2D, unit + 1);
        set_up();
        solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, unit ? TEXEL : OTHER_TEXEL);
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    for (int round = 0; round < 600; round++) {
        GLenum functions[2] = {FUNCTIONS[round % 8], FUNCTIONS[next_random() % 6]};
        int scales[2] = {1 << next_random() % 3, 1 << next_random() % 3};
        double arguments[3][4], color[4];
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, functions[0]), glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, scales[0]);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, functions[1]), glTexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, scales[1]);
        for (int n = 0; n < 6; n++) choose_argument(n % 2, n / 2, arguments[n / 2]);
        for (int c = 0; c < 4; c++) color[c] = combined(functions[c == 3 && functions[0] != GL_DOT3_RGBA], arguments, c) * scales[c == 3];
        check_color(color, 2);
    }
}

TEST(a_crossbar_source_on_a_disabled_unit_turns_blending_off) {
    set_up();
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, TEXEL);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_TEXTURE3);
    CHECK_SAMPLE(0, 0, 0, 102, 204, 51, 153);
}

TEST(all_eight_units_apply) {
    CHECK_EQUAL(get_integer(GL_MAX_TEXTURE_UNITS), 8);
    glColor3f(0, 0, 0);
    for (int unit = 0; unit < 8; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit), glBindTexture(GL_TEXTURE_2D, unit + 1), glEnable(GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        solid_image(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, RGBA(1 << unit, 10, 0, 0));
    }
    draw_sample(0, 0, 0);
    CHECK_PIXEL(1, 1, 255, 80, 0, 255);
}

TEST(a_depth_texture_is_luminance_intensity_or_alpha) {
    show_texels(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){.4f});
    CHECK_SAMPLE(0, 0, 0, 102, 102, 102, 255);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
    CHECK_SAMPLE(0, 0, 0, 102, 102, 102, 102);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    CHECK_SAMPLE(0, 0, 0, 255, 255, 255, 102);
}

TEST(each_shadow_function_compares_r_with_the_texel_before_filtering) {
    show_texels(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){.25f, 1});
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    /* The functions are numbered by a bit each for less, equal and greater. */
    for (int function = 0; function < 8; function++)
        for (int relation = 0; relation < 3; relation++) {
            int lit = 255 * (function >> relation & 1);
            glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_FUNC, GL_NEVER + function);
            CHECK_SAMPLE(.25f, 0, .125f + .125f * relation, lit, lit, lit, 255);
        }
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);
    set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    CHECK_SAMPLE(.375f, 0, .5f, 64, 64, 64, 255);
}

TEST(drawn_pixels_and_bitmaps_are_textured) {
    glEnable(GL_TEXTURE_2D);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, TEXEL);
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA(255, 0, 255, 255));
    glBitmap(1, 1, -1, 0, 0, 0, RGBA(0x80));
    CHECK_PIXEL(0, 0, 200, 0, 120, 90);
    CHECK_PIXEL(1, 0, 200, 60, 120, 90);
}
