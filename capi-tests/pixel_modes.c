/* glPixelStore, glPixelTransfer and glPixelMap: their state, conversions and errors. */
#include "pixel_check.h"

#define BOTH(mode) GL_PACK_##mode, GL_UNPACK_##mode
#define RGBA(prefix, suffix) prefix##RED_##suffix, prefix##GREEN_##suffix, prefix##BLUE_##suffix, prefix##ALPHA_##suffix

static const GLenum switches[] = {BOTH(SWAP_BYTES), BOTH(LSB_FIRST)}, alignments[] = {BOTH(ALIGNMENT)};
static const GLenum counts[] = {BOTH(ROW_LENGTH), BOTH(IMAGE_HEIGHT), BOTH(SKIP_PIXELS), BOTH(SKIP_ROWS), BOTH(SKIP_IMAGES)};
static const GLenum scales[] = {RGBA(GL_, SCALE), RGBA(GL_POST_CONVOLUTION_, SCALE), RGBA(GL_POST_COLOR_MATRIX_, SCALE), GL_DEPTH_SCALE};
static const GLenum biases[] = {RGBA(GL_, BIAS), RGBA(GL_POST_CONVOLUTION_, BIAS), RGBA(GL_POST_COLOR_MATRIX_, BIAS), GL_DEPTH_BIAS};

TEST(a_boolean_mode_is_true_for_anything_but_zero) {
    for (int i = 0; i < COUNT(switches); i++) {
        CHECK_EQUAL(get_integer(switches[i]), GL_FALSE);
        glPixelStoref(switches[i], 0.25f);
        CHECK_EQUAL(get_integer(switches[i]), GL_TRUE);
    }
    glPixelStorei(GL_PACK_LSB_FIRST, 0), glPixelTransferf(GL_MAP_COLOR, -0.1f), glPixelTransferi(GL_MAP_STENCIL, 256);
    CHECK(!get_integer(GL_PACK_LSB_FIRST) && get_integer(GL_MAP_COLOR) == 1 && get_integer(GL_MAP_STENCIL) == 1);
}

TEST(counts_are_rounded_and_may_not_be_negative) {
    for (int i = 0; i < COUNT(counts); i++) {
        CHECK_EQUAL(get_integer(counts[i]), 0);
        glPixelStoref(counts[i], i + 0.75f);
        CHECK_ERROR(glPixelStorei(counts[i], -1), GL_INVALID_VALUE);
    }
    for (int i = 0; i < COUNT(counts); i++) CHECK_EQUAL(get_float(counts[i]), i + 1);
    glPixelTransferf(GL_INDEX_SHIFT, -2.75f), glPixelTransferi(GL_INDEX_OFFSET, INT32_MAX - 1);
    CHECK_EQUAL(get_integer(GL_INDEX_SHIFT), -3);
    CHECK_EQUAL(get_integer(GL_INDEX_OFFSET), INT32_MAX - 1);
}

TEST(an_alignment_is_one_two_four_or_eight) {
    for (int i = 0; i < COUNT(alignments); i++) {
        CHECK_EQUAL(get_integer(alignments[i]), 4);
        for (int bytes = -1; bytes <= 16; bytes++)
            CHECK_ERROR(glPixelStorei(alignments[i], bytes), bytes == 1 || bytes == 2 || bytes == 4 || bytes == 8 ? 0 : GL_INVALID_VALUE);
        CHECK_EQUAL(get_integer(alignments[i]), 8);
    }
    CHECK_ERROR(glPixelStorei(GL_RED_SCALE, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glPixelTransferi(GL_PACK_ALIGNMENT, 1), GL_INVALID_ENUM);
}

TEST(each_scale_and_bias_keeps_its_own_value) {
    for (int i = 0; i < COUNT(scales); i++) {
        CHECK(get_float(scales[i]) == 1 && get_float(biases[i]) == 0);
        glPixelTransferf(scales[i], -i - 0.5f), glPixelTransferi(biases[i], i + 2);
    }
    for (int i = 0; i < COUNT(scales); i++) CHECK(get_float(scales[i]) == -i - 0.5f && get_float(biases[i]) == i + 2);
}

TEST(the_stacks_restore_storage_and_transfer_modes_apart) {
    glPushAttrib(GL_PIXEL_MODE_BIT), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_PACK_SKIP_ROWS, 3), glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 2), glPixelZoom(2, -3), glEnable(GL_MINMAX);
    CHECK(get_float(GL_ZOOM_X) == 2 && get_float(GL_ZOOM_Y) == -3);
    glPopAttrib();
    CHECK(get_float(GL_POST_CONVOLUTION_RED_BIAS) == 0 && get_float(GL_ZOOM_Y) == 1 && !glIsEnabled(GL_MINMAX));
    CHECK_EQUAL(get_integer(GL_PACK_SKIP_ROWS), 3);
    glPopClientAttrib();
    CHECK_EQUAL(get_integer(GL_PACK_SKIP_ROWS), 0);
}

