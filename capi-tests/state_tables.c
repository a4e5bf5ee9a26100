/* Walks the state tables of §6.2: each variable's initial value, its four getters and its attribute groups. */
#include "check.h"

#define ONES 4294967295.
#define FLAG(name, groups) {#name, name, 1, {0}, (groups) | GL_ENABLE_BIT}
#define FLAG_ON(name, groups) {#name, name, 1, {1}, (groups) | GL_ENABLE_BIT}
#define ROW(name, groups, ...) {#name, name, sizeof (double[]){__VA_ARGS__} / sizeof(double), {__VA_ARGS__}, groups}
#define IDENTITY 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1
#define RGBA(prefix, suffix, value) \
    ROW(prefix##RED##suffix, PIXEL, value), ROW(prefix##GREEN##suffix, PIXEL, value), \
    ROW(prefix##BLUE##suffix, PIXEL, value), ROW(prefix##ALPHA##suffix, PIXEL, value)
#define MAPS(map) \
    FLAG(map##VERTEX_3, EVAL), FLAG(map##VERTEX_4, EVAL), FLAG(map##INDEX, EVAL), FLAG(map##COLOR_4, EVAL), \
    FLAG(map##NORMAL, EVAL), FLAG(map##TEXTURE_COORD_1, EVAL), FLAG(map##TEXTURE_COORD_2, EVAL), \
    FLAG(map##TEXTURE_COORD_3, EVAL), FLAG(map##TEXTURE_COORD_4, EVAL)

enum {
    CURRENT = GL_CURRENT_BIT, TRANSFORM = GL_TRANSFORM_BIT, FOG = GL_FOG_BIT, LIGHTING = GL_LIGHTING_BIT,
    POINT = GL_POINT_BIT, LINE = GL_LINE_BIT, POLYGON = GL_POLYGON_BIT, MULTISAMPLE = GL_MULTISAMPLE_BIT,
    TEXTURE = GL_TEXTURE_BIT, COLOR = GL_COLOR_BUFFER_BIT, STENCIL = GL_STENCIL_BUFFER_BIT,
    DEPTH = GL_DEPTH_BUFFER_BIT, PIXEL = GL_PIXEL_MODE_BIT, EVAL = GL_EVAL_BIT, HINT = GL_HINT_BIT,
};

static const struct variable {
    const char *label;
    GLenum name;
    int count;
    double initial[16];
    GLbitfield groups;
} variables[] = {
    ROW(GL_CURRENT_COLOR, CURRENT, 1, 1, 1, 1), ROW(GL_CURRENT_SECONDARY_COLOR, CURRENT, 0, 0, 0, 1),
    ROW(GL_CURRENT_INDEX, CURRENT, 1), ROW(GL_CURRENT_TEXTURE_COORDS, CURRENT, 0, 0, 0, 1),
    ROW(GL_CURRENT_NORMAL, CURRENT, 0, 0, 1), ROW(GL_CURRENT_FOG_COORD, CURRENT, 0), ROW(GL_EDGE_FLAG, CURRENT, 1),
    ROW(GL_CURRENT_RASTER_POSITION, CURRENT, 0, 0, 0, 1), ROW(GL_CURRENT_RASTER_DISTANCE, CURRENT, 0),
    ROW(GL_CURRENT_RASTER_COLOR, CURRENT, 1, 1, 1, 1), ROW(GL_CURRENT_RASTER_TEXTURE_COORDS, CURRENT, 0, 0, 0, 1),
    ROW(GL_CURRENT_RASTER_POSITION_VALID, CURRENT, 1),

    ROW(GL_MODELVIEW_MATRIX, 0, IDENTITY), ROW(GL_PROJECTION_MATRIX, 0, IDENTITY), ROW(GL_TEXTURE_MATRIX, 0, IDENTITY),
    ROW(GL_COLOR_MATRIX, 0, IDENTITY), ROW(GL_TRANSPOSE_MODELVIEW_MATRIX, 0, IDENTITY),
    ROW(GL_TRANSPOSE_PROJECTION_MATRIX, 0, IDENTITY), ROW(GL_TRANSPOSE_TEXTURE_MATRIX, 0, IDENTITY),
    ROW(GL_TRANSPOSE_COLOR_MATRIX, 0, IDENTITY), ROW(GL_MODELVIEW_STACK_DEPTH, 0, 1), ROW(GL_PROJECTION_STACK_DEPTH, 0, 1),
    ROW(GL_TEXTURE_STACK_DEPTH, 0, 1), ROW(GL_COLOR_MATRIX_STACK_DEPTH, 0, 1),
    ROW(GL_VIEWPORT, GL_VIEWPORT_BIT, 0, 0, WIDTH, HEIGHT), ROW(GL_DEPTH_RANGE, GL_VIEWPORT_BIT, 0, 1),
    ROW(GL_MATRIX_MODE, TRANSFORM, GL_MODELVIEW), FLAG(GL_NORMALIZE, TRANSFORM), FLAG(GL_RESCALE_NORMAL, TRANSFORM),
    FLAG(GL_CLIP_PLANE0, TRANSFORM), FLAG(GL_CLIP_PLANE5, TRANSFORM),

    ROW(GL_FOG_COLOR, FOG, 0, 0, 0, 0), ROW(GL_FOG_INDEX, FOG, 0), ROW(GL_FOG_DENSITY, FOG, 1), ROW(GL_FOG_START, FOG, 0),
    ROW(GL_FOG_END, FOG, 1), ROW(GL_FOG_MODE, FOG, GL_EXP), ROW(GL_FOG_COORD_SRC, FOG, GL_FRAGMENT_DEPTH),
    FLAG(GL_FOG, FOG), FLAG(GL_COLOR_SUM, FOG),
    ROW(GL_SHADE_MODEL, LIGHTING, GL_SMOOTH), FLAG(GL_LIGHTING, LIGHTING), FLAG(GL_COLOR_MATERIAL, LIGHTING),
    ROW(GL_COLOR_MATERIAL_PARAMETER, LIGHTING, GL_AMBIENT_AND_DIFFUSE), ROW(GL_COLOR_MATERIAL_FACE, LIGHTING, GL_FRONT_AND_BACK),
    ROW(GL_LIGHT_MODEL_AMBIENT, LIGHTING, .2f, .2f, .2f, 1), ROW(GL_LIGHT_MODEL_LOCAL_VIEWER, LIGHTING, 0),
    ROW(GL_LIGHT_MODEL_TWO_SIDE, LIGHTING, 0), ROW(GL_LIGHT_MODEL_COLOR_CONTROL, LIGHTING, GL_SINGLE_COLOR),
    FLAG(GL_LIGHT0, LIGHTING), FLAG(GL_LIGHT7, LIGHTING),

    ROW(GL_POINT_SIZE, POINT, 1), FLAG(GL_POINT_SMOOTH, POINT), FLAG(GL_POINT_SPRITE_ARB, POINT), ROW(GL_POINT_SIZE_MIN, POINT, 0),
    ROW(GL_POINT_SIZE_MAX, POINT, 255), ROW(GL_POINT_FADE_THRESHOLD_SIZE, POINT, 1),
    ROW(GL_POINT_DISTANCE_ATTENUATION, POINT, 1, 0, 0),
    ROW(GL_LINE_WIDTH, LINE, 1), FLAG(GL_LINE_SMOOTH, LINE), FLAG(GL_LINE_STIPPLE, LINE),
    ROW(GL_LINE_STIPPLE_PATTERN, LINE, 0xffff), ROW(GL_LINE_STIPPLE_REPEAT, LINE, 1),
    FLAG(GL_CULL_FACE, POLYGON), ROW(GL_CULL_FACE_MODE, POLYGON, GL_BACK), ROW(GL_FRONT_FACE, POLYGON, GL_CCW),
    FLAG(GL_POLYGON_SMOOTH, POLYGON), ROW(GL_POLYGON_MODE, POLYGON, GL_FILL, GL_FILL), ROW(GL_POLYGON_OFFSET_FACTOR, POLYGON, 0),
    ROW(GL_POLYGON_OFFSET_UNITS, POLYGON, 0), FLAG(GL_POLYGON_OFFSET_POINT, POLYGON), FLAG(GL_POLYGON_OFFSET_LINE, POLYGON),
    FLAG(GL_POLYGON_OFFSET_FILL, POLYGON), FLAG(GL_POLYGON_STIPPLE, POLYGON),
    FLAG_ON(GL_MULTISAMPLE, MULTISAMPLE), FLAG(GL_SAMPLE_ALPHA_TO_COVERAGE, MULTISAMPLE), FLAG(GL_SAMPLE_ALPHA_TO_ONE, MULTISAMPLE),
    FLAG(GL_SAMPLE_COVERAGE, MULTISAMPLE), ROW(GL_SAMPLE_COVERAGE_VALUE, MULTISAMPLE, 1),
    ROW(GL_SAMPLE_COVERAGE_INVERT, MULTISAMPLE, 0),

    FLAG(GL_TEXTURE_1D, TEXTURE), FLAG(GL_TEXTURE_2D, TEXTURE), FLAG(GL_TEXTURE_3D, TEXTURE), FLAG(GL_TEXTURE_CUBE_MAP, TEXTURE),
    FLAG(GL_TEXTURE_RECTANGLE_ARB, TEXTURE), FLAG(GL_TEXTURE_GEN_S, TEXTURE), FLAG(GL_TEXTURE_GEN_T, TEXTURE),
    FLAG(GL_TEXTURE_GEN_R, TEXTURE), FLAG(GL_TEXTURE_GEN_Q, TEXTURE), FLAG(GL_SHARED_TEXTURE_PALETTE_EXT, TEXTURE),
    ROW(GL_TEXTURE_BINDING_1D, TEXTURE, 0), ROW(GL_TEXTURE_BINDING_2D, TEXTURE, 0), ROW(GL_TEXTURE_BINDING_3D, TEXTURE, 0),
    ROW(GL_TEXTURE_BINDING_CUBE_MAP, TEXTURE, 0),

    FLAG(GL_SCISSOR_TEST, GL_SCISSOR_BIT), ROW(GL_SCISSOR_BOX, GL_SCISSOR_BIT, 0, 0, WIDTH, HEIGHT),
    FLAG(GL_ALPHA_TEST, COLOR), ROW(GL_ALPHA_TEST_FUNC, COLOR, GL_ALWAYS), ROW(GL_ALPHA_TEST_REF, COLOR, 0),
    FLAG(GL_STENCIL_TEST, STENCIL), FLAG(GL_STENCIL_TEST_TWO_SIDE_EXT, STENCIL), ROW(GL_STENCIL_FUNC, STENCIL, GL_ALWAYS),
    ROW(GL_STENCIL_VALUE_MASK, STENCIL, ONES), ROW(GL_STENCIL_REF, STENCIL, 0), ROW(GL_STENCIL_FAIL, STENCIL, GL_KEEP),
    ROW(GL_STENCIL_PASS_DEPTH_FAIL, STENCIL, GL_KEEP), ROW(GL_STENCIL_PASS_DEPTH_PASS, STENCIL, GL_KEEP),
    ROW(GL_ACTIVE_STENCIL_FACE_EXT, STENCIL, GL_FRONT), FLAG(GL_DEPTH_TEST, DEPTH), ROW(GL_DEPTH_FUNC, DEPTH, GL_LESS),
    FLAG(GL_BLEND, COLOR), ROW(GL_BLEND_SRC, COLOR, GL_ONE), ROW(GL_BLEND_DST, COLOR, GL_ZERO), ROW(GL_BLEND_SRC_RGB, COLOR, GL_ONE),
    ROW(GL_BLEND_SRC_ALPHA, COLOR, GL_ONE), ROW(GL_BLEND_DST_RGB, COLOR, GL_ZERO), ROW(GL_BLEND_DST_ALPHA, COLOR, GL_ZERO),
    ROW(GL_BLEND_EQUATION, COLOR, GL_FUNC_ADD), ROW(GL_BLEND_EQUATION_ALPHA_EXT, COLOR, GL_FUNC_ADD),
    ROW(GL_BLEND_COLOR, COLOR, 0, 0, 0, 0), FLAG_ON(GL_DITHER, COLOR), FLAG(GL_INDEX_LOGIC_OP, COLOR),
    FLAG(GL_COLOR_LOGIC_OP, COLOR), ROW(GL_LOGIC_OP_MODE, COLOR, GL_COPY), ROW(GL_DRAW_BUFFER, COLOR, GL_FRONT),
    ROW(GL_INDEX_WRITEMASK, COLOR, ONES), ROW(GL_COLOR_WRITEMASK, COLOR, 1, 1, 1, 1), ROW(GL_DEPTH_WRITEMASK, DEPTH, 1),
    ROW(GL_STENCIL_WRITEMASK, STENCIL, ONES), ROW(GL_COLOR_CLEAR_VALUE, COLOR, 0, 0, 0, 0), ROW(GL_INDEX_CLEAR_VALUE, COLOR, 0),
    ROW(GL_DEPTH_CLEAR_VALUE, DEPTH, 1), ROW(GL_STENCIL_CLEAR_VALUE, STENCIL, 0),
    ROW(GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, 0, 0, 0, 0),

    ROW(GL_MAP_COLOR, PIXEL, 0), ROW(GL_MAP_STENCIL, PIXEL, 0), ROW(GL_INDEX_SHIFT, PIXEL, 0), ROW(GL_INDEX_OFFSET, PIXEL, 0),
    ROW(GL_DEPTH_SCALE, PIXEL, 1), ROW(GL_DEPTH_BIAS, PIXEL, 0), RGBA(GL_, _SCALE, 1), RGBA(GL_, _BIAS, 0),
    RGBA(GL_POST_CONVOLUTION_, _SCALE, 1), RGBA(GL_POST_CONVOLUTION_, _BIAS, 0),
    RGBA(GL_POST_COLOR_MATRIX_, _SCALE, 1), RGBA(GL_POST_COLOR_MATRIX_, _BIAS, 0),
    FLAG(GL_COLOR_TABLE, PIXEL), FLAG(GL_POST_CONVOLUTION_COLOR_TABLE, PIXEL), FLAG(GL_POST_COLOR_MATRIX_COLOR_TABLE, PIXEL),
    FLAG(GL_CONVOLUTION_1D, PIXEL), FLAG(GL_CONVOLUTION_2D, PIXEL), FLAG(GL_SEPARABLE_2D, PIXEL), FLAG(GL_HISTOGRAM, PIXEL),
    FLAG(GL_MINMAX, PIXEL), ROW(GL_ZOOM_X, PIXEL, 1), ROW(GL_ZOOM_Y, PIXEL, 1), ROW(GL_READ_BUFFER, PIXEL, GL_FRONT),
    ROW(GL_PIXEL_MAP_I_TO_I_SIZE, 0, 1), ROW(GL_PIXEL_MAP_A_TO_A_SIZE, 0, 1),

    MAPS(GL_MAP1_), MAPS(GL_MAP2_), FLAG(GL_AUTO_NORMAL, EVAL), ROW(GL_MAP1_GRID_DOMAIN, EVAL, 0, 1),
    ROW(GL_MAP2_GRID_DOMAIN, EVAL, 0, 1, 0, 1), ROW(GL_MAP1_GRID_SEGMENTS, EVAL, 1), ROW(GL_MAP2_GRID_SEGMENTS, EVAL, 1, 1),
    ROW(GL_PERSPECTIVE_CORRECTION_HINT, HINT, GL_DONT_CARE), ROW(GL_POINT_SMOOTH_HINT, HINT, GL_DONT_CARE),
    ROW(GL_LINE_SMOOTH_HINT, HINT, GL_DONT_CARE), ROW(GL_POLYGON_SMOOTH_HINT, HINT, GL_DONT_CARE), ROW(GL_FOG_HINT, HINT, GL_DONT_CARE),
    ROW(GL_GENERATE_MIPMAP_HINT, HINT, GL_DONT_CARE), ROW(GL_TEXTURE_COMPRESSION_HINT, HINT, GL_DONT_CARE),
    ROW(GL_LIST_BASE, GL_LIST_BIT, 0),
};

#define EACH(v) for (const struct variable *v = variables; v < variables + sizeof variables / sizeof *variables; v++)

static int is_initial(const struct variable *variable) {
    double values[16];
    glGetDoublev(variable->name, values);
    return !memcmp(values, variable->initial, variable->count * sizeof(double));
}

/* Gives every variable above another value. */
static void change_everything(void) {
    static const float color[] = {.1f, .2f, .3f, .4f};
    glColor4fv(color), glSecondaryColor3fv(color), glIndexi(3), glTexCoord2i(2, 3), glNormal3i(1, 1, 0), glFogCoordf(2), glEdgeFlag(0);
    glRasterPos2f(.5f, .5f), glRasterPos2f(9, 9);
    for (GLenum *mode = (GLenum[]){GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE, GL_COLOR, 0}; *mode; mode++)
        glMatrixMode(*mode), glPushMatrix(), glTranslatef(.1f, 0, 0);
    glViewport(1, 2, 3, 4), glDepthRange(.2, .3), glScissor(1, 2, 3, 4);
    glFogfv(GL_FOG_COLOR, color), glFogi(GL_FOG_MODE, GL_LINEAR), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogi(GL_FOG_INDEX, 2), glFogi(GL_FOG_DENSITY, 2), glFogi(GL_FOG_START, 2), glFogi(GL_FOG_END, 2);
    glShadeModel(GL_FLAT), glColorMaterial(GL_BACK, GL_EMISSION), glLightModelfv(GL_LIGHT_MODEL_AMBIENT, color);
    glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, .1f), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glPointSize(2), glPointParameteri(GL_POINT_SIZE_MIN, 2), glPointParameteri(GL_POINT_SIZE_MAX, 2);
    glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 2), glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, color);
    glLineWidth(2), glLineStipple(2, 2), glCullFace(GL_FRONT), glFrontFace(GL_CW), glPolygonMode(GL_BACK, GL_LINE);
    glPolygonOffset(1, 1), glSampleCoverage(.5f, GL_TRUE);
    glBindTexture(GL_TEXTURE_1D, 1), glBindTexture(GL_TEXTURE_2D, 2), glBindTexture(GL_TEXTURE_3D, 3), glBindTexture(GL_TEXTURE_CUBE_MAP, 4);
    glAlphaFunc(GL_LESS, .5f), glActiveStencilFaceEXT(GL_BACK), glStencilFunc(GL_LESS, 1, 2), glStencilOp(GL_INCR, GL_INCR, GL_INCR);
    glDepthFunc(GL_EQUAL), glBlendFunc(GL_SRC_COLOR, GL_DST_COLOR), glBlendEquation(GL_MAX), glBlendColor(1, 0, 0, 0), glLogicOp(GL_XOR);
    glDrawBuffer(GL_NONE), glReadBuffer(GL_FRONT_LEFT), glIndexMask(1), glColorMask(1, 0, 1, 1), glDepthMask(0), glStencilMask(1);
    glClearColor(1, 0, 0, 0), glClearIndex(1), glClearDepth(0), glClearStencil(1), glClearAccum(-1, 0, 0, 0), glPixelZoom(2, 2);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_I, 4, color), glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 3, color);
    glMapGrid1f(2, 1, 2), glMapGrid2f(2, 1, 2, 2, 1, 2), glListBase(2);
    EACH(variable) {
        if (variable->groups & GL_ENABLE_BIT) (variable->initial[0] ? glDisable : glEnable)(variable->name);
        else if (variable->groups == HINT) glHint(variable->name, GL_NICEST);
        else if (variable->groups == PIXEL && is_initial(variable)) glPixelTransferf(variable->name, 3);
    }
}

