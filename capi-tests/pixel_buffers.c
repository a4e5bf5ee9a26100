/* Every command that takes or returns an image, with a pixel buffer object and with a bufSize. */
#include "pixel_check.h"

#define GREYS GL_LUMINANCE, GL_UNSIGNED_BYTE

static uint8_t ramp[256];

static void put_pixels(const void *data) { glDrawPixels(4, 2, GL_RED, GL_UNSIGNED_BYTE, data); }
static void get_pixels(GLsizei room, void *data) { glReadnPixelsARB(0, 0, 4, 2, GL_RED, GL_UNSIGNED_BYTE, room, data); }
static void put_stipple(const void *data) { glPolygonStipple(data); }
static void get_stipple(GLsizei room, void *data) { glGetnPolygonStippleARB(room, data); }
static void put_map(const void *data) { glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 4, data); }
static void get_map(GLsizei room, void *data) { glGetnPixelMapusvARB(GL_PIXEL_MAP_I_TO_I, room, data); }
static void put_table(const void *data) { glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 8, GREYS, data); }
static void get_table(GLsizei room, void *data) { glGetnColorTableARB(GL_COLOR_TABLE, GREYS, room, data); }
static void put_filter(const void *data) { glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 4, 2, GREYS, data); }
static void get_filter(GLsizei room, void *data) { glGetnConvolutionFilterARB(GL_CONVOLUTION_2D, GREYS, room, data); }
static void put_separable(const void *data) { glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 3, 5, GREYS, data, data + 3); }
static void get_separable(GLsizei room, void *data) { glGetnSeparableFilterARB(GL_SEPARABLE_2D, GREYS, 3, data, room - 3, data + 3, NULL); }
static void put_texture(const void *data) { glTexImage3D(GL_TEXTURE_3D, 0, GL_LUMINANCE, 4, 2, 2, 0, GREYS, data); }
static void get_texture(GLsizei room, void *data) { glGetnTexImageARB(GL_TEXTURE_3D, 0, GREYS, room, data); }

/* What `put` is given, `get` returns. */
static const struct image { void (*put)(const void *), (*get)(GLsizei, void *); int size; } images[] = {
    {put_pixels, get_pixels, 8}, {put_stipple, get_stipple, 128},   {put_map, get_map, 8},          {put_table, get_table, 8},
    {put_filter, get_filter, 8}, {put_separable, get_separable, 8}, {put_texture, get_texture, 16},
};

#define EACH_IMAGE for (const struct image *image = images; image < images + COUNT(images); image++)

static void bind_ramp(GLenum target, int size) {
    for (int i = 0; i < COUNT(ramp); i++) ramp[i] = i;
    glBindBuffer(target, 1), glBufferData(target, size, ramp, GL_STREAM_COPY);
}

static void check_holds(const struct image *image, const uint8_t *expected) {
    uint8_t bytes[128];
    image->get(image->size, bytes);
    if (memcmp(bytes, expected, image->size)) FAIL("image %td differs", image - images);
}

TEST(an_unpack_buffer_is_read_at_an_offset_and_not_past_its_end) {
    EACH_IMAGE {
        bind_ramp(GL_PIXEL_UNPACK_BUFFER, image->size + 4);
        CHECK_ERROR(image->put((void *)4), GL_NO_ERROR);
        CHECK_ERROR(image->put((void *)6), GL_INVALID_OPERATION);
        CHECK_ERROR(image->put((void *)-8), GL_INVALID_OPERATION);
        glMapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
        CHECK_ERROR(image->put(NULL), GL_INVALID_OPERATION);
        glUnmapBuffer(GL_PIXEL_UNPACK_BUFFER), check_holds(image, ramp + 4);
    }
}

TEST(a_list_keeps_what_the_unpack_buffer_held) {
    EACH_IMAGE {
        bind_ramp(GL_PIXEL_UNPACK_BUFFER, image->size);
        glNewList(1, GL_COMPILE), image->put(NULL), glEndList();
        glBufferSubData(GL_PIXEL_UNPACK_BUFFER, 0, 4, "none"), glCallList(1), check_holds(image, ramp);
    }
}

TEST(a_pack_buffer_is_written_at_an_offset_and_not_past_its_end) {
    EACH_IMAGE {
        uint8_t bytes[132];
        bind_ramp(GL_PIXEL_PACK_BUFFER, image->size + 4), image->put(ramp + 100);
        CHECK_ERROR(image->get(INT32_MAX, (void *)6), GL_INVALID_OPERATION);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, image->size + 4, bytes);
        CHECK(!memcmp(bytes, ramp, image->size + 4));
        image->get(INT32_MAX, (void *)4), glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, image->size + 4, bytes);
        CHECK(!memcmp(bytes, ramp, 4) && !memcmp(bytes + 4, ramp + 100, image->size));
    }
}

TEST(nothing_is_written_unless_all_of_it_fits_in_bufsize) {
    uint8_t bytes[128] = {0}, zeros[128] = {0};
    memset(ramp, 255, sizeof ramp);
    EACH_IMAGE {
        image->put(ramp);
        CHECK_ERROR(image->get(image->size - 1, bytes), GL_INVALID_OPERATION);
    }
    glHistogram(GL_HISTOGRAM, 4, GL_RGB, GL_FALSE), glEnable(GL_HISTOGRAM), glEnable(GL_MINMAX), DRAW_ROW(9, 0, 0, 0);
    CHECK_ERROR(glGetnHistogramARB(GL_HISTOGRAM, GL_TRUE, GREYS, 3, bytes), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetnMinmaxARB(GL_MINMAX, GL_TRUE, GREYS, 1, bytes), GL_INVALID_OPERATION);
    CHECK(!memcmp(bytes, zeros, sizeof bytes));
    glGetnHistogramARB(GL_HISTOGRAM, GL_TRUE, GREYS, 4, bytes), glGetnMinmaxARB(GL_MINMAX, GL_TRUE, GREYS, 2, bytes + 4);
    CHECK_BYTES(bytes, 1, 0, 0, 0, 9, 9, 0);
}

TEST(an_offset_is_a_multiple_of_the_types_size) {
    bind_ramp(GL_PIXEL_PACK_BUFFER, 64), bind_ramp(GL_PIXEL_UNPACK_BUFFER, 64);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, (void *)2), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, (void *)1), GL_INVALID_OPERATION);
    glBitmap(8, 1, 0, 0, 0, 0, (void *)33);
    for (int x = 0; x < 8; x++) CHECK_DRAWN(x, 0, x == 2 || x == 7 ? 255 : 0);
}
