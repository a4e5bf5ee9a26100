/* Vertex arrays (§2.8). */
#include "vertex_feedback.h"
#include <sys/mman.h>
#include <unistd.h>

enum { COUNT = 70000 };
static struct { GLfloat position[3]; GLubyte color[4]; GLshort texture[2]; } mesh[COUNT];
static GLuint indices[COUNT];

static void point_at_mesh(void) {
    for (int i = 0; i < COUNT; i++)
        mesh[i] = (__typeof__(*mesh)){{chance() - .5f, chance() - .5f, 0}, {i, i / 3, i / 7, 9}, {i % 999, -i % 5}};
    glVertexPointer(3, GL_FLOAT, sizeof *mesh, mesh->position), glEnableClientState(GL_VERTEX_ARRAY);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *mesh, mesh->color), glEnableClientState(GL_COLOR_ARRAY);
    glTexCoordPointer(2, GL_SHORT, sizeof *mesh, mesh->texture), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
}

static void by_hand(GLenum mode, int count) {
    glBegin(mode);
    for (GLuint *i = indices; i < indices + count; i++)
        glColor4ubv(mesh[*i].color), glTexCoord2sv(mesh[*i].texture), glVertex3fv(mesh[*i].position);
    glEnd();
}

static void by_element(GLenum mode, int count) {
    glBegin(mode);
    for (int i = 0; i < count; i++) glArrayElement(indices[i]);
    glEnd();
}

TEST(draw_arrays_is_the_same_as_begin_and_end) {
    point_at_mesh();
    for (int i = 0; i < COUNT; i++) indices[i] = 5 + i;
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        int count = mode == GL_LINE_LOOP ? COUNT - 5 : 2503;
        CHECK_SAME_FEEDBACK(by_hand(mode, count), glDrawArrays(mode, 5, count));
    }
}

TEST(draw_elements_is_the_same_as_begin_and_end) {
    point_at_mesh();
    /* Few vertices used often, then many that collide in any cache. */
    for (int spread = 100; spread <= COUNT; spread *= 700) {
        for (int i = 0; i < COUNT; i++) indices[i] = chance() * spread;
        for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
            int count = mode == GL_LINE_LOOP ? COUNT : 13001;
            CHECK_SAME_FEEDBACK(by_hand(mode, count), glDrawElements(mode, count, GL_UNSIGNED_INT, indices));
        }
    }
    CHECK_SAME_FEEDBACK(by_hand(GL_QUADS, 40), by_element(GL_QUADS, 40));
}

TEST(every_index_type_and_multiple_draws_agree) {
    point_at_mesh();
    memcpy(indices, (GLuint[]){3, 200, 4, 4, 5, 6}, 24);
    const GLubyte bytes[] = {3, 200, 4, 4, 5, 6};
    const GLushort shorts[] = {3, 200, 4, 4, 5, 6};
    const GLsizei counts[] = {3, 0, 3};
    const GLint firsts[] = {0, 9, 3};
    const void *parts[] = {shorts, NULL, shorts + 3};
    CHECK_SAME_FEEDBACK(by_hand(GL_TRIANGLES, 6), glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, bytes));
    CHECK_SAME_FEEDBACK(by_hand(GL_TRIANGLES, 6), glDrawRangeElements(GL_TRIANGLES, 3, 200, 6, GL_UNSIGNED_SHORT, shorts));
    CHECK_SAME_FEEDBACK(by_hand(GL_TRIANGLES, 6), glMultiDrawElements(GL_POLYGON, counts, GL_UNSIGNED_SHORT, parts, 3));
    CHECK_SAME_FEEDBACK(glDrawArrays(GL_TRIANGLES, 0, 6), glMultiDrawArrays(GL_POLYGON, firsts, counts, 3));
}

