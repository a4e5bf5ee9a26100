/* Materials, normals, two sides, colour indices and generated coordinates (§2.11, §2.14). */
#include "vertex_feedback.h"

static const GLfloat red[] = {1, 0, 0, 1}, green[] = {0, 1, 0, .5f}, black[] = {0, 0, 0, 1}, white[] = {1, 1, 1, 1};

/* The colour of a vertex becomes its diffuse colour times the z of its normal. */
static void light_from_the_viewer(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glLightModelfv(GL_LIGHT_MODEL_AMBIENT, black);
}

TEST(a_material_may_change_between_two_vertices) {
    light_from_the_viewer();
    FEED_BACK({
        glBegin(GL_LINE_STRIP), glVertex2f(0, 0);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, red), glVertex2f(.5f, 0);
        glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, green), glVertex2f(.5f, .5f), glEnd();
    });
    CHECK_VECTOR(primitives[0].vertices[0].color, .8, .8, .8, 1);
    CHECK_VECTOR(primitives[0].vertices[1].color, 1, 0, 0, 1);
    CHECK_VECTOR(primitives[1].vertices[1].color, 0, 1, 0, .5);
}

TEST(a_tracked_material_follows_the_colour_and_keeps_the_last) {
    GLfloat diffuse[4];
    light_from_the_viewer(), glEnable(GL_COLOR_MATERIAL);
    glColor4fv(green), glMaterialfv(GL_FRONT, GL_DIFFUSE, red);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 0, 1, 0, .5);
    glColor3f(0, 0, 1), glDisable(GL_COLOR_MATERIAL), glColor4fv(red);
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, diffuse);
    CHECK_VECTOR(diffuse, 0, 0, 1, 1);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 0, 0, 1, 1);
}

TEST(normals_are_transformed_by_the_inverse_then_rescaled_or_normalised) {
    light_from_the_viewer(), glMaterialfv(GL_FRONT, GL_DIFFUSE, white);
    glScalef(4, 4, 4), glNormal3f(0, 0, .5f);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, .125);
    glEnable(GL_RESCALE_NORMAL);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, .5);
    glEnable(GL_NORMALIZE);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 1);
    glScalef(1e-25f, 1e-25f, 1e-25f);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 1);
    glNormal3f(0, 0, 0);
    CHECK_VECTOR(fed_back_point(0, 0, 0).color, 0);
}

TEST(the_back_of_a_polygon_has_the_back_material_and_a_reversed_normal) {
    light_from_the_viewer(), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glMaterialfv(GL_BACK, GL_DIFFUSE, red), glNormal3f(0, 0, -1);
    FEED_BACK(glRectf(0, 0, .5f, .5f), glRectf(.5f, 0, 0, .5f));
    CHECK_VECTOR(primitives[0].vertices->color, 0, 0, 0, 1);
    CHECK_VECTOR(primitives[1].vertices->color, 1, 0, 0, 1);
    glRectf(1, -1, -1, 1);
    CHECK_PIXEL(9, 9, 255, 0, 0, 255);
}

TEST(a_separate_highlight_is_added_after_texturing) {
    light_from_the_viewer(), glMaterialfv(GL_FRONT, GL_SPECULAR, red);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_FLOAT, green), glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL_NEAR(9, 9, 255, 204, 0, 255, 1);
}

TEST(colour_index_lighting_goes_from_ambient_through_diffuse_to_specular) {
    static uint8_t indices[HEIGHT][WIDTH];
    OSMesaContext context = OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL);
    CHECK(OSMesaMakeCurrent(context, indices, GL_UNSIGNED_BYTE, WIDTH, HEIGHT));
    glIndexf(256 + 7.25f), glRasterPos2f(0, 0);
    CHECK_EQUAL(get_float(GL_CURRENT_RASTER_INDEX), 7.25);
    light_from_the_viewer(), glMaterialiv(GL_FRONT, GL_COLOR_INDEXES, (GLint[]){10, 50, 90});
    glMaterialf(GL_FRONT, GL_SHININESS, 2), glNormal3f(0, 0, .5f);
    glRectf(-1, -1, 1, 1), glFinish();
    /* d is 1/2 and s is 1/4. */
    CHECK_EQUAL(indices[9][9], 10 + .5 * .75 * 40 + .25 * 80);
    OSMesaDestroyContext(context);
}

TEST(bad_materials_are_refused) {
    CHECK_ERROR(glMaterialf(GL_FRONT, GL_SHININESS, 129), GL_INVALID_VALUE);
    CHECK_ERROR(glMaterialf(GL_FRONT, GL_DIFFUSE, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glMaterialfv(GL_LEFT, GL_DIFFUSE, red), GL_INVALID_ENUM);
    CHECK_ERROR(glMaterialfv(GL_FRONT, GL_POSITION, red), GL_INVALID_ENUM);
}

static void generate(GLenum mode, int coordinates) {
    for (int i = 0; i < coordinates; i++) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode), glEnable(GL_TEXTURE_GEN_S + i);
}

TEST(linear_coordinates_come_from_object_or_eye_positions) {
    glTexCoord4f(9, 9, 3, 2), glTranslatef(.25f, 0, 0);
    generate(GL_OBJECT_LINEAR, 2);
    CHECK_VECTOR(fed_back_point(.5f, -.5f, 0).texture, .5, -.5, 3, 2);
    generate(GL_EYE_LINEAR, 2);
    CHECK_VECTOR(fed_back_point(.5f, -.5f, 0).texture, .75, -.5, 3, 2);
    glMatrixMode(GL_TEXTURE), glTranslatef(1, 0, 0);
    CHECK_VECTOR(fed_back_point(.5f, -.5f, 0).texture, 2.75, -.5, 3, 2);
}

TEST(maps_come_from_the_normal_and_the_reflection) {
    glNormal3f(.6f, 0, .8f);
    generate(GL_SPHERE_MAP, 2);
    CHECK_VECTOR(fed_back_point(0, 0, -.5f).texture, .8, .5, 0, 1);
    generate(GL_REFLECTION_MAP, 3);
    CHECK_VECTOR(fed_back_point(0, 0, -.5f).texture, .96, 0, .28, 1);
    generate(GL_NORMAL_MAP, 3);
    CHECK_VECTOR(fed_back_point(0, 0, -.5f).texture, .6, 0, .8, 1);
}

TEST(points_shrink_with_their_distance_from_the_eye) {
    glMatrixMode(GL_PROJECTION), glOrtho(-1, 1, -1, 1, 0, 10);
    glPointSize(16), glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0, 0, 1});
    glBegin(GL_POINTS), glVertex3f(0, 0, -4), glEnd();
    CHECK_EQUAL(covered_pixels(), 4 * 4);
}

TEST(a_local_light_sees_a_vertex_divided_by_its_w) {
    light_from_the_viewer(), glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){.5f, 0, 1, 1});
    CHECK_EQUAL(FEED_BACK(glBegin(GL_POINTS), glVertex4f(4, 0, 0, 8), glEnd()), 1);
    CHECK_VECTOR(((const Vertex *)&values[1])->color, .8, .8, .8, 1);
}