TEST(a_list_records_transfer_modes_and_maps_but_not_storage_modes) {
    glNewList(1, GL_COMPILE);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3), glPixelTransferf(GL_RED_BIAS, 2), glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, (float[]){0, 1, 0});
    glEndList();
    CHECK(get_integer(GL_UNPACK_SKIP_ROWS) == 3 && get_float(GL_RED_BIAS) == 0 && get_integer(GL_PIXEL_MAP_R_TO_R_SIZE) == 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0), glCallList(1);
    CHECK(get_integer(GL_UNPACK_SKIP_ROWS) == 0 && get_float(GL_RED_BIAS) == 2 && get_integer(GL_PIXEL_MAP_R_TO_R_SIZE) == 3);
}

TEST(no_mode_is_set_between_begin_and_end) {
    CHECK_ERROR((glBegin(GL_POINTS), glPixelStorei(GL_PACK_SKIP_ROWS, 3), glEnd()), GL_INVALID_OPERATION);
    CHECK_ERROR((glBegin(GL_POINTS), glPixelTransferf(GL_RED_BIAS, 3), glEnd()), GL_INVALID_OPERATION);
    CHECK(get_integer(GL_PACK_SKIP_ROWS) == 0 && get_float(GL_RED_BIAS) == 0);
}

TEST(maps_convert_colours_as_fractions_and_indices_as_numbers) {
    float floats[4] = {9};
    GLushort shorts[4];
    GLuint words[4];
    glGetPixelMapfv(GL_PIXEL_MAP_A_TO_A, floats);
    CHECK_FLOATS(floats, 0);
    glPixelMapusv(GL_PIXEL_MAP_I_TO_G, 2, (GLushort[]){0x3333, 0xFFFF}), glGetPixelMapfv(GL_PIXEL_MAP_I_TO_G, floats);
    CHECK_FLOATS(floats, 0.2f, 1);
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 3, (float[]){-1, 0.2f, 7}), glGetPixelMapusv(GL_PIXEL_MAP_B_TO_B, shorts);
    CHECK(shorts[0] == 0 && shorts[1] == 0x3333 && shorts[2] == 0xFFFF);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, (GLuint[]){5, 0x12345679}), glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, words);
    CHECK(words[0] == 5 && words[1] == 0x12345679);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, (float[]){2.75f, 300}), glGetPixelMapfv(GL_PIXEL_MAP_S_TO_S, floats);
    CHECK_FLOATS(floats, 3, 300);
}

TEST(a_map_of_a_wrong_size_is_refused) {
    const float values[3] = {0};
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 3, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, get_integer(GL_MAX_PIXEL_MAP_TABLE) + 1, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R_SIZE, 1, values), GL_INVALID_ENUM);
    CHECK(get_integer(GL_PIXEL_MAP_I_TO_R_SIZE) == 1 && get_integer(GL_PIXEL_MAP_R_TO_R_SIZE) == 1);
}

TEST(a_component_addresses_a_map_by_its_size_less_one) {
    for (GLenum map = GL_PIXEL_MAP_R_TO_R; map <= GL_PIXEL_MAP_A_TO_A; map++) glPixelMapfv(map, 3, (float[]){0.2f, 0.4f, 0.6f});
    glPixelTransferi(GL_MAP_COLOR, 1);
    DRAW_ROW(63, 64, 191, 192);
    CHECK_DRAWN(0, 0, 51, 102, 102, 153);
}

TEST(stencil_indices_are_shifted_offset_and_mapped_both_ways) {
    uint8_t index = 0;
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 4, (GLuint[]){10, 22, 30, 40});
    glPixelTransferi(GL_MAP_STENCIL, 1), glPixelTransferi(GL_INDEX_SHIFT, -1), glPixelTransferi(GL_INDEX_OFFSET, 4);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, "\3");
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &index);
    CHECK_EQUAL(index, 40);
}
