/* Evaluators (§5.1). */
#include "vertex_feedback.h"

/* The patch (u, v, u * v / 2). Each point is followed by a value that is not part of it. */
static const GLfloat saddle[2][2][4] = {{{0, 0, 0, 9}, {0, 1, 0, 9}}, {{1, 0, 0, 9}, {1, 1, .5f, 9}}};

static void define_saddle(void) {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 8, 2, 0, 1, 4, 2, **saddle), glEnable(GL_MAP2_VERTEX_3);
}

TEST(a_curve_is_a_bernstein_sum_over_its_domain) {
    glMap1d(GL_MAP1_VERTEX_3, 10, 14, 3, 3, (GLdouble[]){-1, 0, 0, 0, 1, 0, 1, 0, 0}), glEnable(GL_MAP1_VERTEX_3);
    CHECK_EQUAL(FEED_BACK(glBegin(GL_POINTS), glEvalCoord1f(11), glEvalCoord2f(0, 0), glEnd()), 1);
    CHECK_VECTOR(primitives[0].vertices->position, 16, 32 + 32 * .375);
}

TEST(evaluated_values_leave_the_current_ones_alone) {
    glEnable(GL_MAP1_VERTEX_4), glEnable(GL_MAP1_COLOR_4), glEnable(GL_MAP1_TEXTURE_COORD_1), glEnable(GL_MAP1_TEXTURE_COORD_2);
    glMap1f(GL_MAP1_COLOR_4, 0, 1, 4, 2, (GLfloat[]){0, 0, 0, 1, 1, 0, 0, 1});
    glMap1f(GL_MAP1_TEXTURE_COORD_2, 0, 1, 2, 1, (GLfloat[]){3, 4});
    glColor3f(0, 1, 0);
    FEED_BACK(glBegin(GL_POINTS), glEvalCoord1f(.25f), glVertex2f(0, 0), glEnd());
    CHECK_VECTOR(primitives[0].vertices->color, .25, 0, 0, 1);
    CHECK_VECTOR(primitives[0].vertices->texture, 3, 4, 0, 1);
    CHECK_VECTOR(primitives[1].vertices->color, 0, 1, 0, 1);
}

TEST(automatic_normals_are_unit_cross_products) {
    define_saddle(), glEnable(GL_AUTO_NORMAL);
    for (int i = 0; i < 3; i++) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP), glEnable(GL_TEXTURE_GEN_S + i);
    FEED_BACK(glBegin(GL_POINTS), glEvalCoord2f(1, .5f), glEnd());
    double length = sqrt(.25 * .25 + .5 * .5 + 1);
    CHECK_VECTOR(primitives[0].vertices->texture, -.25 / length, -.5 / length, 1 / length);
    /* The same plane z = 0 as a rational patch. */
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 8, 2, 0, 1, 4, 2, (GLfloat[]){0, 0, 0, 1, 0, 2, 0, 2, 3, 0, 0, 3, 1, 1, 0, 1}), glEnable(GL_MAP2_VERTEX_4);
    FEED_BACK(glBegin(GL_POINTS), glEvalCoord2f(.3f, .6f), glEnd());
    CHECK_VECTOR(primitives[0].vertices->texture, 0, 0, 1);
}

TEST(meshes_walk_the_grid) {
    define_saddle(), glMapGrid2f(4, 0, 1, 2, 0, 1);
    CHECK_EQUAL(FEED_BACK(glEvalMesh2(GL_POINT, 0, 4, 0, 2)), 15);
    CHECK_EQUAL(FEED_BACK(glEvalMesh2(GL_LINE, 0, 4, 0, 2)), 4 * 3 + 2 * 5);
    CHECK_EQUAL(FEED_BACK(glEvalMesh2(GL_FILL, 1, 4, 0, 2)), 6);
    CHECK_VECTOR(primitives[0].vertices[0].position, 40, 32);
    CHECK_VECTOR(primitives[0].vertices[1].position, 40, 48);
    CHECK_SAME_FEEDBACK(glEvalMesh2(GL_POINT, 3, 3, 1, 1), (glBegin(GL_POINTS), glEvalPoint2(3, 1), glEnd()));
    glEnable(GL_MAP1_VERTEX_3);
    CHECK_EQUAL(FEED_BACK(glEvalMesh1(GL_LINE, -2, 5), glEvalMesh1(GL_POINT, 1, 0)), 7);
}

TEST(maps_are_read_back_without_their_strides) {
    GLfloat points[12];
    GLint orders[2];
    define_saddle();
    glGetMapfv(GL_MAP2_VERTEX_3, GL_COEFF, points);
    CHECK_VECTOR(points, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, .5);
    glGetMapiv(GL_MAP2_VERTEX_3, GL_ORDER, orders);
    CHECK_VECTOR(orders, 2, 2);
    glGetMapfv(GL_MAP1_NORMAL, GL_COEFF, points);
    CHECK_VECTOR(points, 0, 0, 1);
    CHECK_ERROR(glGetnMapfvARB(GL_MAP2_VERTEX_3, GL_COEFF, 47, points), GL_INVALID_OPERATION);
    glGetnMapfvARB(GL_MAP2_VERTEX_3, GL_DOMAIN, 16, points);
    CHECK_VECTOR(points, 0, 1, 0, 1);
}

TEST(a_list_keeps_its_own_copy_of_a_map) {
    GLfloat point[] = {.5f, 0, 0};
    glNewList(1, GL_COMPILE), glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 1, point), glBegin(GL_POINTS), glEvalCoord1f(0), glEnd(), glEndList();
    point[0] = 0, glEnable(GL_MAP1_VERTEX_3);
    CHECK_EQUAL(FEED_BACK(glCallList(1)), 1);
    CHECK_VECTOR(primitives[0].vertices->position, 48);
}

TEST(bad_maps_and_absurd_meshes_are_refused) {
    CHECK_ERROR(glMap1f(GL_MAP2_VERTEX_3, 0, 1, 3, 1, **saddle), GL_INVALID_ENUM);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 1, **saddle), GL_INVALID_VALUE);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 1, **saddle), GL_INVALID_VALUE);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, get_integer(GL_MAX_EVAL_ORDER) + 1, **saddle), GL_INVALID_VALUE);
    CHECK_ERROR(glMapGrid1f(0, 0, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glEvalMesh1(GL_FILL, 0, 1), GL_INVALID_ENUM);
    define_saddle();
    CHECK_ERROR(glEvalMesh2(GL_FILL, INT32_MIN, INT32_MAX, INT32_MIN, INT32_MAX), GL_OUT_OF_MEMORY);
    glActiveTexture(GL_TEXTURE1);
    CHECK_ERROR(define_saddle(), GL_INVALID_OPERATION);
}
