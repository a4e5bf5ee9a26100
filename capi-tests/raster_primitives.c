/* Which pixels points, lines and polygons cover (§3.3 to §3.5). */
#include "check.h"

/* Each fragment adds one to its pixel's red. */
static void count_fragments(void) {
    use_window_coordinates(), glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE), glColor4ub(1, 0, 0, 0);
}

/* Adds up a channel of the frame, and clears it. */
static int take_sum(int channel) {
    int sum = 0;
    glFinish();
    for (int at = 0; at < WIDTH * HEIGHT; at++) sum += frame[at / WIDTH][at % WIDTH][channel];
    glClear(GL_COLOR_BUFFER_BIT);
    return sum;
}

static void line(float x0, float y0, float x1, float y1) { glBegin(GL_LINES), glVertex2f(x0, y0), glVertex2f(x1, y1), glEnd(); }
static void point(float x, float y) { glBegin(GL_POINTS), glVertex2f(x, y), glEnd(); }

TEST(a_mesh_covers_each_pixel_exactly_once) {
    float at[9][9][2];
    count_fragments(), srand(1);
    for (int round = 0; round < 50; round++) {
        /* Half pixels put many edges and vertices on pixel centres. */
        for (int i = 0; i < 162; i++)
            at[i / 18][i / 2 % 9][i % 2] = 10 * (i % 2 ? i / 18 : i / 2 % 9) - 8 + (round % 2 ? rand() % 8 / 2.f : rand() % 999 / 250.f);
        glClear(GL_COLOR_BUFFER_BIT);
        for (int y = 0; y < 8; y++) {
            glBegin(GL_TRIANGLE_STRIP);
            for (int x = 0; x < 9; x++) glVertex2fv(at[y][x]), glVertex2fv(at[y + 1][x]);
            glEnd();
        }
        glFinish();
        for (int i = 0; i < WIDTH * HEIGHT; i++) CHECK_EQUAL(frame[i / WIDTH][i % WIDTH][0], 1);
    }
}

TEST(a_polygon_covers_the_centres_within_it) {
    count_fragments(), glRectf(1.6f, 2.4f, 5.4f, 7.6f);
    CHECK_PIXEL(2, 2, 1, 0, 0, 0);
    CHECK_PIXEL(4, 7, 1, 0, 0, 0);
    CHECK_EQUAL(take_sum(0), 3 * 6);
}

TEST(a_second_pass_in_other_state_has_the_same_depths) {
    glEnable(GL_DEPTH_TEST), glClear(GL_DEPTH_BUFFER_BIT), glFrustum(-1, 1, -1, 1, 1, 9), glTranslatef(0, 0, -2), glRotatef(61, 1, .7f, 0);
    glColor3ub(1, 0, 0), glRectf(-3, -3, 3, 3);
    int covered = take_sum(0);
    glDepthFunc(GL_EQUAL), glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, 0), glEnable(GL_ALPHA_TEST), glEnable(GL_STENCIL_TEST);
    glRectf(-3, -3, 3, 3);
    CHECK(covered > 1000);
    CHECK_EQUAL(take_sum(0), covered);
}

TEST(a_line_leaves_out_its_last_pixel_so_that_a_loop_draws_each_once) {
    count_fragments(), line(2.5f, 3.5f, 12.5f, 7.5f);
    CHECK_PIXEL(2, 3, 1, 0, 0, 0);
    CHECK_PIXEL(12, 7, 0, 0, 0, 0);
    CHECK_EQUAL(take_sum(0), 10);
    glPolygonMode(GL_FRONT, GL_LINE), glRectf(2.5f, 2.5f, 12.5f, 7.5f);
    for (int corner = 0; corner < 4; corner++) CHECK_PIXEL(corner & 1 ? 12 : 2, corner & 2 ? 7 : 2, 1, 0, 0, 0);
    CHECK_EQUAL(take_sum(0), 30);
}

TEST(a_wide_line_has_columns_of_its_rounded_width) {
    count_fragments(), glLineWidth(3.4f), line(10.5f, 10.5f, 40.5f, 30.5f);
    CHECK_EQUAL(take_sum(0), 30 * 3);
}

