/* Scenes that between them reach the stages which the workloads do not. */

/* Runs each of 8 cases in a viewport of its own, from the same state. */
static void in_panels(void (*draw)(int)) {
    for (int panel = 0; panel < 8; panel++) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glViewport(panel % 4 * width / 4, panel / 4 * height / 2, width / 4, height / 2);
        glMatrixMode(GL_PROJECTION), glLoadIdentity(), glFrustum(-.36, .36, -.405, .405, 1, 10);
        glMatrixMode(GL_MODELVIEW), glLoadIdentity(), glTranslatef(0, 0, -3), glRotatef(25, 1, .5f, 0), glEnable(GL_DEPTH_TEST);
        draw(panel);
        glPopAttrib();
    }
}

static void generate_coordinates(int count, GLenum mode) {
    for (int i = 0; i < count; i++) glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode), glEnable(GL_TEXTURE_GEN_S + i);
    glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), glTexGenfv(GL_Q, GL_OBJECT_PLANE, FLOATS(0, 0, 0, 1)), glEnable(GL_TEXTURE_GEN_Q);
}

static void lighting_panel(int panel) {
    static const GLfloat patch[3][3][3] = {{{-1, -1, 0}, {0, -1, 1}, {1, -1, 0}}, {{-1, 0, -1}, {0, 0, 2}, {1, 0, -1}}, {{-1, 1, 0}, {0, 1, -1}, {1, 1, 0}}};
    switch_on_lights(), glColor3f(.9f, .5f, .2f);
    switch (panel) {
    case 0: glShadeModel(GL_FLAT); break;
    case 1: glLighti(GL_LIGHT1, GL_SPOT_CUTOFF, 12), glLighti(GL_LIGHT1, GL_SPOT_EXPONENT, 20), glDisable(GL_LIGHT0);
        glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, FLOATS(-3, -1, -2)), glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(3, 3, 3, 1));
        glLightf(GL_LIGHT1, GL_QUADRATIC_ATTENUATION, .1f); break;
    case 2: glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0, -.4, -1, .5}), glEnable(GL_CLIP_PLANE0);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1); break;
    case 3: bind_checks(1, 32, GL_LINEAR), glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1); break;
    case 4: glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogi(GL_FOG_START, 2), glFogi(GL_FOG_END, 3); break;
    case 5: glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_EXP2), glFogf(GL_FOG_DENSITY, .3f), glFogfv(GL_FOG_COLOR, FLOATS(1, 1, 1, 1)); break;
    case 6: glTranslatef(0, .5f, 1.1f), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1); break;
    case 7: glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 3, patch[0][0]), glEnable(GL_MAP2_VERTEX_3), glEnable(GL_AUTO_NORMAL);
        glMapGrid2f(12, 0, 1, 12, 0, 1), glEvalMesh2(GL_FILL, 0, 12, 0, 12); return;
    }
    ball(12);
}

static void texturing_panel(int panel) {
    GLubyte *texels = checks(16, 16 * 6, 3);
    bind_checks(1 + panel, 64, GL_LINEAR_MIPMAP_LINEAR), glColor3f(.9f, .8f, 1);
    switch (panel) {
    case 0: generate_coordinates(2, GL_SPHERE_MAP); break;
    case 1:
        for (int face = 0; face < 6; face++)
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels + 1024 * face);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR), glEnable(GL_TEXTURE_CUBE_MAP);
        generate_coordinates(3, GL_REFLECTION_MAP); break;
    case 2: glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 16, 16, 6, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR), glEnable(GL_TEXTURE_3D); break;
    case 3: glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 16, 16, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, texels + 2048);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE); break;
    case 4: glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE), glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB); break;
    case 5: glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16, 96, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL); break;
    case 6: glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST), glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND); break;
    case 7: glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8), glRotatef(-90, 1, 0, 0), quad(-4, -4, 8, 9, 9), glScalef(0, 0, 0); break;
    }
    ball(12), free(texels);
}