TEST(every_variable_starts_at_its_initial_value) {
    EACH(variable) if (!is_initial(variable)) FAIL("%s", variable->label);
}

TEST(the_getters_agree_and_write_no_more_than_the_value) {
    change_everything();
    EACH(variable) {
        GLdouble doubles[17];
        GLfloat floats[17];
        GLint integers[17];
        GLboolean booleans[17];
        int n = variable->count;
        doubles[n] = floats[n] = integers[n] = booleans[n] = 77;
        glGetDoublev(variable->name, doubles), glGetFloatv(variable->name, floats);
        glGetIntegerv(variable->name, integers), glGetBooleanv(variable->name, booleans);
        int agree = doubles[n] == 77 && floats[n] == 77 && integers[n] == 77 && booleans[n] == 77;
        for (int i = 0; i < n; i++) {
            agree &= floats[i] == (float)doubles[i] && booleans[i] == (doubles[i] != 0);
            agree &= integers[i] == round(doubles[i]) || fabs(integers[i] - doubles[i] * 2147483647.5) <= 1;
        }
        if (!agree) FAIL("%s", variable->label);
    }
}

TEST(only_capabilities_can_be_asked_of_is_enabled) {
    EACH(variable) {
        GLboolean enabled = glIsEnabled(variable->name);
        if (variable->groups & GL_ENABLE_BIT ? glGetError() || enabled != variable->initial[0] : glGetError() != GL_INVALID_ENUM)
            FAIL("%s", variable->label);
    }
}

