/* Fog, the per-fragment operations and the accumulation buffer (§3.10, §4.1, §4.2). */
#include "check.h"

static void cover(void) { glRectf(-1, -1, 1, 1); }
static void fill(int r, int g, int b, int a) { glClearColor(r / 255.f, g / 255.f, b / 255.f, a / 255.f), glClear(GL_COLOR_BUFFER_BIT); }

static int stencil(void) {
    GLubyte value;
    glReadPixels(5, 5, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value);
    return value;
}

TEST(each_comparison_works_in_the_alpha_stencil_and_depth_tests) {
    const GLenum tests[] = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST};
    glClearStencil(100), glClearDepth(100 / 255.f);
    for (int test = 0; test < 3; test++)
        for (GLenum function = GL_NEVER; function <= GL_ALWAYS; function++)
            for (int order = 0; order < 3; order++) {
                int value = 99 + order, passes = (function - GL_NEVER) >> order & 1;
                glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT), glEnable(tests[test]);
                glAlphaFunc(function, 100 / 255.f), glStencilFunc(function, value, 255), glDepthFunc(function);
                glColor4ub(1, 0, 0, value), glDepthRange(value / 255.f, value / 255.f), cover(), glDisable(tests[test]);
                CHECK_PIXEL(5, 5, passes, 0, 0, passes * value);
            }
}

TEST(stencil_operations_saturate_wrap_and_heed_the_mask) {
    const int cases[][3] = {{GL_KEEP, 7, 7},     {GL_ZERO, 7, 0}, {GL_REPLACE, 7, 255},   {GL_INCR, 255, 255},   {GL_INCR, 7, 8},
                            {GL_INVERT, 7, 248}, {GL_DECR, 0, 0}, {GL_INCR_WRAP, 255, 0}, {GL_DECR_WRAP, 0, 255}};
    glEnable(GL_STENCIL_TEST), glStencilFunc(GL_NEVER, 999, 255);
    for (int i = 0; i < 9; i++) {
        glClearStencil(cases[i][1]), glClear(GL_STENCIL_BUFFER_BIT), glStencilOp(cases[i][0], GL_KEEP, GL_KEEP), cover();
        CHECK_EQUAL(stencil(), cases[i][2]);
    }
    glStencilMask(0x0f), glStencilOp(GL_ZERO, GL_KEEP, GL_KEEP), cover();
    CHECK_EQUAL(stencil(), 0xf0);
}

TEST(back_faces_have_their_own_stencil_state_when_asked) {
    glEnable(GL_STENCIL_TEST), glActiveStencilFaceEXT(GL_BACK), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR), glRectf(1, -1, -1, 1);
    CHECK_EQUAL(stencil(), 0);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT), glRectf(1, -1, -1, 1), cover();
    CHECK_EQUAL(stencil(), 1);
}

static const double source[] = {.8, .2, .4, .6}, stored[] = {.2, 1, .6, .8}, constant[] = {.4, .6, 0, .2};

/* Table 4.2. The last seven come in pairs, each followed by its complement. */
static double factor(GLenum name, int c) {
    const struct { GLenum name; double value; } pairs[] = {
        {GL_ZERO, 0},          {GL_SRC_COLOR, source[c]}, {GL_SRC_ALPHA, source[3]},        {GL_DST_ALPHA, stored[3]},
        {GL_DST_COLOR, stored[c]}, {GL_CONSTANT_COLOR, constant[c]}, {GL_CONSTANT_ALPHA, constant[3]}};
    for (int i = 0; i < 7; i++)
        if (name - pairs[i].name < 2) return name == pairs[i].name ? pairs[i].value : 1 - pairs[i].value;
    return c == 3 ? 1 : fmin(source[3], 1 - stored[3]);
}

static GLenum factor_name(int i) { return i < 2 ? i : i < 6 ? GL_CONSTANT_COLOR + i - 2 : GL_SRC_COLOR + i - 6; }

TEST(every_blend_factor_and_equation_follows_the_tables) {
    const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    glEnable(GL_BLEND), glColor4dv(source), glBlendColor(constant[0], constant[1], constant[2], constant[3]);
    for (int i = 0; i < 5 * 15 * 14; i++) {
        GLenum from = factor_name(i / 5 % 15), to = factor_name(i / 75);
        int out[4];
        for (int c = 0; c < 4; c++) {
            double a = source[c] * factor(from, c), b = stored[c] * factor(to, c);
            double results[] = {a + b, a - b, b - a, fmin(source[c], stored[c]), fmax(source[c], stored[c])};
            out[c] = lround(255 * fmin(fmax(results[i % 5], 0), 1));
        }
        fill(51, 255, 153, 204), glBlendEquation(equations[i % 5]), glBlendFunc(from, to), cover();
        CHECK_PIXEL(5, 5, out[0], out[1], out[2], out[3]);
    }
}

TEST(every_logical_operation_follows_its_truth_table_and_overrides_blending) {
    glEnable(GL_COLOR_LOGIC_OP), glEnable(GL_BLEND), glBlendFunc(GL_ZERO, GL_ONE), glColor4ub(0x33, 0, 0, 0), glColorMask(1, 0, 0, 0);
    for (int table = 0; table < 16; table++) {
        fill(0x55, 0, 0, 0), glLogicOp(GL_CLEAR + table), cover();
        CHECK_PIXEL(5, 5, 0x11 * table, 0, 0, 0);
    }
}

TEST(fog_follows_its_three_equations) {
    const struct { GLenum mode; double kept; } modes[] = {{GL_LINEAR, .75}, {GL_EXP, exp(-.6)}, {GL_EXP2, exp(-.36)}};
    glEnable(GL_FOG), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(2), glColor4f(1, 0, 0, .2f);
    glFogf(GL_FOG_DENSITY, .3f), glFogf(GL_FOG_START, 1), glFogf(GL_FOG_END, 5), glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 1, 0, 1});
    for (int i = 0; i < 3; i++) {
        glFogi(GL_FOG_MODE, modes[i].mode), cover();
        CHECK_PIXEL(5, 5, lround(255 * modes[i].kept), lround(255 - 255 * modes[i].kept), 0, 51);
    }
}

TEST(an_occlusion_query_counts_the_fragments_that_pass_even_if_they_are_covered_later) {
    GLuint samples;
    use_window_coordinates(), glEnable(GL_DEPTH_TEST), glClear(GL_DEPTH_BUFFER_BIT), glRectf(0, 0, 10, 4);
    glBeginQuery(GL_SAMPLES_PASSED, 1), glRectf(0, 0, 10, 10), glEndQuery(GL_SAMPLES_PASSED);
    glDisable(GL_DEPTH_TEST), glRectf(0, 0, WIDTH, HEIGHT);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    CHECK_EQUAL(samples, 60);
}

TEST(the_accumulation_buffer_sums_and_returns_within_the_scissor_box_and_mask) {
    fill(200, 100, 40, 255), glAccum(GL_LOAD, .5f), fill(40, 40, 200, 255), glAccum(GL_ACCUM, -.25f);
    glAccum(GL_MULT, .5f), glAccum(GL_ADD, 10 / 255.f);
    glEnable(GL_SCISSOR_TEST), glScissor(0, 0, 5, 5), glColorMask(1, 1, 1, 0), glAccum(GL_RETURN, 2);
    CHECK_PIXEL(4, 4, 110, 60, 0, 255);
    CHECK_PIXEL(5, 5, 40, 40, 200, 255);
}