static void rasterization_panel(int panel) {
    GLubyte stipple[128];
    for (int i = 0; i < 128; i++) stipple[i] = 0xf0f0 >> i / 4 % 8;
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA), glEnable(GL_CULL_FACE), any_color(255);
    glPolygonMode(GL_FRONT, panel < 3 ? GL_POINT : panel < 6 ? GL_LINE : GL_FILL);
    switch (panel) {
    case 0: glPointSize(9), glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(0, 0, .7f)); break;
    case 1: glEnable(GL_POINT_SMOOTH), glPointSize(5.5f); break;
    case 2: bind_checks(3, 16, GL_LINEAR), glEnable(GL_POINT_SPRITE), glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1), glPointSize(14); break;
    case 3: glLineWidth(3), glLineStipple(2, 0x3f3f), glEnable(GL_LINE_STIPPLE); break;
    case 4: glEnable(GL_LINE_SMOOTH), glLineWidth(1.5f); break;
    case 5: ball(5), glPolygonMode(GL_FRONT, GL_FILL), glEnable(GL_POLYGON_OFFSET_FILL), glPolygonOffset(1, 1), glColor3f(1, 1, 1); break;
    case 6: glPolygonStipple(stipple), glEnable(GL_POLYGON_STIPPLE); break;
    case 7: glEnable(GL_POLYGON_SMOOTH), glDisable(GL_DEPTH_TEST); break;
    }
    ball(5);
}

static void fragment_panel(int panel) {
    bind_checks(1 + panel, 32, GL_LINEAR), quad(-1, -1, 2, 2, 1), glColor4f(1, .7f, .6f, .8f);
    switch (panel) {
    case 0: glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, .3f); break;
    case 1: glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR); break;
    case 2: glEnable(GL_BLEND), glBlendEquation(GL_FUNC_REVERSE_SUBTRACT), glBlendFunc(GL_SRC_ALPHA, GL_ONE); break;
    case 3: glEnable(GL_BLEND), glBlendEquation(GL_MAX); break;
    case 4: glEnable(GL_BLEND), glBlendColor(.2f, .9f, .5f, 1), glBlendFunc(GL_CONSTANT_COLOR, GL_ONE_MINUS_SRC_COLOR); break;
    case 5: glColorMask(0, 1, 0, 1), glDepthFunc(GL_GEQUAL); break;
    case 6: glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_INVERT, GL_KEEP), glColorMask(0, 0, 0, 0), glDepthMask(0);
        glPushMatrix(), glTranslatef(.5f, 0, 0), ball(6), glPopMatrix();
        glStencilFunc(GL_EQUAL, 0, 255), glColorMask(1, 1, 1, 1); break;
    case 7: glEnable(GL_SCISSOR_TEST), glScissor(0, height * 2 / 3, width, height / 7), glEnable(GL_COLOR_SUM), glSecondaryColor3f(0, .4f, 0); break;
    }
    ball(8);
}

static void draw_lighting(void) { in_panels(lighting_panel); }
static void draw_texturing(void) { in_panels(texturing_panel); }
static void draw_rasterization(void) { in_panels(rasterization_panel); }
static void draw_fragment_operations(void) { in_panels(fragment_panel); }

static void draw_accumulation(void) {
    for (int pass = 0; pass < 4; pass++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT), glTranslatef(.2f, 0, 0), any_color(255), ball(10);
        glAccum(pass ? GL_ACCUM : GL_LOAD, .3f);
    }
    glAccum(GL_ADD, .05f), glAccum(GL_MULT, .9f), glAccum(GL_RETURN, 1.1f);
}

static void draw_imaging(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB5, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, image);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 3, GL_LUMINANCE, GL_FLOAT, FLOATS(-1, -.5f, 0, -.5f, .9f, .5f, 0, .5f, 1));
    glEnable(GL_CONVOLUTION_2D), glPixelZoom(.7f, 1);
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, image);
    glDisable(GL_CONVOLUTION_2D);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RGB, GL_FLOAT, FLOATS(0, .2f, .1f, .3f, 0, 0, .6f, .3f, .8f, 1, 1, .5f)), glEnable(GL_COLOR_TABLE);
    glMatrixMode(GL_COLOR), glRotatef(40, 1, 1, 1);
    glWindowPos2i(width, height), glPixelZoom(-.6f, -1.3f), glCopyPixels(0, 0, width / 2, height, GL_COLOR);
}