TEST(colours_of_every_type_convert_at_any_alignment) {
    static const GLfloat origin[4];
    const struct { GLenum type; size_t size; const void *color; double green; } colors[] = {
        {GL_BYTE, 3, (GLbyte[]){127, 63, -128}, 127 / 255.},
        {GL_UNSIGNED_BYTE, 3, (GLubyte[]){255, 51, 0}, .2},
        {GL_SHORT, 6, (GLshort[]){32767, 16383, -32768}, .5},
        {GL_UNSIGNED_SHORT, 6, (GLushort[]){65535, 13107, 0}, .2},
        {GL_INT, 12, (GLint[]){INT32_MAX, 1 << 29, INT32_MIN}, .25},
        {GL_UNSIGNED_INT, 12, (GLuint[]){UINT32_MAX, 3u << 30, 0}, .75},
        {GL_FLOAT, 12, (GLfloat[]){1, .3f, 0}, .3},
        {GL_DOUBLE, 24, (GLdouble[]){1, .7, 0}, .7},
    };
    char bytes[64];
    glVertexPointer(2, GL_FLOAT, 0, origin), glEnableClientState(GL_VERTEX_ARRAY), glEnableClientState(GL_COLOR_ARRAY);
    for (int i = 0; i < 8; i++) {
        memcpy(bytes + 1 + 29, colors[i].color, colors[i].size);
        glColorPointer(3, colors[i].type, 29, bytes + 1);
        CHECK_EQUAL(FEED_BACK(glDrawArrays(GL_POINTS, 1, 1)), 1);
        CHECK_VECTOR(primitives[0].vertices->color, 1, colors[i].green, 0, 1);
    }
}

TEST(arrays_are_read_when_drawn_and_mix_with_current_values) {
    GLfloat position[] = {0, 0}, color[] = {0, 1, 0};
    glVertexPointer(2, GL_FLOAT, 0, position), glEnableClientState(GL_VERTEX_ARRAY), glColorPointer(3, GL_FLOAT, 0, color);
    FEED_BACK({
        glColor3f(1, 0, 0), glDrawArrays(GL_POINTS, 0, 1);
        position[0] = .5f, glEnableClientState(GL_COLOR_ARRAY), glDrawArrays(GL_POINTS, 0, 1);
        glColor3f(0, 0, 1), glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
    });
    CHECK_VECTOR(primitives[0].vertices->position, 32);
    CHECK_VECTOR(primitives[0].vertices->color, 1, 0, 0);
    CHECK_VECTOR(primitives[1].vertices->position, 48);
    CHECK_VECTOR(primitives[1].vertices->color, 0, 1, 0);
    CHECK_VECTOR(primitives[2].vertices->color, 0, 0, 1);
}

TEST(nothing_is_read_outside_the_elements_or_from_disabled_arrays) {
    long page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 3 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + page, page, PROT_READ);
    glEnableClientState(GL_VERTEX_ARRAY), glColorPointer(4, GL_FLOAT, 0, pages);
    glVertexPointer(3, GL_SHORT, 100, pages + 2 * page - 206);
    CHECK_EQUAL(FEED_BACK(glDrawArrays(GL_POINTS, 0, 3)), 3);
    glVertexPointer(3, GL_FLOAT, 0, pages + page - 24);
    CHECK_EQUAL(FEED_BACK(glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, "\3\2")), 2);
    munmap(pages, 3 * page);
}

TEST(interleaved_arrays_follow_table_2_5) {
    static const struct { GLfloat texture[2]; GLubyte color[4]; GLfloat position[3]; } two[2] = {[1] = {{5, 6}, {255, 0, 51, 0}, {.5f, 0, 0}}};
    void *pointer;
    glEnableClientState(GL_NORMAL_ARRAY), glEnableClientState(GL_FOG_COORD_ARRAY);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, two);
    CHECK(!glIsEnabled(GL_NORMAL_ARRAY) && !glIsEnabled(GL_FOG_COORD_ARRAY));
    FEED_BACK(glDrawArrays(GL_POINTS, 1, 1));
    CHECK_VECTOR(primitives[0].vertices->position, 48, 32);
    CHECK_VECTOR(primitives[0].vertices->color, 1, 0, .2, 0);
    CHECK_VECTOR(primitives[0].vertices->texture, 5, 6, 0, 1);
    glInterleavedArrays(GL_T4F_C4F_N3F_V4F, 0, two), glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    CHECK(pointer == (GLfloat *)two + 11);
    CHECK_EQUAL(get_integer(GL_NORMAL_ARRAY_STRIDE), 60);
}

