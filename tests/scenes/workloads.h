/* Scenes that are timed: what programs commonly draw. Each has a function that runs once, and one for a frame. */

static void list_a_ball(int rings) {
    look_at_origin(7, 20), switch_on_lights(), glEnable(GL_CULL_FACE);
    glNewList(1, GL_COMPILE), ball(rings), glEndList();
}

static void list_coarse_ball(void) { list_a_ball(8); }
static void list_fine_ball(void) { list_a_ball(80); }

static void draw_balls(void) {
    for (int i = 0; i < 12; i++) {
        glPushMatrix(), glRotatef(30 * i, 0, 1, 0), glTranslatef(2.5f, i % 2, 0);
        any_color(255), glCallList(1), glPopMatrix();
    }
}

static void light_from_near(void) { look_at_origin(3, 20), switch_on_lights(), glEnable(GL_CULL_FACE); }
static void draw_immediate_ball(void) { any_color(255), ball(100); }

enum { GRID = 128 };
static GLushort grid_indices[(GRID - 1) * (GRID - 1) * 6];

static void buffer_terrain(void) {
    static struct { GLfloat s, t, x, y, z; } points[GRID * GRID];
    GLushort *index = grid_indices;
    for (int at = 0; at < GRID * GRID; at++) {
        int x = at % GRID, z = at / GRID, hill = sine(x * 200) * cosine(z * 150) / UNIT;
        points[at] = (__typeof__(*points)){x / 8.f, z / 8.f, x - GRID / 2, hill / 2048.f, z - GRID + 16};
        for (int corner = 0; corner < 6 && x < GRID - 1 && z < GRID - 1; corner++)
            *index++ = at + (int[]){0, GRID, 1, 1, GRID, GRID + 1}[corner];
    }
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBufferData(GL_ARRAY_BUFFER, sizeof points, points, GL_STATIC_DRAW);
    glInterleavedArrays(GL_T2F_V3F, 0, NULL);
    look_at_origin(16, 22), bind_checks(2, 256, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, .02f), glFogfv(GL_FOG_COLOR, FLOATS(.6f, .7f, .9f, 1));
}

static void draw_terrain(void) { glDrawElements(GL_TRIANGLES, sizeof grid_indices / 2, GL_UNSIGNED_SHORT, grid_indices); }

static void bind_two_textures(void) {
    look_at_origin(0, 0), glActiveTexture(GL_TEXTURE1), bind_checks(6, 32, GL_LINEAR);
    glActiveTexture(GL_TEXTURE0), bind_checks(2, 256, GL_LINEAR_MIPMAP_NEAREST);
}

static void draw_walls(void) {
    for (int wall = 0; wall < 60; wall++) {
        glPushMatrix(), glTranslatef(below(40) - 20, 0, wall / 2 - 38), glRotatef(below(140) - 70, 0, 1, 0);
        quad(-3, -5, 6, 10, 3), glPopMatrix();
    }
}

static void bind_sprites(void) {
    look_at_page(), glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int name = 1; name <= 7; name++) bind_checks(name, 64, GL_LINEAR);
}

static void scatter_sprites(int count, int side) {
    for (int i = 0; i < count; i++) {
        int x = below(1600 - side), y = below(900 - side);
        glBindTexture(GL_TEXTURE_2D, 1 + i % 7), quad(x, y, side, side, 1);
    }
}

static void draw_large_sprites(void) { scatter_sprites(300, 200); }
static void draw_small_sprites(void) { scatter_sprites(3000, 20); }

static void draw_wire_ball(void) { glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), any_color(255), ball(40); }

static void draw_glyphs(void) {
    static const GLubyte glyph[12] = {0xc3, 0xc3, 0xc3, 0xff, 0xff, 0xc3, 0xc3, 0x66, 0x66, 0x3c, 0x18};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int y = 2; y < height; y += 14) {
        any_color(255), glWindowPos2i(y % 10, y);
        for (int x = 0; x < width; x += 10) glBitmap(8, 12, 0, 0, 10, 0, glyph);
    }
}

/* Only the ball at the centre of the view is drawn, once selection has found it. */
static void pick_a_ball(void) {
    GLuint hits[4 * 12];
    glSelectBuffer(4 * 12, hits), glRenderMode(GL_SELECT), glPushName(0);
    glMatrixMode(GL_PROJECTION), glPushMatrix(), glLoadIdentity(), glFrustum(-.01, .01, -.1, 0, 1, 200), glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < 12; i++) glLoadName(i), glPushMatrix(), glTranslatef(3 * i - 15, 0, 0), glCallList(1), glPopMatrix();
    glMatrixMode(GL_PROJECTION), glPopMatrix(), glMatrixMode(GL_MODELVIEW);
    if (glRenderMode(GL_RENDER) == 1) glPushMatrix(), glTranslatef(3 * (int)hits[3] - 15, 0, 0), glCallList(1), glPopMatrix();
}

static void feed_back_a_ball(void) {
    enum { ROOM = 1 << 18 };
    static GLfloat values[ROOM];
    glFeedbackBuffer(ROOM, GL_2D, values), glRenderMode(GL_FEEDBACK), glCallList(1);
    if (glRenderMode(GL_RENDER) > 0) glColor3f(1, 1, 0), glRecti(-1, -1, 1, 1);
}

/* As a scene graph does for nodes that turn out to be hidden. */
static void visit_nodes(void) {
    GLfloat matrix[16];
    for (int node = 0; node < 5000; node++) {
        int y = below(800), x = below(1500);
        glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT | GL_TEXTURE_BIT), glPushMatrix();
        glEnable(GL_BLEND), glTranslatef(x, y, 0), glRotatef(node, 0, 0, 1), glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        if (matrix[12] < 15) any_color(255), glRecti(0, 0, 100, 20);
        glPopMatrix(), glPopAttrib();
    }
}

static GLubyte *image;

static void make_image(void) { image = checks(width, height, 5), glPixelStorei(GL_PACK_ALIGNMENT, 1), glWindowPos2i(0, 0); }
static void draw_image(void) { glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, image); }

static void grade_image(void) {
    glPixelTransferf(GL_GREEN_SCALE, 1.5f), glPixelTransferf(GL_RED_BIAS, -.25f), draw_image();
}

static void draw_and_read_image(void) {
    static GLubyte *copy;
    if (!copy) copy = malloc(3 * width * height);
    draw_image(), glReadPixels(0, 0, width, height, GL_BGR, GL_UNSIGNED_BYTE, copy);
}
