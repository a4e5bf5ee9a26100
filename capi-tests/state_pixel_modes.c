/* glPixelStore, glPixelTransfer and glPixelMap: conversions, errors and queries. */
#include "check.h"

static const GLenum flags[] = {GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST};
static const GLenum counts[] = {GL_PACK_ROW_LENGTH, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
                                GL_PACK_SKIP_IMAGES, GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS,
                                GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES};

TEST(any_value_but_zero_sets_a_flag) {
    for (int i = 0; i < 4; i++) {
        CHECK_EQUAL(get_integer(flags[i]), 0);
        glPixelStoref(flags[i], .25f);
        CHECK_EQUAL(get_integer(flags[i]), 1);
        glPixelStoref(flags[i], -0.f);
        CHECK_EQUAL(get_integer(flags[i]), 0);
        glPixelStorei(flags[i], -256);
        CHECK_EQUAL(get_float(flags[i]), 1);
    }
    glPixelTransferf(GL_MAP_COLOR, .25f);
    CHECK_EQUAL(get_integer(GL_MAP_COLOR), 1);
}

TEST(counts_are_rounded_and_never_negative) {
    for (int i = 0; i < 10; i++) {
        CHECK_EQUAL(get_integer(counts[i]), 0);
        glPixelStoref(counts[i], i + 1.6f);
        CHECK_ERROR(glPixelStorei(counts[i], -1), GL_INVALID_VALUE);
        CHECK_ERROR(glPixelStoref(counts[i], -.6f), GL_INVALID_VALUE);
    }
    for (int i = 0; i < 10; i++) CHECK_EQUAL(get_integer(counts[i]), i + 2);
    glPixelStoref(GL_PACK_SKIP_ROWS, 1e30f);
    CHECK_EQUAL(get_integer(GL_PACK_SKIP_ROWS), INT32_MAX);
}

TEST(alignment_is_a_small_power_of_two) {
    CHECK(get_integer(GL_PACK_ALIGNMENT) == 4 && get_integer(GL_UNPACK_ALIGNMENT) == 4);
    for (int bytes = -1; bytes <= 16; bytes++)
        CHECK_ERROR(glPixelStorei(GL_PACK_ALIGNMENT, bytes), bytes == 1 || bytes == 2 || bytes == 4 || bytes == 8 ? 0 : GL_INVALID_VALUE);
    glPixelStoref(GL_UNPACK_ALIGNMENT, 1.9f);
    CHECK(get_integer(GL_PACK_ALIGNMENT) == 8 && get_integer(GL_UNPACK_ALIGNMENT) == 2);
}

TEST(each_command_takes_only_its_own_modes) {
    CHECK_ERROR(glPixelStorei(GL_RED_SCALE, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glPixelTransferi(GL_PACK_ALIGNMENT, 1), GL_INVALID_ENUM);
}

TEST(integer_transfer_modes_keep_all_their_bits) {
    glPixelTransferi(GL_INDEX_OFFSET, INT32_MAX - 2), glPixelTransferf(GL_INDEX_SHIFT, -2.6f), glPixelTransferf(GL_RED_SCALE, 2.6f);
    CHECK_EQUAL(get_integer(GL_INDEX_OFFSET), INT32_MAX - 2);
    CHECK_EQUAL(get_integer(GL_INDEX_SHIFT), -3);
    CHECK_EQUAL(get_integer(GL_RED_SCALE), 3);
}

TEST(storage_modes_are_client_state) {
    glNewList(1, GL_COMPILE), glPixelStorei(GL_PACK_SKIP_ROWS, 5), glEndList();
    glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT), glPixelStorei(GL_PACK_SKIP_ROWS, 6);
    glPopAttrib(), glCallList(1);
    CHECK_EQUAL(get_integer(GL_PACK_SKIP_ROWS), 6);
    glPopClientAttrib();
    CHECK_EQUAL(get_integer(GL_PACK_SKIP_ROWS), 5);
}

TEST(colour_maps_are_normalised_and_clamped_and_index_maps_are_not) {
    GLushort shorts[3];
    GLuint integers[2];
    GLfloat floats[2];
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 3, (GLfloat[]){-1, .5f, 2}), glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, shorts);
    CHECK(shorts[0] == 0 && shorts[1] == 32768 && shorts[2] == 65535);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_B, 2, (GLuint[]){0, UINT32_MAX}), glGetPixelMapfv(GL_PIXEL_MAP_I_TO_B, floats);
    CHECK(floats[0] == 0 && floats[1] == 1);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, (GLuint[]){7, 0xfffffffd}), glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, integers);
    CHECK(integers[0] == 7 && integers[1] == 0xfffffffd);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 2, (GLfloat[]){1.4f, 300.6f}), glGetPixelMapfv(GL_PIXEL_MAP_S_TO_S, floats);
    CHECK(floats[0] == 1 && floats[1] == 301);
}

TEST(a_map_of_a_wrong_size_changes_nothing) {
    static const GLfloat values[4];
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, INT32_MAX, values), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapfv(GL_RED, 2, values), GL_INVALID_ENUM);
    CHECK(get_integer(GL_PIXEL_MAP_I_TO_R_SIZE) == 1 && get_integer(GL_PIXEL_MAP_R_TO_R_SIZE) == 1);
    CHECK_ERROR(glGetnPixelMapfvARB(GL_PIXEL_MAP_R_TO_R, 3, (GLfloat[1]){0}), GL_INVALID_OPERATION);
}

TEST(maps_come_from_and_go_to_pixel_buffers) {
    GLfloat values[] = {0, .25f, .75f, 0};
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER_ARB, 1), glBufferData(GL_PIXEL_UNPACK_BUFFER_ARB, sizeof values, values, GL_STATIC_DRAW);
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 4, (GLfloat *)4), GL_INVALID_OPERATION);
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 2, (GLfloat *)4);
    glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 1), glGetPixelMapfv(GL_PIXEL_MAP_B_TO_B, NULL);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER_ARB, 0, sizeof values, values);
    CHECK(values[0] == .25f && values[1] == .75f);
}
