/* What the GLX tests share. */
#include "x11.h"
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#define LIST(...) ((int[]){__VA_ARGS__, None})

/* GLX's errors, counted from its first. */
enum { BAD_CONTEXT, BAD_CONTEXT_STATE, BAD_DRAWABLE, BAD_PIXMAP, BAD_FB_CONFIG = 9, BAD_PBUFFER, BAD_CURRENT_DRAWABLE, BAD_WINDOW, BAD_PROFILE };

static inline int glx_error(int number) {
    int first;
    CHECK(glXQueryExtension(display, &first, NULL));
    return first + number;
}

static inline GLXFBConfig choose(const int *attributes) {
    int count;
    GLXFBConfig *all = glXChooseFBConfig(display, 0, attributes, &count), best = count ? all[0] : NULL;
    XFree(all);
    return best;
}

static inline int attribute(GLXFBConfig config, int name) {
    int value = -12345;
    CHECK_EQUAL(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static inline unsigned query(GLXDrawable drawable, int name) {
    unsigned value = 12345;
    glXQueryDrawable(display, drawable, name, &value);
    return value;
}

static inline GLXContext create_context(GLXFBConfig config) {
    int type = attribute(config, GLX_RGBA) ? GLX_RGBA_TYPE : GLX_COLOR_INDEX_TYPE;
    return glXCreateNewContext(display, config, type, NULL, True);
}

static inline Window window_for(GLXFBConfig config, int width, int height) {
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
    Window window = create_window(visual, width, height);
    XFree(visual);
    return window;
}

/* Makes a new context current on a new plain window. */
static inline Window open_window(GLXFBConfig config, int width, int height) {
    Window window = window_for(config, width, height);
    CHECK(glXMakeCurrent(display, window, create_context(config)));
    return window;
}

static inline GLXFBConfig single_buffered(void) { return choose(LIST(GLX_DOUBLEBUFFER, False)); }
static inline GLXFBConfig double_buffered(void) { return choose(LIST(GLX_DOUBLEBUFFER, True)); }