TEST(each_attribute_bit_restores_its_group_and_nothing_else) {
    OSMesaContext first = OSMesaGetCurrentContext();
    for (GLbitfield bit = 1; bit; bit <<= 1) {
        OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
        OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
        CHECK_ERROR((glPushAttrib(bit), change_everything(), glPopAttrib()), GL_NO_ERROR);
        EACH(variable) if (is_initial(variable) != !!(variable->groups & bit)) FAIL("%s, after popping %#x", variable->label, bit);
        OSMesaMakeCurrent(first, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
        OSMesaDestroyContext(context);
    }
}

TEST(a_compiled_list_changes_nothing_until_it_is_called) {
    glNewList(1, GL_COMPILE), glColor3f(0, 0, 0), glEnable(GL_FOG), glPixelZoom(2, 2), glTranslatef(1, 2, 3), glEndList();
    EACH(variable) if (!is_initial(variable)) FAIL("%s", variable->label);
    glCallList(1);
    CHECK(glIsEnabled(GL_FOG) && get_float(GL_ZOOM_X) == 2 && get_float(GL_CURRENT_COLOR) == 0);
}

TEST(the_limits_are_at_least_those_promised) {
    static const GLint least[][2] = {
        {GL_MAX_LIGHTS, 8}, {GL_MAX_CLIP_PLANES, 6}, {GL_MAX_COLOR_MATRIX_STACK_DEPTH, 2}, {GL_MAX_MODELVIEW_STACK_DEPTH, 32},
        {GL_MAX_PROJECTION_STACK_DEPTH, 2}, {GL_MAX_TEXTURE_STACK_DEPTH, 2}, {GL_SUBPIXEL_BITS, 4}, {GL_MAX_3D_TEXTURE_SIZE, 2048},
        {GL_MAX_TEXTURE_SIZE, 8192}, {GL_MAX_TEXTURE_LOD_BIAS, 2}, {GL_MAX_CUBE_MAP_TEXTURE_SIZE, 8192}, {GL_MAX_PIXEL_MAP_TABLE, 32},
        {GL_MAX_NAME_STACK_DEPTH, 64}, {GL_MAX_LIST_NESTING, 64}, {GL_MAX_EVAL_ORDER, 8}, {GL_MAX_VIEWPORT_DIMS, 16384},
        {GL_MAX_ATTRIB_STACK_DEPTH, 16}, {GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16}, {GL_AUX_BUFFERS, 0}, {GL_RGBA_MODE, 1},
        {GL_INDEX_MODE, 0}, {GL_DOUBLEBUFFER, 0}, {GL_STEREO, 0}, {GL_ALIASED_POINT_SIZE_RANGE, 1}, {GL_SMOOTH_POINT_SIZE_RANGE, 0},
        {GL_ALIASED_LINE_WIDTH_RANGE, 1}, {GL_SMOOTH_LINE_WIDTH_GRANULARITY, 0}, {GL_MAX_ELEMENTS_INDICES, 1},
        {GL_MAX_ELEMENTS_VERTICES, 1}, {GL_MAX_TEXTURE_UNITS, 8}, {GL_SAMPLE_BUFFERS, 0}, {GL_SAMPLES, 0},
        {GL_NUM_COMPRESSED_TEXTURE_FORMATS, 0}, {GL_RED_BITS, 8}, {GL_GREEN_BITS, 8}, {GL_BLUE_BITS, 8}, {GL_ALPHA_BITS, 8},
        {GL_INDEX_BITS, 0}, {GL_DEPTH_BITS, 24}, {GL_STENCIL_BITS, 8}, {GL_ACCUM_RED_BITS, 16}, {GL_ACCUM_ALPHA_BITS, 16},
    };
    for (size_t i = 0; i < sizeof least / sizeof *least; i++)
        if (get_integer(least[i][0]) < least[i][1]) FAIL("%#x is %d", least[i][0], get_integer(least[i][0]));
}
