/* Every function, format and attribute of GL/osmesa.h. */
#include "check.h"
#include <pthread.h>

#define LIST(...) ((int[]){__VA_ARGS__, 0})

static GLint query(GLint name) {
    GLint value = -12345;
    OSMesaGetIntegerv(name, &value);
    return value;
}

/* Covers the bottom left pixel of a viewport of that size. */
static void draw_first_pixel(int width, int height) { glRectf(-1, -1, -1 + 2.0f / width, -1 + 2.0f / height); }

TEST(each_format_has_its_bytes_in_order_and_ends_with_its_last_pixel) {
    const uint16_t packed = 31 << 11 | 16 << 5 | 4;
    const struct { GLenum format, type; int size; const void *bytes; } formats[] = {
        {OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, "\xff\x41\x21\x10"}, {OSMESA_BGRA, GL_UNSIGNED_BYTE, 4, "\x21\x41\xff\x10"},
        {OSMESA_ARGB, GL_UNSIGNED_BYTE, 4, "\x10\xff\x41\x21"}, {OSMESA_RGB, GL_UNSIGNED_BYTE, 3, "\xff\x41\x21"},
        {OSMESA_BGR, GL_UNSIGNED_BYTE, 3, "\x21\x41\xff"},      {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, 2, &packed},
        {OSMESA_COLOR_INDEX, GL_UNSIGNED_BYTE, 1, "\x2a"},
    };
    for (int i = 0; i < 7; i++) {
        /* The image is unaligned, with a guard byte on each side. */
        uint8_t memory[2 + 19 * 3 * 4] = {0}, *image = memory + 1;
        int size = formats[i].size;
        OSMesaContext context = OSMesaCreateContext(formats[i].format, NULL);
        CHECK(!OSMesaMakeCurrent(context, image, GL_FLOAT, 19, 3));
        CHECK(OSMesaMakeCurrent(context, image, formats[i].type, 19, 3));
        CHECK(query(OSMESA_FORMAT) == formats[i].format && query(OSMESA_TYPE) == formats[i].type);
        CHECK_EQUAL(get_integer(GL_ALPHA_BITS), size == 4 ? 8 : 0);
        CHECK_EQUAL(get_integer(GL_INDEX_MODE), size == 1);
        for (int by_clearing = 0; by_clearing < 2; by_clearing++) {
            memset(memory, 0, sizeof memory);
            glColor4ub(0xff, 0x41, 0x21, 0x10);
            glClearColor(1, 0x41 / 255.0f, 0x21 / 255.0f, 0x10 / 255.0f);
            glIndexi(0x2a);
            glClearIndex(0x2a);
            glDisable(GL_DITHER);
            by_clearing ? glClear(GL_COLOR_BUFFER_BIT) : glRectf(-1, -1, 1, 1);
            by_clearing ? glFlush() : glFinish();
            for (int at = 0; at < 19 * 3; at++) CHECK(!memcmp(image + at * size, formats[i].bytes, size));
            CHECK(!memory[0] && !image[19 * 3 * size]);
        }
        OSMesaDestroyContext(context);
    }
    CHECK(!OSMesaCreateContext(0x3, NULL));
}

TEST(row_length_and_direction_place_the_rows) {
    CHECK(query(OSMESA_ROW_LENGTH) == 0 && query(OSMESA_Y_UP) == 1);
    CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), frame, GL_UNSIGNED_BYTE, 10, 5));
    glViewport(0, 0, 10, 5);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, WIDTH);
    glClearColor(0, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_first_pixel(10, 5);
    glFlush();
    CHECK(frame[0][0][0] && !frame[4][0][0] && frame[4][9][1] && !frame[0][10][1] && !frame[5][0][1]);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_first_pixel(10, 5);
    glFlush();
    CHECK(!frame[0][0][0] && frame[4][0][0]);
    CHECK_PIXEL(0, 0, 255, 255, 255, 255);
    CHECK(query(OSMESA_ROW_LENGTH) == WIDTH && query(OSMESA_Y_UP) == 0);
    CHECK(query(OSMESA_WIDTH) == 10 && query(OSMESA_HEIGHT) == 5);
    CHECK_ERROR(OSMesaPixelStore(OSMESA_ROW_LENGTH, -1), GL_INVALID_VALUE);
    CHECK_ERROR(OSMesaPixelStore(OSMESA_WIDTH, 1), GL_INVALID_ENUM);
    CHECK_ERROR(query(0x77), GL_INVALID_ENUM);
}

static void check_buffers(OSMesaContext context, int depth, int stencil, int accum) {
    CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    CHECK_EQUAL(get_integer(GL_DEPTH_BITS), depth);
    CHECK_EQUAL(get_integer(GL_STENCIL_BITS), stencil);
    glStencilFunc(GL_ALWAYS, 1000, 0);
    CHECK_EQUAL(get_integer(GL_STENCIL_REF), (1 << stencil) - 1);
    CHECK_EQUAL(get_integer(GL_ACCUM_RED_BITS), accum);
    CHECK_EQUAL(get_integer(GL_DRAW_BUFFER), GL_FRONT);
    CHECK_EQUAL(OSMesaGetDepthBuffer(context, NULL, NULL, NULL, NULL), depth > 0);
    OSMesaDestroyContext(context);
}

