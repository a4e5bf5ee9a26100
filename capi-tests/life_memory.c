/* Long runs do not grow. FRAMES=216000 makes the test of frames an hour at 60 a second. */
#include "life.h"
#include <malloc.h>

/* Less than this is the allocator's and the caches' own business. */
enum { SLACK = 256 << 10 };

static long allocated(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Runs `step` so often that a leak of a few dozen bytes would show. */
static void check_steady(void (*step)(int), int count) {
    for (int i = 0; i < count / 10; i++) step(i);
    long bytes = allocated(), threads = process_status("Threads:");
    for (int i = count / 10; i < count; i++) step(i);
    if (allocated() > bytes + SLACK) FAIL("%ld bytes grew to %ld", bytes, allocated());
    CHECK(process_status("Threads:") <= threads);
}

static OSMesaContext first;

static void use_a_context(int number) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, number & 1 ? first : NULL);
    CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, 8, 8));
    CHECK(glGetString(GL_EXTENSIONS));
    glColor3ub(number, 0, 0);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(7, 7, number & 255, 0, 0, 255);
    OSMesaDestroyContext(context);
}

TEST(ten_thousand_contexts_leave_nothing_behind) {
    first = OSMesaGetCurrentContext();
    check_steady(use_a_context, 10000);
}

static void *end_with_a_context(void *context) {
    CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, 8, 8));
    return NULL;
}

static void use_a_thread(int number) {
    pthread_t thread;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    pthread_create(&thread, NULL, end_with_a_context, context);
    pthread_join(thread, NULL);
    OSMesaDestroyContext(context);
}

TEST(a_thread_that_ends_lets_go_of_its_context) { check_steady(use_a_thread, 200); }

/* Makes, uses and deletes one of each kind of object, under names that are never used again. */
static void draw_frame(int number) {
    static const GLfloat corners[] = {-1, -1, -0.9f, -1, -1, -0.9f};
    GLuint name = number + 1, samples;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 8, 8, 0);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBeginQuery(GL_SAMPLES_PASSED, name);
    glNewList(name, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBitmap(8, 2, 0, 0, 0, 0, (const GLubyte *)"a bitmap");
    glEndList();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(name, GL_QUERY_RESULT, &samples);
    CHECK(samples > 0);
    glPopAttrib();
    CHECK_ERROR(glEnable(name + 0x100000), GL_INVALID_ENUM);
    CHECK(glGetString(GL_RENDERER));
    glDeleteLists(name, 1);
    glDeleteTextures(1, &name);
    glDeleteBuffers(1, &name);
    glDeleteQueries(1, &name);
    glFlush();
}

TEST(frames_leave_nothing_behind) { check_steady(draw_frame, getenv("FRAMES") ? atoi(getenv("FRAMES")) : 10000); }

static void draw_unflushed(int number) {
    glColor3ub(number, 0, 0);
    glDepthFunc(number & 1 ? GL_LESS : GL_LEQUAL);
    glRectf(-1, -1, -0.99f, -0.99f);
}

TEST(a_program_that_never_flushes_holds_a_bounded_queue) {
    long before = allocated();
    for (int i = 0; i < 200000; i++) draw_unflushed(i);
    CHECK(allocated() - before < 64 << 20);
}

TEST(a_frame_of_ten_million_triangles_holds_a_bounded_queue) {
    glNewList(1, GL_COMPILE), glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 10002; i++) glVertex2f(i / 5e3f - 1, i % 2 / 1e3f);
    glEnd(), glEndList();
    long before = allocated();
    for (int i = 0; i < (is_emulated() ? 50 : 1000); i++) glCallList(1);
    CHECK(allocated() - before < 16 << 20);
}
