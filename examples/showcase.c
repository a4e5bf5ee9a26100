/* Draws the README's picture through OSMesa: a gold knot in a ruined temple at sunset.
 *
 *     cargo build --release
 *     cc examples/showcase.c -Iinclude target/release/librelicgl.so -lm -o target/showcase
 *     target/release/relicgl target/showcase showcase.ppm
 *
 * It uses display lists, two lights, mipmaps, a sphere map, fog, a mirror image in the floor, shadows
 * through the stencil buffer, and the accumulation buffer to smooth edges and soften the shadows. */
#include <GL/gl.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>

enum { WIDTH = 1120, HEIGHT = 560, PASSES = 24, TEXELS = 256 };
enum { TILES = 1, STONE, GOLD };       /* textures */
enum { COLUMN = 1, TEMPLE, ORNAMENT }; /* display lists */

#define TURN 6.2831853f

typedef struct { float x, y, z; } Vector;

static const GLfloat haze[] = {.93f, .62f, .45f, 1};
static const Vector sun = {-.66f, .27f, -.70f};

static Vector sum(Vector a, float scale, Vector b) { return (Vector){a.x + scale * b.x, a.y + scale * b.y, a.z + scale * b.z}; }
static Vector cross(Vector a, Vector b) { return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
static float dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector unit(Vector a) { return sum((Vector){0}, 1 / sqrtf(dot(a, a)), a); }
static Vector mix(Vector a, Vector b, float share) { return sum(a, fminf(fmaxf(share, 0), 1), sum(b, -1, a)); }

/* ---- Textures ---- */

/* Waves that repeat from 0 to 1, each bent by those before. */
static float swirl(float s, float t) {
    float total = 0;
    for (int k = 1; k <= 5; k++) total += sinf(TURN * (k * s + (k * k % 7 - 3) * t) + 1.7f * k + total) / k;
    return total;
}

static Vector tiles(float s, float t) {
    float vein = expf(-5 * fabsf(sinf(TURN * (s + t) + swirl(s, t))));
    if ((s < .5f) == (t < .5f)) return mix((Vector){.80f, .73f, .66f}, (Vector){.55f, .45f, .42f}, .5f * vein);
    return mix((Vector){.07f, .11f, .16f}, (Vector){.25f, .36f, .40f}, .5f * vein);
}

static Vector stone(float s, float t) {
    return mix((Vector){.95f, .88f, .78f}, (Vector){.70f, .60f, .52f}, t < .02f ? 1.3f : .25f + .1f * swirl(s, t));
}

/* What a gold ball would mirror: sky, a bright horizon and dark ground. */
static Vector gold(float s, float t) {
    float height = 2 * t - 1 + .04f * sinf(14 * s);
    if (height < 0) return mix((Vector){.55f, .25f, .05f}, (Vector){.10f, .04f, .03f}, -3 * height);
    return mix((Vector){1, .80f, .36f}, (Vector){.34f, .19f, .10f}, 1.3f * height + .5f * s - .2f);
}

static void paint(GLuint name, Vector (*color)(float, float)) {
    static Vector texels[TEXELS][TEXELS];
    for (int y = 0; y < TEXELS; y++)
        for (int x = 0; x < TEXELS; x++) texels[y][x] = color((x + .5f) / TEXELS, (y + .5f) / TEXELS);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, TEXELS, TEXELS, 0, GL_RGB, GL_FLOAT, texels);
}

/* ---- Shapes ---- */

/* Draws a surface over u and v from 0 to 1, with normals from its differences. */
static void surface(Vector (*at)(float, float), int across, int along, float t_scale) {
    for (int row = 0; row < along; row++) {
        glBegin(GL_QUAD_STRIP);
        for (int step = 0; step < 2 * (across + 1); step++) {
            float u = (float)(step / 2) / across, v = (float)(row + 1 - step % 2) / along;
            Vector point = at(u, v);
            Vector normal = unit(cross(sum(at(u + 1e-3f, v), -1, point), sum(at(u, v + 1e-3f), -1, point)));
            glNormal3fv(&normal.x), glTexCoord2f(u, v * t_scale), glVertex3fv(&point.x);
        }
        glEnd();
    }
}

