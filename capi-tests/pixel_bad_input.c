/* Errors, exact extents, and arguments that are far from sensible. */
#include "check.h"
#include <sys/mman.h>
#include <unistd.h>

static const struct { GLenum format, type; int bits; } formats[] = {
    {GL_RGBA, GL_UNSIGNED_BYTE, 32},   {GL_BGR, GL_UNSIGNED_BYTE, 24},         {GL_LUMINANCE, GL_BYTE, 8},
    {GL_RGB, GL_SHORT, 48},            {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 16},  {GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 8},
    {GL_RGB, GL_FLOAT, 96},            {GL_ABGR_EXT, GL_FLOAT, 128},           {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT, 32},
    {GL_DEPTH_COMPONENT, GL_INT, 32},  {GL_STENCIL_INDEX, GL_BITMAP, 1},       {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 32},
    {GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 32},
};

static void store(GLenum unpack_name, GLenum pack_name, int value) { glPixelStorei(unpack_name, value), glPixelStorei(pack_name, value); }

TEST(no_byte_outside_the_extent_is_touched_and_padding_is_not_written) {
    size_t page = sysconf(_SC_PAGESIZE), room = 2 * page;
    uint8_t *pages = mmap(NULL, room + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *open = pages + page;
    CHECK(!mprotect(open, room, PROT_READ | PROT_WRITE));
    store(GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 8), store(GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, 73);
    store(GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, 8), store(GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, 1);
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        for (int width = 1; width <= WIDTH; width++)
            for (int at_end = 0; at_end < 2; at_end++) {
                int bits = formats[i].bits, row = (width * bits + 7) / 8, stride = (73 * bits + 63) / 64 * 8;
                int skipped = stride + bits, extent = 2 * stride + row;
                uint8_t *first = at_end ? open + room - extent : open;
                memset(open, 0x5A, room);
                glPixelZoom(width % 3 ? 1 : -1.5f, 1), glWindowPos2i(width % 3 ? 0 : WIDTH, 0);
                glDrawPixels(width, 3, formats[i].format, formats[i].type, first - skipped);
                glNewList(1, GL_COMPILE), glDrawPixels(width, 3, formats[i].format, formats[i].type, first - skipped), glEndList();
                if (bits == 1) glBitmap(width, 3, 0, 0, 0, 0, first - skipped);
                glReadnPixelsARB(0, 9, width, 3, formats[i].format, formats[i].type, skipped + extent, first - skipped);
                for (uint8_t *byte = open; byte < open + room; byte++)
                    if (*byte != 0x5A && (byte < first || byte >= first + extent || (byte - first) % stride >= row))
                        FAIL("format %zu of width %d wrote at %td", i, width, byte - first);
                CHECK_ERROR(glReadnPixelsARB(0, 9, width, 3, formats[i].format, formats[i].type, skipped + extent - 1, first - skipped),
                            GL_INVALID_OPERATION);
            }
    munmap(pages, room + 2 * page);
}

TEST(formats_and_types_must_go_together) {
    const struct { GLenum format, type, error; } cases[] = {
        {GL_INTENSITY, GL_FLOAT, GL_INVALID_ENUM},
        {GL_RGBA, GL_DOUBLE, GL_INVALID_ENUM},
        {GL_RGBA, GL_BITMAP, GL_INVALID_ENUM},
        {GL_DEPTH_COMPONENT, GL_BITMAP, GL_INVALID_ENUM},
        {GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_ENUM},
        {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
        {GL_BGR, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION},
        {GL_STENCIL_INDEX, GL_UNSIGNED_BYTE_3_3_2, GL_INVALID_OPERATION},
    };
    uint8_t data[32] = {9};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_ERROR(glDrawPixels(1, 1, cases[i].format, cases[i].type, data), cases[i].error);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, cases[i].format, cases[i].type, data), cases[i].error);
        CHECK_ERROR((glNewList(1, GL_COMPILE), glDrawPixels(1, 1, cases[i].format, cases[i].type, data), glEndList()), GL_NO_ERROR);
        CHECK_ERROR(glCallList(1), cases[i].error);
    }
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, data), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, -1, 1, GL_RED, GL_UNSIGNED_BYTE, data), GL_INVALID_VALUE);
    CHECK_ERROR(glDrawPixels(1, -1, GL_RED, GL_UNSIGNED_BYTE, data), GL_INVALID_VALUE);
    CHECK_ERROR(glBitmap(-1, 1, 0, 0, 1, 1, data), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyPixels(0, 0, 1, 1, GL_RGBA), GL_INVALID_ENUM);
    CHECK_ERROR((glBegin(GL_POINTS), glDrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, data), glEnd()), GL_INVALID_OPERATION);
    CHECK_EQUAL(data[0], 9);
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
}

TEST(a_missing_buffer_is_an_error) {
    GLuint pixel = 0, data = 0;
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL), outer = OSMesaGetCurrentContext();
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_ERROR(glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, &data), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &data), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_INT, &data), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, 0, 0, GL_STENCIL_INDEX, GL_INT, &data), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyPixels(0, 0, 1, 1, GL_DEPTH), GL_INVALID_OPERATION);
    OSMesaMakeCurrent(outer, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT), OSMesaDestroyContext(context);
}

TEST(null_pointers_and_impossible_extents_are_refused) {
    uint8_t data[4];
    CHECK_ERROR(glDrawPixels(0, 5, GL_RGBA, GL_FLOAT, NULL), GL_NO_ERROR);
    CHECK_ERROR(glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glPolygonStipple(NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_RGB, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glDrawPixels(INT32_MAX, INT32_MAX, GL_RGBA, GL_FLOAT, data), GL_INVALID_OPERATION);
    store(GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, INT32_MAX);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, data), GL_NO_ERROR);
    store(GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, INT32_MAX);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, data), GL_INVALID_OPERATION);
}

TEST(wild_positions_and_zooms_are_clipped) {
    const float wild[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 2147483648.f, -2147483648.f, 1e-40f, -1e-9f, 0, 1, 17};
    const int count = sizeof wild / sizeof *wild, far[] = {INT32_MIN, -5, INT32_MAX - 1};
    uint8_t image[4][4][4];
    memset(image, 255, sizeof image);
    for (int i = 0; i < count * count; i++) {
        float position = wild[i % count], zoom = wild[i / count];
        glWindowPos2i(0, 0), glBitmap(0, 0, 0, 0, position, position, NULL), glPixelZoom(zoom, zoom);
        (i % 2 ? glEnable : glDisable)(GL_BLEND);
        glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glBitmap(8, 8, zoom, position, 0, 0, image[0][0]);
        for (int j = 0; j < 3; j++) {
            glCopyPixels(far[j], far[j], INT32_MAX, INT32_MAX, j % 2 ? GL_COLOR : GL_DEPTH);
            glReadPixels(far[j], far[j], 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, image);
        }
    }
    glDisable(GL_BLEND), glClear(GL_COLOR_BUFFER_BIT), glWindowPos2i(1, 1), glPixelZoom(1e30f, 1e30f);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, (float[]){NAN, INFINITY, -INFINITY, 0.2f});
    CHECK_PIXEL(0, 0, 0, 0, 0, 0);
    CHECK_PIXEL(WIDTH - 1, HEIGHT - 1, 0, 255, 0, 51);
}
