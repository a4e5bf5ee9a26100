/* GL_EXT_paletted_texture and GL_EXT_shared_texture_palette. */
#include "texture_probe.h"

static const uint8_t COLORS[4][4] = {{0, 0, 0, 0}, {200, 0, 0, 100}, {0, 200, 0, 200}, {10, 20, 30, 40}};

static void define_indices(GLenum internal, uint16_t left, uint16_t right) {
    show_texels(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 2, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, (uint16_t[]){left, right});
}

static void define_palette(GLenum target, GLenum internal, int width, const void *colors) {
    glColorTableEXT(target, internal, width, GL_RGBA, GL_UNSIGNED_BYTE, colors);
}

TEST(a_palette_starts_as_one_white_entry) {
    define_indices(GL_COLOR_INDEX8_EXT, 3, 200);
    glColor3f(0, 0, 0);
    CHECK_SAMPLE(.75f, 0, 0, 255, 255, 255, 255);
}

TEST(indices_are_looked_up_before_filtering) {
    define_indices(GL_COLOR_INDEX8_EXT, 1, 2);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 4, COLORS);
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    CHECK_SAMPLE(.5f, 0, 0, 100, 100, 0, 150);
}

TEST(each_format_keeps_as_many_bits_as_it_names) {
    static const int BITS[] = {1, 2, 4, 8, 12, 16};
    static uint8_t colors[1 << 16][4];
    fill_randomly(colors, sizeof colors);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 1 << 16, colors);
    for (int i = 0; i < COUNT(BITS); i++) {
        uint16_t indices[2], kept = 0xabcd & ((1 << BITS[i]) - 1);
        define_indices(GL_COLOR_INDEX1_EXT + i, 0xabcd, 0);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT), BITS[i]);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, indices);
        CHECK_EQUAL(indices[0], kept);
        CHECK_SAMPLE(.25f, 0, 0, colors[kept][0], colors[kept][1], colors[kept][2], colors[kept][3]);
    }
}

TEST(a_narrow_palette_ignores_the_upper_bits_and_gives_the_base_format) {
    uint8_t texels[2][4];
    define_indices(GL_COLOR_INDEX8_EXT, 0xf3, 0x81);
    define_palette(GL_TEXTURE_2D, GL_INTENSITY, 4, COLORS);
    CHECK_SAMPLE(.25f, 0, 0, 10, 10, 10, 10);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    CHECK(!memcmp(texels[1], RGBA(200, 0, 0, 255), 4));
}

TEST(drawing_keeps_the_palette_that_it_was_issued_with) {
    define_indices(GL_COLOR_INDEX4_EXT, 1, 1);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 4, COLORS);
    for (int x = 0; x < 4; x++) {
        glColorSubTable(GL_TEXTURE_2D, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, COLORS[x]);
        glViewport(x, 0, 1, 1), draw_sample(0, 0, 0);
    }
    for (int x = 0; x < 4; x++) CHECK_PIXEL(x, 0, COLORS[x][0], COLORS[x][1], COLORS[x][2], COLORS[x][3]);
}

TEST(the_shared_palette_overrides_a_textures_own_while_it_is_enabled) {
    define_indices(GL_COLOR_INDEX8_EXT, 1, 1);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 2, COLORS);
    define_palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_RGBA, 2, COLORS + 2);
    CHECK_SAMPLE(0, 0, 0, 200, 0, 0, 100);
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    CHECK_SAMPLE(0, 0, 0, 10, 20, 30, 40);
    define_palette(GL_SHARED_TEXTURE_PALETTE_EXT, GL_RGBA, 2, COLORS + 1);
    CHECK_SAMPLE(0, 0, 0, 0, 200, 0, 200);
    glDisable(GL_SHARED_TEXTURE_PALETTE_EXT);
    CHECK_SAMPLE(0, 0, 0, 200, 0, 0, 100);
}

TEST(a_palette_belongs_to_its_object_and_serves_every_level) {
    GLint width;
    glBindTexture(GL_TEXTURE_2D, 1);
    define_indices(GL_COLOR_INDEX8_EXT, 3, 3);
    define_palette(GL_TEXTURE_2D, GL_RGBA, 4, COLORS);
    glGenerateMipmap(GL_TEXTURE_2D), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    CHECK_SAMPLE(0, 0, 0, 10, 20, 30, 40);
    glBindTexture(GL_TEXTURE_2D, 2);
    glGetColorTableParameterivEXT(GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH, &width);
    CHECK_EQUAL(width, 1);
}

TEST(a_proxy_suggests_a_paletted_format) {
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_COLOR_INDEX, 4, 4, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_COLOR_INDEX8_EXT);
}

TEST(a_paletted_image_takes_nothing_but_indices) {
    define_indices(GL_COLOR_INDEX8_EXT, 0, 0);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, COLORS), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 0, 0, 1, 1, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_RECTANGLE_ARB, 0, GL_COLOR_INDEX8_EXT, 1, 1, 0, GL_COLOR_INDEX, GL_BYTE, COLORS), GL_INVALID_ENUM);
    CHECK_ERROR(define_palette(GL_TEXTURE_RECTANGLE_ARB, GL_RGBA, 4, COLORS), GL_INVALID_ENUM);
}
