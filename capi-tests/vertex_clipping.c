/* Clipping (§2.12), wild coordinates, and the raster position (§2.13). */
#include "vertex_feedback.h"

TEST(a_clipped_line_ends_on_the_volume_with_interpolated_data) {
    FEED_BACK(glBegin(GL_LINES), glColor3f(0, 0, 0), glVertex2f(-3, 0), glColor3f(1, 0, 0), glTexCoord1f(8), glVertex2f(5, 0), glEnd());
    CHECK_VECTOR(primitives[0].vertices[0].position, 0, 32);
    CHECK_VECTOR(primitives[0].vertices[1].position, 64, 32);
    CHECK_VECTOR(primitives[0].vertices[0].color, .25);
    CHECK_VECTOR(primitives[0].vertices[1].texture, 4);
}

TEST(points_on_the_boundary_are_kept) {
    CHECK_EQUAL(FEED_BACK(glBegin(GL_POINTS), glVertex3f(1, -1, 1), glVertex3f(1.001f, 0, 0), glVertex4f(0, 0, 0, -1), glEnd()), 1);
}

TEST(edges_made_by_clipping_are_boundary_edges) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEdgeFlag(GL_FALSE);
    CHECK_EQUAL(FEED_BACK(glRectf(0, 0, 2, .5f)), 1);
    CHECK_VECTOR(primitives[0].vertices[0].position, 64, 32);
    CHECK_VECTOR(primitives[0].vertices[1].position, 64, 48);
}

TEST(the_two_sides_of_a_clip_plane_cover_each_pixel_once) {
    glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE), glColor3ub(1, 0, 0), glEnable(GL_CLIP_PLANE3);
    for (int round = 0; round < 50; round++) {
        GLdouble a = chance() - .5, b = chance() - .5, d = (chance() - .5) / 4;
        for (int sign = -1; sign <= 1; sign += 2)
            glClipPlane(GL_CLIP_PLANE3, (GLdouble[]){a * sign, b * sign, 0, d * sign}), glRectf(-1.5f, -1.5f, 1.5f, 1.5f);
    }
    glFinish();
    int wrong = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++) wrong += frame[i / WIDTH][i % WIDTH][0] != 50;
    CHECK_EQUAL(wrong, 0);
}

TEST(huge_polygons_cover_the_viewport_and_no_more) {
    glViewport(8, 8, 32, 16);
    for (float size = 2; size < 1e37; size *= 1e3) {
        glClear(GL_COLOR_BUFFER_BIT), glRectf(-size, -size, size, size);
        CHECK_EQUAL(covered_pixels(), 32 * 16);
    }
}

TEST(primitives_with_a_coordinate_that_is_not_finite_draw_nothing) {
    const float wild[] = {NAN, INFINITY, -INFINITY};
    for (GLenum mode = GL_LINES; mode <= GL_POLYGON; mode++)
        for (int i = 0; i < 12; i++) {
            float odd[4] = {0, 0, 0, 1};
            odd[i % 4] = wild[i / 4];
            glBegin(mode), glVertex4fv(odd), glVertex2f(-1, -1), glVertex4fv(odd), glVertex2f(1, 1), glEnd();
        }
    CHECK_EQUAL(covered_pixels(), 0);
}

TEST(a_viewport_far_off_the_surface_still_feeds_back) {
    glViewport(-1000000, 0, 64, 64);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(covered_pixels(), 0);
    CHECK_VECTOR(fed_back_point(0, 0, 0).position, -1000000 + 32, 32);
}

TEST(fog_is_right_on_a_polygon_that_passes_behind_the_eye) {
    glMatrixMode(GL_PROJECTION), glFrustum(-1, 1, -1, 1, 1, 100);
    glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogf(GL_FOG_END, 8);
    glBegin(GL_QUADS), glVertex3f(-50, -1, 50), glVertex3f(50, -1, 50), glVertex3f(50, -1, -50), glVertex3f(-50, -1, -50), glEnd();
    /* The middle of row 16 sees the floor at a depth of 32 / 15.5. */
    int white = 255 * (1 - 32 / 15.5 / 8) + .5;
    CHECK_PIXEL_NEAR(32, 16, white, white, white, 255, 2);
}

TEST(the_raster_position_is_transformed_lit_and_latched) {
    GLfloat value[4];
    glMatrixMode(GL_TEXTURE), glTranslatef(1, 2, 3);
    glMatrixMode(GL_PROJECTION), glFrustum(-1, 1, -1, 1, 1, 3);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glRasterPos3f(1.5f, 0, -2);
    glDisable(GL_LIGHTING), glColor3f(0, 0, 0);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, value);
    CHECK_VECTOR(value, 56, 32, .75, 2);
    glGetFloatv(GL_CURRENT_RASTER_COLOR, value);
    CHECK_VECTOR(value, .84, .84, .84, 1);
    glGetFloatv(GL_CURRENT_RASTER_TEXTURE_COORDS, value);
    CHECK_VECTOR(value, 1, 2, 3, 1);
    CHECK_NEAR(get_float(GL_CURRENT_RASTER_DISTANCE), 2.5, 1e-6);
}

TEST(a_clipped_raster_position_is_invalid) {
    glRasterPos2f(1.5f, 0), CHECK(!get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glRasterPos2f(-1, -1), CHECK(get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glRasterPos4f(0, 0, 0, 0), CHECK(!get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, 0}), glEnable(GL_CLIP_PLANE0);
    glRasterPos2f(.5f, 0), CHECK(get_integer(GL_CURRENT_RASTER_POSITION_VALID));
    glRasterPos2f(-.5f, 0), CHECK(!get_integer(GL_CURRENT_RASTER_POSITION_VALID));
}

TEST(a_window_position_skips_the_pipeline_but_not_the_depth_range) {
    GLfloat value[4];
    glEnable(GL_LIGHTING), glScalef(5, 5, 5), glDepthRange(.25, .75), glColor4f(2, .5f, -1, 1);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), glFogCoordf(7);
    glWindowPos3f(-100, 3.5f, 2);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, value);
    CHECK_VECTOR(value, -100, 3.5, .75, 1);
    glGetFloatv(GL_CURRENT_RASTER_COLOR, value);
    CHECK_VECTOR(value, 1, .5, 0, 1);
    CHECK_EQUAL(get_float(GL_CURRENT_RASTER_DISTANCE), 7);
}
