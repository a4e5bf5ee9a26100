/* What each toolkit's program does once it has a context. Include it after the toolkit's GL header. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) ((condition) ? (void)0 : (printf("line %d: not %s\n", __LINE__, #condition), exit(1)))

static inline void require_pixel(int x, int y, const char *rgb) {
    GLubyte pixel[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    REQUIRE(!memcmp(pixel, rgb, 3));
}

/* Draws a frame of 64 by 64 pixels that needs a depth buffer, and says who drew it. */
static inline void draw_frame(void) {
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 0, 0);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 0);
    glDisable(GL_DEPTH_TEST);
    require_pixel(31, 31, "\0\xff\0");
    require_pixel(32, 31, "\xff\0\0");
    require_pixel(63, 63, "\0\0\xff");
    REQUIRE(glGetError() == GL_NO_ERROR);
    printf("%s drew\n", glGetString(GL_RENDERER));
}
