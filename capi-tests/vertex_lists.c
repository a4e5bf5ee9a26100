/* Geometry in display lists (§5.4). */
#include "vertex_feedback.h"

static uint32_t seed;
static int below(int limit) { return ((seed = seed * 1664525 + 1013904223) >> 8) % limit; }
static float unit(void) { return below(5) / 4.f; }

static GLfloat positions[64][2], colors[64][3];
static int inside;

/* One legal command, of those that the list compiler handles or must stop for. */
static void random_command(void) {
    GLfloat value[] = {unit(), unit(), unit(), unit()};
    GLenum mode = below(10);
    int choice = below(40), count = below(20);
    if (choice < 2) glColor4fv(value);
    else if (choice < 4) glNormal3fv(value);
    else if (choice < 5) glTexCoord2fv(value);
    else if (choice < 6) glEdgeFlag(count % 2);
    else if (choice < 7) glMaterialfv(GL_FRONT, count % 2 ? GL_EMISSION : GL_AMBIENT, value);
    else if (choice < 8 && count < 4) glCallList(9);
    else if (inside && choice < 12) glEnd(), inside = 0;
    else if (inside && choice < 14) glArrayElement(count);
    else if (inside) for (int i = count ? 1 : 400; i--;) glVertex2f(value[0] - .5f, unit() - .5f);
    else if (choice < 10) glRotatef(10, 0, 0, 1);
    else if (choice < 12) glRectfv(value, value + 2);
    else if (choice < 16) (count % 2 ? glEnableClientState : glDisableClientState)(GL_COLOR_ARRAY);
    else if (choice < 20) glDrawArrays(mode, 3, count);
    else if (choice < 23) glDrawElements(mode, count % 9, GL_UNSIGNED_BYTE, "\1\2\3\3\2\4\7\1");
    else glBegin(mode), inside = 1;
}

static void reset(int round) {
    glLoadIdentity(), glColor3f(.1f, .2f, .3f), glNormal3f(0, 0, 1), glTexCoord1f(round), glEdgeFlag(1);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 0, 0, 1}), glMaterialfv(GL_FRONT, GL_AMBIENT, (GLfloat[]){1, 0, 0, 1});
}

/* Issues a round's commands, or compiles them into lists 1 to 3, cut at arbitrary places. */
static void issue(int round, int compile) {
    seed = round, inside = 0, glDisableClientState(GL_COLOR_ARRAY);
    for (int list = 1; list <= 3; list++) {
        if (compile) glNewList(list, GL_COMPILE);
        for (int i = 0; i < 100; i++) random_command();
        if (list == 3 && inside) glEnd();
        if (compile) glEndList();
    }
}

TEST(lists_draw_what_their_commands_would_and_leave_the_same_values) {
    for (int i = 0; i < 64; i++)
        positions[i][0] = chance() - .5f, positions[i][1] = chance() - .5f, colors[i][i % 3] = chance();
    glVertexPointer(2, GL_FLOAT, 0, positions), glColorPointer(3, GL_FLOAT, 0, colors), glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(9, GL_COMPILE), glColor3f(.9f, .8f, .7f), glNormal3f(0, .5f, .5f), glEndList();
    glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL), glColorMaterial(GL_FRONT, GL_DIFFUSE);
    for (int round = 0; round < 300; round++) {
        (round % 2 ? glEnable : glDisable)(GL_LIGHTING);
        glPolygonMode(GL_FRONT_AND_BACK, round % 3 ? GL_FILL : GL_LINE);
        issue(round, 1);
        CHECK_SAME_FEEDBACK((reset(round), issue(round, 0), glRectf(0, 0, .5f, .5f)),
                            (reset(round), glCallLists(3, GL_UNSIGNED_BYTE, "\1\2\3"), glRectf(0, 0, .5f, .5f)));
    }
}

TEST(compiling_draws_nothing_and_sets_nothing) {
    CHECK_EQUAL(FEED_BACK(glNewList(1, GL_COMPILE), glColor3f(0, 0, 0), glRectf(0, 0, 1, 1), glEndList()), 0);
    CHECK_EQUAL(get_float(GL_CURRENT_COLOR), 1);
    CHECK_EQUAL(FEED_BACK(glNewList(1, GL_COMPILE_AND_EXECUTE), glColor3f(0, 0, 0), glRectf(0, 0, 1, 1), glEndList()), 1);
    CHECK_EQUAL(get_float(GL_CURRENT_COLOR), 0);
}

TEST(arrays_are_read_when_the_list_is_compiled) {
    GLfloat position[] = {.5f, 0};
    glVertexPointer(2, GL_FLOAT, 0, position), glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE), glDrawArrays(GL_POINTS, 0, 1), glEndList();
    position[0] = 0, glDisableClientState(GL_VERTEX_ARRAY);
    CHECK_EQUAL(FEED_BACK(glCallList(1)), 1);
    CHECK_VECTOR(primitives[0].vertices->position, 48);
}

TEST(errors_come_when_the_list_is_executed) {
    glNewList(1, GL_COMPILE), glRectf(0, 0, 1, 1), glEndList();
    glNewList(2, GL_COMPILE), glEnd(), glEndList();
    glNewList(3, GL_COMPILE), glMaterialf(GL_FRONT, GL_SHININESS, -1), glEndList();
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    CHECK_ERROR(CHECK_EQUAL(FEED_BACK(glBegin(GL_POINTS), glCallList(1), glEnd()), 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glCallList(2), GL_INVALID_OPERATION);
    CHECK_ERROR(glCallList(3), GL_INVALID_VALUE);
}

TEST(a_list_that_is_deleted_after_its_call_is_still_drawn) {
    glNewList(1, GL_COMPILE), glRectf(0, 0, 1, 1), glEndList();
    glCallList(1), glDeleteLists(1, 1);
    CHECK_EQUAL(covered_pixels(), 32 * 32);
}

TEST(a_second_begin_in_a_list_is_an_error_that_leaves_the_object_open) {
    glNewList(1, GL_COMPILE), glBegin(GL_POINTS), glVertex2f(0, 0), glBegin(GL_LINES), glVertex2f(0, .5f), glEnd(), glEndList();
    CHECK_ERROR(glCallList(1), GL_INVALID_OPERATION);
    CHECK_PIXEL(WIDTH / 2, HEIGHT * 3 / 4, 255, 255, 255, 255);
}
