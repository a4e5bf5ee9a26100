/* What the EGL tests share. */
#include "check.h"
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define LIST(...) ((EGLint[]){__VA_ARGS__, EGL_NONE})

/* Makes the call, and checks that it failed with that error. */
#define CHECK_FAILS(call, expected)                                                \
    do {                                                                           \
        if (call) FAIL("%s succeeded", #call);                                     \
        EGLint error_ = eglGetError();                                             \
        if (error_ != (expected)) FAIL("%s gave %#x, not %s", #call, error_, #expected); \
    } while (0)

static EGLDisplay egl;

/* Ends what the last test began, and initialises `egl`. */
static inline void initialize(EGLDisplay display) {
    CHECK(eglReleaseThread());
    if (egl) CHECK(eglTerminate(egl));
    CHECK(eglInitialize(egl = display, NULL, NULL));
    CHECK(eglBindAPI(EGL_OPENGL_API));
}

static inline EGLConfig choose(const EGLint *attributes) {
    EGLConfig best = NULL;
    EGLint count;
    CHECK(eglChooseConfig(egl, attributes, &best, 1, &count));
    return best;
}

static inline EGLint attribute(EGLConfig config, EGLint name) {
    EGLint value = -12345;
    CHECK(eglGetConfigAttrib(egl, config, name, &value));
    return value;
}

static inline EGLint of_surface(EGLSurface surface, EGLint name) {
    EGLint value = -12345;
    CHECK(eglQuerySurface(egl, surface, name, &value));
    return value;
}

static inline EGLint of_context(EGLContext context, EGLint name) {
    EGLint value = -12345;
    CHECK(eglQueryContext(egl, context, name, &value));
    return value;
}

/* Makes a new context current on the surface. */
static inline EGLContext bind_new_context(EGLConfig config, EGLSurface surface) {
    EGLContext context = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    return context;
}

static inline EGLSurface create_pbuffer(EGLConfig config, int width, int height) {
    return eglCreatePbufferSurface(egl, config, LIST(EGL_WIDTH, width, EGL_HEIGHT, height));
}

/* Initialises the surfaceless display, and gives its configuration with every buffer. */
static inline EGLConfig start_headless(void) {
    initialize(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL));
    return choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8, EGL_STENCIL_SIZE, 8));
}
