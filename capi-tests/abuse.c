/* Absurd arguments get their error or are clipped, within 3 GiB and 5 seconds, and the context still draws. */
#define OWN_MAIN
#include "check.h"
#include <limits.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const float absurd[] = {1e9f, -1e9f, 3e38f, -3e38f, 1e-42f, INFINITY, -INFINITY, NAN};
#define FOR_ABSURD(name) for (float name, *at_##name = (float *)absurd; at_##name < absurd + 8 && (name = *at_##name, 1); at_##name++)

static GLubyte data[1 << 16];

static void texture_sizes(void) {
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, INT_MAX, INT_MAX, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, INT_MAX, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_BYTE, NULL), GL_OUT_OF_MEMORY);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_BYTE, data);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, INT_MAX, 2, 2, GL_RGBA, GL_BYTE, data), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT_MAX, INT_MIN, 4, 4), GL_NO_ERROR);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, INT_MAX, data), GL_INVALID_VALUE);
}

static void more_textures_than_fit(void) {
    GLuint name = 1;
    for (; name < 100; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8192, 8192, 0, GL_RGBA, GL_BYTE, NULL);
    }
    GLenum error = glGetError();
    CHECK(error == GL_OUT_OF_MEMORY || error == GL_NO_ERROR);
    while (--name) glDeleteTextures(1, &name);
}

static void buffer_sizes_and_offsets(void) {
    const GLsizeiptr most = (GLsizeiptr)((size_t)-1 / 2);
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1), glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    if (sizeof most > 4) CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, most, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    glBufferData(GL_ARRAY_BUFFER, 64, data, GL_STATIC_DRAW);
    CHECK_ERROR(glBufferSubData(GL_ARRAY_BUFFER, most, most, data), GL_INVALID_VALUE);
    CHECK_ERROR(glGetBufferSubData(GL_ARRAY_BUFFER, 1, most, data), GL_INVALID_VALUE);
    CHECK_ERROR(glReadPixels(0, 0, 2, 2, GL_RGBA, GL_BYTE, (void *)-8), GL_INVALID_OPERATION);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(4, GL_DOUBLE, INT_MAX, NULL);
    glDrawArrays(GL_POINTS, INT_MAX, INT_MAX), glDrawElements(GL_TRIANGLES, INT_MAX, GL_UNSIGNED_INT, NULL);
    glDrawRangeElements(GL_TRIANGLES, 0, UINT_MAX, 3, GL_UNSIGNED_INT, NULL);
}

static void indices_far_apart(void) {
    static const GLuint indices[] = {0, UINT_MAX, 1 << 30};
    glEnableClientState(GL_VERTEX_ARRAY), glBindBuffer(GL_ARRAY_BUFFER, 1), glVertexPointer(2, GL_FLOAT, 0, NULL);
    glBufferData(GL_ARRAY_BUFFER, 64, data, GL_STATIC_DRAW);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices);
}

static void counts_with_no_array(void) { glDrawArrays(GL_TRIANGLES, 0, INT_MAX); }

static void name_ranges(void) {
    GLuint first = glGenLists(INT_MAX);
    CHECK(first && glIsList(first + INT_MAX - 1));
    glGenLists(INT_MAX);
    CHECK_EQUAL(glGenLists(INT_MAX), 0);
    glDeleteLists(first + 5, INT_MAX), glDeleteLists(UINT_MAX, INT_MAX);
    CHECK(glIsList(first + 4) && !glIsList(first + 5));
    glBindTexture(GL_TEXTURE_2D, UINT_MAX), glGenTextures(1, &first);
    CHECK(first && first != UINT_MAX);
}

static void lists_that_call_themselves_twice(void) {
    glNewList(1, GL_COMPILE), glCallList(1), glCallList(1), glEndList();
    CHECK_ERROR(glCallList(1), GL_OUT_OF_MEMORY);
}

static void evaluator_grids(void) {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, (GLfloat *)data), glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(INT_MAX, 0, 1, INT_MAX, 0, 1);
    CHECK_ERROR(glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX), GL_OUT_OF_MEMORY);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, INT_MAX, INT_MAX, (GLfloat *)data), GL_INVALID_VALUE);
}

static void table_sizes(void) {
    CHECK_ERROR(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 1 << 30, (GLfloat *)data), GL_INVALID_VALUE);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 30, GL_RGB, GL_BYTE, data), GL_TABLE_TOO_LARGE);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, 0), GL_TABLE_TOO_LARGE);
    CHECK_ERROR(glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1 << 30, 1, GL_RGB, GL_BYTE, data), GL_INVALID_VALUE);
}

