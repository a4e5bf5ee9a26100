/* Selection (§5.2) and feedback (§5.3). */
#include "vertex_feedback.h"

static GLuint hits[32];

static void select_into(int size) {
    memset(hits, 0xff, sizeof hits), glSelectBuffer(size, hits), glRenderMode(GL_SELECT);
}

TEST(a_hit_record_has_the_names_and_the_clipped_depths) {
    select_into(32);
    glPushName(7), glPushName(8), glRectf(2, 2, 3, 3);
    glLoadName(9), glBegin(GL_LINES), glVertex3f(0, 0, -5), glVertex3f(0, 0, 0), glEnd();
    glPopName(), glRasterPos3f(0, 0, 1);
    CHECK_EQUAL(get_integer(GL_NAME_STACK_DEPTH), 1);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 2);
    CHECK_VECTOR(hits, 2, 0, 1u << 31, 7, 9, 1, UINT32_MAX, UINT32_MAX, 7);
    CHECK_EQUAL(get_integer(GL_NAME_STACK_DEPTH), 0);
    CHECK_EQUAL(covered_pixels(), 0);
}

TEST(culled_polygons_are_not_hit_but_unfilled_ones_are) {
    glEnable(GL_CULL_FACE), glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    select_into(32), glRectf(5, -5, -5, 5);
    CHECK_EQUAL(glRenderMode(GL_SELECT), 0);
    glRectf(-5, -5, 5, 5);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1);
}

TEST(an_overflow_fills_the_array_and_gives_minus_one) {
    select_into(2), glWindowPos2i(0, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), -1);
    CHECK_VECTOR(hits, 0, 0, UINT32_MAX);
    GLfloat few[4] = {0};
    glFeedbackBuffer(3, GL_3D, few), glRenderMode(GL_FEEDBACK), glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
    CHECK_EQUAL(glRenderMode(GL_FEEDBACK), -1);
    CHECK_VECTOR(few, GL_POINT_TOKEN, 32, 32, 0);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 0);
}

TEST(names_in_a_display_list_reach_the_array) {
    glNewList(1, GL_COMPILE), glPushName(5), glRectf(0, 0, 1, 1), glPopName(), glEndList();
    select_into(32), glCallList(1);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1);
    CHECK_EQUAL(hits[3], 5);
}

TEST(the_name_stack_has_errors_only_in_selection_mode) {
    glPopName(), glLoadName(1);
    CHECK_ERROR(glRenderMode(GL_SELECT), GL_INVALID_OPERATION);
    CHECK_ERROR(glRenderMode(GL_FEEDBACK), GL_INVALID_OPERATION);
    select_into(32);
    CHECK_ERROR(glSelectBuffer(1, hits), GL_INVALID_OPERATION);
    CHECK_ERROR(glLoadName(1), GL_INVALID_OPERATION);
    CHECK_ERROR(glPopName(), GL_STACK_UNDERFLOW);
    for (int i = get_integer(GL_MAX_NAME_STACK_DEPTH); i--;) glPushName(i);
    CHECK_ERROR(glPushName(1), GL_STACK_OVERFLOW);
}

TEST(each_feedback_type_has_the_values_of_table_5_2) {
    const int sizes[] = {2, 3, 7, 11, 12};
    for (GLenum type = GL_2D; type <= GL_4D_COLOR_TEXTURE; type++) {
        glFeedbackBuffer(99, type, values), glRenderMode(GL_FEEDBACK), glBegin(GL_POINTS), glVertex4f(1, 0, 0, 2), glEnd();
        CHECK_EQUAL(glRenderMode(GL_RENDER), 1 + sizes[type - GL_2D]);
    }
    CHECK_VECTOR(values, GL_POINT_TOKEN, 48, 32, .5, 2, 1, 1, 1, 1, 0, 0, 0, 1);
}

TEST(markers_and_pixel_commands_are_fed_back_in_order) {
    glFeedbackBuffer(99, GL_2D, values), glRenderMode(GL_FEEDBACK);
    glBegin(GL_POINTS), glVertex2f(0, 0), glEnd(), glPassThrough(4.5f);
    glWindowPos2i(3, 4), glBitmap(1, 1, 0, 0, 2, 0, (GLubyte[]){255}), glDrawPixels(1, 1, GL_RED, GL_FLOAT, (GLfloat[]){1});
    glRasterPos2f(9, 9), glCopyPixels(0, 0, 1, 1, GL_COLOR);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 11);
    CHECK_VECTOR(values, GL_POINT_TOKEN, 32, 32, GL_PASS_THROUGH_TOKEN, 4.5, GL_BITMAP_TOKEN, 3, 4, GL_DRAW_PIXEL_TOKEN, 5, 4);
    CHECK_EQUAL(covered_pixels(), 0);
}