TEST(line_stipple_runs_on_through_a_strip_and_restarts_for_separate_lines) {
    count_fragments(), glLineStipple(2, 0x0003), glEnable(GL_LINE_STIPPLE);
    for (int strip = 0; strip < 2; strip++) {
        glBegin(strip ? GL_LINE_STRIP : GL_LINES);
        glVertex2f(.5f, .5f), glVertex2f(10.5f, .5f), glVertex2f(10.5f, .5f), glVertex2f(34.5f, .5f), glEnd();
        CHECK_PIXEL(10, 0, !strip, 0, 0, 0);
        CHECK_PIXEL(33, 0, strip, 0, 0, 0);
        CHECK_EQUAL(take_sum(0), strip ? 6 : 8);
    }
}

TEST(polygon_stipple_is_fixed_to_the_window) {
    GLubyte rows[128] = {[4] = 0x20};
    count_fragments(), glPolygonStipple(rows), glEnable(GL_POLYGON_STIPPLE), glRectf(1, 1, 60, 60);
    CHECK_PIXEL(34, 33, 1, 0, 0, 0);
    CHECK_EQUAL(take_sum(0), 4);
}

TEST(a_point_is_a_square_of_its_rounded_and_attenuated_size) {
    count_fragments(), glPointSize(3.6f), point(20, 20);
    CHECK_PIXEL(18, 21, 1, 0, 0, 0);
    CHECK_EQUAL(take_sum(0), 16);
    glPointSize(12), glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0, 0, 1 / 156.25f}), point(30, 40);
    CHECK_EQUAL(take_sum(0), 9);
    glPointParameterf(GL_POINT_SIZE_MIN, 5), point(30, 40);
    CHECK_EQUAL(take_sum(0), 25);
}

TEST(antialiasing_spreads_a_primitives_area_over_alpha) {
    use_window_coordinates(), glEnable(GL_BLEND), glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_POINT_SMOOTH), glPointSize(10), point(30.3f, 30.8f);
    CHECK_NEAR(take_sum(3) / 255., M_PI * 25, 1);
    glEnable(GL_LINE_SMOOTH), glLineWidth(2.5f), line(10, 10, 40, 50);
    CHECK_NEAR(take_sum(3) / 255., 125, 1);
    glEnable(GL_POLYGON_SMOOTH), glRectf(10.25f, 10.5f, 30.75f, 20.25f);
    CHECK_PIXEL(20, 15, 255, 255, 255, 255);
    CHECK_NEAR(take_sum(3) / 255., 20.5 * 9.75, 1);
}

TEST(culling_and_polygon_modes_go_by_the_winding) {
    count_fragments(), glPolygonMode(GL_BACK, GL_POINT), glRectf(20, 0.5f, 10, 10.5f);
    CHECK_EQUAL(take_sum(0), 4);
    glFrontFace(GL_CW), glRectf(20, 0, 10, 10);
    CHECK_EQUAL(take_sum(0), 100);
    glEnable(GL_CULL_FACE), glCullFace(GL_FRONT_AND_BACK), glRectf(20, 0, 10, 10), point(5, 5);
    CHECK_EQUAL(take_sum(0), 1);
}

TEST(one_unit_of_polygon_offset_decides_a_tie) {
    count_fragments(), glEnable(GL_DEPTH_TEST), glClear(GL_DEPTH_BUFFER_BIT), glRectf(0, 0, 1, 1), glRectf(0, 0, 1, 1);
    CHECK_EQUAL(take_sum(0), 1);
    glPolygonOffset(0, -1), glEnable(GL_POLYGON_OFFSET_FILL), glRectf(0, 0, 1, 1);
    CHECK_EQUAL(take_sum(0), 1);
}

TEST(colours_are_interpolated_in_perspective) {
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex2f(-1, 1), glVertex2f(-1, -1), glColor3f(1, 0, 0), glVertex4f(3, -3, 0, 3), glVertex4f(3, 3, 0, 3);
    glEnd();
    for (int x = 0; x < WIDTH; x++) {
        double t = (x + .5) / WIDTH;
        CHECK_PIXEL_NEAR(x, 9, lround(255 * (t / 3) / (1 - t + t / 3)), 0, 0, 255, 1);
    }
}
