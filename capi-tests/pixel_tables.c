/* Colour tables, the colour matrix, and the order of the transfer operations. */
#include "pixel_check.h"

static const GLenum tables[] = {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE};
static const GLenum proxies[] = {GL_PROXY_COLOR_TABLE, GL_PROXY_POST_CONVOLUTION_COLOR_TABLE, GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE};
static const uint8_t entries[] = {10, 20, 30, 40, 50, 60, 70, 80};

static GLint parameter(GLenum target, GLenum name) {
    GLint values[4] = {-1};
    glGetColorTableParameteriv(target, name, values);
    return values[0];
}

static const uint8_t *contents(GLenum target) {
    static uint8_t bytes[64];
    glGetColorTable(target, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    return bytes;
}

TEST(a_table_starts_empty_and_an_empty_one_changes_nothing) {
    for (int i = 0; i < 3; i++) {
        CHECK(!glIsEnabled(tables[i]) && parameter(tables[i], GL_COLOR_TABLE_SCALE) == 1 && parameter(tables[i], GL_COLOR_TABLE_BIAS) == 0);
        for (const GLenum *target = (GLenum[]){tables[i], proxies[i], 0}; *target; target++) {
            CHECK_EQUAL(parameter(*target, GL_COLOR_TABLE_FORMAT), GL_RGBA);
            CHECK_EQUAL(parameter(*target, GL_COLOR_TABLE_WIDTH) + parameter(*target, GL_COLOR_TABLE_RED_SIZE), 0);
        }
        glEnable(tables[i]);
    }
    DRAW_ROW(1, 2, 3, 4);
    CHECK_DRAWN(0, 0, 1, 2, 3, 4);
}

TEST(the_internal_format_picks_what_is_replaced_and_returned) {
    const struct { GLenum format, size; uint8_t drawn[4], returned[4]; } cases[] = {
        {GL_ALPHA8, GL_COLOR_TABLE_ALPHA_SIZE, {1, 200, 3, 80}, {0, 0, 0, 40}},
        {GL_LUMINANCE, GL_COLOR_TABLE_LUMINANCE_SIZE, {10, 50, 10, 201}, {10, 0, 0, 255}},
        {GL_LUMINANCE_ALPHA, GL_COLOR_TABLE_LUMINANCE_SIZE, {10, 50, 10, 80}, {10, 0, 0, 40}},
        {GL_INTENSITY16, GL_COLOR_TABLE_INTENSITY_SIZE, {10, 50, 10, 50}, {10, 0, 0, 255}},
        {GL_R3_G3_B2, GL_COLOR_TABLE_GREEN_SIZE, {10, 60, 30, 201}, {10, 20, 30, 255}},
        {GL_RGBA, GL_COLOR_TABLE_BLUE_SIZE, {10, 60, 30, 80}, {10, 20, 30, 40}},
    };
    for (int i = 0; i < 3 * COUNT(cases); i++) {
        GLenum table = tables[i % 3];
        glColorTable(table, cases[i / 3].format, 2, GL_RGBA, GL_UNSIGNED_BYTE, entries);
        glEnable(table), DRAW_ROW(1, 200, 3, 201), glDisable(table), glFinish();
        CHECK(!memcmp(frame, cases[i / 3].drawn, 4) && !memcmp(contents(table), cases[i / 3].returned, 4));
        CHECK(parameter(table, GL_COLOR_TABLE_FORMAT) == (GLint)cases[i / 3].format && parameter(table, cases[i / 3].size) > 0);
        CHECK_EQUAL(parameter(table, GL_COLOR_TABLE_RED_SIZE) > 0, i / 3 >= 4);
    }
}

TEST(entries_take_the_tables_scale_and_bias_and_no_transfer_operation) {
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, (float[]){2, -1, 9, 1});
    glColorTableParameteriv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, (GLint[]){0, 1, 0, -1});
    glPixelTransferf(GL_RED_SCALE, 0), glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glColorTable(GL_COLOR_TABLE, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, entries);
    float color[4];
    glGetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_FLOAT, color);
    CHECK_FLOATS(color, 100 / 255.f, 195 / 255.f, 1, 0);
    glGetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, color);
    CHECK_FLOATS(color, 2, -1, 9, 1);
}

TEST(part_of_a_table_is_replaced_from_memory_or_the_framebuffer) {
    DRAW_ROW(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
    glCopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, 4);
    glColorSubTable(GL_COLOR_TABLE, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, entries);
    glCopyColorSubTable(GL_COLOR_TABLE, 3, 1, 0, 1);
    CHECK_ERROR(glColorSubTable(GL_COLOR_TABLE, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, entries), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyColorSubTable(GL_COLOR_TABLE, INT32_MAX, 0, 0, INT32_MAX), GL_INVALID_VALUE);
    CHECK_BYTES(contents(GL_COLOR_TABLE), 1, 2, 3, 255, 30, 20, 10, 255, 9, 10, 11, 255, 5, 6, 7, 255);
}

