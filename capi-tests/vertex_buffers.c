/* Buffer objects (§2.9). */
#include "vertex_feedback.h"

static const GLfloat square[] = {-.5f, -.5f, .5f, -.5f, .5f, .5f, -.5f, .5f};

static void square_in_buffer(GLuint name) {
    glBindBuffer(GL_ARRAY_BUFFER, name), glBufferData(GL_ARRAY_BUFFER, sizeof square, square, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL), glEnableClientState(GL_VERTEX_ARRAY);
}

static GLint parameter(GLenum name) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

TEST(a_name_gets_its_object_when_it_is_first_bound) {
    GLuint names[2];
    glGenBuffers(2, names);
    CHECK(names[0] && names[0] != names[1] && !glIsBuffer(names[0]));
    glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    CHECK(glIsBuffer(names[0]));
    CHECK_EQUAL(parameter(GL_BUFFER_SIZE), 0);
    CHECK_EQUAL(parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
    CHECK_EQUAL(parameter(GL_BUFFER_ACCESS), GL_READ_WRITE);
}

TEST(an_array_keeps_the_buffer_that_was_bound_when_it_was_specified) {
    square_in_buffer(7), glBindBuffer(GL_ARRAY_BUFFER, 0);
    CHECK_EQUAL(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 7);
    CHECK_SAME_FEEDBACK(glRectf(-.5f, -.5f, .5f, .5f), glDrawArrays(GL_QUADS, 0, 4));
}

TEST(deleting_a_buffer_resets_every_binding) {
    square_in_buffer(7), glBindBuffer(GL_PIXEL_PACK_BUFFER_ARB, 7), glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    glDeleteBuffers(3, (GLuint[]){0, 7, 99});
    CHECK(!glIsBuffer(7));
    CHECK_EQUAL(get_integer(GL_ARRAY_BUFFER_BINDING) + get_integer(GL_PIXEL_PACK_BUFFER_BINDING_ARB), 0);
    CHECK_EQUAL(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 0);
}

TEST(one_buffer_may_hold_vertices_and_indices) {
    square_in_buffer(1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 24, 3, "\2\1\0");
    CHECK_EQUAL(FEED_BACK(glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, (void *)24)), 1);
    CHECK_VECTOR(primitives[0].vertices[0].position, 48, 48);
}

TEST(a_change_to_a_buffer_does_not_reach_earlier_draws) {
    square_in_buffer(1), glDrawArrays(GL_QUADS, 0, 4);
    memset(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), 0, sizeof square);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_EQUAL(covered_pixels(), 32 * 32);
    GLfloat first = 1;
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, &first);
    CHECK_EQUAL(first, 0);
}

TEST(a_mapped_buffer_cannot_be_used) {
    void *pointer, *mapping = (square_in_buffer(1), glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    CHECK(pointer == mapping && parameter(GL_BUFFER_MAPPED) && parameter(GL_BUFFER_ACCESS) == GL_READ_ONLY);
    CHECK_ERROR(CHECK(!glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glBufferSubData(GL_ARRAY_BUFFER, 0, 4, square), GL_INVALID_OPERATION);
    glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STREAM_DRAW);
    CHECK_ERROR(CHECK(!glUnmapBuffer(GL_ARRAY_BUFFER)), GL_INVALID_OPERATION);
}

TEST(vertices_past_the_end_of_a_buffer_are_not_drawn) {
    square_in_buffer(1);
    CHECK_EQUAL(FEED_BACK(glDrawArrays(GL_POINTS, 1, INT32_MAX)), 3);
    CHECK_EQUAL(FEED_BACK(glDrawElements(GL_LINES, 6, GL_UNSIGNED_INT, (GLuint[]){0, 4, 0, 3, UINT32_MAX, 1})), 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2), glBufferData(GL_ELEMENT_ARRAY_BUFFER, 5, "\0\0\0\0", GL_STATIC_DRAW);
    CHECK_EQUAL(FEED_BACK(glDrawElements(GL_POINTS, INT32_MAX, GL_UNSIGNED_SHORT, NULL)), 2);
    CHECK_EQUAL(FEED_BACK(glDrawElements(GL_POINTS, 1, GL_UNSIGNED_SHORT, (void *)-2)), 0);
    glVertexPointer(2, GL_FLOAT, 0, (void *)-8);
    CHECK_EQUAL(FEED_BACK(glDrawArrays(GL_POINTS, 0, 4)), 0);
}

TEST(bad_arguments_change_nothing) {
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW), GL_INVALID_OPERATION);
    square_in_buffer(1);
    CHECK_ERROR(glBindBuffer(GL_TEXTURE_2D, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, -1, NULL, GL_STATIC_DRAW), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_READ_ONLY), GL_INVALID_ENUM);
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STREAM_DRAW), GL_OUT_OF_MEMORY);
    CHECK_ERROR(glBufferSubData(GL_ARRAY_BUFFER, 30, 3, square), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, PTRDIFF_MAX, square), GL_INVALID_VALUE);
    CHECK_ERROR(glGenBuffers(-1, NULL), GL_INVALID_VALUE);
    CHECK_EQUAL(parameter(GL_BUFFER_SIZE), sizeof square);
    CHECK_EQUAL(parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
}