TEST(array_state_is_per_unit_and_is_pushed_and_popped) {
    CHECK_EQUAL(get_integer(GL_SECONDARY_COLOR_ARRAY_SIZE), 3);
    CHECK_EQUAL(get_integer(GL_INDEX_ARRAY_TYPE), GL_FLOAT);
    glClientActiveTexture(GL_TEXTURE3), glTexCoordPointerEXT(2, GL_SHORT, 12, 7, mesh), glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glTexCoordPointer(1, GL_INT, 0, NULL), glClientActiveTexture(GL_TEXTURE0);
    CHECK_EQUAL(get_integer(GL_TEXTURE_COORD_ARRAY_SIZE), 4);
    CHECK(!glIsEnabled(GL_TEXTURE_COORD_ARRAY));
    glPopClientAttrib();
    CHECK_EQUAL(get_integer(GL_CLIENT_ACTIVE_TEXTURE), GL_TEXTURE3);
    CHECK_EQUAL(get_integer(GL_TEXTURE_COORD_ARRAY_TYPE), GL_SHORT);
    CHECK_EQUAL(get_integer(GL_TEXTURE_COORD_ARRAY_COUNT_EXT), 7);
    CHECK(get_integer(GL_TEXTURE_COORD_ARRAY));
}

TEST(locks_are_reported_and_do_not_nest) {
    CHECK_ERROR(glUnlockArraysEXT(), GL_INVALID_OPERATION);
    CHECK_ERROR(glLockArraysEXT(0, 0), GL_INVALID_VALUE);
    glLockArraysEXT(2, 9);
    CHECK_ERROR(glLockArraysEXT(0, 1), GL_INVALID_OPERATION);
    CHECK_EQUAL(get_integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT), 9);
    glUnlockArraysEXT();
    CHECK_EQUAL(get_integer(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT), 0);
}

TEST(bad_arguments_are_refused_and_draw_nothing) {
    point_at_mesh();
    start_feedback();
    CHECK_ERROR(glVertexPointer(1, GL_FLOAT, 0, mesh), GL_INVALID_VALUE);
    CHECK_ERROR(glVertexPointer(2, GL_BYTE, 0, mesh), GL_INVALID_ENUM);
    CHECK_ERROR(glNormalPointer(GL_FLOAT, -1, mesh), GL_INVALID_VALUE);
    CHECK_ERROR(glEnableClientState(GL_FOG), GL_INVALID_ENUM);
    CHECK_ERROR(glDrawArrays(GL_POINTS, -1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glDrawElements(GL_POINTS, 1, GL_SHORT, indices), GL_INVALID_ENUM);
    CHECK_ERROR(glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_INT, indices), GL_INVALID_VALUE);
    CHECK_ERROR(glMultiDrawArrays(GL_POINTS, (GLint[]){0, 0}, (GLsizei[]){1, -1}, 2), GL_INVALID_VALUE);
    CHECK_ERROR(glMultiDrawElements(GL_POINTS, (GLsizei[]){1, 1}, GL_UNSIGNED_INT, (const void *[]){indices, NULL}, 2), GL_INVALID_VALUE);
    CHECK_EQUAL(finish_feedback(), 0);
    CHECK_EQUAL(get_integer(GL_VERTEX_ARRAY_SIZE), 3);
}
