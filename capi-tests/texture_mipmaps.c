/* Level of detail, completeness, anisotropy and generated mipmaps (§3.8.8 to §3.8.10). */
#include "texture_probe.h"

/* Level n of a 64 by 64 texture has a red of 40n. */
static void define_levels(GLenum filter) {
    for (int level = 0; level <= 6; level++) solid_image(GL_TEXTURE_2D, level, GL_RGBA8, 64 >> level, 64 >> level, RGBA(40 * level, 0, 0, 255));
    show_texels(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_2D, filter, GL_LINEAR);
}

/* Which level, with its fraction, is sampled at a level of detail. */
static double level_at(double detail) {
    uint8_t pixel[4];
    draw_stretched(exp2(detail), exp2(detail));
    glReadPixels(20, 30, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] / 40.;
}

static int is_complete(void) {
    uint8_t pixel[4];
    draw_sample(1, .5f, .5f);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[1] != 255;
}

TEST(each_filter_picks_or_mixes_levels) {
    define_levels(GL_LINEAR);
    for (double detail = -1.3; detail < 8; detail += .5) {
        double reached = fmin(fmax(detail, 0), 6);
        set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_NEAREST);
        CHECK_EQUAL(level_at(detail), 0);
        for (int linear = 0; linear < 2; linear++) {
            set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST + linear, GL_NEAREST);
            CHECK_EQUAL(level_at(detail), round(reached));
            set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_LINEAR + linear, GL_NEAREST);
            CHECK_NEAR(level_at(detail), reached, .04);
        }
    }
}

TEST(linear_magnification_lasts_until_a_half_before_a_nearest_mipmap_filter) {
    define_levels(GL_NEAREST_MIPMAP_LINEAR);
    CHECK_EQUAL(level_at(.4), 0);
    CHECK_NEAR(level_at(.6), .6, .04);
}

TEST(the_biases_of_texture_and_unit_add_up_before_the_clamp) {
    define_levels(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 2.5f);
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, -1);
    CHECK_NEAR(level_at(1), 2.5, .04);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 2.25f);
    CHECK_NEAR(level_at(1), 2.25, .04);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 1);
    CHECK_NEAR(level_at(-4), 1, .04);
}

TEST(base_and_maximum_level_bound_the_mipmap) {
    define_levels(GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
    CHECK_EQUAL(level_at(0), 2);
    CHECK_EQUAL(level_at(3), 3);
    CHECK_EQUAL(level_at(6), 4);
}

TEST(an_incomplete_texture_disables_its_unit) {
    define_levels(GL_LINEAR_MIPMAP_NEAREST);
    CHECK(is_complete());
    solid_image(GL_TEXTURE_2D, 3, GL_RGB8, 8, 8, RGBA(0, 0, 0, 0));
    CHECK(!is_complete());
    solid_image(GL_TEXTURE_2D, 3, GL_RGBA8, 8, 4, RGBA(0, 0, 0, 0));
    CHECK(!is_complete());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    CHECK(is_complete());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 3);
    CHECK(!is_complete());
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    CHECK(is_complete());
    solid_image(GL_TEXTURE_2D, 3, GL_RGBA8, 0, 0, RGBA(0, 0, 0, 0));
    CHECK(!is_complete());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, INT32_MAX);
    CHECK(!is_complete());
    glGenerateMipmap(GL_TEXTURE_2D);
}

TEST(a_cube_map_needs_six_matching_faces) {
    show_texels(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) {
        CHECK(!is_complete());
        CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_CUBE_MAP), GL_INVALID_OPERATION);
        solid_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 4, 4, RGBA(0, 0, 0, 0));
    }
    CHECK(is_complete());
    set_filters(GL_TEXTURE_CUBE_MAP, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    CHECK(!is_complete());
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    CHECK(is_complete());
}

TEST(anisotropy_keeps_the_detail_of_the_shorter_side) {
    define_levels(GL_LINEAR_MIPMAP_LINEAR);
    CHECK_EQUAL(get_float(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT), 16);
    for (int doublings = 0; doublings <= 4; doublings++) {
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 1 << doublings);
        draw_stretched(2, 16);
        CHECK_PIXEL_NEAR(20, 30, 40 * (doublings < 3 ? 4 - doublings : 1), 0, 0, 255, 2);
    }
    CHECK_ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, .5f), GL_INVALID_VALUE);
}

TEST(a_generated_texel_is_the_mean_of_those_that_it_covers) {
    uint8_t base[8][16][4], next[4][8][4];
    fill_randomly(base, sizeof base);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, base);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, next);
    for (int i = 0; i < 128; i++) {
        int y = i / 32 * 2, x = i / 4 % 8 * 2, c = i % 4;
        CHECK_EQUAL(next[y / 2][x / 2][c], (base[y][x][c] + base[y][x + 1][c] + base[y + 1][x][c] + base[y + 1][x + 1][c] + 2) / 4);
    }
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 4, GL_TEXTURE_WIDTH), 1);
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 5, GL_TEXTURE_WIDTH), 0);
}

TEST(an_odd_side_loses_no_texel_and_a_border_stays_a_border) {
    uint8_t next[4];
    glTexImage1D(GL_TEXTURE_1D, 0, GL_ALPHA, 7, 1, GL_ALPHA, GL_UNSIGNED_BYTE, (uint8_t[]){7, 0, 0, 100, 0, 200, 9});
    glGenerateMipmap(GL_TEXTURE_1D);
    glGetTexImage(GL_TEXTURE_1D, 1, GL_ALPHA, GL_UNSIGNED_BYTE, next);
    CHECK(!memcmp(next, RGBA(7, 20, 100, 9), 4));
}

TEST(volumes_and_wide_formats_are_averaged_at_full_resolution) {
    uint16_t mean;
    glTexImage3D(GL_TEXTURE_3D, 0, GL_LUMINANCE16, 2, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, (uint16_t[]){1, 2, 3, 4, 5, 6, 7, 8004});
    glGenerateMipmap(GL_TEXTURE_3D);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_LUMINANCE, GL_UNSIGNED_SHORT, &mean);
    CHECK_EQUAL(mean, 1004);
}

TEST(any_change_to_the_base_level_regenerates_the_others) {
    uint8_t last[4];
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    solid_image(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, RGBA(0, 0, 0, 0));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RGBA(200, 0, 0, 0));
    clear_to(0, 100, 0, 40);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 1);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, last);
    CHECK(!memcmp(last, RGBA(50, 50, 0, 20), 4));
}
