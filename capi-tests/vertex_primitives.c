/* Begin/End objects, current values, flat shading and edge flags (§2.6, §2.7, §2.10). */
#include "vertex_feedback.h"

/* Each vertex carries its number in s. They lie on a circle, so that any run of them is convex. */
static void numbered(GLenum mode, int count) {
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        glTexCoord1f(i);
        glVertex2f(.9f * cosf(6.28f * i / count), .9f * sinf(6.28f * i / count));
    }
    glEnd();
}

static int number(int primitive, int vertex) { return primitives[primitive].vertices[vertex].texture[0]; }

/* The number of a vertex of primitive i, as §2.6.1 gives it. */
static int specified_number(GLenum mode, int i, int vertex, int count) {
    switch (mode) {
    case GL_POINTS: return i;
    case GL_LINES: return 2 * i + vertex;
    case GL_LINE_STRIP: return i + vertex;
    case GL_LINE_LOOP: return (i + vertex) % count;
    case GL_TRIANGLES: return 3 * i + vertex;
    case GL_TRIANGLE_STRIP: return i + (vertex < 2 && i % 2 ? 1 - vertex : vertex);
    case GL_TRIANGLE_FAN: return vertex ? i + vertex : 0;
    case GL_QUADS: return 4 * i + vertex;
    case GL_QUAD_STRIP: return 2 * i + (vertex < 2 ? vertex : 5 - vertex);
    default: return vertex;
    }
}

static int specified_count(GLenum mode, int n) {
    const int counts[] = {n, n / 2, n < 2 ? 0 : n, n - 1, n / 3, n - 2, n - 2, n / 4, n / 2 - 1, n >= 3};
    return counts[mode] < 0 ? 0 : counts[mode];
}

static void check_object(GLenum mode, int count, int earlier_points) {
    int drawn = FEED_BACK(numbered(GL_POINTS, earlier_points), numbered(mode, count)) - earlier_points, wrong = 0;
    CHECK_EQUAL(drawn, specified_count(mode, count));
    for (int i = 0; i < drawn; i++)
        for (int vertex = 0; vertex < primitives[earlier_points + i].count; vertex++)
            wrong += number(earlier_points + i, vertex) != specified_number(mode, i, vertex, count);
    if (wrong) FAIL("mode %d with %d vertices has %d out of place", mode, count, wrong);
}

TEST(incomplete_primitives_are_left_out) {
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++)
        for (int count = 0; count < 10; count++) check_object(mode, count, 0);
}

TEST(objects_longer_than_a_batch_keep_every_primitive) {
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++)
        for (int earlier = 1010; earlier < 1026; earlier++) check_object(mode, 2101, earlier);
}

TEST(a_huge_line_loop_closes_and_restarts_its_stipple_once) {
    check_object(GL_LINE_LOOP, 140000, 0);
    int restarts = 0;
    for (int i = 0; i < primitive_count; i++) restarts += primitives[i].token == GL_LINE_RESET_TOKEN;
    CHECK_EQUAL(restarts, 1);
}

TEST(the_outline_of_a_huge_polygon_has_no_inner_edge) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    CHECK_EQUAL(FEED_BACK(numbered(GL_POLYGON, 140000)), 140000);
    int inner = 0;
    for (int i = 0; i < primitive_count; i++) inner += (number(i, 0) + 1) % 140000 != number(i, 1);
    CHECK_EQUAL(inner, 0);
}

TEST(a_vertex_takes_the_values_that_are_current_when_it_is_given) {
    FEED_BACK({
        glColor3f(1, 0, 0);
        glBegin(GL_POINTS), glVertex2f(0, 0), glVertex2f(0, 0), glEnd();
        glBegin(GL_POINTS), glColor3f(0, 0, 1), glColor4ub(0, 255, 0, 51), glVertex2f(0, 0), glVertex2f(0, 0), glEnd();
        glColor3f(0, 0, 1);
    });
    CHECK_VECTOR(primitives[1].vertices->color, 1, 0, 0, 1);
    CHECK_VECTOR(primitives[2].vertices->color, 0, 1, 0, .2);
    CHECK_VECTOR(primitives[3].vertices->color, 0, 1, 0, .2);
    GLfloat color[4];
    glGetFloatv(GL_CURRENT_COLOR, color);
    CHECK_VECTOR(color, 0, 0, 1, 1);
}

