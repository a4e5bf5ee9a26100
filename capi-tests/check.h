/* What the C tests share. A test is a function named for the behaviour that it shows:
 *
 *     TEST(clear_fills_the_frame) { ...; CHECK_PIXEL(0, 0, 255, 0, 0, 255); }
 *
 * Each runs on a fresh OSMesa context of WIDTH by HEIGHT RGBA pixels with depth, stencil and accumulation,
 * and must leave no GL error. A program with its own main defines OWN_MAIN first and returns `failures > 0`. */
#ifndef CHECK_H
#define CHECK_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef WIDTH
#define WIDTH 64
#define HEIGHT 64
#endif

/* The exit status of a program that lacks something that it needs, after it has printed what. */
#define LEFT_OUT 77

static int failures;
static const char *running = "main";
static __attribute__((unused)) uint8_t frame[HEIGHT][WIDTH][4];

#define FAIL(...) \
    (failures++, fprintf(stderr, "%s:%d: %s: ", __FILE__, __LINE__, running), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr))

#define CHECK(condition) ((condition) ? (void)0 : (void)FAIL("not %s", #condition))

#define CHECK_NEAR(actual, expected, tolerance)                                              \
    do {                                                                                     \
        double is_ = (actual), wanted_ = (expected);                                         \
        if (!(fabs(is_ - wanted_) <= (tolerance))) FAIL("%s is %.10g, not %.10g", #actual, is_, wanted_); \
    } while (0)

#define CHECK_EQUAL(actual, expected) CHECK_NEAR(actual, expected, 0)

/* Makes the call, and checks which error it recorded. */
#define CHECK_ERROR(call, expected)                                                      \
    do {                                                                                 \
        call;                                                                            \
        GLenum error_ = glGetError();                                                    \
        if (error_ != (expected)) FAIL("%s recorded %#x, not %s", #call, error_, #expected); \
    } while (0)

/* Reads a pixel of the read buffer with whatever pixel state is set. */
#define CHECK_PIXEL_NEAR(x, y, r, g, b, a, tolerance)                                                    \
    do {                                                                                                 \
        uint8_t is_[4] = {0};                                                                            \
        int wanted_[4] = {r, g, b, a}, wrong_ = 0;                                                       \
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, is_);                                        \
        for (int c_ = 0; c_ < 4; c_++) wrong_ |= abs(is_[c_] - wanted_[c_]) > (tolerance);               \
        if (wrong_)                                                                                      \
            FAIL("pixel %d, %d is %d %d %d %d, not %d %d %d %d", (int)(x), (int)(y), is_[0], is_[1], is_[2], is_[3], \
                 wanted_[0], wanted_[1], wanted_[2], wanted_[3]);                                        \
    } while (0)

#define CHECK_PIXEL(x, y, r, g, b, a) CHECK_PIXEL_NEAR(x, y, r, g, b, a, 0)

/* Whether the program runs under valgrind or qemu, where limits and measures of the process are the emulator's. */
static inline int is_emulated(void) { return getenv("CAPI_RUNNER") && *getenv("CAPI_RUNNER"); }

static inline GLint get_integer(GLenum name) {
    GLint values[16] = {-12345};
    glGetIntegerv(name, values);
    return values[0];
}

static inline GLfloat get_float(GLenum name) {
    GLfloat values[16] = {-12345};
    glGetFloatv(name, values);
    return values[0];
}

/* Makes object coordinates window coordinates. */
static inline void use_window_coordinates(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

#ifndef OWN_MAIN
static struct { const char *name; void (*run)(void); } tests[256];
static int test_count;

#define TEST(test)                                                  \
    static void test(void);                                         \
    __attribute__((constructor)) static void enlist_##test(void) {  \
        tests[test_count].name = #test;                             \
        tests[test_count++].run = test;                             \
    }                                                               \
    static void test(void)

int main(void) {
    for (int i = 0; i < test_count; i++) {
        running = tests[i].name;
        memset(frame, 0, sizeof frame);
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
        CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
        CHECK_ERROR(tests[i].run(), GL_NO_ERROR);
        OSMesaDestroyContext(context);
    }
    CHECK(test_count > 0);
    return failures > 0;
}
#endif

#endif
