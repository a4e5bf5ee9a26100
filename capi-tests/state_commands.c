/* Errors, matrices, lights and texture environments. */
#include "check.h"

TEST(the_first_error_stays_until_it_is_read) {
    CHECK_ERROR((glEnable(0), glLineWidth(0)), GL_INVALID_ENUM);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
}

TEST(commands_between_begin_and_end_fail_and_change_nothing) {
    GLint value = 77;
    glBegin(GL_POINTS);
    glEnable(GL_BLEND), glGetIntegerv(GL_PACK_ALIGNMENT, &value), glPixelStorei(GL_PACK_ALIGNMENT, 1);
    CHECK(value == 77 && glGetError() == 0 && !glGetString(GL_VENDOR));
    CHECK_ERROR(glEnd(), GL_INVALID_OPERATION);
    CHECK(!glIsEnabled(GL_BLEND) && get_integer(GL_PACK_ALIGNMENT) == 4);
}

TEST(a_command_beyond_our_version_is_an_invalid_operation) {
    extern GLuint glCreateProgram(void);
    CHECK_ERROR(CHECK_EQUAL(glCreateProgram(), 0), GL_INVALID_OPERATION);
    CHECK(!OSMesaGetProcAddress("glCreateProgram") && OSMesaGetProcAddress("glBindBufferARB"));
}

TEST(bits_above_a_narrow_argument_are_ignored) {
    void (*color)(int, int, int) = (void (*)(int, int, int))OSMesaGetProcAddress("glColor3ub");
    void (*depth_mask)(int) = (void (*)(int))OSMesaGetProcAddress("glDepthMask");
    color(-1, 0x7000000, 0), depth_mask(0x100);
    CHECK(get_float(GL_CURRENT_COLOR) == 1 && get_integer(GL_DEPTH_WRITEMASK) == GL_FALSE);
}

TEST(bad_arguments_get_their_errors) {
    CHECK_ERROR(glFrustum(0, 1, 0, 1, 0, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glOrtho(0, 1, 2, 2, 0, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glViewport(0, 0, -1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glScissor(0, 0, 1, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glPointSize(NAN), GL_INVALID_VALUE);
    CHECK_ERROR(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91), GL_INVALID_VALUE);
    CHECK_ERROR(glLightf(GL_LIGHT0, GL_DIFFUSE, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glLightfv(GL_LIGHT0, GL_DIFFUSE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfloat[4]){0}), GL_INVALID_ENUM);
    CHECK_ERROR(glFogf(GL_FOG_DENSITY, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE), GL_INVALID_ENUM);
    CHECK_ERROR(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3), GL_INVALID_VALUE);
    CHECK_ERROR(glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_LOD_BIAS, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glActiveTexture(GL_TEXTURE8), GL_INVALID_ENUM);
    CHECK_ERROR(glGetIntegerv(GL_TRIANGLES, (GLint[1]){0}), GL_INVALID_ENUM);
}

TEST(stacks_report_overflow_and_underflow) {
    for (int i = 1; i < get_integer(GL_MAX_MODELVIEW_STACK_DEPTH); i++) CHECK_ERROR(glPushMatrix(), GL_NO_ERROR);
    CHECK_ERROR(glPushMatrix(), GL_STACK_OVERFLOW);
    CHECK_ERROR((glMatrixMode(GL_COLOR), glPopMatrix()), GL_STACK_UNDERFLOW);
    CHECK_ERROR(glPopAttrib(), GL_STACK_UNDERFLOW);
    CHECK_ERROR(glPopClientAttrib(), GL_STACK_UNDERFLOW);
    for (int i = 0; i < get_integer(GL_MAX_ATTRIB_STACK_DEPTH); i++) CHECK_ERROR(glPushAttrib(0), GL_NO_ERROR);
    CHECK_ERROR(glPushAttrib(0), GL_STACK_OVERFLOW);
}

TEST(a_quarter_turn_is_exact) {
    static const GLfloat expected[16] = {0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, -4, 2, 6, 1};
    GLfloat matrix[16];
    glRotatef(450, 0, 0, 5), glScalef(2, 2, 2), glTranslated(1, 2, 3), glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    for (int i = 0; i < 16; i++) CHECK_EQUAL(matrix[i], expected[i]);
}

TEST(a_plane_keeps_its_points_in_eye_coordinates) {
    static const GLdouble plane[4] = {1, -2, 3, 4}, general[16] = {2, 1, 0, .1, -1, 3, 1, .2, .5, 0, 4, -.3, 1, 2, 3, 1};
    GLdouble eye[4];
    glLoadMatrixd(general), glClipPlane(GL_CLIP_PLANE2, plane), glGetClipPlane(GL_CLIP_PLANE2, eye);
    for (int column = 0; column < 4; column++) {
        const GLdouble *c = general + 4 * column;
        CHECK_NEAR(eye[0] * c[0] + eye[1] * c[1] + eye[2] * c[2] + eye[3] * c[3], plane[column], 1e-6);
    }
}

TEST(a_light_is_placed_by_the_modelview_matrix_of_the_moment) {
    GLfloat position[4], direction[3];
    GLint color[4];
    glTranslatef(1, 2, 3), glScalef(2, 2, 2), glLightiv(GL_LIGHT3, GL_POSITION, (GLint[]){1, 0, 0, 1});
    glLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, (GLfloat[]){0, 1, 0}), glLightiv(GL_LIGHT3, GL_DIFFUSE, (GLint[]){INT32_MAX, INT32_MIN, 0, 0});
    glLoadIdentity(), glGetLightfv(GL_LIGHT3, GL_POSITION, position), glGetLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, direction);
    CHECK(position[0] == 3 && position[1] == 2 && position[2] == 3 && direction[0] == 0 && direction[1] == 2);
    glGetLightiv(GL_LIGHT3, GL_DIFFUSE, color);
    CHECK(color[0] == INT32_MAX && color[1] == INT32_MIN && color[2] == 0);
}

TEST(each_texture_unit_has_its_own_state) {
    GLint mode;
    glPushAttrib(GL_ENABLE_BIT), glActiveTexture(GL_TEXTURE7), glEnable(GL_TEXTURE_3D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD), glPopAttrib();
    CHECK(!glIsEnabled(GL_TEXTURE_3D));
    glActiveTexture(GL_TEXTURE0), glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    CHECK_EQUAL(mode, GL_MODULATE);
}

TEST(an_array_can_be_enabled_as_a_capability) {
    glEnable(GL_COLOR_ARRAY);
    CHECK(glIsEnabled(GL_COLOR_ARRAY));
    glDisable(GL_COLOR_ARRAY);
    CHECK(!glIsEnabled(GL_COLOR_ARRAY));
}