TEST(integer_colours_and_normals_convert_by_table_2_9) {
    GLfloat value[4];
    glColor4b(127, -128, 0, 63), glGetFloatv(GL_CURRENT_COLOR, value);
    CHECK_VECTOR(value, 1, -1, 1 / 255., 127 / 255.);
    glNormal3s(32767, -32768, 0), glGetFloatv(GL_CURRENT_NORMAL, value);
    CHECK_VECTOR(value, 1, -1, 0);
    glTexCoord2s(3, -4), glGetFloatv(GL_CURRENT_TEXTURE_COORDS, value);
    CHECK_VECTOR(value, 3, -4, 0, 1);
}

TEST(colours_are_clamped_after_they_are_stored) {
    glColor4f(2, -1, NAN, .5f);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 1, 0, 0, .5);
    CHECK_EQUAL(get_float(GL_CURRENT_COLOR), 2);
}

TEST(flat_shading_takes_the_colour_of_table_2_12) {
    static const struct { GLenum mode; int count, provoking; float corners[4][2]; } objects[] = {
        {GL_TRIANGLES, 3, 2, {{-1, -1}, {3, -1}, {-1, 3}}},
        {GL_TRIANGLE_STRIP, 3, 2, {{-1, -1}, {3, -1}, {-1, 3}}},
        {GL_TRIANGLE_FAN, 3, 2, {{-1, -1}, {3, -1}, {-1, 3}}},
        {GL_QUADS, 4, 3, {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},
        {GL_QUAD_STRIP, 4, 3, {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}}},
        {GL_POLYGON, 4, 0, {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}},
    };
    glShadeModel(GL_FLAT);
    /* The larger scale clips the provoking vertex away. */
    for (float scale = 1; scale < 1e5; scale *= 1e4)
        for (int i = 0; i < 6; i++) {
            glLoadIdentity(), glScalef(scale, scale, 1), glBegin(objects[i].mode);
            for (int vertex = 0; vertex < objects[i].count; vertex++)
                glColor3ub(10 * vertex, i, 0), glVertex2fv(objects[i].corners[vertex]);
            glEnd();
            CHECK_PIXEL(2, 5, 10 * objects[i].provoking, i, 0, 255);
            CHECK_PIXEL(60, 57, 10 * objects[i].provoking, i, 0, 255);
        }
}

TEST(edge_flags_apply_to_separate_polygons_only) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEdgeFlag(GL_FALSE);
    CHECK_EQUAL(FEED_BACK(numbered(GL_QUADS, 4), numbered(GL_TRIANGLES, 3), numbered(GL_POLYGON, 5)), 0);
    CHECK_EQUAL(FEED_BACK(numbered(GL_QUAD_STRIP, 4), numbered(GL_TRIANGLE_STRIP, 3), numbered(GL_TRIANGLE_FAN, 3)), 10);
}

TEST(a_rectangle_is_a_polygon_that_starts_at_its_first_corner) {
    use_window_coordinates();
    CHECK_EQUAL(FEED_BACK(glRectiv((GLint[]){8, 16}, (GLint[]){24, 32})), 1);
    CHECK_VECTOR(primitives[0].vertices[0].position, 8, 16, .5, 1);
    CHECK_VECTOR(primitives[0].vertices[1].position, 24, 16);
    CHECK_VECTOR(primitives[0].vertices[3].position, 8, 32);
}

TEST(misplaced_commands_are_errors) {
    CHECK_ERROR(glEnd(), GL_INVALID_OPERATION);
    CHECK_ERROR(glBegin(GL_POLYGON + 1), GL_INVALID_ENUM);
    CHECK_ERROR((glBegin(GL_POINTS), glBegin(GL_LINES), glEnd()), GL_INVALID_OPERATION);
    CHECK_ERROR((glBegin(GL_POINTS), glRectf(0, 0, 1, 1), glEnd()), GL_INVALID_OPERATION);
    CHECK_ERROR(glMultiTexCoord2f(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_UNITS), 0, 0), GL_INVALID_ENUM);
    CHECK_EQUAL(FEED_BACK(glVertex2f(0, 0), glBegin(GL_POINTS), glEnd()), 0);
}