TEST(a_context_has_the_buffers_asked_for) {
    check_buffers(OSMesaCreateContext(OSMESA_RGBA, NULL), 24, 8, 0);
    check_buffers(OSMesaCreateContextExt(OSMESA_RGBA, 16, 0, 0, NULL), 24, 0, 0);
    check_buffers(OSMesaCreateContextExt(OSMESA_RGBA, 0, 1, 8, NULL), 0, 8, 16);
    check_buffers(OSMesaCreateContextAttribs(NULL, NULL), 0, 0, 0);
    check_buffers(OSMesaCreateContextAttribs(LIST(OSMESA_FORMAT, OSMESA_BGRA, OSMESA_DEPTH_BITS, 32, OSMESA_STENCIL_BITS, 8,
                                                  OSMESA_ACCUM_BITS, 16, OSMESA_PROFILE, OSMESA_COMPAT_PROFILE,
                                                  OSMESA_CONTEXT_MAJOR_VERSION, 1, OSMESA_CONTEXT_MINOR_VERSION, 5), NULL), 24, 8, 16);
}

TEST(what_cannot_be_had_is_refused_and_changes_nothing) {
    OSMesaContext context = OSMesaGetCurrentContext(), stale = OSMesaCreateContext(OSMESA_RGBA, NULL);
    OSMesaDestroyContext(stale);
    OSMesaDestroyContext(stale);
    OSMesaDestroyContext(NULL);
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, stale));
    CHECK(!OSMesaCreateContextAttribs(LIST(OSMESA_PROFILE, OSMESA_CORE_PROFILE), NULL));
    CHECK(!OSMesaCreateContextAttribs(LIST(OSMESA_CONTEXT_MAJOR_VERSION, 2), NULL));
    CHECK(!OSMesaCreateContextAttribs(LIST(OSMESA_DEPTH_BITS, -1), NULL));
    CHECK(!OSMesaCreateContextAttribs(LIST(OSMESA_WIDTH, 1), NULL));
    CHECK(!OSMesaMakeCurrent(stale, frame, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, 0, 1));
    CHECK(!OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, query(OSMESA_MAX_WIDTH) + 1, 1));
    CHECK(!OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, 1, query(OSMESA_MAX_HEIGHT) + 1));
    CHECK(OSMesaGetCurrentContext() == context && query(OSMESA_WIDTH) == WIDTH && query(OSMESA_MAX_WIDTH) == 16384);
}

TEST(the_buffers_can_be_reached_directly) {
    OSMesaContext context = OSMesaGetCurrentContext();
    GLint width, height, about;
    void *pixels;
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0, 0);
    draw_first_pixel(WIDTH, HEIGHT);
    CHECK(OSMesaGetDepthBuffer(context, &width, &height, &about, &pixels));
    CHECK(width == WIDTH && height == HEIGHT && about == 4);
    CHECK(((GLuint *)pixels)[0] == 0 && ((GLuint *)pixels)[WIDTH * HEIGHT - 1] == 0xffffff);
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &about, &pixels));
    CHECK(width == WIDTH && height == HEIGHT && about == OSMESA_RGBA && pixels == frame && frame[0][0][0]);
    CHECK(!OSMesaGetColorBuffer(NULL, &width, &height, &about, &pixels) && !width && !pixels);
}

TEST(another_buffer_completes_the_old_one_and_keeps_depth_and_viewport) {
    static uint8_t other[HEIGHT][WIDTH][4];
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glViewport(0, 0, 2, 2);
    draw_first_pixel(2, 2);
    CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), other, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    CHECK(frame[0][0][0]);
    glRectf(-1, -1, 1, 1);
    glFlush();
    CHECK(!other[0][0][0] && other[1][1][0] && !other[2][2][0] && !frame[1][1][0]);
}

TEST(what_the_caller_writes_to_its_buffer_is_drawn_over) {
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    frame[0][0][2] = 200;
    glColorMask(1, 0, 0, 0);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 255, 0, 200, 0);
}

TEST(a_destroyed_context_leaves_its_buffer_alone_and_the_thread_without_one) {
    OSMesaContext first = OSMesaGetCurrentContext(), second = OSMesaCreateContext(OSMESA_RGB, first);
    glBindTexture(GL_TEXTURE_2D, 7);
    void *image = malloc(WIDTH * HEIGHT * 3);
    CHECK(OSMesaMakeCurrent(second, image, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    CHECK(glIsTexture(7));
    glFinish();
    free(image);
    OSMesaDestroyContext(second);
    CHECK(!OSMesaGetCurrentContext() && !glGetString(GL_VERSION) && !glIsTexture(7) && query(OSMESA_WIDTH) == 0);
    CHECK(OSMesaMakeCurrent(first, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0) && !OSMesaGetCurrentContext());
}

static void *take_over(void *context) {
    CHECK(!OSMesaGetCurrentContext());
    CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    glRectf(-1, -1, 1, 1);
    glFinish();
    return NULL;
}

TEST(another_thread_takes_a_context_over_with_its_state) {
    pthread_t thread;
    glColor3ub(1, 2, 3);
    pthread_create(&thread, NULL, take_over, OSMesaGetCurrentContext());
    pthread_join(thread, NULL);
    CHECK_PIXEL(5, 5, 1, 2, 3, 255);
}

TEST(functions_have_addresses_and_the_optional_ones_do_no_harm) {
    OSMesaContext (*current)(void) = (OSMesaContext(*)(void))OSMesaGetProcAddress("OSMesaGetCurrentContext");
    CHECK(current() == OSMesaGetCurrentContext());
    CHECK(OSMesaGetProcAddress("glBindBufferARB") && !OSMesaGetProcAddress("glUseProgram") && !OSMesaGetProcAddress(NULL));
    OSMesaColorClamp(GL_FALSE);
    OSMesaPostprocess(current(), "pp_jimenezmlaa", 1);
    glColor3f(2, -1, 1);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(0, 0, 255, 0, 255, 255);
}
