/* What the scenes are made of. All arithmetic here is exact, so that the calls are the same on every
 * processor and in every rounding mode. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdint.h>
#include <stdlib.h>

#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})

enum { TURN = 4096, UNIT = 4096 };

static int width, height;
static uint32_t noise;

static int below(int limit) {
    noise ^= noise << 13, noise ^= noise >> 17, noise ^= noise << 5;
    return noise % limit;
}

/* Bhaskara's approximation, from -UNIT to UNIT. */
static int sine(int angle) {
    int64_t half = TURN / 2, within = angle & (half - 1), arch = within * (half - within);
    int value = 16 * UNIT * arch / (5 * half * half - 4 * arch);
    return angle & half ? -value : value;
}

static int cosine(int angle) { return sine(angle + TURN / 4); }

static void any_color(int alpha) {
    int red = below(256), green = below(256), blue = below(256);
    glColor4ub(red, green, blue, alpha);
}

static void look_at_origin(int distance, int pitch) {
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glFrustum(-.64, .64, -.36, .36, 1, 200);
    glMatrixMode(GL_MODELVIEW), glLoadIdentity(), glTranslatef(0, 0, -distance), glRotatef(pitch, 1, 0, 0);
    glEnable(GL_DEPTH_TEST);
}

/* A page of 1600 by 900 units. */
static void look_at_page(void) { glMatrixMode(GL_PROJECTION), glLoadIdentity(), glOrtho(0, 1600, 0, 900, -1, 1), glMatrixMode(GL_MODELVIEW); }

static void switch_on_lights(void) {
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glEnable(GL_LIGHT1), glEnable(GL_COLOR_MATERIAL), glEnable(GL_NORMALIZE);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(-2, 3, 2, 0));
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(3, 1, 2, 1)), glLightfv(GL_LIGHT1, GL_DIFFUSE, FLOATS(.2f, .3f, .6f, 1));
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, FLOATS(.7f, .7f, .7f, 1)), glMateriali(GL_FRONT_AND_BACK, GL_SHININESS, 40);
}

/* Of radius 1, with 4 * rings * rings triangles. */
static void ball(int rings) {
    for (int ring = 0; ring < rings; ring++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int step = 0; step <= 2 * rings; step++)
            for (int side = 1; side >= 0; side--) {
                int down = (ring + side) * TURN / 2 / rings, around = step * TURN / 2 / rings;
                int x = sine(down) * cosine(around) / UNIT, y = cosine(down), z = sine(down) * sine(around) / UNIT;
                glTexCoord4i(around, 2 * down, x, TURN / 2), glNormal3s(7 * x, 7 * y, 7 * z);
                glVertex3f((float)x / UNIT, (float)y / UNIT, (float)z / UNIT);
            }
        glEnd();
    }
}

/* The texture repeats that many times, on the first two units. */
static void quad(int x, int y, int across, int up, int repeats) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int s = corner == 1 || corner == 2, t = corner >= 2;
        glTexCoord2i(s * repeats, t * repeats), glMultiTexCoord2i(GL_TEXTURE1, s, t), glVertex2i(x + s * across, y + t * up);
    }
    glEnd();
}

/* RGBA checks under a soft disc of alpha. The caller frees them. */
static GLubyte *checks(int across, int up, int tint) {
    GLubyte *texels = malloc(4 * across * up), *at = texels;
    for (int y = 0; y < up; y++)
        for (int x = 0; x < across; x++) {
            int light = (x * 4 / across + y * 4 / up) % 2 ? 255 : 120;
            for (int channel = 0; channel < 3; channel++) *at++ = tint >> channel & 1 ? light : light * (x + y) / (across + up);
            *at++ = 255 * sine(x * TURN / 2 / across) / UNIT * sine(y * TURN / 2 / up) / UNIT;
        }
    return texels;
}

static void bind_checks(GLuint name, int side, GLenum filter) {
    GLubyte *texels = checks(side, side, name % 7 + 1);
    glBindTexture(GL_TEXTURE_2D, name), glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
}