static Vector around(float u, float radius, float y) { return (Vector){radius * sinf(TURN * u), y, radius * cosf(TURN * u)}; }
static Vector shaft(float u, float v) { return around(u, .46f - .09f * v * v - .035f * fabsf(sinf(8 * TURN * u)), 5.4f * v); }
static Vector ring(float u, float v) { return around(u, .46f + .12f * cosf(TURN * v), .12f * sinf(TURN * v)); }
static Vector plinth(float u, float v) { return around(u, 1.45f * (1 - powf(v, 12)) - .35f * v, .45f * fminf(1.25f * v, 1)); }

static Vector knot_middle(float v) {
    float radius = 1.15f + .48f * cosf(5 * TURN * v);
    return (Vector){radius * sinf(2 * TURN * v), radius * cosf(2 * TURN * v), .5f * sinf(5 * TURN * v)};
}

static Vector knot(float u, float v) {
    Vector middle = knot_middle(v), ahead = sum(knot_middle(v + .01f), -1, knot_middle(v - .01f));
    Vector side = unit(cross(ahead, (Vector){0, 0, 1})), up = unit(cross(ahead, side));
    return sum(sum(middle, .23f * cosf(TURN * u), side), .23f * sinf(TURN * u), up);
}

/* A box with its base's middle at the origin. */
static void block(float width, float height, float depth) {
    glPushMatrix(), glScalef(width / 2, height / 2, depth / 2), glTranslatef(0, 1, 0);
    for (int face = 0; face < 6; face++) {
        glBegin(GL_QUADS), glNormal3f(0, 0, 1);
        for (int corner = 0; corner < 4; corner++) {
            int right = corner == 1 || corner == 2, top = corner >= 2;
            glTexCoord2f(right, .1f + .4f * top), glVertex3f(2 * right - 1, 2 * top - 1, 1);
        }
        glEnd(), glRotatef(90, face % 2, 1 - face % 2, 0);
    }
    glPopMatrix();
}

static void build(void) {
    glNewList(COLUMN, GL_COMPILE);
    block(1.3f, .25f, 1.3f), surface(shaft, 96, 8, 5);
    glTranslatef(0, .37f, 0), surface(ring, 32, 12, .5f);
    glTranslatef(0, 4.95f, 0), surface(ring, 32, 12, .5f), block(1.25f, .3f, 1.25f);
    glEndList();

    glNewList(TEMPLE, GL_COMPILE);
    surface(plinth, 64, 30, .5f);
    for (int pair = 0; pair < 14; pair++)
        for (int side = -1; side <= 1; side += 2) {
            glPushMatrix(), glTranslatef(5.5f * side, 0, 1 - 4.2f * pair), glCallList(COLUMN);
            if ((pair + side + 1) % 4 != 1) glTranslatef(0, .3f, -2.1f), block(1, .7f, 4.17f);
            glPopMatrix();
        }
    glEndList();

    glNewList(ORNAMENT, GL_COMPILE);
    glPushMatrix(), glTranslatef(0, 2.15f, 0), glRotatef(-8, 0, 1, 0), surface(knot, 24, 400, 1), glPopMatrix();
    glEndList();
}

/* ---- The picture ---- */

static Vector dome(float u, float v) { return around(u, 150 * cosf(TURN / 4 * v), 150 * sinf(TURN / 4 * v)); }

static void draw_sky(void) {
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING), glDisable(GL_TEXTURE_2D), glDisable(GL_FOG), glDisable(GL_DEPTH_TEST);
    for (int row = 0; row < 60; row++) {
        glBegin(GL_QUAD_STRIP);
        for (int step = 0; step < 2 * 181; step++) {
            Vector point = dome(step / 2 / 180.f, (row + step % 2) / 60.f), ray = unit(point);
            Vector low = mix((Vector){haze[0], haze[1], haze[2]}, (Vector){.55f, .36f, .48f}, 6 * ray.y - .1f);
            Vector color = mix(low, (Vector){.10f, .15f, .34f}, 2.8f * ray.y - .25f);
            float off_sun = 1 - dot(ray, unit(sun)), glow = .55f * expf(-14 * off_sun) + expf(-300 * off_sun);
            color = sum(color, glow * fminf(12 * ray.y, 1), (Vector){1, .72f, .30f});
            glColor3fv(&color.x), glVertex3fv(&point.x);
        }
        glEnd();
    }
    glPopAttrib();
}

static void draw_objects(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){sun.x, sun.y, sun.z, 0});
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){-.1f, .5f, 1, 0});
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT);
    glEnable(GL_LIGHTING), glColor3f(1, 1, 1);
    glBindTexture(GL_TEXTURE_2D, STONE), glCallList(TEMPLE);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){.7f, .7f, .6f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, .9f, .7f, 1}), glMaterialf(GL_FRONT, GL_SHININESS, 60);
    glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T), glBindTexture(GL_TEXTURE_2D, GOLD), glCallList(ORNAMENT);
    glPopAttrib();
}