static void renderbuffer_sizes(void) {
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, INT_MAX, INT_MAX), GL_INVALID_VALUE);
}

static void rectangles(void) {
    glCopyPixels(INT_MIN, INT_MIN, INT_MAX, INT_MAX, GL_COLOR), glCopyPixels(0, 0, INT_MAX, INT_MAX, GL_DEPTH);
    glReadPixels(INT_MAX, INT_MAX, 8, 8, GL_RGBA, GL_BYTE, data);
    glViewport(INT_MAX, INT_MIN, INT_MAX, INT_MAX), glRectf(-1, -1, 1, 1);
    glViewport(0, 0, INT_MAX, INT_MAX), glRectf(-1, -1, 1, 1);
    glEnable(GL_SCISSOR_TEST), glScissor(INT_MAX, INT_MAX, INT_MAX, INT_MAX), glClear(GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    glScissor(INT_MIN, INT_MIN, INT_MAX, INT_MAX), glAccum(GL_LOAD, 1);
}

static void blits(void) {
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1), glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 8, 8);
    glFramebufferRenderbuffer(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glBlitFramebuffer(0, 0, 8, 8, INT_MIN, INT_MAX, INT_MAX, INT_MIN, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBlitFramebuffer(INT_MAX, INT_MIN, INT_MIN, INT_MAX, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 0);
}

static void zooms_and_raster_positions(void) {
    FOR_ABSURD(x) FOR_ABSURD(y) {
        glWindowPos2i(9, 9), glPixelZoom(x, y);
        glDrawPixels(64, 64, GL_RGBA, GL_BYTE, data), glCopyPixels(0, 0, 64, 64, GL_COLOR);
        glBitmap(64, 64, x, y, x, y, data), glBitmap(64, 64, 0, 0, 0, 0, data);
        glPixelZoom(1, 1), glDrawPixels(64, 64, GL_RGBA, GL_BYTE, data), glRasterPos4f(x, y, 0, y);
    }
}

static void widths_and_coordinates(void) {
    glLineStipple(INT_MAX, 0x5555), glEnable(GL_LINE_STIPPLE), glEnable(GL_POLYGON_OFFSET_FILL), glEnable(GL_DEPTH_TEST);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1), glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_BYTE, data);
    FOR_ABSURD(x) FOR_ABSURD(y) for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        if (x > 0) glLineWidth(x), glPointSize(x), glPolygonOffset(x, y);
        (mode & 2 ? glEnable : glDisable)(GL_LINE_SMOOTH), (y > 0 ? glEnable : glDisable)(GL_POINT_SMOOTH);
        glBegin(mode);
        glTexCoord4f(x, y, x, y), glVertex2f(0, 0), glVertex2f(x, y), glColor3f(x, y, 1), glVertex3f(y, 1, x), glVertex4f(1, x, 0, y);
        glEnd();
    }
}

/* In a process of its own, so that it has the caps to itself. */
static int survives(void (*abuse)(void)) {
    if (!is_emulated())
        CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){3u << 30, 3u << 30}) && !setrlimit(RLIMIT_CPU, &(struct rlimit){5, 5}));
    setenv("RELICGL_THREADS", "2", 1);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    CHECK(OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    CHECK_ERROR((abuse(), glFinish()), GL_NO_ERROR);
    glPopClientAttrib(), glPopAttrib(), glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);

    glClear(GL_COLOR_BUFFER_BIT), glColor3f(0, 1, 0), glRectf(-1, -1, 0, 0);
    CHECK_PIXEL(WIDTH / 2 - 1, HEIGHT / 2 - 1, 0, 255, 0, 255);
    CHECK_PIXEL(WIDTH / 2, HEIGHT / 2, 0, 0, 0, 0);
    OSMesaDestroyContext(context);
    return failures == 0;
}

static void try(const char *name, void (*abuse)(void)) {
    int status;
    running = name;
    if (!fork()) failures = 0, _exit(!survives(abuse));
    wait(&status);
    if (status) FAIL("it ended with the status %#x", status);
}
#define TRY(abuse) try(#abuse, abuse)

int main(void) {
    TRY(texture_sizes), TRY(buffer_sizes_and_offsets), TRY(indices_far_apart), TRY(counts_with_no_array), TRY(name_ranges);
    TRY(evaluator_grids), TRY(table_sizes), TRY(renderbuffer_sizes), TRY(rectangles), TRY(blits);
    TRY(zooms_and_raster_positions), TRY(widths_and_coordinates);
    /* Emulators and valgrind cannot live within the caps, and without them these two take minutes. */
    if (!is_emulated()) TRY(more_textures_than_fit), TRY(lists_that_call_themselves_twice);
    return failures > 0;
}
