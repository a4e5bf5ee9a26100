/* What the texture and framebuffer tests share. */
#ifndef TEXTURE_PROBE_H
#define TEXTURE_PROBE_H

#include "check.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define RGBA(...) ((const uint8_t[]){__VA_ARGS__})

static inline uint32_t next_random(void) {
    static uint32_t seed = 1;
    seed = seed * 1664525 + 1013904223;
    return seed >> 8;
}

static inline void fill_randomly(void *bytes, size_t count) {
    while (count--) ((uint8_t *)bytes)[count] = next_random();
}

static inline void set_filters(GLenum target, GLenum minification, GLenum magnification) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minification);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnification);
}

/* Makes fragments show the nearest texel of the bound texture. */
static inline void show_texels(GLenum target) {
    glEnable(target);
    set_filters(target, GL_NEAREST, GL_NEAREST);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
}

/* Gives a 2D image or a cube map's face one colour. */
static inline void solid_image(GLenum target, int level, GLenum internal, int width, int height, const uint8_t color[4]) {
    uint8_t(*texels)[4] = malloc(width * height * 4 + 1);
    for (int i = 0; i < width * height; i++) memcpy(texels[i], color, 4);
    glTexImage2D(target, level, internal, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
}

/* Fills the viewport, with s and t running from 0 to these values. */
static inline void draw_stretched(float s, float t) {
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0), glVertex2f(-1, -1);
    glTexCoord2f(s, 0), glVertex2f(1, -1);
    glTexCoord2f(s, t), glVertex2f(1, 1);
    glTexCoord2f(0, t), glVertex2f(-1, 1);
    glEnd();
}

/* Fills the viewport with one sample of the texture. */
static inline void draw_sample(float s, float t, float r) {
    glTexCoord3f(s, t, r);
    glRectf(-1, -1, 1, 1);
}

#define CHECK_SAMPLE(s, t, r, ...)      \
    do {                                \
        draw_sample(s, t, r);           \
        CHECK_PIXEL_NEAR(1, 1, __VA_ARGS__, 1); \
    } while (0)

static inline GLint level_parameter(GLenum target, int level, GLenum name) {
    GLint value = -12345;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

static inline GLint texture_parameter(GLenum target, GLenum name) {
    GLint values[4] = {-12345};
    glGetTexParameteriv(target, name, values);
    return values[0];
}

/* Binds a new framebuffer object. */
static inline GLuint new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline GLuint attach_renderbuffer(GLenum point, GLenum internal, int width, int height) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, internal, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

static inline void clear_to(int red, int green, int blue, int alpha) {
    glClearColor(red / 255.f, green / 255.f, blue / 255.f, alpha / 255.f);
    glClear(GL_COLOR_BUFFER_BIT);
}

#endif