/* Flattens the objects on to the floor along `light`, and sets the stencil buffer where they fall. */
static void mark_shadows(Vector light) {
    glPushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
    glDisable(GL_DEPTH_TEST), glColorMask(0, 0, 0, 0), glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 1), glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glPushMatrix(), glMultMatrixf((GLfloat[16]){1, 0, 0, 0, -light.x / light.y, 0, -light.z / light.y, 0, 0, 0, 1, 0, 0, 0, 0, 1});
    glCallList(TEMPLE), glCallList(ORNAMENT), glPopMatrix();
    glPopAttrib();
}

/* Lays the floor over the mirror image: once where the sun reaches it, and once in the shadows. */
static void draw_floor(void) {
    static const GLfloat tints[2][4] = {{1, .86f, .70f, .66f}, {.30f, .30f, .45f, .70f}};
    glEnable(GL_BLEND), glEnable(GL_STENCIL_TEST), glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP), glBindTexture(GL_TEXTURE_2D, TILES);
    for (int shaded = 0; shaded < 2; shaded++) {
        glStencilFunc(GL_EQUAL, shaded, 1), glColor4fv(tints[shaded]), glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            Vector point = around(corner / 4.f, 180, 0);
            glTexCoord2f((point.x + point.z) / 4, (point.x - point.z) / 4), glVertex3fv(&point.x);
        }
        glEnd();
    }
    glDisable(GL_BLEND), glDisable(GL_STENCIL_TEST);
}

/* Each pass takes another place within the pixel, and on the sun's disc. */
static void draw_pass(int pass) {
    float across = fmodf(pass * .618034f, 1) - .5f, up = (pass + .5f) / PASSES - .5f;
    glMatrixMode(GL_PROJECTION), glLoadIdentity(), glTranslatef(2 * across / WIDTH, 2 * up / HEIGHT, 0);
    glFrustum(-.72, .72, -.30, .42, 1, 400);
    glMatrixMode(GL_MODELVIEW), glLoadIdentity(), glRotatef(-13, 0, 1, 0), glTranslatef(-3.3f, -1.5f, -9.5f);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    draw_sky();
    glPushMatrix(), glScalef(1, -1, 1), draw_sky(), draw_objects(), glPopMatrix();
    mark_shadows(sum(sun, .02f, (Vector){across, up, -across}));
    draw_floor(), draw_objects();
}

static void set_up(void) {
    paint(TILES, tiles), paint(STONE, stone), paint(GOLD, gold), build();
    glEnable(GL_DEPTH_TEST), glEnable(GL_TEXTURE_2D), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_EXP2), glFogf(GL_FOG_DENSITY, .024f), glFogfv(GL_FOG_COLOR, haze);
    glEnable(GL_NORMALIZE), glEnable(GL_COLOR_MATERIAL), glEnable(GL_LIGHT0), glEnable(GL_LIGHT1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){.17f, .14f, .22f, 1});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){1.6f, 1, .5f, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){.36f, .28f, .32f, 1});
    glLightfv(GL_LIGHT1, GL_SPECULAR, (GLfloat[]){.7f, .7f, .7f, 1});
}

int main(int argc, char **argv) {
    static GLubyte pixels[HEIGHT][WIDTH][3];
    const char *path = argc > 1 ? argv[1] : "showcase.ppm";
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGB, 24, 8, 16, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) return fputs("showcase: no context\n", stderr), 1;
    OSMesaPixelStore(OSMESA_Y_UP, GL_FALSE);

    set_up();
    for (int pass = 0; pass < PASSES; pass++) draw_pass(pass), glAccum(pass ? GL_ACCUM : GL_LOAD, 1.f / PASSES);
    glAccum(GL_RETURN, 1), glFinish();
    if (glGetError()) return fputs("showcase: a GL error was recorded\n", stderr), 1;
    OSMesaDestroyContext(context);

    FILE *file = fopen(path, "wb");
    if (!file || fprintf(file, "P6 %d %d 255\n", WIDTH, HEIGHT) < 0 || !fwrite(pixels, sizeof pixels, 1, file) || fclose(file))
        return perror(path), 1;
    printf("saved %s\n", path);
}