TEST(a_proxy_answers_at_once_and_touches_no_table) {
    for (int i = 0; i < 3; i++) {
        glNewList(1, GL_COMPILE), glColorTable(proxies[i], GL_RGB8, 256, GL_RGB, GL_FLOAT, NULL), glEndList();
        CHECK(parameter(proxies[i], GL_COLOR_TABLE_WIDTH) == 256 && parameter(proxies[i], GL_COLOR_TABLE_FORMAT) == GL_RGB8);
        CHECK_EQUAL(parameter(tables[i], GL_COLOR_TABLE_WIDTH), 0);
        CHECK_ERROR(glColorTable(proxies[i], GL_RGB8, 1 << 30, GL_RGB, GL_FLOAT, NULL), GL_NO_ERROR);
        CHECK(!parameter(proxies[i], GL_COLOR_TABLE_WIDTH) && !parameter(proxies[i], GL_COLOR_TABLE_FORMAT));
        CHECK_ERROR(contents(proxies[i]), GL_INVALID_ENUM);
        CHECK_ERROR(parameter(proxies[i], GL_COLOR_TABLE_SCALE), GL_INVALID_ENUM);
        CHECK_ERROR(glCopyColorTable(proxies[i], GL_RGB, 0, 0, 1), GL_INVALID_ENUM);
    }
}

TEST(a_wrong_table_is_refused_directly_and_from_a_list) {
    const struct { GLenum internal; int width; GLenum format, type, error; } cases[] = {
        {GL_RGB, 3, GL_RED, GL_BYTE, GL_INVALID_VALUE},           {GL_RGB, -2, GL_RED, GL_BYTE, GL_INVALID_VALUE},
        {GL_RGB, 1 << 30, GL_RED, GL_BYTE, GL_TABLE_TOO_LARGE},   {GL_DEPTH_COMPONENT, 1, GL_RED, GL_BYTE, GL_INVALID_ENUM},
        {GL_RGB, 1, GL_COLOR_INDEX, GL_BYTE, GL_INVALID_ENUM},    {GL_RGB, 1, GL_RED, GL_BITMAP, GL_INVALID_ENUM},
        {GL_RGB, 1, GL_RGBA, GL_UNSIGNED_BYTE_3_3_2, GL_INVALID_OPERATION},
    };
    glNewList(2, GL_COMPILE), glColorTable(GL_COLOR_TABLE, GL_RGBA, 2, GL_RGBA, GL_UNSIGNED_BYTE, entries), glEndList();
    glCallList(2);
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        if (i % 2) glNewList(1, GL_COMPILE);
        glColorTable(GL_COLOR_TABLE, cases[i / 2].internal, cases[i / 2].width, cases[i / 2].format, cases[i / 2].type, entries);
        if (i % 2) glEndList(), glCallList(1);
        CHECK_EQUAL(glGetError(), cases[i / 2].error);
    }
    CHECK_ERROR(glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, (float[4]){0}), GL_INVALID_ENUM);
    CHECK(!memcmp(contents(GL_COLOR_TABLE), entries, sizeof entries));
}

TEST(a_palette_takes_the_transfer_operations_and_forgives_an_excess) {
    CHECK_BYTES(contents(GL_TEXTURE_2D), 255, 255, 255, 255);
    glPixelTransferf(GL_RED_SCALE, 2);
    glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 2, GL_RGBA, GL_UNSIGNED_BYTE, entries);
    glColorSubTableEXT(GL_TEXTURE_2D, 1, 2, GL_ABGR_EXT, GL_UNSIGNED_BYTE, entries);
    CHECK_BYTES(contents(GL_TEXTURE_2D), 20, 20, 30, 40, 80, 30, 20, 10);
    CHECK_ERROR(glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 0, GL_RGBA, GL_UNSIGNED_BYTE, entries), GL_INVALID_VALUE);
    glColorTableEXT(GL_PROXY_TEXTURE_2D, GL_RGBA, 256, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK(parameter(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH) == 256 && parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH) == 2);
}

TEST(the_colour_matrix_mixes_unclamped_components) {
    glMatrixMode(GL_COLOR), glPushMatrix();
    glLoadMatrixf((float[]){0, 0.25f, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1, 0});
    glPixelTransferf(GL_RED_SCALE, 4), glPixelTransferf(GL_POST_COLOR_MATRIX_BLUE_SCALE, 2);
    glPixelTransferf(GL_POST_COLOR_MATRIX_ALPHA_BIAS, 0.2f);
    DRAW_ROW(200, 20, 30, 40);
    CHECK_DRAWN(0, 0, 60, 200, 80, 81);
    CHECK_EQUAL(get_integer(GL_COLOR_MATRIX_STACK_DEPTH), 2);
    glPopMatrix(), DRAW_ROW(10, 20, 30, 40);
    CHECK_DRAWN(0, 0, 40, 20, 60, 91);
}

TEST(the_operations_run_in_the_order_of_the_specification) {
    /* Each table multiplies and adds, so that no two stages commute. */
    for (int i = 0; i < 3; i++) {
        uint8_t curve[256];
        for (int entry = 0; entry < 256; entry++) curve[entry] = 2 * entry + i + 1;
        glColorTable(tables[i], GL_LUMINANCE, 256, GL_LUMINANCE, GL_UNSIGNED_BYTE, curve), glEnable(tables[i]);
    }
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_RED, GL_FLOAT, (float[]){3}), glEnable(GL_CONVOLUTION_2D);
    glPixelTransferf(GL_RED_BIAS, 1 / 255.f), glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 2 / 255.f);
    glMatrixMode(GL_COLOR), glScalef(2, 1, 1), glPixelTransferf(GL_POST_COLOR_MATRIX_RED_BIAS, 5 / 255.f);
    DRAW_ROW(1, 0, 0, 0);
    CHECK_DRAWN(0, 0, ((((((1 + 1) * 2 + 1) * 3 + 2) * 2 + 2) * 2) + 5) * 2 + 3);
}
